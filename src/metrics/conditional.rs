//! A test of uniformity that needs no reference and works at any n.
//!
//! Let a be the highest value just below S, and b the lowest just above. A uniform capacity makes
//! the *position* (mu(S) − a) / (b − a), the probability integral transform of the full conditional
//! law, uniform on [0, 1], independently for all S of one cardinality. So each cardinality gets a
//! Kolmogorov-Smirnov test.
//!
//! Rounding blurs a position by its step over b − a, which soon leaves nothing to see. The *pooled*
//! test backs it up: the values of a uniform capacity, with their subsets forgotten, are independent
//! uniform numbers, and rounding blurs those by its step alone.

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::kolmogorov::{self, COUNTS, Fit};
use super::quads::{LANE_CARDINALITIES, Quad};
use super::rounding::{ROWS, grids_of};
use super::sample::{Sample, Totals, add_each, layer_size};
use crate::lattice::members;
use crate::simd::dispatch;
use crate::{Result, memory};

/// A sample is rejected when its p-value is below this level.
pub const LEVEL: f64 = 0.01;

/// The pooled test gets this share of the level. The conditional test leaves about 5% unused, since
/// it reads its statistic at the edges of bins (by Siegmund's correction for discrete looks).
const POOLED_SHARE: f64 = 0.01;
/// A sample passes only if each cardinality could show this Kolmogorov distance from uniform. The
/// random node generator has 0.15 at n = 4.
const GROSS_BIAS: f64 = 0.1;

/// The outcome of [`conditional_test`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ConditionalTest {
    /// The Kolmogorov-Smirnov statistic of each cardinality from 1 to n − 1.
    pub statistics: Vec<f64>,
    /// The p-value of each cardinality from 1 to n − 1.
    pub p_values: Vec<f64>,
    /// The p-value of the whole sample. It is Bonferroni's, since the cardinalities are dependent.
    /// Where that would pass a sample that the pooled test rejects, it is 100 times the pooled one.
    pub p_value: f64,
    /// The step of the rounding that the test allowed for in the finest row: from 1 down to 10⁻⁶.
    pub resolution: f64,
    /// The p-value of the test that all values, pooled, are uniform.
    pub pooled_p_value: f64,
    /// The share of the sample that carried evidence: one minus the mean width of the intervals
    /// within which rounding and ties leave the positions.
    pub evidence: f64,
    /// Whether the sample is not rejected, but too small or too coarse to show even a gross bias.
    pub inconclusive: bool,
    /// Whether the pooled test rejected a sample that the cardinalities had passed.
    pub(super) overruled: bool,
    /// The evidence of the cardinality that has the least.
    pub(super) least_evidence: f64,
    /// The least count of such rows that could be conclusive. It may be infinite.
    pub(super) needed_count: f64,
}

/// Tests whether the rows of `samples` are independent, uniform capacities.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if `samples` is empty or its rows are not
/// whole, and [`NotACapacity`](crate::ErrorKind::NotACapacity) for a row that is no capacity.
pub fn conditional_test(n: u32, samples: &[f64]) -> Result<ConditionalTest> {
    let sample = Sample::new(n, samples)?;
    sample.totals(|| Positions::new(n))?.test(sample.count())
}

/// The positions and the pooled values seen so far, as intervals.
pub(super) struct Positions {
    n: u32,
    /// The intervals of each cardinality from 1 to n − 1 in turn.
    pub(super) layers: Vec<u64>,
    pub(super) pooled: Vec<u64>,
    /// The most steps in the grid of any row.
    pub(super) finest_grid: u32,
}

impl Totals for Positions {
    const NANOSECONDS: f64 = 8.0;

    fn words(&self) -> usize {
        self.layers.len() + self.pooled.len()
    }

    fn add_rows(&mut self, sample: Sample) {
        dispatch!(sample.level(), simd => for block in sample.blocks(ROWS) {
            for (row, grid) in block.rows().zip(grids_of(simd, block.rows())) {
                self.finest_grid = self.finest_grid.max(grid);
                self.add_row(simd, row.as_chunks().0, f64::from(grid).recip());
            }
        });
    }

    fn add_totals(&mut self, other: &Self) {
        add_each(&mut self.layers, &other.layers);
        add_each(&mut self.pooled, &other.pooled);
        self.finest_grid = self.finest_grid.max(other.finest_grid);
    }
}

impl Positions {
    pub(super) fn new(n: u32) -> Result<Self> {
        let empty = |tests: usize| memory::filled(tests * COUNTS, 0);
        Ok(Self { n, layers: empty(n as usize - 1)?, pooled: empty(1)?, finest_grid: 1 })
    }

    /// Each value may have been rounded by up to `step`.
    #[inline(always)]
    fn add_row<S: Simd>(&mut self, simd: S, row: &[Quad], step: f64) {
        let (zero, one) = (f64x4::splat(simd, 0.0), f64x4::splat(simd, 1.0));
        for (number, quad) in row.iter().enumerate() {
            let (values, (floors, ceilings)) =
                (f64x4::load_array_ref(simd, quad), bounds(simd, row, number));
            let (heights, widths) = (values - floors, ceilings - floors);
            let is_blind = widths.simd_le(step);
            let ends =
                [is_blind.select(zero, heights - step), is_blind.select(one, heights + step)];
            let positions = kolmogorov::cells(ends, is_blind.select(one, widths));
            let pooled = kolmogorov::cells([values - step, values + step], one);
            for lane in 0..4 {
                // ∅ and N have no layer.
                let cardinality = number.count_ones() as usize + LANE_CARDINALITIES[lane];
                let layers = self.layers.as_chunks_mut::<COUNTS>().0;
                if let Some(layer) = layers.get_mut(cardinality.wrapping_sub(1)) {
                    positions[lane].into_iter().for_each(|cell| layer[cell] += 1);
                    pooled[lane].into_iter().for_each(|cell| self.pooled[cell] += 1);
                }
            }
        }
    }

    /// The test of the `count` rows that were added.
    pub(super) fn test(&self, count: u64) -> Result<ConditionalTest> {
        let (n, count) = (self.n, count as f64);
        let values = f64::from((1 << n) - 2);
        let sizes = || (1..n).map(|cardinality| layer_size(n, cardinality));
        let layers = self.layers.chunks_exact(COUNTS).zip(sizes());
        let fits = memory::collect(layers.map(|(layer, size)| Fit::new(layer, size * count)))?;
        let hidden: f64 =
            fits.iter().zip(sizes()).map(|(fit, size)| fit.width * size / values).sum();
        let p_values = memory::collect(fits.iter().map(Fit::p_value))?;
        let of_layers = p_values.iter().map(|p| p * f64::from(n - 1)).fold(1.0, f64::min);
        let pooled_p_value =
            if n > 1 { Fit::new(&self.pooled, values * count).p_value() } else { 1.0 };
        let overruled = of_layers >= LEVEL && pooled_p_value / POOLED_SHARE < LEVEL;
        let p_value = if overruled { pooled_p_value / POOLED_SHARE } else { of_layers };
        let shortfalls = fits.iter().map(|fit| fit.shortfall(GROSS_BIAS, LEVEL / f64::from(n - 1)));
        let needed_count = (shortfalls.fold(0.0, f64::max) * count).ceil();
        Ok(ConditionalTest {
            statistics: memory::collect(fits.iter().map(|fit| fit.statistic))?,
            p_values,
            p_value,
            resolution: f64::from(self.finest_grid).recip(),
            pooled_p_value,
            evidence: (1.0 - hidden).clamp(0.0, 1.0),
            inconclusive: p_value >= LEVEL && count < needed_count,
            overruled,
            least_evidence: fits.iter().map(|fit| 1.0 - fit.width).fold(1.0, f64::min),
            needed_count,
        })
    }
}

/// For each subset of one quad, the highest value just below it and the lowest just above.
#[inline(always)]
fn bounds<S: Simd>(simd: S, row: &[Quad], number: usize) -> (f64x4<S>, f64x4<S>) {
    let [neither, first, second, both] = row[number];
    let mut floors = f64x4::load_array(simd, [-1.0, neither, neither, first.max(second)]);
    let mut ceilings = f64x4::load_array(simd, [first.min(second), both, both, 2.0]);
    for criterion in members(number as u64) {
        floors = floors.max(f64x4::load_array_ref(simd, &row[number ^ 1 << criterion]));
    }
    for criterion in members((number ^ (row.len() - 1)) as u64) {
        ceilings = ceilings.min(f64x4::load_array_ref(simd, &row[number ^ 1 << criterion]));
    }
    (floors, ceilings)
}
