// Preference statements, and the sampler that is uniform under them.

#ifndef CAPGEN_PREFERENCES_HPP
#define CAPGEN_PREFERENCES_HPP

#include "score_table.hpp"

namespace capgen {

/// The families of capacities that a statement can name: see the CAPGEN_FAMILY_ constants.
enum class Family : std::uint32_t {
    k_additive = CAPGEN_FAMILY_K_ADDITIVE,
    supermodular = CAPGEN_FAMILY_SUPERMODULAR,
    submodular = CAPGEN_FAMILY_SUBMODULAR,
    belief = CAPGEN_FAMILY_BELIEF,
    plausibility = CAPGEN_FAMILY_PLAUSIBILITY,
    k_tolerant = CAPGEN_FAMILY_K_TOLERANT,
    k_interactive = CAPGEN_FAMILY_K_INTERACTIVE,
};

/// What a decision maker has said about a capacity.
///
/// state() takes names. For the add_ functions, a criterion is its index from 0, and an alternative is
/// its n scores. An infinite bound is no bound.
/// Messages number statements from 1, in the order they were added.
class Constraints {
public:
    /// No statements yet. n is at most 10, or 30 for Form::two_additive.
    explicit Constraints(std::uint32_t n, Form form = Form::general)
        : Constraints(form == Form::general ? capgen_constraints_new : capgen_constraints_new_two_additive, Made{}, n) {}

    /// No statements yet, about the criteria and alternatives of a score table.
    explicit Constraints(const ScoreTable &scores, Form form = Form::general)
        : Constraints(capgen_constraints_on, Made{}, scores.get(), static_cast<std::uint32_t>(form)) {}

    /// A copy changes on its own.
    Constraints(const Constraints &other) : Constraints(capgen_constraints_copy, Made{}, other.get()) {}
    Constraints &operator=(const Constraints &other) { return *this = Constraints(other); }
    Constraints(Constraints &&) noexcept = default;
    Constraints &operator=(Constraints &&) noexcept = default;

    /// The statements and their table, which save() wrote.
    static Constraints load(const std::vector<std::uint8_t> &bytes) {
        return Constraints(capgen_constraints_load, Made{}, bytes.size(), bytes.data());
    }

    std::vector<std::uint8_t> save() const {
        return detail::saved(capgen_constraints_saved_length, capgen_constraints_save, get());
    }

    /// Adds statements by name, as in state("preference", {{"better", "Elm"}, {"worse", "Oak"}}).
    Constraints &state(const std::string &kind, const Arguments &arguments) {
        const auto list = detail::list_of(arguments);
        return add(capgen_constraints_state, kind.c_str(), list.size(), list.data());
    }

    /// The result of an analysis such as "lead_ranges", with names: see capgen_constraints_analyse.
    Sheet analyse(const std::string &analysis, const Arguments &arguments = {}) const {
        const auto list = detail::list_of(arguments);
        return Sheet::of(capgen_constraints_analyse, get(), analysis.c_str(), list.size(), list.data());
    }

    /// lower <= sum of coefficients[k] * row[k] <= upper, for a row in the form of this set.
    Constraints &add_linear(const std::vector<double> &coefficients, double lower, double upper) {
        detail::require_length("coefficients", coefficients, row_length_);
        return add(capgen_constraints_add_linear, coefficients.data(), lower, upper);
    }

    /// The Choquet integral of `better` exceeds that of `worse` by at least `margin`.
    Constraints &add_preference(const std::vector<double> &better, const std::vector<double> &worse,
                                double margin = 0) {
        return add(capgen_constraints_add_preference, scores_of("better", better),
                   scores_of("worse", worse), margin);
    }

    /// The Choquet integrals of two alternatives differ by at most `tolerance`.
    Constraints &add_indifference(const std::vector<double> &first,
                                  const std::vector<double> &second, double tolerance = 0) {
        return add(capgen_constraints_add_indifference, scores_of("first", first),
                   scores_of("second", second), tolerance);
    }

    /// The Shapley value of criterion `more` exceeds that of `less` by at least `margin`.
    Constraints &add_importance(std::uint32_t more, std::uint32_t less, double margin = 0) {
        return add(capgen_constraints_add_importance, more, less, margin);
    }

    /// The Shapley value of `criterion` lies from `lower` to `upper`.
    Constraints &add_shapley_interval(std::uint32_t criterion, double lower, double upper) {
        return add(capgen_constraints_add_shapley_interval, criterion, lower, upper);
    }

    /// Two criteria are complementary: their interaction index is at least `margin`.
    Constraints &add_positive_interaction(std::uint32_t first, std::uint32_t second,
                                          double margin = 0) {
        return add(capgen_constraints_add_positive_interaction, first, second, margin);
    }

    /// Two criteria are redundant: their interaction index is at most -margin.
    Constraints &add_negative_interaction(std::uint32_t first, std::uint32_t second,
                                          double margin = 0) {
        return add(capgen_constraints_add_negative_interaction, first, second, margin);
    }

    /// The interaction index of two criteria lies from `lower` to `upper`.
    Constraints &add_interaction_interval(std::uint32_t first, std::uint32_t second, double lower,
                                          double upper) {
        return add(capgen_constraints_add_interaction_interval, first, second, lower, upper);
    }

    /// mu(subset) lies from `lower` to `upper`, where `subset` is a bit mask.
    Constraints &add_capacity_interval(std::uint64_t subset, double lower, double upper) {
        return add(capgen_constraints_add_capacity_interval, subset, lower, upper);
    }

    /// The Shapley values of two criteria differ by at most `tolerance`.
    Constraints &add_equal_importance(std::uint32_t first, std::uint32_t second,
                                      double tolerance = 0) {
        return add(capgen_constraints_add_equal_importance, first, second, tolerance);
    }

    /// The interaction index of the first two criteria exceeds that of the others by `margin` or more.
    Constraints &add_higher_interaction(std::uint32_t first, std::uint32_t second,
                                        std::uint32_t third, std::uint32_t fourth,
                                        double margin = 0) {
        return add(capgen_constraints_add_higher_interaction, first, second, third, fourth, margin);
    }

    /// The lead of `better` over `worse` exceeds that of the other two by at least `margin`.
    Constraints &add_intensity(const std::vector<double> &better, const std::vector<double> &worse,
                               const std::vector<double> &other_better,
                               const std::vector<double> &other_worse, double margin = 0) {
        return add(capgen_constraints_add_intensity, scores_of("better", better),
                   scores_of("worse", worse), scores_of("other_better", other_better),
                   scores_of("other_worse", other_worse), margin);
    }

    /// Prefers each alternative to the next: `scores` has the n of each, from the best down.
    Constraints &add_ranking(const std::vector<double> &scores, double margin = 0) {
        const std::size_t count = detail::row_count("scores", scores, n_);
        return add(capgen_constraints_add_ranking, count, scores.data(), margin);
    }

    /// Each of `criteria` is more important than the next.
    Constraints &add_importance_ranking(const std::vector<std::uint32_t> &criteria,
                                        double margin = 0) {
        return add(capgen_constraints_add_importance_ranking, criteria.size(), criteria.data(), margin);
    }

    /// The capacity belongs to `family`. `k` and `level` are 0 where unused.
    Constraints &add_family(Family family, std::uint32_t k = 0, double level = 0) {
        return add(capgen_constraints_add_family, static_cast<std::uint32_t>(family), k, level);
    }

    /// Removes the statement at `index`, from 0. Those after it move up.
    Constraints &remove(std::size_t index) {
        detail::check(capgen_constraints_remove(handle_.get(), index));
        return *this;
    }

    /// The number of statements.
    std::size_t size() const {
        std::size_t count = 0, limit = 0;
        detail::check(capgen_constraints_count(get(), &count, &limit));
        return count;
    }

    /// The statement at `index` in words. `names` has those of the n criteria, and then of this
    /// statement's alternatives. Without them, it has the names that it was stated with.
    std::string text(std::size_t index, const std::vector<std::string> &names = {}) const {
        const auto strings = detail::pointers_to(names);
        return detail::text_of(capgen_constraints_text, get(), index, strings.size(), strings.data());
    }

    /// The indices, from 0, of a minimal set of contradicting statements. Empty if all can hold.
    std::vector<std::size_t> conflict() const { return detail::indices_of(capgen_constraints_conflict, get()); }

    /// The most that can be added to every margin at once. It is negative for a contradiction.
    double greatest_margin() const { return detail::result_of<double>(capgen_constraints_greatest_margin, get()); }

    /// By how much each statement falls short under the least change that makes all hold.
    std::vector<double> repair() const { return analyse("repair").numbers; }

    /// All statements in numbered lines.
    std::string report() const { return detail::text_of(capgen_constraints_report, get()); }

    /// The table that the statements are on.
    ScoreTable scores() const { return ScoreTable::of(capgen_constraints_scores, get()); }

    /// The number of criteria.
    std::uint32_t criteria() const noexcept { return n_; }

    /// The handle, for the C interface. It stays owned by this object.
    const capgen_constraints *get() const noexcept { return handle_.get(); }

private:
    struct Made {};

    template <typename Function, typename... Values>
    Constraints(Function function, Made, Values... values)
        : handle_(detail::result_of<capgen_constraints *>(function, values...)) {
        const auto form = detail::result_of<std::uint32_t>(capgen_constraints_shape, get(), &n_);
        row_length_ = detail::row_length(n_, static_cast<Form>(form));
    }

    const double *scores_of(const char *name, const std::vector<double> &scores) const {
        detail::require_length(name, scores, n_);
        return scores.data();
    }

    template <typename Function, typename... Values>
    Constraints &add(Function function, Values... values) {
        detail::check(function(handle_.get(), values...));
        return *this;
    }

    detail::Handle<capgen_constraints, capgen_constraints_free> handle_;
    std::uint32_t n_;
    std::size_t row_length_;
};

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
    return Sampler(detail::result_of<capgen_sampler *>(
        capgen_sampler_of_kind, kind.c_str(), constraints ? constraints->get() : nullptr, seed, list.size(), list.data()));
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
