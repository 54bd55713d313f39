//! Ranks the alternatives under a block of capacities, one capacity in each vector lane.
//!
//! Each integral is widened by its margin to an interval, and one alternative beats another when
//! its interval lies wholly above. Nearly all comparisons are settled by 16-bit keys, which rise
//! with the ends of the intervals. The others are done in doubles, so the keys change no result.

use fearless_simd::prelude::*;
use fearless_simd::{f64x8, i16x32, mask16x32};

use super::performances::{Kind, Use};
use super::prepared::Prepared;
use super::tally::Batch;
use crate::capacity::choquet::choquet_terms;
use crate::decision::ties::tie_margin;
use crate::{Result, memory};

/// The capacities in a block.
pub(super) const LANES: usize = 32;

/// One value for each capacity of the block.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct PerCapacity<T>([T; LANES]);

#[derive(Clone, Copy, Default)]
struct Interval<T> {
    low: PerCapacity<T>,
    high: PerCapacity<T>,
}

/// The working memory of one thread.
pub(super) struct Block<'a> {
    prepared: &'a Prepared,
    /// The values at `prepared.places`.
    values: Vec<PerCapacity<f64>>,
    /// Room for one table of uncertain scores.
    drawn: Vec<f64>,
    integrals: Vec<Interval<f64>>,
    keys: Vec<Interval<i16>>,
    /// For each alternative, how many others beat it: its rank, from 0.
    ranks: Vec<PerCapacity<i16>>,
}

impl<'a> Block<'a> {
    pub(super) fn new(prepared: &'a Prepared) -> Result<Self> {
        Ok(Self {
            prepared,
            values: memory::filled(prepared.places.len(), PerCapacity::default())?,
            drawn: memory::filled(prepared.scores.cells(), 0.0)?,
            integrals: memory::filled(prepared.alternatives(), Interval::default())?,
            keys: memory::filled(prepared.alternatives(), Interval::default())?,
            ranks: memory::filled(prepared.alternatives(), PerCapacity::default())?,
        })
    }

    /// Counts from 1 to [`LANES`] rows, numbered from `first`, into `batch`.
    #[inline(always)]
    pub(super) fn count<S: Simd>(
        &mut self,
        simd: S,
        first: u64,
        rows: &[f64],
        batch: &mut Batch,
    ) -> Result<()> {
        let row_length = self.prepared.row_length;
        let count = rows.len() / row_length;
        if self.prepared.scores.kind == Kind::Fixed {
            self.transpose(rows, count);
            self.integrate();
        } else {
            self.integrate_uncertain(first, rows);
        }
        self.compare(simd, u64::MAX >> (64 - count), &mut batch.wins);
        let (alternatives, mut winners) = (self.ranks.len(), [0; LANES]);
        for (alternative, ranks) in self.ranks.iter().enumerate() {
            let counts = &mut batch.ranks[alternative * alternatives..][..alternatives];
            ranks.0[..count].iter().for_each(|&rank| counts[rank as usize] += 1);
            if i16x32::from_slice(simd, &ranks.0).simd_eq(0).any_true() {
                let lanes = ranks.0.iter().zip(&mut winners);
                for (row, (&rank, winners)) in rows.chunks_exact(row_length).zip(lanes) {
                    if rank == 0 {
                        batch.add_winning_row(alternative, row)?;
                        *winners += 1;
                    }
                }
            }
        }
        for (row, winners) in rows.chunks_exact(row_length).zip(winners) {
            if winners > 1 {
                batch.add_surplus(row, winners - 1)?;
            }
        }
        Ok(())
    }

    /// Spare lanes repeat the last row. Rows go eight at a time, which the cache can follow.
    #[inline(always)]
    fn transpose(&mut self, rows: &[f64], count: usize) {
        let row_length = self.prepared.row_length;
        for start in (0..LANES).step_by(8) {
            let group: [&[f64]; 8] = std::array::from_fn(|lane| {
                &rows[(start + lane).min(count - 1) * row_length..][..row_length]
            });
            for (values, &place) in self.values.iter_mut().zip(&self.prepared.places) {
                for (value, row) in values.0[start..][..8].iter_mut().zip(group) {
                    *value = row[place];
                }
            }
        }
    }

    #[inline(always)]
    fn integrate(&mut self) {
        let prepared = self.prepared;
        let quantiser = Quantiser::new(prepared.bounds);
        let terms = prepared.terms.chunks_exact(prepared.terms.len() / prepared.alternatives());
        let results = self.integrals.iter_mut().zip(&mut self.keys);
        for ((terms, margin), (integral, keys)) in terms.zip(&prepared.margins).zip(results) {
            let mut sums = [0.0; LANES];
            for &(index, factor) in terms {
                for (sum, value) in sums.iter_mut().zip(&self.values[index].0) {
                    *sum += factor * value;
                }
            }
            for (lane, sum) in sums.iter().enumerate() {
                (integral.low.0[lane], integral.high.0[lane]) = (sum - margin, sum + margin);
            }
            quantiser.write(&integral.low, &mut keys.low);
            quantiser.write(&integral.high, &mut keys.high);
        }
    }

    /// Each lane has scores of its own, in their own order, so this goes one lane at a time.
    fn integrate_uncertain(&mut self, first: u64, rows: &[f64]) {
        let Prepared { scores, form, row_length, bounds, .. } = self.prepared;
        let span = (first, rows.len() / row_length);
        scores.for_each_table(Use::Ranking, span, &mut self.drawn, |lane, drawn| {
            let row = &rows[lane * row_length..][..*row_length];
            for (integral, scores) in
                self.integrals.iter_mut().zip(drawn.chunks_exact(scores.n as usize))
            {
                let (mut sum, margin) = (0.0, tie_margin(scores));
                choquet_terms(*form, scores, |place, factor| sum += factor * row[place]);
                (integral.low.0[lane], integral.high.0[lane]) = (sum - margin, sum + margin);
            }
        });
        let key = Quantiser::new(*bounds);
        for (integral, keys) in self.integrals.iter().zip(&mut self.keys) {
            key.write(&integral.low, &mut keys.low);
            key.write(&integral.high, &mut keys.high);
        }
    }

    /// Finds the ranks, and adds to `wins` the outcomes in the lanes that are set in `live`.
    #[inline(always)]
    fn compare<S: Simd>(&mut self, simd: S, live: u64, mut wins: &mut [[u32; 2]]) {
        for later in 0..self.keys.len() {
            let low = i16x32::from_slice(simd, &self.keys[later].low.0);
            let high = i16x32::from_slice(simd, &self.keys[later].high.0);
            let mut rank = i16x32::splat(simd, 0);
            let (own_wins, rest) = wins.split_at_mut(later);
            wins = rest;
            let others = self.keys.iter().zip(&mut self.ranks).zip(own_wins);
            for (earlier, ((keys, ranks), wins)) in others.enumerate() {
                let mut won = low.simd_gt(i16x32::from_slice(simd, &keys.high.0));
                let mut lost = high.simd_lt(i16x32::from_slice(simd, &keys.low.0));
                if (won | lost).any_false() {
                    won = beats(simd, &self.integrals[later], &self.integrals[earlier]);
                    lost = beats(simd, &self.integrals[earlier], &self.integrals[later]);
                }
                // A true lane of a mask is -1.
                rank -= lost.to_vector();
                (i16x32::from_slice(simd, &ranks.0) - won.to_vector()).store_slice(&mut ranks.0);
                wins[0] += (won.to_bitmask() & live).count_ones();
                wins[1] += (lost.to_bitmask() & live).count_ones();
            }
            rank.store_slice(&mut self.ranks[later].0);
        }
    }
}

#[inline(always)]
fn beats<S: Simd>(simd: S, one: &Interval<f64>, other: &Interval<f64>) -> mask16x32<S> {
    let mut bits = 0;
    for start in (0..LANES).step_by(8) {
        let low = f64x8::from_slice(simd, &one.low.0[start..][..8]);
        let high = f64x8::from_slice(simd, &other.high.0[start..][..8]);
        bits |= low.simd_gt(high).to_bitmask() << start;
    }
    mask16x32::from_bitmask(simd, bits)
}

/// A map from doubles to 16-bit integers that never falls.
struct Quantiser {
    middle: f64,
    scale: f64,
}

impl Quantiser {
    const LARGEST: f64 = i16::MAX as f64;
    /// Adding this leaves a small number, rounded to a whole one, in the lowest bits.
    const ROUNDER: f64 = (3_u64 << 51) as f64;

    fn new((low, high): (f64, f64)) -> Self {
        let scale = (2.0 * Self::LARGEST / (high - low)).min(f64::MAX);
        Self { middle: low.midpoint(high), scale }
    }

    #[inline(always)]
    fn write(&self, values: &PerCapacity<f64>, keys: &mut PerCapacity<i16>) {
        for (key, value) in keys.0.iter_mut().zip(&values.0) {
            let scaled = ((value - self.middle) * self.scale).clamp(-Self::LARGEST, Self::LARGEST);
            *key = (scaled + Self::ROUNDER).to_bits() as i16;
        }
    }
}
