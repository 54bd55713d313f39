// Buffers of capacities: their length, their order, and whether they are valid.

#ifndef CAPGEN_BUFFERS_HPP
#define CAPGEN_BUFFERS_HPP

#include "sizes.hpp"

namespace capgen {

/// The version of the library, as in "1.0.0".
inline std::string version() { return capgen_version(); }

/// count * 2^n, the doubles in `count` capacities.
inline std::size_t buffer_length(std::uint32_t n, std::size_t count) {
    return detail::result_of<std::size_t>(capgen_buffer_length, n, count);
}

/// The 2^n masks in cardinality order: by size, then lexicographic, as in kappalab.
inline std::vector<std::uint32_t> cardinality_order(std::uint32_t n) {
    std::vector<std::uint32_t> masks(detail::subset_count(n));
    detail::check(capgen_cardinality_order(n, masks.data()));
    return masks;
}

/// Rows in mask order, rearranged to cardinality order. Move them in to avoid a copy.
inline std::vector<double> to_cardinality_order(std::uint32_t n, std::vector<double> rows) {
    const std::size_t count = detail::row_count("rows", rows, detail::subset_count(n));
    detail::check(capgen_to_cardinality_order(n, count, rows.data()));
    return rows;
}

/// Rows in cardinality order, rearranged to mask order. Move them in to avoid a copy.
inline std::vector<double> from_cardinality_order(std::uint32_t n, std::vector<double> rows) {
    const std::size_t count = detail::row_count("rows", rows, detail::subset_count(n));
    detail::check(capgen_from_cardinality_order(n, count, rows.data()));
    return rows;
}

/// Throws, naming the first row and subsets at fault, unless every row is a capacity.
inline void check_capacities(std::uint32_t n, const std::vector<double> &rows,
                             double tolerance = 0) {
    const std::size_t count = detail::row_count("rows", rows, detail::subset_count(n));
    detail::check(capgen_check_capacities(n, count, rows.data(), tolerance));
}

}  // namespace capgen

#endif
