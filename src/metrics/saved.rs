//! An assessment as bytes, so that the parts of a job can meet in one process.
//!
//! The numbers are n, bins, the count, every total and the finest grid. Format 1 has no pooled values
//! and no finest grid; after the positions, it has the number of rows on each decimal grid.

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x4};

use super::rounding::{DECIMAL_GRIDS, FINEST_GRID};
use super::{Assessment, kolmogorov};
use crate::Result;
use crate::saving::{Format, Reader, Saved, Writer};
use crate::simd::dispatch;

/// One capacity adds at most 2⁸⁰ to a sum and 2²¹ to a count.
const SUM_BITS_PER_ROW: u32 = 80;
const COUNT_BITS_PER_ROW: u32 = 21;

impl Assessment {
    /// The assessment as bytes, which [`Self::load`] reads on any machine.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn save(&self) -> Result<Vec<u8>> {
        self.to_bytes()
    }

    /// The assessment that [`Self::save`] wrote.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for other bytes, damaged ones, or
    /// those of a format that is newer than this release.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        Self::FORMAT.load(bytes, Self::read)
    }

    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let is_format_1 = reader.version == 1;
        let mut read = |most: u128| reader.number(most);
        let (n, bins) = (read(u32::MAX.into())? as u32, read(u32::MAX.into())? as usize);
        let count = read(u64::MAX.into())?;
        let mut assessment = Self::new(n, bins)?;
        assessment.require_room(count as u64)?;
        assessment.count = count as u64;
        let (sums, [histograms, weights, positions, extensions, pooled]) = assessment.totals_mut();
        for sum in sums {
            *sum = read(count << SUM_BITS_PER_ROW)?;
        }
        let mut rows_by_grid = [0; _];
        let last = if is_format_1 { [&mut rows_by_grid, extensions] } else { [extensions, pooled] };
        for total in [histograms, weights, positions].into_iter().chain(last).flatten() {
            *total = read(count << COUNT_BITS_PER_ROW)? as u64;
        }
        if is_format_1 {
            assessment.complete_format_1(rows_by_grid);
        } else {
            assessment.positions.finest_grid = (read(FINEST_GRID.into())? as u32).max(1);
        }
        Ok(assessment)
    }

    /// Pools the histograms: each value lay within a step of the coarsest grid from its bin. These
    /// intervals are wider than those of the values themselves, which keeps the test valid.
    fn complete_format_1(&mut self, rows_by_grid: [u64; DECIMAL_GRIDS.len()]) {
        let used = DECIMAL_GRIDS.into_iter().zip(rows_by_grid).filter(|&(_, rows)| rows > 0);
        let grids = used.map(|(grid, _)| grid);
        self.positions.finest_grid = grids.clone().max().unwrap_or(1);
        let bins = self.bins as f64;
        let step = bins / f64::from(grids.min().unwrap_or(1));
        for histogram in self.histograms.chunks_exact(self.bins).skip(1).take((1 << self.n) - 2) {
            for (bin, &count) in (0..).map(f64::from).zip(histogram) {
                let [low, high, width] = [bin - step, bin + 1.0 + step, bins];
                let [cells, ..] = dispatch!(Level::baseline(), simd => {
                    let splat = |value| f64x4::splat(simd, value);
                    kolmogorov::cells([splat(low), splat(high)], splat(width))
                });
                cells.into_iter().for_each(|cell| self.positions.pooled[cell] += count);
            }
        }
    }
}

impl Saved for Assessment {
    const FORMAT: Format = Format { name: "assessment", newest: 2, noun: "an assessment" };

    fn write(&self, writer: &mut Writer, _version: u32) {
        writer.number(self.n);
        writer.count(self.bins);
        writer.number(self.count);
        let (sums, counts) = self.totals();
        sums.for_each(|&sum| writer.number(sum));
        counts.into_iter().flatten().for_each(|&count| writer.number(count));
        writer.number(self.positions.finest_grid);
    }
}
