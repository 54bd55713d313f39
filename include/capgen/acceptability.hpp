// Stochastic acceptability analysis (SMAA).

#ifndef CAPGEN_ACCEPTABILITY_HPP
#define CAPGEN_ACCEPTABILITY_HPP

#include "sampler.hpp"

namespace capgen {

/// How often each alternative takes each rank by Choquet integral, under the capacities added.
///
/// Alternatives whose integrals agree to within rounding tie, and share the better rank.
class Acceptability {
public:
    /// A matrix with one row for each alternative, stored row after row.
    struct Estimates {
        std::size_t columns;
        std::vector<double> values;
        std::vector<double> standard_errors;

        double operator()(std::size_t alternative, std::size_t column) const {
            return values.at(alternative * columns + column);
        }
    };

    /// An empty analysis for samplers with the shape of `sampler`, which it does not keep.
    /// `scores` holds n values for each alternative in turn; higher is better.
    Acceptability(const Sampler &sampler, const std::vector<double> &scores)
        : alternatives_(detail::row_count("scores", scores, sampler.criteria())),
          row_length_(sampler.row_length()),
          handle_(detail::result_of<capgen_acceptability *>(capgen_acceptability_new, sampler.get(),
                                                            alternatives_, scores.data())) {}

    /// The number of alternatives.
    std::size_t alternatives() const noexcept { return alternatives_; }

    /// Adds rows `first` to `first + count - 1` of `sampler`, on its threads.
    void add(const Sampler &sampler, std::uint64_t first, std::size_t count) {
        detail::check(capgen_acceptability_add(handle_.get(), sampler.get(), first, count));
    }

    /// A count for add() that keeps all threads busy for a fraction of a second.
    std::size_t chunk_length(const Sampler &sampler) const {
        return detail::result_of<std::size_t>(capgen_acceptability_chunk_length, handle_.get(),
                                              sampler.get());
    }

    /// At (a, r), the share of capacities that give alternative a rank r, both from 0.
    Estimates ranks() const { return read(capgen_acceptability_ranks, alternatives_); }

    /// At (a, b), the share of capacities under which alternative a beats b.
    Estimates pairwise() const { return read(capgen_acceptability_pairwise, alternatives_); }

    /// In row a, the mean of the capacities that put alternative a first, or NaN if none did.
    Estimates central() const { return read(capgen_acceptability_central, row_length_); }

private:
    template <typename Function>
    Estimates read(Function function, std::size_t columns) const {
        Estimates result{columns, detail::make_rows(alternatives_, columns),
                         detail::make_rows(alternatives_, columns)};
        detail::check(function(handle_.get(), result.values.data(), result.standard_errors.data()));
        return result;
    }

    std::size_t alternatives_;
    std::size_t row_length_;
    detail::Handle<capgen_acceptability, capgen_acceptability_free> handle_;
};

/// The analysis of `scores` under `count` rows of `sampler`, from `first` on.
inline Acceptability acceptability(const std::vector<double> &scores, const Sampler &sampler,
                                   std::size_t count, std::uint64_t first = 0) {
    Acceptability analysis(sampler, scores);
    analysis.add(sampler, first, count);
    return analysis;
}

}  // namespace capgen

#endif
