// The whole assessment of a sample, in one call or chunk by chunk.

#ifndef CAPGEN_ASSESSMENT_HPP
#define CAPGEN_ASSESSMENT_HPP

#include "sheet.hpp"
#include "sizes.hpp"

namespace capgen {

/// What an assessment can tell. capgen.h defines each, with its length and its limit on n.
enum class Measure : std::uint32_t {
    centroid = CAPGEN_MEASURE_CENTROID,
    standard_errors = CAPGEN_MEASURE_STANDARD_ERRORS,
    squared_error = CAPGEN_MEASURE_SQUARED_ERROR,
    squared_error_noise = CAPGEN_MEASURE_SQUARED_ERROR_NOISE,
    histograms = CAPGEN_MEASURE_HISTOGRAMS,
    kl_divergences = CAPGEN_MEASURE_KL_DIVERGENCES,
    cardinality_distance = CAPGEN_MEASURE_CARDINALITY_DISTANCE,
    complement_distance = CAPGEN_MEASURE_COMPLEMENT_DISTANCE,
    cardinality_index = CAPGEN_MEASURE_CARDINALITY_INDEX,
    complement_index = CAPGEN_MEASURE_COMPLEMENT_INDEX,
    total_variation = CAPGEN_MEASURE_TOTAL_VARIATION,
    total_variation_noise = CAPGEN_MEASURE_TOTAL_VARIATION_NOISE,
    weight_histograms = CAPGEN_MEASURE_WEIGHT_HISTOGRAMS,
    weight_entropies = CAPGEN_MEASURE_WEIGHT_ENTROPIES,
    statistics = CAPGEN_MEASURE_STATISTICS,
    p_values = CAPGEN_MEASURE_P_VALUES,
    p_value = CAPGEN_MEASURE_P_VALUE,
    rejected = CAPGEN_MEASURE_REJECTED,
    resolution = CAPGEN_MEASURE_RESOLUTION,
    pooled_p_value = CAPGEN_MEASURE_POOLED_P_VALUE,
    evidence = CAPGEN_MEASURE_EVIDENCE,
    inconclusive = CAPGEN_MEASURE_INCONCLUSIVE,
};

class Assessment;

/// The assessment of at least one capacity on `n` criteria.
inline Assessment assess(std::uint32_t n, const std::vector<double> &samples, std::size_t bins = 20);

/// Every measure of a sample, in constant memory. Give each thread its own, and merge them.
class Assessment {
public:
    /// An assessment of no capacities yet.
    explicit Assessment(std::uint32_t n, std::size_t bins = 20)
        : Assessment(Adopt{},
                     detail::result_of<capgen_assessment *>(capgen_assessment_new, n, bins)) {}

    /// The assessment that save() wrote, in this process or another.
    static Assessment load(const std::vector<std::uint8_t> &bytes) {
        return Assessment(Adopt{}, detail::result_of<capgen_assessment *>(
                                       capgen_assessment_load, bytes.size(), bytes.data()));
    }

    /// The number of criteria.
    std::uint32_t criteria() const { return shape().n; }

    /// The number of bins in each histogram.
    std::size_t bins() const { return shape().bins; }

    /// The number of capacities so far.
    std::uint64_t count() const { return shape().count; }

    /// Adds whole rows of 2^n values. If one is not a capacity, none is added.
    void add(const std::vector<double> &samples) {
        const auto rows = detail::row_count("samples", samples, detail::subset_count(criteria()));
        detail::check(capgen_assessment_add(handle_.get(), rows, samples.data()));
    }

    /// Adds all that another assessment, with the same n and bins, has seen.
    void merge(const Assessment &other) {
        detail::check(capgen_assessment_merge(handle_.get(), other.get()));
    }

    /// The number of values in a measure, or 0 if n is past its limit.
    std::size_t length(Measure which) const {
        return detail::result_of<std::size_t>(capgen_assessment_length, get(),
                                              static_cast<std::uint32_t>(which));
    }

    /// The values of a measure. Throws if there are no capacities yet, or if n is past its limit.
    std::vector<double> measure(Measure which) const {
        auto values = detail::make_rows(1, length(which));
        detail::check(capgen_assessment_measure(get(), static_cast<std::uint32_t>(which),
                                                values.size(), values.data()));
        return values;
    }

    /// A report for people to read: a heading, the verdict on the second line, and the measures.
    std::string report() const { return detail::text_of(capgen_assessment_report, get()); }

    /// The main measures by cardinality.
    Sheet summary() const { return Sheet::of(capgen_assessment_summary, get()); }

    /// The assessment as bytes, for load().
    std::vector<std::uint8_t> save() const {
        return detail::saved(capgen_assessment_saved_length, capgen_assessment_save, get());
    }

    /// The handle, for the C interface. It stays owned by this object.
    const capgen_assessment *get() const noexcept { return handle_.get(); }

private:
    struct Adopt {};
    struct Shape {
        std::uint32_t n;
        std::size_t bins;
        std::uint64_t count;
    };

    Assessment(Adopt, capgen_assessment *handle) : handle_(handle) {}

    Shape shape() const {
        Shape found{};
        detail::check(capgen_assessment_shape(get(), &found.n, &found.bins, &found.count));
        return found;
    }

    friend Assessment assess(std::uint32_t, const std::vector<double> &, std::size_t);

    detail::Handle<capgen_assessment, capgen_assessment_free> handle_;
};

inline Assessment assess(std::uint32_t n, const std::vector<double> &samples, std::size_t bins) {
    const std::size_t count = detail::row_count("samples", samples, detail::subset_count(n));
    return Assessment(Assessment::Adopt{}, detail::result_of<capgen_assessment *>(
                                               capgen_assess, n, count, samples.data(), bins));
}

}  // namespace capgen

#endif
