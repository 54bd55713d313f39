//! The Kolmogorov-Smirnov test of uniformity on [0, 1], for numbers known only within intervals.
//!
//! Counting in bins widens each interval. The statistic is the least that any numbers within their
//! intervals would give at the edges of the bins. It cannot exceed that of the true numbers, so the
//! p-value stays valid at any count.

use fearless_simd::{Simd, f64x4};

use super::quads::bins_of;

const BINS: usize = 4096;

/// A test counts, for each bin, the intervals that start there, and then those that end there.
pub(super) const COUNTS: usize = 2 * BINS;

/// The two counts of each of four numbers that are known to lie from `low / width` to `high / width`.
#[inline(always)]
pub(super) fn cells<S: Simd>([low, high]: [f64x4<S>; 2], width: f64x4<S>) -> [[usize; 2]; 4] {
    let scale = BINS as f64 / width;
    let (starts, ends) = (bins_of(low * scale, BINS), bins_of(high * scale, BINS));
    [0, 1, 2, 3].map(|lane| [2 * starts[lane], 2 * ends[lane] + 1])
}

/// What the intervals of some numbers show.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    size: f64,
    /// The furthest that their distribution function must be from the diagonal.
    pub(super) statistic: f64,
    /// The mean width of an interval, beyond its first bin: 0 if all is known, and 1 if nothing is.
    pub(super) width: f64,
}

impl Fit {
    pub(super) fn new(intervals: &[u64], size: f64) -> Self {
        let (mut perhaps_below, mut surely_below) = (0.0, 0.0);
        let (mut statistic, mut unsure) = (0.0_f64, 0.0);
        for (bin, counts) in intervals.chunks_exact(2).enumerate() {
            perhaps_below += counts[0] as f64;
            surely_below += counts[1] as f64;
            let edge = (bin + 1) as f64 / BINS as f64;
            statistic = statistic.max(surely_below / size - edge).max(edge - perhaps_below / size);
            unsure += perhaps_below - surely_below;
        }
        Self { size, statistic, width: unsure / size / (BINS - 1) as f64 }
    }

    pub(super) fn p_value(&self) -> f64 {
        tail(self.statistic * self.size.sqrt())
    }

    /// How many times as many numbers it takes for a true distance of `distance` to reach the
    /// critical value of `level`. The intervals hide about half their width of it, perhaps all.
    pub(super) fn shortfall(&self, distance: f64, level: f64) -> f64 {
        let visible = (distance - self.width / 2.0).max(0.0);
        libm::log(2.0 / level) / (2.0 * visible * visible * self.size)
    }
}

/// The chance that the absolute value of a Brownian bridge ever exceeds `height`.
fn tail(height: f64) -> f64 {
    // Below this the series is slow to converge, and its sum is 1 to twelve places.
    if height < 0.2 {
        return 1.0;
    }
    let term = |k: u32| 2.0 * libm::exp(-2.0 * f64::from(k * k) * height * height);
    (1..=32).rev().fold(0.0, |rest, k| term(k) - rest).min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_has_the_tabulated_critical_values() {
        for (height, chance) in [(0.2, 1.0), (0.82757, 0.5), (1.35810, 0.05), (1.62762, 0.01)] {
            assert!((tail(height) - chance).abs() < 1e-5, "{height}");
        }
    }
}
