// Capacity arithmetic, and the 2-additive family. Rows follow one another in a vector.

#ifndef CAPGEN_ARITHMETIC_HPP
#define CAPGEN_ARITHMETIC_HPP

#include <utility>

#include "sampler.hpp"

namespace capgen {

/// How a row stores a capacity.
enum class Form : std::uint32_t {
    general = CAPGEN_FORM_GENERAL,            ///< The 2^n values, indexed by bit mask.
    two_additive = CAPGEN_FORM_TWO_ADDITIVE,  ///< m_1..m_n, m_12, m_13, .., m_1n, m_23, ...
};

namespace detail {

/// The values in a row, for a form and an n that the library takes.
inline std::size_t row_length(std::uint32_t n, Form form) {
    check(capgen_shapley_batch(n, static_cast<std::uint32_t>(form), 0, nullptr, nullptr));
    return form == Form::general ? subset_count(n) : n * (n + 1) / 2;
}

/// Calls a C function that gives `each` indices for each row.
template <typename Function>
std::vector<double> indices(Function function, std::uint32_t n, Form form,
                            const std::vector<double> &capacities, std::size_t each) {
    const std::size_t count = row_count("capacities", capacities, row_length(n, form));
    auto out = make_rows(count, each);
    check(function(n, static_cast<std::uint32_t>(form), count, capacities.data(), out.data()));
    return out;
}

/// Calls a C function that gives an integral of each alternative under each capacity.
template <typename Function>
std::vector<double> integrals(Function function, std::uint32_t n, Form form,
                              const std::vector<double> &capacities, const std::vector<double> &scores) {
    const std::size_t count = row_count("capacities", capacities, row_length(n, form));
    const std::size_t alternatives = row_count("scores", scores, n);
    auto out = make_rows(count, alternatives);
    check(function(n, static_cast<std::uint32_t>(form), count, capacities.data(), alternatives,
                   scores.data(), out.data()));
    return out;
}

/// The same for one alternative under one capacity.
template <typename Function>
double integral(Function function, std::uint32_t n, Form form, const std::vector<double> &capacity,
                const std::vector<double> &scores) {
    require_length("capacity", capacity, row_length(n, form));
    require_length("scores", scores, n);
    return integrals(function, n, form, capacity, scores)[0];
}

/// Calls a C function that changes rows of 2^n values in place.
template <typename Function>
std::vector<double> transformed(Function function, std::uint32_t n, std::vector<double> rows) {
    check(function(n, row_count("rows", rows, subset_count(n)), rows.data()));
    return rows;
}

}  // namespace detail

/// The Choquet integrals of all alternatives under the first capacity, then the second, and so on.
/// `scores` holds n values for each alternative in turn.
inline std::vector<double> choquet_batch(std::uint32_t n, const std::vector<double> &capacities,
                                         const std::vector<double> &scores,
                                         Form form = Form::general) {
    return detail::integrals(capgen_choquet_batch, n, form, capacities, scores);
}

/// The Choquet integral of n scores under one capacity.
inline double choquet(std::uint32_t n, const std::vector<double> &capacity,
                      const std::vector<double> &scores, Form form = Form::general) {
    return detail::integral(capgen_choquet_batch, n, form, capacity, scores);
}

/// Like choquet_batch, for the Sugeno integral: the greatest min(mu(S), the least score in S).
/// Scores are from 0 to 1.
inline std::vector<double> sugeno_batch(std::uint32_t n, const std::vector<double> &capacities,
                                        const std::vector<double> &scores,
                                        Form form = Form::general) {
    return detail::integrals(capgen_sugeno_batch, n, form, capacities, scores);
}

/// The Sugeno integral of n scores under one capacity.
inline double sugeno(std::uint32_t n, const std::vector<double> &capacity,
                     const std::vector<double> &scores, Form form = Form::general) {
    return detail::integral(capgen_sugeno_batch, n, form, capacity, scores);
}

/// The orness of each capacity: 0 for the minimum, 1/2 for any weighted mean, and 1 for the maximum.
inline std::vector<double> orness(std::uint32_t n, const std::vector<double> &capacities,
                                  Form form = Form::general) {
    return detail::indices(capgen_orness_batch, n, form, capacities, 1);
}

/// The n Shapley values of each capacity.
inline std::vector<double> shapley(std::uint32_t n, const std::vector<double> &capacities,
                                   Form form = Form::general) {
    return detail::indices(capgen_shapley_batch, n, form, capacities, n);
}

/// The interaction indices I_12, I_13, .., I_1n, I_23, ... of each capacity.
inline std::vector<double> interactions(std::uint32_t n, const std::vector<double> &capacities,
                                        Form form = Form::general) {
    return detail::indices(capgen_interactions_batch, n, form, capacities, n * (n - 1) / 2);
}

/// The Moebius transform of each row. Move the rows in to avoid a copy.
inline std::vector<double> to_moebius(std::uint32_t n, std::vector<double> rows) {
    return detail::transformed(capgen_to_moebius, n, std::move(rows));
}

/// The set function of each row of 2^n Moebius values.
inline std::vector<double> from_moebius(std::uint32_t n, std::vector<double> rows) {
    return detail::transformed(capgen_from_moebius, n, std::move(rows));
}

/// The conjugate of each row: mu(N) - mu(N minus S).
inline std::vector<double> conjugate(std::uint32_t n, std::vector<double> rows) {
    return detail::transformed(capgen_conjugate, n, std::move(rows));
}

/// Exactly uniform 2-additive capacities, in Form::two_additive. n up to 64.
inline Sampler two_additive_sampler(std::uint32_t n, std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_new_two_additive, n, seed));
}

/// The 2^n values of each row of Form::two_additive. n up to 20.
inline std::vector<double> expand_two_additive(std::uint32_t n,
                                               const std::vector<double> &compact) {
    const auto count =
        detail::row_count("compact", compact, detail::row_length(n, Form::two_additive));
    auto out = detail::make_rows(count, detail::subset_count(n));
    detail::check(capgen_expand_two_additive(n, count, compact.data(), out.data()));
    return out;
}

}  // namespace capgen

#endif
