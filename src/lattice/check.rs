//! Whether a buffer holds capacities, and if not, where it first fails.

use super::{SubsetName, from_cardinality_order, members, row_count, subset_count};
use crate::{Error, ErrorKind, Result, memory};

/// Checks that each row of 2ⁿ values is a capacity, to within `tolerance`.
///
/// The error names the first row that is not, and the subset or pair of subsets at fault.
pub fn check_capacities(n: u32, rows: &[f64], tolerance: f64) -> Result<()> {
    let length = subset_count(n)?;
    let count = row_count("rows", rows, length)?;
    if !(0.0..1.0).contains(&tolerance) {
        return Err(Error::invalid(format!(
            "tolerance is {tolerance}; it must be at least 0 and below 1"
        )));
    }
    for (index, row) in rows.chunks_exact(length).enumerate() {
        if let Some(fault) = first_fault(row, tolerance) {
            let hint = if valid_in_cardinality_order(n, rows, tolerance)? {
                "; the data would be valid in cardinality order, so convert it to mask order first"
            } else {
                ""
            };
            return Err(Error::new(
                ErrorKind::NotACapacity,
                format!("row {} of {count} is not a capacity: {fault}{hint}", index + 1),
            ));
        }
    }
    Ok(())
}

fn first_fault(row: &[f64], tolerance: f64) -> Option<String> {
    let entry = |subset: usize| format!("mu({}) = {}", SubsetName(subset), row[subset]);
    let allowed = -tolerance..=1.0 + tolerance;
    if let Some(subset) = row.iter().position(|value| !allowed.contains(value)) {
        return Some(format!("{} is not in [0, 1]", entry(subset)));
    }
    for (subset, required) in [(0, 0.0), (row.len() - 1, 1.0)] {
        if (row[subset] - required).abs() > tolerance {
            return Some(format!("{} must be {required}", entry(subset)));
        }
    }
    (0..row.len()).find_map(|subset| {
        members(subset as u64)
            .map(|criterion| subset ^ (1 << criterion))
            .find(|&below| row[below] > row[subset] + tolerance)
            .map(|below| format!("{} exceeds {}", entry(below), entry(subset)))
    })
}

fn valid_in_cardinality_order(n: u32, rows: &[f64], tolerance: f64) -> Result<bool> {
    let length = 1 << n;
    for chunk in rows.chunks(length.max(1 << 16)) {
        let mut converted = memory::collect(chunk.iter().copied())?;
        from_cardinality_order(n, &mut converted)?;
        if converted.chunks_exact(length).any(|row| first_fault(row, tolerance).is_some()) {
            return Ok(false);
        }
    }
    Ok(true)
}
