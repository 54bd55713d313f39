// Failures as exceptions.

#ifndef CAPGEN_ERROR_HPP
#define CAPGEN_ERROR_HPP

#include <stdexcept>
#include <string>

#include "../capgen.h"

namespace capgen {

/// What every failed call throws. what() names the argument, its value and what is allowed.
class Error : public std::runtime_error {
public:
    Error(capgen_status status, const std::string &message)
        : std::runtime_error(message), status_(status) {}

    /// The class of the failure, such as CAPGEN_INVALID_ARGUMENT.
    capgen_status status() const noexcept { return status_; }

private:
    capgen_status status_;
};

namespace detail {

/// Throws unless a call of the C interface succeeded.
inline void check(capgen_status status) {
    if (status != CAPGEN_OK) throw Error(status, capgen_last_error());
}

}  // namespace detail
}  // namespace capgen

#endif
