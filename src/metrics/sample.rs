//! What every metric asks of its input.

use fearless_simd::Level;

use crate::lattice::{row_count, subset_count};
use crate::{Error, Result, check_capacities, progress, simd};

/// How far a value may lie outside [0, 1], or above that of a superset, in the input of a metric.
pub const TOLERANCE: f64 = 1e-6;

/// The values that the vector loops take at a time.
pub(super) const STRIP_LENGTH: usize = 256;

/// The values between two checkpoints: about a tenth of a second for a whole assessment.
const STRETCH_LENGTH: usize = 1 << 21;

/// Rows that are known to be capacities, to within [`TOLERANCE`].
#[derive(Clone, Copy)]
pub(super) struct Sample<'a> {
    n: u32,
    values: &'a [f64],
    level: Level,
}

impl<'a> Sample<'a> {
    /// At least one capacity.
    pub(super) fn new(n: u32, values: &'a [f64]) -> Result<Self> {
        let sample = Self::part(n, values)?;
        require_rows(sample.count())?;
        Ok(sample)
    }

    /// Any number of capacities.
    pub(super) fn part(n: u32, values: &'a [f64]) -> Result<Self> {
        row_count("samples", values, subset_count(n)?)?;
        check_capacities(n, values, TOLERANCE)?;
        Ok(Self { n, values, level: simd::level()? })
    }

    pub(super) fn level(self) -> Level {
        self.level
    }

    pub(super) fn count(self) -> u64 {
        (self.values.len() >> self.n) as u64
    }

    pub(super) fn rows(self) -> std::slice::ChunksExact<'a, f64> {
        self.values.chunks_exact(1 << self.n)
    }

    /// The values of the subsets from `first_subset` on, a multiple of [`STRIP_LENGTH`], in strips.
    ///
    /// A strip is that many values of a long row, or several short rows one after another.
    pub(super) fn strips(self, first_subset: usize) -> impl Iterator<Item = &'a [f64]> {
        let step = (1_usize << self.n).div_ceil(STRIP_LENGTH);
        self.values[first_subset..].chunks(STRIP_LENGTH).step_by(step)
    }

    /// Whether [`Self::in_stretches`] passes a checkpoint.
    pub(super) fn is_long(self) -> bool {
        self.values.len() > STRETCH_LENGTH
    }

    /// Hands `visit` the sample in parts, with a checkpoint between one and the next.
    pub(super) fn in_stretches(self, mut visit: impl FnMut(Self)) -> Result<()> {
        for (done, stretch) in self.blocks(STRETCH_LENGTH >> self.n).enumerate() {
            if done > 0 {
                let fraction = (done * STRETCH_LENGTH) as f64 / self.values.len() as f64;
                progress::report("measuring the sample", fraction)?;
            }
            visit(stretch);
        }
        Ok(())
    }

    /// The sample in parts of at most `count` rows.
    pub(super) fn blocks(self, count: usize) -> impl Iterator<Item = Self> {
        self.values.chunks(count << self.n).map(move |values| Self { values, ..self })
    }
}

pub(super) fn require_rows(count: u64) -> Result<()> {
    if count == 0 {
        return Err(Error::invalid(
            "the sample is empty: count is 0; a metric needs at least 1 capacity",
        ));
    }
    Ok(())
}

/// The number of subsets of `n` criteria that have `cardinality` members.
pub(super) fn layer_size(n: u32, cardinality: u32) -> f64 {
    (0..cardinality).fold(1.0, |size, taken| size * f64::from(n - taken) / f64::from(taken + 1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::metrics::Assessment;
    use crate::{Method, Sampler};

    #[test]
    fn every_code_path_gives_the_same_totals() {
        for n in [1, 3, 5, 10] {
            let mut values = vec![0.0; 37 << n];
            Sampler::new(n, Method::TwoLayer, 1).unwrap().fill(0, &mut values).unwrap();
            values[20 << n..].iter_mut().for_each(|value| *value = (*value * 37.0).round() / 37.0);
            let [first, others @ ..] = simd::all_levels().map(|level| {
                let mut assessment = Assessment::new(n, 7).unwrap();
                assessment.add_sample(Sample { n, values: &values, level }).unwrap();
                assessment.save().unwrap()
            });
            assert!(others.iter().all(|other| *other == first));
        }
    }
}
