// Drawing capacities.

#ifndef CAPGEN_SAMPLER_HPP
#define CAPGEN_SAMPLER_HPP

#include "sizes.hpp"

namespace capgen {

/// A way to draw capacities.
enum class Method : std::uint32_t {
    two_layer = CAPGEN_METHOD_TWO_LAYER,          ///< Fast and nearly uniform.
    exact = CAPGEN_METHOD_EXACT,                  ///< Exactly uniform.
    markov = CAPGEN_METHOD_MARKOV,                ///< A chain of swaps on linear extensions.
    random_node = CAPGEN_METHOD_RANDOM_NODE,      ///< A strongly biased baseline.
    minimals = CAPGEN_METHOD_MINIMALS,            ///< Fast and biased.
    minimals_plus = CAPGEN_METHOD_MINIMALS_PLUS,  ///< Fast and nearly uniform.
    bubley_dyer = CAPGEN_METHOD_BUBLEY_DYER,      ///< A chain of weighted swaps.
    insertion = CAPGEN_METHOD_INSERTION,          ///< A chain of insertions.
};

/// An endless sequence of capacities, named by a seed. Several threads may draw from it at once.
class Sampler {
public:
    Sampler(std::uint32_t n, Method method, std::uint64_t seed)
        : Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_new, n,
                                                      static_cast<std::uint32_t>(method), seed)) {}

    /// Takes ownership of a sampler made by the C interface.
    explicit Sampler(capgen_sampler *handle) : handle_(handle) {
        detail::check(capgen_sampler_shape(handle, &n_, &row_length_));
    }

    /// Sets a saved sampler up again, on at most so many threads, or 0 for automatic.
    static Sampler load(const std::vector<std::uint8_t> &bytes, std::uint32_t threads = 0) {
        return Sampler(
            detail::result_of<capgen_sampler *>(capgen_sampler_load, bytes.size(), bytes.data(), threads));
    }

    /// All that it was made from, with its names and statements.
    std::vector<std::uint8_t> save() const {
        return detail::saved(capgen_sampler_saved_length, capgen_sampler_save, get());
    }

    /// What it draws, its seed and its criteria, for a person to read.
    std::string description() const { return detail::text_of(capgen_sampler_description, get()); }

    /// The number of criteria.
    std::uint32_t criteria() const noexcept { return n_; }

    /// The values in a row: 2^n, unless the form is compact.
    std::size_t row_length() const noexcept { return row_length_; }

    /// Limits the threads of later calls. 0 means CAPGEN_NUM_THREADS, or else the cores available.
    void set_threads(std::uint32_t threads) {
        detail::check(capgen_sampler_set_threads(handle_.get(), threads));
    }

    /// A count that keeps all threads busy for a fraction of a second.
    std::size_t chunk_length() const {
        return detail::result_of<std::size_t>(capgen_sampler_chunk_length, get());
    }

    /// Writes rows `first` to `first + count - 1` to `out`, which has room for them.
    void fill(std::uint64_t first, std::size_t count, double *out) const {
        detail::check(capgen_sampler_fill(get(), first, count, out));
    }

    /// Writes value j of row `first + i` to `columns[j][i]`, for i below `count`.
    void fill_columns(std::uint64_t first, std::size_t count,
                      const std::vector<double *> &columns) const {
        detail::require_length("columns", columns, row_length_);
        detail::check(capgen_sampler_fill_columns(get(), first, count, columns.data()));
    }

    /// `count` rows from `first` on, one after another.
    std::vector<double> sample(std::size_t count, std::uint64_t first = 0) const {
        auto rows = detail::make_rows(count, row_length_);
        fill(first, count, rows.data());
        return rows;
    }

    /// The linear extensions of the same rows: 2^n - 2 masks each, by rising value.
    std::vector<std::uint32_t> sample_extensions(std::size_t count, std::uint64_t first = 0) const {
        // An empty call refuses a compact form, whose rows may be shorter than two values.
        detail::check(capgen_sampler_fill_extensions(get(), first, 0, nullptr));
        auto masks = detail::make_rows<std::uint32_t>(count, row_length_ - 2);
        detail::check(capgen_sampler_fill_extensions(get(), first, count, masks.data()));
        return masks;
    }

    /// The handle, for the C interface. It stays owned by this object.
    const capgen_sampler *get() const noexcept { return handle_.get(); }

private:
    detail::Handle<capgen_sampler, capgen_sampler_free> handle_;
    std::uint32_t n_ = 0;
    std::size_t row_length_ = 0;
};

/// Superseded by sampler_with_steps, which gives the same rows for Method::markov.
inline Sampler markov_sampler(std::uint32_t n, std::uint64_t steps, std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(capgen_sampler_new_markov, n, steps, seed));
}

/// A Markov chain with `steps` steps for each capacity, or Minimals or Minimals Plus followed by them.
inline Sampler sampler_with_steps(std::uint32_t n, Method method, std::uint64_t steps,
                                  std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(
        capgen_sampler_new_with_steps, n, static_cast<std::uint32_t>(method), steps, seed));
}

/// Exactly uniform capacities that are symmetric within blocks of consecutive criteria.
inline Sampler block_symmetric_sampler(const std::vector<std::uint32_t> &block_sizes,
                                       std::uint64_t seed) {
    return Sampler(detail::result_of<capgen_sampler *>(
        capgen_sampler_new_block_symmetric, block_sizes.size(), block_sizes.data(), seed));
}

/// `count` capacities on `n` criteria, one after another.
inline std::vector<double> sample(std::uint32_t n, std::size_t count, std::uint64_t seed,
                                  Method method = Method::two_layer) {
    return Sampler(n, method, seed).sample(count);
}

}  // namespace capgen

#endif
