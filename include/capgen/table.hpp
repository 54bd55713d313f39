// Tables as a program has them: in memory or in a file, and what it says of them.

#ifndef CAPGEN_TABLE_HPP
#define CAPGEN_TABLE_HPP

#include <optional>

#include "arguments.hpp"

namespace capgen {

/// Numbers in memory, with one alternative a row.
struct Table {
    /// The name of each row, or none.
    std::vector<std::string> alternatives;
    /// The name of each column.
    std::vector<std::string> criteria;
    /// The numbers of each alternative in turn.
    std::vector<double> numbers;
};

/// A table that is yet to be read: a Table, or a delimited file.
class Source {
public:
    Source(Table table) : table_(std::move(table)) {}

    /// A table with grades. There is a text for each of its numbers: a grade, or "" if the number counts.
    static Source with_texts(Table table, std::vector<std::string> texts) {
        Source source{std::move(table)};
        source.texts_ = std::move(texts);
        return source;
    }

    /// The file is read by the call that gets it.
    static Source file(std::string path) {
        Source source{Table{}};
        source.path_ = std::move(path);
        return source;
    }

    /// As the element of a named argument, which owns its contents.
    Argument as(std::string name) const {
        if (path_) return Argument::file(std::move(name), *path_);
        return Argument::cells(std::move(name), table_.alternatives, table_.criteria, table_.numbers, texts_);
    }

private:
    Table table_;
    std::vector<std::string> texts_;
    std::optional<std::string> path_;
};

/// What becomes of an alternative that lacks a measurement. In memory, that is a NaN.
enum class Missing {
    /// The table is refused.
    error,
    /// The alternative is left out, before any level is taken.
    drop,
    /// The cell counts as the worst level of its criterion.
    worst,
};

/// Which columns of a table to use, how they become scores, and how they are grouped.
///
/// By default every column of numbers is a criterion on which higher is better, from its own least
/// value to its greatest. A function that takes several names adds to those of earlier calls.
class TableOptions {
public:
    /// The heading of the column that names the alternatives.
    TableOptions &alternatives(const std::string &heading) { return add({"alternatives", heading}); }

    /// The columns to use, in this order.
    TableOptions &criteria(const Names &headings) { return add_each("criteria", "", headings); }

    /// The criteria on which lower is better. A group stands for all its criteria.
    TableOptions &minimize(const Names &costs) { return add_each("minimize", "", costs); }

    /// The measurement that scores 0 on a criterion.
    TableOptions &worst(const std::string &criterion, double level) {
        return add({"worst", criterion, level});
    }

    /// The measurement that scores 1 on a criterion.
    TableOptions &best(const std::string &criterion, double level) {
        return add({"best", criterion, level});
    }

    /// Both levels of a criterion. A best level below the worst makes it a cost.
    TableOptions &levels(const std::string &criterion, double worst_level, double best_level) {
        return worst(criterion, worst_level).best(criterion, best_level);
    }

    /// Whether a measurement beyond a given level counts as that level. By default it is refused.
    TableOptions &clip(bool clips = true) { return add({"clip", clips}); }

    /// The words that a criterion is measured in, from worst to best. They are evenly spaced.
    TableOptions &grades(const std::string &criterion, const Names &words) {
        return add_each("grades", criterion, words);
    }

    /// Both levels of a criterion that has grades. By default they are its first and its last.
    TableOptions &grade_levels(const std::string &criterion, const std::string &worst_grade,
                               const std::string &best_grade) {
        return add({"worst", criterion, worst_grade}).add({"best", criterion, best_grade});
    }

    /// The names of rows that are no alternatives. They are left out before any level is taken.
    TableOptions &exclude(const Names &rows) { return add_each("exclude", "", rows); }

    /// What becomes of an alternative that lacks a measurement.
    TableOptions &missing(Missing rule) {
        if (rule == Missing::drop) return add({"missing", "drop"});
        return add({"missing", rule == Missing::worst ? "worst" : "error"});
    }

    /// A group, whose members are criteria or other groups.
    TableOptions &group(const std::string &name, const Names &members) {
        // Without an element to carry its name, the library could not warn that a group is empty.
        if (members.get().empty()) return add({"groups", name, detail::no_elements});
        return add_each("groups", name, members);
    }

    /// For a file that does not show it: ',', ';', '\t', '|' or ' '.
    TableOptions &separator(char sign) { return add({"separator", sign}); }

    /// For a file that does not show it: '.' or ','.
    TableOptions &decimal(char mark) { return add({"decimal", mark}); }

    /// For a file that does not show it: whether the first line of its table holds headings.
    TableOptions &header(bool has_header) { return add({"header", has_header}); }

    /// For a file: the number of lines above its table, blank ones too.
    TableOptions &skip(std::size_t lines) { return add({"skip", static_cast<double>(lines)}); }

    /// For a file that does not show it: "UTF-8", "UTF-16" or "Windows-1252".
    TableOptions &encoding(const std::string &name) { return add({"encoding", name}); }

    /// As capgen_scores_new takes them.
    const Arguments &arguments() const noexcept { return arguments_; }

private:
    TableOptions &add(Argument argument) {
        arguments_.push_back(std::move(argument));
        return *this;
    }

    TableOptions &add_each(const char *name, const std::string &label, const Names &texts) {
        for (const std::string &text : texts.get()) add({name, label, text});
        return *this;
    }

    Arguments arguments_;
};

}  // namespace capgen

#endif
