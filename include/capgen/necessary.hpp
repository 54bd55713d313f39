// What holds for every compatible capacity, as bare numbers. Constraints gives the same with names.

#ifndef CAPGEN_NECESSARY_HPP
#define CAPGEN_NECESSARY_HPP

#include "preferences.hpp"

namespace capgen {

/// At a * m + b, for m alternatives of n scores each: 1 if a always beats b, 0 if it never loses
/// but may tie, and -1 if it can lose.
inline std::vector<std::int8_t> necessary_preferences(const Constraints &constraints,
                                                      const std::vector<double> &scores) {
    const std::size_t m = detail::row_count("scores", scores, constraints.criteria());
    // An empty buffer lets the library refuse too many alternatives before their square is taken.
    if (capgen_necessary_preferences(constraints.get(), m, scores.data(), nullptr) ==
        CAPGEN_LIMIT_EXCEEDED) {
        detail::check(CAPGEN_LIMIT_EXCEEDED);
    }
    auto signs = detail::make_rows<std::int8_t>(m, m);
    detail::check(capgen_necessary_preferences(constraints.get(), m, scores.data(), signs.data()));
    return signs;
}

/// The same for a score table, whose scale is compared with that of the statements.
inline std::vector<std::int8_t> necessary_preferences(const Constraints &constraints, const ScoreTable &scores) {
    std::vector<std::int8_t> signs;
    for (double sign : constraints.analyse("necessary_preferences", {{"scores", scores}}).numbers) {
        signs.push_back(static_cast<std::int8_t>(sign));
    }
    return signs;
}

/// The least and the greatest value that the statements allow each of some indices.
struct Ranges {
    std::vector<double> least, greatest;
};

namespace detail {

template <typename Function>
Ranges ranges_of(Function function, const Constraints &constraints, std::size_t count) {
    Ranges ranges{std::vector<double>(count), std::vector<double>(count)};
    check(function(constraints.get(), ranges.least.data(), ranges.greatest.data()));
    return ranges;
}

}  // namespace detail

/// The lead of each alternative over its best rival. One can win if its greatest is not negative.
inline Ranges lead_ranges(const Constraints &constraints, const std::vector<double> &scores) {
    const std::size_t m = detail::row_count("scores", scores, constraints.criteria());
    const auto leads = [&](auto *set, double *least, double *greatest) {
        return capgen_lead_ranges(set, m, scores.data(), least, greatest);
    };
    return detail::ranges_of(leads, constraints, m);
}

/// The same for a score table, whose scale is compared with that of the statements.
inline Ranges lead_ranges(const Constraints &constraints, const ScoreTable &scores) {
    const Sheet ends = constraints.analyse("lead_ranges", {{"scores", scores}});
    Ranges leads;
    for (std::size_t row = 0; row < ends.row_names.size(); row++) {
        leads.least.push_back(ends(row, 0));
        leads.greatest.push_back(ends(row, 1));
    }
    return leads;
}

inline Ranges shapley_ranges(const Constraints &constraints) {
    return detail::ranges_of(capgen_shapley_ranges, constraints, constraints.criteria());
}

/// In the order of interactions().
inline Ranges interaction_ranges(const Constraints &constraints) {
    const std::size_t n = constraints.criteria();
    return detail::ranges_of(capgen_interaction_ranges, constraints, n * (n - 1) / 2);
}

}  // namespace capgen

#endif
