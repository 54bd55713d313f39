// The result of one step of a sitting.

#ifndef CAPGEN_RECOMMENDATION_HPP
#define CAPGEN_RECOMMENDATION_HPP

#include <string_view>

#include "results.hpp"

namespace capgen {

/// How sure a choice is.
enum class Verdict {
    certain,  ///< No compatible capacity puts another alternative ahead of it.
    likely,   ///< It comes first under 97% or more of uniform capacities, and of those of a second opinion.
    open,     ///< It is neither.
};

/// How one alternative stands.
struct Chance {
    std::string alternative;
    /// Whether some compatible capacity puts it first, alone or in a tie.
    bool can_win;
    /// The share of uniform compatible capacities that do, and the same under the second opinion.
    double uniform_share;
    std::optional<double> wide_share;
};

/// What a criterion or a group adds to the lead of the choice over its rival.
struct Reason {
    std::string name;
    double amount;
};

/// The Shapley value of a criterion or a group, in the draws and under the statements.
struct Importance {
    /// The mean of the draws, and the ends of their middle 95%.
    double mean, low, high;
    /// Its name and its parent, and the range that the statements allow it.
    IndexRange allowed;
};

/// The alternative to take, how sure that is, and why.
class Recommendation {
public:
    Verdict verdict;
    /// The alternative to take if one had to choose now.
    std::string choice;
    /// Its closest rival, unless there is no other alternative.
    std::optional<std::string> rival;
    /// The two alternatives to ask about, unless the verdict is certain.
    std::optional<std::pair<std::string, std::string>> question;
    /// The most by which the choice can fall behind.
    double regret;
    /// "uneven criteria" or "uneven groups", if a second opinion could be had.
    std::optional<std::string> second_opinion;
    /// One for each alternative, in the order of the table.
    std::vector<Chance> chances;
    /// The mean of the drawn capacities that put the choice first, in the form of the statements.
    std::vector<double> capacity;
    /// Under that capacity, those of the criteria add up to the lead of the choice over its rival.
    std::vector<Reason> reasons, group_reasons;
    /// One for each of the shapley_ranges().
    std::vector<Importance> importance;

    /// All of it as the library gave it, for a client to read.
    const std::string &report() const noexcept { return report_; }

private:
    friend class Constraints;

    explicit Recommendation(const capgen_recommendation &advice)
        : verdict(verdict_named(advice.verdict)), choice(advice.choice), regret(advice.regret),
          capacity(Sheet::copy_of(*advice.capacity).numbers), reasons(reasons_in(*advice.reasons)),
          group_reasons(reasons_in(*advice.group_reasons)), report_(advice.report) {
        if (advice.rival) rival = advice.rival;
        if (advice.question) question.emplace(advice.question[0], advice.question[1]);
        if (advice.second_opinion) second_opinion = advice.second_opinion;

        const Sheet shares = Sheet::copy_of(*advice.chances);
        for (std::size_t row = 0; row < shares.row_names.size(); row++) {
            chances.push_back({shares.row_names[row], shares(row, 0) != 0, shares(row, 1), {}});
            if (second_opinion) chances.back().wide_share = shares(row, 2);
        }
        const Sheet values = Sheet::copy_of(*advice.importance);
        for (IndexRange &allowed : detail::ranges_in(values)) {
            const std::size_t row = importance.size();
            importance.push_back({values(row, 0), values(row, 1), values(row, 2), std::move(allowed)});
        }
    }

    static Verdict verdict_named(std::string_view name) {
        if (name == "certain") return Verdict::certain;
        return name == "likely" ? Verdict::likely : Verdict::open;
    }

    static std::vector<Reason> reasons_in(const capgen_table &table) {
        std::vector<Reason> all;
        for (std::size_t row = 0; row < table.rows; row++) all.push_back({table.row_names[row], table.numbers[row]});
        return all;
    }

    std::string report_;
};

}  // namespace capgen

#endif
