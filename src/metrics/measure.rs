//! The measures of an assessment, read from its totals.

use super::divergence::{self, as_doubles};
use super::total_variation::MAX_LISTED_CRITERIA;
use super::{Assessment, LEVEL, centroid, symmetry};
use crate::lattice::down_sets::MAX_COUNTED_CRITERIA;
use crate::{Error, MAX_CRITERIA, Result, memory};

/// What an [`Assessment`] can tell. Each is one number, unless it says otherwise. None is NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// For each subset, the mean of mu(S).
    Centroid,
    /// For each subset, the standard error of that mean. It is infinite for a single capacity.
    StandardErrors,
    /// The sum of the squared differences from the exact centroid. n up to 6.
    SquaredError,
    /// The mean squared error of uniform samples of the same count. n up to 6.
    SquaredErrorNoise,
    /// For each subset in turn, the counts of mu(S) in equal bins of [0, 1].
    Histograms,
    /// For each subset, D(histogram ‖ exact law) in nats, and 0 for ∅ and N. n up to 6.
    KlDivergences,
    /// The largest Kolmogorov distance between the histograms of subsets of equal cardinality.
    CardinalityDistance,
    /// The largest Kolmogorov distance between the histograms of mu(S) and 1 − mu(N ∖ S).
    ComplementDistance,
    /// The largest gap between the means of subsets of equal cardinality.
    CardinalityIndex,
    /// The largest gap between the means of mu(S) and 1 − mu(N ∖ S).
    ComplementIndex,
    /// The total variation distance to uniform over linear extensions. n up to 4.
    TotalVariation,
    /// The mean total variation distance of uniform samples of the same count. n up to 4.
    TotalVariationNoise,
    /// For i from 1 to n in turn, the counts of the weights mu(Aᵢ) − mu(Aᵢ₋₁) in the same bins.
    WeightHistograms,
    /// For i from 1 to n, the entropy of that histogram, in nats.
    WeightEntropies,
    /// For each cardinality from 1 to n − 1, the statistic of the conditional test.
    Statistics,
    /// For each cardinality from 1 to n − 1, the p-value of the conditional test.
    PValues,
    /// The p-value of the whole sample: of the conditional test, unless the pooled one overrules it.
    PValue,
    /// The verdict: 1 if that p-value is below [`LEVEL`], and otherwise 0.
    Rejected,
    /// The step of the rounding that the test allowed for in the finest row: from 1 down to 10⁻⁶.
    Resolution,
    /// The p-value of the test that all values, pooled, are uniform.
    PooledPValue,
    /// The share of the sample that carried evidence for the conditional test, in spite of rounding.
    Evidence,
    /// 1 if the sample is not rejected, but too small or too coarse to show even a gross bias.
    Inconclusive,
}

impl Measure {
    fn max_criteria(self) -> u32 {
        match self {
            Self::TotalVariation | Self::TotalVariationNoise => MAX_LISTED_CRITERIA,
            Self::SquaredError | Self::SquaredErrorNoise | Self::KlDivergences => {
                MAX_COUNTED_CRITERIA
            }
            _ => MAX_CRITERIA,
        }
    }
}

impl Assessment {
    /// The number of values in `measure`, or 0 if n is past its limit.
    pub fn length(&self, measure: Measure) -> usize {
        match measure {
            _ if self.n > measure.max_criteria() => 0,
            Measure::Centroid | Measure::StandardErrors | Measure::KlDivergences => 1 << self.n,
            Measure::Histograms => self.histograms.len(),
            Measure::WeightHistograms => self.weights.len(),
            Measure::WeightEntropies => self.n as usize,
            Measure::Statistics | Measure::PValues => self.n as usize - 1,
            _ => 1,
        }
    }

    /// The values of `measure`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if there are no capacities yet, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if n is past the limit of the measure.
    pub fn measure(&self, measure: Measure) -> Result<Vec<f64>> {
        let (n, bins, count) = (self.n, self.bins, self.nonzero_count()?);
        if n > measure.max_criteria() {
            return Err(Error::limit(format!(
                "n is {n}; the measure {measure:?} is known for n up to {}",
                measure.max_criteria()
            )));
        }
        let one = |value: f64| memory::filled(1, value);
        let means = || centroid::means(&self.sums, count);
        let test = || self.positions.test(count);
        match measure {
            Measure::Centroid => means(),
            Measure::StandardErrors => centroid::standard_errors(&self.moments, count),
            Measure::SquaredError => one(centroid::squared_error(n, &means()?)?),
            Measure::SquaredErrorNoise => one(centroid::squared_error_noise(n, count)?),
            Measure::Histograms => as_doubles(&self.histograms),
            Measure::KlDivergences => divergence::from_exact_law(n, &self.histograms, bins),
            Measure::CardinalityDistance => {
                one(symmetry::cardinality_distance(&self.histograms, bins, count)?)
            }
            Measure::ComplementDistance => {
                one(symmetry::complement_distance(&self.histograms, bins, count))
            }
            Measure::CardinalityIndex => one(symmetry::cardinality_index(&means()?)),
            Measure::ComplementIndex => one(symmetry::complement_index(&means()?)),
            Measure::TotalVariation => one(self.extensions.total_variation(count)),
            Measure::TotalVariationNoise => one(self.extensions.total_variation_noise(count)),
            Measure::WeightHistograms => as_doubles(&self.weights),
            Measure::WeightEntropies => {
                memory::collect(self.weights.chunks_exact(bins).map(divergence::entropy))
            }
            Measure::Statistics => Ok(test()?.statistics),
            Measure::PValues => Ok(test()?.p_values),
            Measure::PValue => one(test()?.p_value),
            Measure::Rejected => one(f64::from(test()?.p_value < LEVEL)),
            Measure::Resolution => one(test()?.resolution),
            Measure::PooledPValue => one(test()?.pooled_p_value),
            Measure::Evidence => one(test()?.evidence),
            Measure::Inconclusive => one(f64::from(test()?.inconclusive)),
        }
    }
}
