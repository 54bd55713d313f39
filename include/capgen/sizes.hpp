// The sizes of vectors, checked before the C interface trusts them.

#ifndef CAPGEN_SIZES_HPP
#define CAPGEN_SIZES_HPP

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "handle.hpp"

namespace capgen::detail {

/// 2^n, for an n within the limits.
inline std::size_t subset_count(std::uint32_t n) {
    return result_of<std::size_t>(capgen_buffer_length, n, std::size_t{1});
}

/// A vector zeroes itself on one thread, and most of that time goes on faulting in its pages one by
/// one. Linux can map them all at once. If it declines, they are faulted in as usual.
inline void map_pages([[maybe_unused]] void *start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_POPULATE_WRITE
    constexpr std::size_t largest_page = 1 << 16;
    if (bytes >= 16 * largest_page && std::align(largest_page, largest_page, start, bytes)) {
        madvise(start, bytes / largest_page * largest_page, MADV_POPULATE_WRITE);
    }
#endif
}

/// Room for `count` rows.
template <typename T = double>
std::vector<T> make_rows(std::size_t count, std::size_t row_length) {
    const auto refuse = [&](capgen_status status) {
        return Error(status, "count is " + std::to_string(count) + "; that many rows of " +
                                 std::to_string(row_length) + " values do not fit in memory");
    };
    if (row_length > 0 && count > std::vector<T>().max_size() / row_length) {
        throw refuse(CAPGEN_LIMIT_EXCEEDED);
    }
    try {
        std::vector<T> rows;
        rows.reserve(count * row_length);
        map_pages(rows.data(), count * row_length * sizeof(T));
        rows.resize(count * row_length);
        return rows;
    } catch (const std::bad_alloc &) {
        throw refuse(CAPGEN_OUT_OF_MEMORY);
    }
}

inline Error wrong_length(const char *name, std::size_t length, const std::string &allowed) {
    return Error(CAPGEN_INVALID_ARGUMENT, std::string(name) + " has " + std::to_string(length) +
                                              " values; it must have " + allowed);
}

/// Throws unless the argument `name` has `length` values.
template <typename T>
void require_length(const char *name, const std::vector<T> &values, std::size_t length) {
    if (values.size() != length) throw wrong_length(name, values.size(), std::to_string(length));
}

/// The number of rows in the argument `name`, which must hold whole rows.
template <typename T>
std::size_t row_count(const char *name, const std::vector<T> &values, std::size_t row_length) {
    if (values.empty()) return 0;
    if (row_length == 0 || values.size() % row_length != 0) {
        throw wrong_length(name, values.size(), "a multiple of " + std::to_string(row_length));
    }
    return values.size() / row_length;
}

}  // namespace capgen::detail

#endif
