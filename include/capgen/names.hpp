// Names as a program gives them: of columns, and of what a statement is about.

#ifndef CAPGEN_NAMES_HPP
#define CAPGEN_NAMES_HPP

#include <initializer_list>
#include <string_view>
#include <type_traits>

#include "sizes.hpp"

namespace capgen {

namespace detail {

/// Admits strings of every type. A number is not among them, though 0 converts to a pointer.
template <typename Text>
using IfText = std::enable_if_t<std::is_convertible_v<const Text &, std::string_view>>;

/// Refuses a null pointer, such as a lookup that failed leaves.
template <typename Text>
std::string name_of(const Text &text) {
    if constexpr (std::is_pointer_v<Text>) {
        if (!text) throw Error(CAPGEN_INVALID_ARGUMENT, "a name is NULL; it must be a text");
    }
    return std::string(std::string_view(text));
}

}  // namespace detail

/// One name or several, as in "price" or {"price", "delivery"}.
class Names {
public:
    template <typename Text, typename = detail::IfText<Text>>
    Names(const Text &name) : names_{detail::name_of(name)} {}
    Names(std::vector<std::string> names) : names_(std::move(names)) {}
    Names(std::initializer_list<Names> lists) {
        for (const Names &list : lists) names_.insert(names_.end(), list.names_.begin(), list.names_.end());
    }

    const std::vector<std::string> &get() const noexcept { return names_; }

private:
    std::vector<std::string> names_;
};

/// What a statement is about: an alternative, a criterion or a group. A text converts to its name.
class Subject {
public:
    enum class Kind { name, index, scores, measurements, cells };

    template <typename Text, typename = detail::IfText<Text>>
    Subject(const Text &name) : kind_(Kind::name), name_(detail::name_of(name)) {}

    /// The row or the column of the score table, from 0.
    static Subject at(std::size_t index) { return Subject(Kind::index, index, {}); }

    /// An alternative by its scores, which are taken as they are.
    static Subject scores(std::vector<double> scores) {
        return Subject(Kind::scores, 0, std::move(scores));
    }

    /// An alternative by its measurements, which are rescaled as those of the table were.
    static Subject measurements(std::vector<double> measurements) {
        return Subject(Kind::measurements, 0, std::move(measurements));
    }

    /// The same as the cells of a row, each a number or a grade, as in {"42000", "good"}.
    static Subject cells(const Names &row) {
        Subject subject(Kind::cells, 0, {});
        subject.texts_ = row.get();
        return subject;
    }

    /// Which of the next four it has.
    Kind kind() const noexcept { return kind_; }
    const std::string &name() const noexcept { return name_; }
    std::size_t index() const noexcept { return index_; }
    const std::vector<double> &numbers() const noexcept { return numbers_; }
    const std::vector<std::string> &texts() const noexcept { return texts_; }

    friend bool operator==(const Subject &one, const Subject &other) {
        return one.kind_ == other.kind_ && one.name_ == other.name_ && one.index_ == other.index_ &&
               one.numbers_ == other.numbers_ && one.texts_ == other.texts_;
    }
    friend bool operator!=(const Subject &one, const Subject &other) { return !(one == other); }

private:
    Subject(Kind kind, std::size_t index, std::vector<double> numbers)
        : kind_(kind), index_(index), numbers_(std::move(numbers)) {}

    Kind kind_;
    std::string name_;
    std::size_t index_ = 0;
    std::vector<double> numbers_;
    std::vector<std::string> texts_;
};

/// One subject or several: those that tie in a ranking, or the members of a subset.
class Subjects {
public:
    template <typename Text, typename = detail::IfText<Text>>
    Subjects(const Text &name) : subjects_{Subject(name)} {}
    Subjects(Subject subject) : subjects_{std::move(subject)} {}
    Subjects(std::initializer_list<Subject> subjects) : subjects_(subjects) {}
    Subjects(std::vector<Subject> subjects) : subjects_(std::move(subjects)) {}
    Subjects(const std::vector<std::string> &names) : subjects_(names.begin(), names.end()) {}

    const std::vector<Subject> &get() const noexcept { return subjects_; }

private:
    std::vector<Subject> subjects_;
};

}  // namespace capgen

#endif
