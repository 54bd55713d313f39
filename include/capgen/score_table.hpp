// Score tables: from a file or from measurements to scores with names.

#ifndef CAPGEN_SCORE_TABLE_HPP
#define CAPGEN_SCORE_TABLE_HPP

#include <limits>
#include <type_traits>

#include "arithmetic.hpp"
#include "sheet.hpp"
#include "table.hpp"

namespace capgen {

/// How the measurements of one criterion become scores: 0 at the worst level, and 1 at the best.
struct Levels {
    /// Stands for the least or the greatest measurement in the table.
    static constexpr double own = std::numeric_limits<double>::quiet_NaN();

    /// Whether lower is better. Two given levels say so by their order, too.
    bool minimize = false;
    double worst = own;
    double best = own;
};

/// Scores on one scale, with their names and groups. It converts to the vector that other functions
/// take. It never changes, and a copy shares its table with the original.
///
/// With a column's own levels, the scores depend on which alternatives are listed.
class ScoreTable {
public:
    /// `measurements` holds a value for each of the `criteria`, for each alternative in turn.
    ScoreTable(const std::vector<double> &measurements, const std::vector<Levels> &criteria) {
        const auto table = table_of(measurements, criteria.size());
        Arguments arguments{{"data", table}};
        for (const Levels &levels : criteria) {
            arguments.emplace_back("minimize", levels.minimize);
            arguments.emplace_back("worst", levels.worst);
            arguments.emplace_back("best", levels.best);
        }
        *this = from(arguments);
    }

    /// Rescales each criterion from 0 at its worst level to 1 at its best.
    static ScoreTable from_measurements(const Source &data, const TableOptions &options = {}) {
        return from(with(options.arguments(), data.as("data")));
    }

    /// Takes numbers that are scores already: on one scale, where higher is better.
    static ScoreTable from_scores(const Source &scores, const TableOptions &options = {}) {
        return from(with(options.arguments(), scores.as("scores")));
    }

    /// One that has the criteria and groups of the `options`, and no alternatives.
    static ScoreTable from_criteria(const TableOptions &options) { return from(options.arguments()); }

    /// From the arguments of capgen_scores_new.
    static ScoreTable from(const Arguments &arguments) {
        const auto list = detail::list_of(arguments);
        return of(capgen_scores_new, list.size(), list.data());
    }

    /// The table that save() wrote.
    static ScoreTable load(const std::vector<std::uint8_t> &bytes) {
        return of(capgen_scores_load, bytes.size(), bytes.data());
    }

    /// The table that a function of the C interface gives.
    template <typename Function, typename... Values>
    static ScoreTable of(Function function, Values... values) {
        return ScoreTable(Made(detail::result_of<capgen_scores *>(function, values...)));
    }

    std::vector<std::uint8_t> save() const {
        return detail::saved(capgen_scores_saved_length, capgen_scores_save, get());
    }

    /// The names, or else the numbers from 1.
    const std::vector<std::string> &alternatives() const noexcept { return sheet_.row_names; }
    const std::vector<std::string> &criteria() const noexcept { return sheet_.headings; }

    /// What was assumed and done, and then the scores. It takes "top" and "digits".
    std::string report(const Arguments &arguments = {}) const {
        const auto list = detail::list_of(arguments);
        return detail::text_of(capgen_scores_report, get(), list.size(), list.data());
    }

    /// The Shapley values of its criteria and groups, or of the members of the group that they are
    /// `within`, with a row for each capacity.
    Sheet shapley_values(const std::vector<double> &capacities, Form form,
                         const std::string &within = "") const {
        return shapley(capacities, form, detail::within(within));
    }

    /// The same, with "within" as a named argument.
    Sheet shapley(const std::vector<double> &capacities, Form form, const Arguments &arguments = {}) const {
        const auto n = static_cast<std::uint32_t>(criteria().size());
        const std::size_t rows = detail::row_count("capacities", capacities, detail::row_length(n, form));
        const auto list = detail::list_of(arguments);
        return Sheet::of(capgen_scores_shapley, get(), static_cast<std::uint32_t>(form), rows,
                         capacities.data(), list.size(), list.data());
    }

    /// The handle, for the C interface. It stays owned by this object.
    const capgen_scores *get() const noexcept { return handle_.get(); }

    /// The scores of each alternative in turn.
    const std::vector<double> &scores() const noexcept { return sheet_.numbers; }
    operator const std::vector<double> &() const noexcept { return sheet_.numbers; }

    /// The scores of one alternative, from 0, as a statement takes them.
    std::vector<double> operator[](std::size_t alternative) const {
        detail::require_below("alternative", alternative, alternatives().size());
        const double *first = sheet_.numbers.data() + alternative * criteria().size();
        return {first, first + criteria().size()};
    }

    /// The measurements that score 0 and 1, for each criterion.
    const std::vector<double> &worst() const noexcept { return worst_; }
    const std::vector<double> &best() const noexcept { return best_; }

    /// What was done, in a line for each criterion.
    const std::string &description() const noexcept { return description_; }

    /// The scores of further measurements. One beyond the levels is refused, unless they are
    /// `uncertain`, as bounds and draws are.
    std::vector<double> rescale(const std::vector<double> &measurements,
                                bool uncertain = false) const {
        const auto table = table_of(measurements, worst_.size());
        auto scores = detail::make_rows(table.rows, table.columns);
        Notice warning;
        warning.topic = "scale";
        warning.message = detail::text_of(capgen_rescale, &table, worst_.data(), best_.data(),
                                          uncertain, scores.data());
        if (!warning.message.empty()) detail::warn(std::move(warning));
        return scores;
    }

private:
    friend class Argument;

    // A bare pointer would make {0} a score table too, and calls that pass such a list ambiguous.
    struct Made {
        explicit Made(capgen_scores *scores) : handle(scores, capgen_scores_free) {}
        std::shared_ptr<const capgen_scores> handle;
    };

    explicit ScoreTable(Made made)
        : handle_(std::move(made.handle)), sheet_(Sheet::of(capgen_scores_part, get(), "scores")) {
        const Sheet levels = Sheet::of(capgen_scores_part, get(), "levels");
        for (std::size_t row = 0; row < levels.row_names.size(); row++) {
            worst_.push_back(levels(row, 0));
            best_.push_back(levels(row, 1));
            if (row > 0) description_ += '\n';
            description_ += levels.row_names[row];
        }
    }

    static Arguments with(Arguments arguments, Argument more) {
        arguments.push_back(std::move(more));
        return arguments;
    }

    static capgen_table table_of(const std::vector<double> &measurements, std::size_t n) {
        const std::size_t rows = detail::row_count("measurements", measurements, n);
        return {rows, n, measurements.data(), nullptr, nullptr, nullptr, "measurements"};
    }

    std::shared_ptr<const capgen_scores> handle_;
    Sheet sheet_;
    std::vector<double> worst_, best_;
    std::string description_;
};

inline Argument::Argument(std::string name, const ScoreTable &scores)
    : Argument(Kind::scores, std::move(name), "") {
    scores_ = scores.get();
    owner_ = scores.handle_;
}

/// The ScoreTable of measurements in a file, as in
/// score_table("offers.csv", TableOptions{}.minimize({"price", "delivery"})).
template <typename Options, typename = std::enable_if_t<std::is_same_v<Options, TableOptions>>>
ScoreTable score_table(const std::string &path, const Options &options) {
    // The type is deduced, since {} for options has always meant the next function.
    return ScoreTable::from_measurements(Source::file(path), options);
}

/// The same with named arguments, as in score_table("offers.csv", {{"minimize", "price"}}).
template <typename Path, typename = std::enable_if_t<std::is_convertible_v<Path, std::string>>>
ScoreTable score_table(const Path &path, Arguments arguments = {}) {
    arguments.push_back(Argument::file("data", path));
    return ScoreTable::from(arguments);
}

/// The ScoreTable of measurements in memory.
inline ScoreTable score_table(const Table &data, const TableOptions &options = {}) {
    return ScoreTable::from_measurements(data, options);
}

/// The same without names.
inline ScoreTable score_table(const std::vector<double> &measurements,
                              const std::vector<Levels> &criteria) {
    return {measurements, criteria};
}

}  // namespace capgen

#endif
