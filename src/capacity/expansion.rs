//! From the compact row of a 2-additive capacity to its 2^n values.

use super::form::{Form, check_output};
use super::transforms::{absorb_rounding, zeta_transform};
use super::two_additive::{least_gain, pairs};
use crate::{Error, ErrorKind, Result, progress};

/// How far a compact row may be from a capacity through rounding.
const TOLERANCE: f64 = 1e-9;

/// Writes the 2^n values of each compact 2-additive row, for n up to 20.
///
/// Each row must be a capacity to within 10⁻⁹, and its expansion is one exactly.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or a
/// value that is not finite. [`NotACapacity`](crate::ErrorKind::NotACapacity) for a row that is no
/// capacity.
pub fn expand_two_additive(n: u32, compact: &[f64], out: &mut [f64]) -> Result<()> {
    let (length, compact_length) = (Form::General.row_length(n)?, Form::TwoAdditive.row_length(n)?);
    let count = Form::TwoAdditive.finite_rows(n, "compact", compact)?;
    check_output(out, count, length)?;
    let n = n as usize;
    for (index, row) in compact.chunks_exact(compact_length).enumerate() {
        if let Some(fault) = first_fault(n, row) {
            return Err(Error::new(
                ErrorKind::NotACapacity,
                format!("row {} of {count} is not a 2-additive capacity: {fault}", index + 1),
            ));
        }
    }
    let rows = compact.chunks_exact(compact_length).zip(out.chunks_exact_mut(length));
    progress::for_each("expanding", rows, length, |(row, out)| {
        out.fill(0.0);
        let masks = (0..n).map(|i| 1 << i).chain(pairs(n).map(|(i, j)| 1 << i | 1 << j));
        masks.zip(row).for_each(|(mask, &value): (usize, _)| out[mask] = value);
        zeta_transform(out);
        absorb_rounding(out);
    })
}

fn first_fault(n: usize, row: &[f64]) -> Option<String> {
    let total: f64 = row.iter().sum();
    if (total - 1.0).abs() > TOLERANCE {
        return Some(format!("its Moebius values add up to {total}, and must add up to 1"));
    }
    let (i, gain) = (0..n).map(|i| (i, least_gain(n, row, i))).find(|(_, g)| *g < -TOLERANCE)?;
    Some(format!("adding criterion {} lowers the value of a subset by {}", i + 1, -gain))
}
