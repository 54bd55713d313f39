//! The numbers of the measures. None is ever changed or reused.

#![allow(
    dead_code,
    reason = "the constants are for the header, and a test matches them to their table"
)]

use std::ffi::CStr;

use crate::metrics::Measure;

/// 2^n values: the mean of mu(S).
pub const CAPGEN_MEASURE_CENTROID: u32 = 0;
/// 2^n values: the standard error of each mean. It is infinite for a single capacity.
pub const CAPGEN_MEASURE_STANDARD_ERRORS: u32 = 1;
/// The sum of the squared differences from the exact centroid. n up to 6.
pub const CAPGEN_MEASURE_SQUARED_ERROR: u32 = 2;
/// The mean squared error of uniform samples of the same count. n up to 6.
pub const CAPGEN_MEASURE_SQUARED_ERROR_NOISE: u32 = 3;
/// 2^n * bins values: for each subset in turn, the counts of mu(S) in equal bins of [0, 1].
pub const CAPGEN_MEASURE_HISTOGRAMS: u32 = 4;
/// 2^n values: D(histogram || exact law) in nats, and 0 for the ends. n up to 6.
pub const CAPGEN_MEASURE_KL_DIVERGENCES: u32 = 5;
/// The largest Kolmogorov distance between the histograms of subsets of equal cardinality.
pub const CAPGEN_MEASURE_CARDINALITY_DISTANCE: u32 = 6;
/// The largest Kolmogorov distance between the histograms of mu(S) and 1 - mu(N \ S).
pub const CAPGEN_MEASURE_COMPLEMENT_DISTANCE: u32 = 7;
/// The largest gap between the means of subsets of equal cardinality.
pub const CAPGEN_MEASURE_CARDINALITY_INDEX: u32 = 8;
/// The largest gap between the means of mu(S) and 1 - mu(N \ S).
pub const CAPGEN_MEASURE_COMPLEMENT_INDEX: u32 = 9;
/// The total variation distance to uniform over linear extensions. n up to 4.
pub const CAPGEN_MEASURE_TOTAL_VARIATION: u32 = 10;
/// The mean total variation distance of uniform samples of the same count. n up to 4.
pub const CAPGEN_MEASURE_TOTAL_VARIATION_NOISE: u32 = 11;
/// n * bins values: for each i in turn, the counts of the weights mu(A_i) - mu(A_i-1) in the same bins.
pub const CAPGEN_MEASURE_WEIGHT_HISTOGRAMS: u32 = 12;
/// n values: the entropy of each histogram of weights, in nats.
pub const CAPGEN_MEASURE_WEIGHT_ENTROPIES: u32 = 13;
/// n - 1 values: for each cardinality from 1, the statistic of the conditional test.
pub const CAPGEN_MEASURE_STATISTICS: u32 = 14;
/// n - 1 values: for each cardinality from 1, the p-value of the conditional test.
pub const CAPGEN_MEASURE_P_VALUES: u32 = 15;
/// The p-value of the whole sample: of the conditional test, unless the pooled one overrules it.
pub const CAPGEN_MEASURE_P_VALUE: u32 = 16;
/// The verdict: 1 if that p-value is below 0.01, and otherwise 0.
pub const CAPGEN_MEASURE_REJECTED: u32 = 17;
/// The step of the rounding that the test allowed for in the finest row: from 1 down to 1e-6.
pub const CAPGEN_MEASURE_RESOLUTION: u32 = 18;
/// The p-value of the test that all values, pooled, are uniform.
pub const CAPGEN_MEASURE_POOLED_P_VALUE: u32 = 19;
/// The share of the sample that carried evidence for the conditional test, in spite of rounding.
pub const CAPGEN_MEASURE_EVIDENCE: u32 = 20;
/// 1 if the sample is not rejected, but too small or too coarse to show even a gross bias; else 0.
pub const CAPGEN_MEASURE_INCONCLUSIVE: u32 = 21;

pub(in crate::ffi) const MEASURES: [(&CStr, Measure); 22] = [
    (c"centroid", Measure::Centroid),
    (c"standard_errors", Measure::StandardErrors),
    (c"squared_error", Measure::SquaredError),
    (c"squared_error_noise", Measure::SquaredErrorNoise),
    (c"histograms", Measure::Histograms),
    (c"kl_divergences", Measure::KlDivergences),
    (c"cardinality_distance", Measure::CardinalityDistance),
    (c"complement_distance", Measure::ComplementDistance),
    (c"cardinality_index", Measure::CardinalityIndex),
    (c"complement_index", Measure::ComplementIndex),
    (c"total_variation", Measure::TotalVariation),
    (c"total_variation_noise", Measure::TotalVariationNoise),
    (c"weight_histograms", Measure::WeightHistograms),
    (c"weight_entropies", Measure::WeightEntropies),
    (c"statistics", Measure::Statistics),
    (c"p_values", Measure::PValues),
    (c"p_value", Measure::PValue),
    (c"rejected", Measure::Rejected),
    (c"resolution", Measure::Resolution),
    (c"pooled_p_value", Measure::PooledPValue),
    (c"evidence", Measure::Evidence),
    (c"inconclusive", Measure::Inconclusive),
];
