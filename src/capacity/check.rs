//! Whether a buffer holds capacities, and if not, where it first fails.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use fearless_simd::{Level, f64x8, mask64x8, prelude::*};

use crate::lattice::{SubsetName, cardinality_order, row_count, subset_count};
use crate::simd::dispatch;
use crate::{Error, ErrorKind, Result, Topic, memory, progress, simd, threads};

/// The values that are screened together: few enough to stay in the first cache.
const BLOCK_LENGTH: usize = 2048;
/// The values in the job of a thread, unless a row has more.
const JOB_LENGTH: usize = 1 << 18;

/// Checks that each row of 2^n values is a capacity, to within `tolerance`.
///
/// No value may lie further than `tolerance` outside [0, 1], nor above the value of any superset,
/// so small faults cannot add up along a chain.
///
/// # Errors
///
/// [`NotACapacity`](crate::ErrorKind::NotACapacity) names the first row that fails, and the subsets
/// at fault. [`InvalidArgument`](crate::ErrorKind::InvalidArgument) is for rows that are not whole,
/// or a `tolerance` outside [0, 1).
pub fn check_capacities(n: u32, rows: &[f64], tolerance: f64) -> Result<()> {
    let length = subset_count(n)?;
    let count = row_count("rows", rows, length)?;
    if !(0.0..1.0).contains(&tolerance) {
        return Err(Error::invalid(format!(
            "tolerance is {tolerance}; it must be at least 0 and below 1"
        )));
    }
    let level = simd::level()?;
    let Some((index, fault)) = first_faulty_row_on_threads(level, n, rows, tolerance)? else {
        return Ok(());
    };
    let (topic, hint) = if valid_in_cardinality_order(level, n, rows, tolerance)? {
        (
            Topic::Order,
            "; the data would be valid in cardinality order, so convert it to mask order first",
        )
    } else {
        (Topic::Other, "")
    };
    let message = format!("row {} of {count} is not a capacity: {fault}{hint}", index + 1);
    Err(Error::new(ErrorKind::NotACapacity, message).about(topic).at(index, None))
}

fn first_faulty_row_on_threads(
    level: Level,
    n: u32,
    rows: &[f64],
    tolerance: f64,
) -> Result<Option<(usize, String)>> {
    let (job_length, first_faulty_job) = (JOB_LENGTH.max(1 << n), AtomicUsize::new(usize::MAX));
    let nanoseconds = 0.5 * rows.len() as f64;
    let faults = threads::map(nanoseconds, rows.chunks(job_length).enumerate(), |(job, rows)| {
        if job > first_faulty_job.load(Relaxed) {
            return Ok(None);
        }
        let Some((row, fault)) = first_faulty_row(level, n, rows, tolerance)? else {
            return Ok(None);
        };
        first_faulty_job.fetch_min(job, Relaxed);
        Ok(Some((job * (job_length >> n) + row, fault)))
    })?;
    Ok(faults.into_iter().flatten().next())
}

fn first_faulty_row(
    level: Level,
    n: u32,
    rows: &[f64],
    tolerance: f64,
) -> Result<Option<(usize, String)>> {
    let length = 1 << n;
    let block_length = BLOCK_LENGTH.max(length);
    // A chain has n steps and two ends, so this slack on each cannot add up to the tolerance.
    let slack = tolerance / f64::from(n + 2);
    for (number, block) in rows.chunks(block_length).enumerate() {
        if dispatch!(level, simd => passes_screen(simd, n, block, slack)) {
            continue;
        }
        for (index, row) in block.chunks_exact(length).enumerate() {
            if let Some(fault) = first_fault(row, tolerance)? {
                return Ok(Some((number * (block_length / length) + index, fault)));
            }
        }
    }
    Ok(None)
}

/// Whether every end is right and every step rises, to within `slack`. NaN fails its own step.
#[inline(always)]
fn passes_screen<S: Simd>(simd: S, n: u32, rows: &[f64], slack: f64) -> bool {
    let mut ends_hold = true;
    for row in rows.chunks_exact(1 << n) {
        ends_hold &= (row[0].abs() <= slack) & ((row[row.len() - 1] - 1.0).abs() <= slack);
    }
    // Each vector holds the subsets that differ in the first three criteria alone.
    let Some(further_criteria) = n.checked_sub(3) else {
        let rises = |at: usize, bit: u32| rows[at & !(1 << bit)] - rows[at] <= slack;
        return ends_hold && (0..rows.len()).all(|at| (0..n).all(|bit| rises(at, bit)));
    };
    let (groups, _) = rows.as_chunks::<8>();
    let mut steps_rise = mask64x8::splat(simd, true);
    for (number, group) in groups.iter().enumerate() {
        let mut below = f64x8::from_fn(simd, |lane| group[lane & !1])
            .max(f64x8::from_fn(simd, |lane| group[lane & !2]))
            .max(f64x8::from_fn(simd, |lane| group[lane & !4]));
        for bit in 0..further_criteria {
            below = below.max(f64x8::from_slice(simd, &groups[number & !(1 << bit)]));
        }
        steps_rise &= (below - f64x8::from_slice(simd, group)).simd_le(slack);
    }
    ends_hold && steps_rise.all_true()
}

fn first_fault(row: &[f64], tolerance: f64) -> Result<Option<String>> {
    let entry = |subset: usize| format!("mu({}) = {}", SubsetName(subset), row[subset]);
    let allowed = -tolerance..=1.0 + tolerance;
    if let Some(subset) = row.iter().position(|value| !allowed.contains(value)) {
        return Ok(Some(format!("{} is not in [0, 1]", entry(subset))));
    }
    for (subset, required) in [(0, 0.0), (row.len() - 1, 1.0)] {
        if (row[subset] - required).abs() > tolerance {
            return Ok(Some(format!("{} must be {required}", entry(subset))));
        }
    }
    let highest = highest_within(row)?;
    let exceeds = |value: f64, subset: usize| value > row[subset] + tolerance;
    Ok((0..row.len()).find(|&subset| exceeds(highest[subset], subset)).and_then(|subset| {
        let below =
            (0..subset).rfind(|&below| below & !subset == 0 && exceeds(row[below], subset))?;
        Some(format!("{} exceeds {}", entry(below), entry(subset)))
    }))
}

/// For each subset, the highest value among its own subsets.
fn highest_within(row: &[f64]) -> Result<Vec<f64>> {
    let mut highest = memory::collect(row.iter().copied())?;
    for criterion in 0..row.len().ilog2() {
        for run in highest.chunks_exact_mut(2 << criterion) {
            let (without, with) = run.split_at_mut(1 << criterion);
            with.iter_mut().zip(without).for_each(|(high, low)| *high = high.max(*low));
        }
    }
    Ok(highest)
}

fn valid_in_cardinality_order(level: Level, n: u32, rows: &[f64], tolerance: f64) -> Result<bool> {
    let masks = cardinality_order(n)?;
    let mut converted = memory::filled(masks.len(), 0.0)?;
    for row in rows.chunks_exact(masks.len()) {
        progress::checkpoint()?;
        masks.iter().zip(row).for_each(|(&mask, &value)| converted[mask as usize] = value);
        if first_faulty_row(level, n, &converted, tolerance)?.is_some() {
            return Ok(false);
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn on_threads_the_first_faulty_row_is_named() {
        let mut rows = [0.0, 0.3, 0.6, 1.0].repeat(1 << 20);
        for faulty in [1_000_000, 70_000, 65_535] {
            rows[4 * faulty + 1] = 2.0;
            let check = || check_capacities(2, &rows, 0.0).unwrap_err();
            assert_eq!(threads::Threads::new(3).unwrap().limit(check).place().0, Some(faulty));
        }
    }

    #[test]
    fn every_code_path_screens_out_nan_and_each_single_falling_step() {
        for (level, n) in simd::all_levels().into_iter().flat_map(|l| (1..=6).map(move |n| (l, n)))
        {
            let passes = |row: &[f64]| dispatch!(level, simd => passes_screen(simd, n, row, 0.0));
            let family = |holds: &dyn Fn(usize) -> bool| -> Vec<f64> {
                (0..1 << n).map(|subset| f64::from(holds(subset))).collect()
            };
            for low in 1..1 << n {
                let mut row = family(&|subset| subset & low == low);
                assert!(passes(&row));
                for high in (0..n).map(|bit| low | 1 << bit).filter(|&high| high != low) {
                    assert!(!passes(&family(&|subset| subset & low == low && subset != high)));
                }
                row[low] = f64::NAN;
                assert!(!passes(&row));
            }
        }
    }
}
