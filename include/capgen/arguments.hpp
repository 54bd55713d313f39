// Named arguments, and results with names. docs/arguments.md lists the arguments of each call.

#ifndef CAPGEN_ARGUMENTS_HPP
#define CAPGEN_ARGUMENTS_HPP

#include <fstream>

#include "sizes.hpp"

namespace capgen {

class ScoreTable;

/// One element of a named argument, as in {"minimize", "price"}. To give several, repeat the name.
class Argument {
public:
    /// A name or a word.
    Argument(std::string name, std::string text) : Argument(std::move(name), "", std::move(text)) {}
    /// An amount, or the index from 0 of a criterion or an alternative.
    Argument(std::string name, double number) : Argument(std::move(name), "", number) {}
    /// The same with a label, as in {"groups", "cost", "rent"} and {"worst", "price", 60000}.
    Argument(std::string name, std::string label, std::string text)
        : name_(std::move(name)), label_(std::move(label)), bytes_(std::move(text)), kind_(Kind::text) {}
    Argument(std::string name, std::string label, double number)
        : name_(std::move(name)), label_(std::move(label)) {
        value_.number = number;
    }
    /// A score table, or cells. Either must outlive the call.
    Argument(std::string name, const ScoreTable &scores);
    Argument(std::string name, const capgen_table &table) : name_(std::move(name)) { value_.table = &table; }

    /// The contents of a file.
    static Argument file(std::string name, const std::string &path) {
        Argument contents(std::move(name), path, "");
        contents.kind_ = Kind::file;
        std::ifstream stream(path, std::ios::binary);
        char block[1 << 14];
        while (stream && contents.bytes_.size() <= CAPGEN_MAX_FILE_BYTES) {
            contents.bytes_.append(block, static_cast<std::size_t>(stream.read(block, sizeof block).gcount()));
        }
        if (!stream && !stream.eof()) {
            throw Error(CAPGEN_INVALID_ARGUMENT, contents.name_ + " is \"" + path +
                                                     "\"; it must be the path of a file that can be read");
        }
        return contents;
    }

    /// As the C interface takes it. It points into this object.
    capgen_argument get() const noexcept {
        capgen_argument own = value_;
        own.name = name_.c_str(), own.label = label_.c_str();
        if (kind_ == Kind::text) own.text = bytes_.c_str();
        if (kind_ == Kind::file) own.file = reinterpret_cast<const std::uint8_t *>(bytes_.data());
        own.length = bytes_.size();
        return own;
    }

private:
    enum class Kind { other, text, file };

    std::string name_, label_, bytes_;
    Kind kind_ = Kind::other;
    capgen_argument value_{};
};

using Arguments = std::vector<Argument>;

namespace detail {

inline std::vector<capgen_argument> list_of(const Arguments &arguments) {
    std::vector<capgen_argument> list;
    for (const Argument &argument : arguments) list.push_back(argument.get());
    return list;
}

inline std::vector<const char *> pointers_to(const std::vector<std::string> &texts) {
    std::vector<const char *> pointers;
    for (const std::string &text : texts) pointers.push_back(text.c_str());
    return pointers;
}

}  // namespace detail

/// A matrix with named rows and columns, stored row after row.
struct Sheet {
    /// What it holds, such as "lead_ranges".
    std::string name;
    std::vector<std::string> row_names, headings;
    std::vector<double> numbers;

    double operator()(std::size_t row, std::size_t column) const {
        return numbers.at(row * headings.size() + column);
    }

    /// The result of an analysis, for a person to read. It takes "top", "criteria" and "within".
    std::string report(const Arguments &arguments = {}) const {
        const auto list = detail::list_of(arguments);
        return as_table([&](auto *table) { return detail::text_of(capgen_table_report, table, list.size(), list.data()); });
    }

    /// Four figures for each alternative of necessary preferences: see capgen_table_summary.
    Sheet summary() const {
        return as_table([](auto *table) { return of(capgen_table_summary, table); });
    }

    /// The table that a function of the C interface gives.
    template <typename Function, typename... Values>
    static Sheet of(Function function, Values... values) {
        const detail::Handle<capgen_table, capgen_table_free> table(
            detail::result_of<capgen_table *>(function, values...));
        return {table->name,
                {table->row_names, table->row_names + table->rows},
                {table->headings, table->headings + table->columns},
                {table->numbers, table->numbers + table->rows * table->columns}};
    }

private:
    template <typename Use>
    auto as_table(Use use) const -> decltype(use(static_cast<const capgen_table *>(nullptr))) {
        detail::require_length("numbers", numbers, row_names.size() * headings.size());
        const auto rows = detail::pointers_to(row_names), columns = detail::pointers_to(headings);
        const capgen_table table{rows.size(), columns.size(), numbers.data(), nullptr,
                                 rows.data(), columns.data(), name.c_str()};
        return use(&table);
    }
};

}  // namespace capgen

#endif
