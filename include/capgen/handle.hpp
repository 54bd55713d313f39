// Ownership of the handles of the C interface.

#ifndef CAPGEN_HANDLE_HPP
#define CAPGEN_HANDLE_HPP

#include <memory>
#include <string>

#include "error.hpp"

namespace capgen::detail {

template <auto Free>
struct Deleter {
    template <typename T>
    void operator()(T *handle) const noexcept {
        Free(handle);
    }
};

/// Owns a T, and passes it to Free at the end.
template <typename T, auto Free>
using Handle = std::unique_ptr<T, Deleter<Free>>;

/// Calls a C function whose last parameter receives its one result, a new handle or a number.
template <typename Result, typename Function, typename... Arguments>
Result result_of(Function function, Arguments... arguments) {
    Result result{};
    check(function(arguments..., &result));
    return result;
}

/// Calls a C function that ends with (size, out, length), and gives its text.
template <typename Function, typename... Arguments>
std::string text_of(Function function, Arguments... arguments) {
    auto length = result_of<std::size_t>(function, arguments..., std::size_t{0}, nullptr);
    std::string text(length, '\0');
    check(function(arguments..., length + 1, text.data(), &length));
    return text;
}

/// Calls a C function that ends with (length, indices), and gives those indices of statements.
template <typename Function, typename T>
std::vector<std::size_t> indices_of(Function function, const T *handle) {
    std::vector<std::size_t> indices(CAPGEN_MAX_STATEMENTS);
    std::size_t length = 0;
    check(function(handle, &length, indices.data()));
    indices.resize(length);
    return indices;
}

}  // namespace capgen::detail

#endif
