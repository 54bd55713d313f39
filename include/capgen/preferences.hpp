// The sampler that is uniform under preference statements.

#ifndef CAPGEN_PREFERENCES_HPP
#define CAPGEN_PREFERENCES_HPP

#include "constraints.hpp"

namespace capgen {

/// Uniform capacities among those that satisfy the statements, in their form.
///
/// A seed names one sequence within a minor version. Throws CAPGEN_INFEASIBLE if there are none,
/// and CAPGEN_NOT_MIXED if a chain fails its pilot. Statements that collapse give a warning.
inline Sampler compatible_sampler(const Constraints &constraints, std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_new_compatible,
                                                       constraints.get(), seed));
}

/// Any sampler, with names and a limit on its "threads" from the start: see capgen_sampler_of_kind.
inline Sampler sampler_of_kind(const std::string &kind, const Constraints *constraints, std::uint64_t seed,
                               const Arguments &arguments = {}) {
    const auto list = detail::list_of(arguments);
    const capgen_constraints *statements = constraints ? constraints->get() : nullptr;
    return Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_of_kind, kind.c_str(), statements,
                                                       seed, list.size(), list.data()));
}

/// Superseded by compatible_sampler. A seed of this one names the same sequence in every release.
inline Sampler constrained_sampler(const Constraints &constraints, std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_new_constrained,
                                                       constraints.get(), seed));
}

/// The indices, from 0, of the statements whose inequality can hold only as an equality.
inline std::vector<std::size_t> collapsed(const Sampler &compatible) {
    return detail::indices_of(capgen_sampler_collapsed, compatible.get());
}

/// How a sampler under statements draws.
enum class Way : std::uint32_t {
    rejection = CAPGEN_WAY_REJECTION,        ///< Independent and exactly uniform rows.
    chain = CAPGEN_WAY_CHAIN,                ///< Coordinate hit-and-run that passed its pilot.
    single_point = CAPGEN_WAY_SINGLE_POINT,  ///< The statements leave one capacity.
    direct = CAPGEN_WAY_DIRECT,              ///< The exact sampler of a family.
    billiard = CAPGEN_WAY_BILLIARD,          ///< A billiard walk that passed its pilot.
};

/// The way of a sampler, and its CAPGEN_DIAGNOSTIC_ figures: NaN for another way.
struct Diagnostics {
    Way way;
    double acceptance_rate, r_hat, effective_sample_size, burn_in, thinning;
};

inline Diagnostics diagnostics(const Sampler &sampler) {
    const auto figure = [&](std::uint32_t diagnostic) {
        return detail::result_of<double>(capgen_sampler_diagnostic, sampler.get(), diagnostic);
    };
    return {static_cast<Way>(detail::result_of<std::uint32_t>(capgen_sampler_way, sampler.get())),
            figure(CAPGEN_DIAGNOSTIC_ACCEPTANCE_RATE),
            figure(CAPGEN_DIAGNOSTIC_R_HAT),
            figure(CAPGEN_DIAGNOSTIC_EFFECTIVE_SAMPLE_SIZE),
            figure(CAPGEN_DIAGNOSTIC_BURN_IN),
            figure(CAPGEN_DIAGNOSTIC_THINNING)};
}

/// The least tail effective size of the pilot of a compatible sampler, or NaN if it ran no chain.
inline double tail_effective_sample_size(const Sampler &sampler) {
    return detail::result_of<double>(capgen_sampler_diagnostic, sampler.get(),
                                     CAPGEN_DIAGNOSTIC_TAIL_EFFECTIVE_SAMPLE_SIZE);
}

/// A few lines on the way, the pilot and any collapsed statements, for a person to read.
inline std::string report(const Sampler &sampler) {
    return detail::text_of(capgen_sampler_report, sampler.get());
}

}  // namespace capgen

#endif
