// Single metrics of a sample, and what is known exactly of uniform capacities (n up to 6).

#ifndef CAPGEN_METRICS_HPP
#define CAPGEN_METRICS_HPP

#include "sizes.hpp"

namespace capgen {

/// The mean of at least one capacity.
inline std::vector<double> centroid(std::uint32_t n, const std::vector<double> &samples) {
    auto means = detail::make_rows(1, detail::subset_count(n));
    const std::size_t count = detail::row_count("samples", samples, means.size());
    detail::check(capgen_centroid(n, count, samples.data(), means.data()));
    return means;
}

/// For each subset in turn, the counts of mu(S) in `bins` equal bins of [0, 1].
inline std::vector<std::uint64_t> histograms(std::uint32_t n, const std::vector<double> &samples,
                                             std::size_t bins = 20) {
    const std::size_t count = detail::row_count("samples", samples, detail::subset_count(n));
    const auto length = detail::result_of<std::size_t>(capgen_histograms_length, n, bins);
    auto counts = detail::make_rows<std::uint64_t>(1, length);
    detail::check(capgen_histograms(n, count, samples.data(), bins, counts.data()));
    return counts;
}

/// D(p || q) in nats, for counts or probabilities. Infinite if a bin is empty in `q` alone.
inline double kl_divergence(const std::vector<double> &p, const std::vector<double> &q) {
    detail::require_length("q", q, p.size());
    return detail::result_of<double>(capgen_kl_divergence, p.size(), p.data(), q.data());
}

/// The mean of all capacities.
inline std::vector<double> exact_centroid(std::uint32_t n) {
    auto means = detail::make_rows(1, detail::subset_count(n));
    detail::check(capgen_exact_centroid(n, means.data()));
    return means;
}

/// The sum of the squared differences between `centroid` and the exact centroid.
inline double squared_error(std::uint32_t n, const std::vector<double> &centroid) {
    detail::require_length("centroid", centroid, detail::subset_count(n));
    return detail::result_of<double>(capgen_squared_error, n, centroid.data());
}

/// The probability that mu(S) is at most each of `points`, for an S of `cardinality`.
inline std::vector<double> exact_cdf(std::uint32_t n, std::uint32_t cardinality,
                                     const std::vector<double> &points) {
    auto values = detail::make_rows(1, points.size());
    detail::check(capgen_exact_cdf(n, cardinality, points.size(), points.data(), values.data()));
    return values;
}

/// The density of mu(S) at each of `points`, for an S of `cardinality`.
inline std::vector<double> exact_density(std::uint32_t n, std::uint32_t cardinality,
                                         const std::vector<double> &points) {
    auto values = detail::make_rows(1, points.size());
    detail::check(capgen_exact_density(n, cardinality, points.size(), points.data(), values.data()));
    return values;
}

/// The probability of each of `bins` equal bins of [0, 1], for an S of `cardinality`.
inline std::vector<double> exact_bin_probabilities(std::uint32_t n, std::uint32_t cardinality,
                                                   std::size_t bins = 20) {
    detail::result_of<std::size_t>(capgen_histograms_length, 1U, bins);  // Refuses too many bins.
    auto values = detail::make_rows(1, bins);
    detail::check(capgen_exact_bin_probabilities(n, cardinality, bins, values.data()));
    return values;
}

/// The number of linear extensions of the subsets, in decimal.
inline std::string extension_count(std::uint32_t n) {
    char digits[64];
    detail::check(capgen_extension_count(n, sizeof digits, digits));
    return digits;
}

}  // namespace capgen

#endif
