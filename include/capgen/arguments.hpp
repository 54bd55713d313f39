// Named arguments, as the C interface takes them. The typed functions make these for you.
// docs/arguments.md lists the arguments of each call.

#ifndef CAPGEN_ARGUMENTS_HPP
#define CAPGEN_ARGUMENTS_HPP

#include <fstream>

#include "names.hpp"

namespace capgen {

class ScoreTable;

namespace detail {

/// The types that would convert to a number or a string, and mean something else then.
template <typename T>
constexpr bool is_flag = std::is_same_v<T, bool> || std::is_same_v<T, std::vector<bool>::reference>;
template <typename T>
constexpr bool is_bare_text = std::is_same_v<T, const char *> || std::is_same_v<T, char *>;
template <typename T>
using IfMistakable = std::enable_if_t<is_flag<T> || is_bare_text<T> || std::is_same_v<T, char>>;

inline std::vector<const char *> pointers_to(const std::vector<std::string> &texts) {
    std::vector<const char *> pointers;
    for (const std::string &text : texts) pointers.push_back(text.c_str());
    return pointers;
}

/// A capgen_table, and all that it points to.
class Cells {
public:
    /// Either list of names may be empty, and so may the texts of the cells.
    Cells(std::string name, std::size_t columns, std::vector<double> numbers,
          std::vector<std::string> row_names, std::vector<std::string> headings,
          std::vector<std::string> texts = {})
        : name_(std::move(name)), numbers_(std::move(numbers)), row_names_(std::move(row_names)),
          headings_(std::move(headings)), texts_(std::move(texts)), row_pointers_(pointers_to(row_names_)),
          heading_pointers_(pointers_to(headings_)), text_pointers_(pointers_to(texts_)) {
        if (!texts_.empty()) require_length("texts", texts_, numbers_.size());
        if (!row_names_.empty()) require_length("numbers", numbers_, row_names_.size() * columns);
        table_.rows = row_names_.empty() ? row_count("numbers", numbers_, columns) : row_names_.size();
        table_.columns = columns;
        table_.numbers = numbers_.data();
        table_.texts = texts_.empty() ? nullptr : text_pointers_.data();
        table_.row_names = row_names_.empty() ? nullptr : row_pointers_.data();
        table_.headings = headings_.empty() ? nullptr : heading_pointers_.data();
        table_.name = name_.c_str();
    }

    Cells(const Cells &) = delete;
    Cells &operator=(const Cells &) = delete;

    const capgen_table *get() const noexcept { return &table_; }

private:
    std::string name_;
    std::vector<double> numbers_;
    std::vector<std::string> row_names_, headings_, texts_;
    std::vector<const char *> row_pointers_, heading_pointers_, text_pointers_;
    capgen_table table_{};
};

/// As the value of an argument, it says that the argument has no elements.
inline constexpr capgen_table no_elements{};

/// The contents of a file. One byte past the limit has it refused, so little more is read.
inline std::string contents_of(const std::string &argument, const std::string &path) {
    std::ifstream stream(path, std::ios::binary);
    std::string bytes;
    std::vector<char> block(1 << 14);
    while (stream && bytes.size() <= CAPGEN_MAX_FILE_BYTES) {
        stream.read(block.data(), static_cast<std::streamsize>(block.size()));
        bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    }
    if (!stream && !stream.eof()) {
        throw Error(CAPGEN_INVALID_ARGUMENT,
                    argument + " is \"" + path + "\"; it must be the path of a file that can be read");
    }
    return bytes;
}

}  // namespace detail

/// One element of a named argument, as in {"minimize", "price"}. To give several, repeat the name.
class Argument {
public:
    /// A name or a word.
    Argument(std::string name, std::string text) : Argument(std::move(name), "", std::move(text)) {}

    /// An amount, or the index from 0 of a criterion or an alternative.
    Argument(std::string name, double number) : Argument(std::move(name), "", number) {}

    /// A bool is a flag, and a char a text. Neither is ever a number.
    template <typename Value, typename = detail::IfMistakable<Value>>
    Argument(std::string name, Value value) : Argument(std::move(name), "", value) {}

    /// The same three with a label, as in {"groups", "cost", "rent"} and {"worst", "price", 60000}.
    Argument(std::string name, std::string label, std::string text)
        : Argument(Kind::text, std::move(name), std::move(label)) {
        bytes_ = std::move(text);
    }

    Argument(std::string name, std::string label, double number)
        : Argument(Kind::number, std::move(name), std::move(label)) {
        number_ = number;
    }

    template <typename Value, typename = detail::IfMistakable<Value>>
    Argument(std::string name, std::string label, Value value)
        : Argument(detail::is_flag<Value> ? Kind::flag : Kind::text, std::move(name), std::move(label)) {
        if constexpr (detail::is_flag<Value>) {
            flag_ = value;
        } else if constexpr (detail::is_bare_text<Value>) {
            bytes_ = detail::name_of(value);
        } else {
            bytes_.assign(1, value);
        }
    }

    /// A score table.
    Argument(std::string name, const ScoreTable &scores);

    /// Cells, which must outlive the call.
    Argument(std::string name, const capgen_table &table) : Argument(std::move(name), "", table) {}

    Argument(std::string name, std::string label, const capgen_table &table)
        : Argument(Kind::cells, std::move(name), std::move(label)) {
        table_ = &table;
    }

    /// Cells that it keeps. Without `headings`, the numbers are one row. `texts` may hold grades.
    static Argument cells(std::string name, std::vector<std::string> row_names,
                          std::vector<std::string> headings, std::vector<double> numbers,
                          std::vector<std::string> texts = {}) {
        const std::size_t rows = row_names.empty() ? 1 : row_names.size();
        const std::size_t columns = headings.empty() ? numbers.size() / rows : headings.size();
        auto owned = std::make_shared<const detail::Cells>("", columns, std::move(numbers),
                                                           std::move(row_names), std::move(headings),
                                                           std::move(texts));
        Argument element(std::move(name), *owned->get());
        element.owner_ = std::move(owned);
        return element;
    }

    /// The contents of a file.
    static Argument file(std::string name, const std::string &path) {
        Argument element(Kind::file, std::move(name), path);
        element.bytes_ = detail::contents_of(element.name_, path);
        return element;
    }

    /// As the C interface takes it. It points into this object.
    capgen_argument get() const noexcept { return capgen_labelled(label_.c_str(), unlabelled()); }

private:
    enum class Kind { text, number, flag, file, cells, scores };

    Argument(Kind kind, std::string name, std::string label)
        : kind_(kind), name_(std::move(name)), label_(std::move(label)) {}

    capgen_argument unlabelled() const noexcept {
        const char *name = name_.c_str();
        switch (kind_) {
        case Kind::text: return capgen_text(name, bytes_.c_str());
        case Kind::number: return capgen_number(name, number_);
        case Kind::flag: return capgen_flag(name, flag_);
        case Kind::file:
            return capgen_file(name, bytes_.size(), reinterpret_cast<const std::uint8_t *>(bytes_.data()));
        case Kind::cells: return capgen_cells(name, table_);
        case Kind::scores: break;
        }
        return capgen_scores_argument(name, scores_);
    }

    Kind kind_;
    std::string name_, label_, bytes_;
    double number_ = 0;
    bool flag_ = false;
    const capgen_table *table_ = nullptr;
    const capgen_scores *scores_ = nullptr;
    /// Keeps the cells or the score table alive.
    std::shared_ptr<const void> owner_;
};

using Arguments = std::vector<Argument>;

namespace detail {

inline std::vector<capgen_argument> list_of(const Arguments &arguments) {
    std::vector<capgen_argument> list;
    for (const Argument &argument : arguments) list.push_back(argument.get());
    return list;
}

/// "within", unless the name of the group is empty.
inline Arguments within(const std::string &group) {
    return group.empty() ? Arguments{} : Arguments{{"within", group}};
}

}  // namespace detail

}  // namespace capgen

#endif
