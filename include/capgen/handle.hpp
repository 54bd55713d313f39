// Ownership of the handles of the C interface.

#ifndef CAPGEN_HANDLE_HPP
#define CAPGEN_HANDLE_HPP

#include <memory>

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

}  // namespace capgen::detail

#endif
