//! Marichal's orness: how near the Choquet integral of a capacity is to the maximum.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Form;
use super::form::check_output;
use crate::{Error, Result, memory, progress};

/// Writes the orness of each capacity: the mean, over the cardinalities 1 to n − 1, of the mean value
/// of the subsets of that size.
///
/// It is 0 for the minimum, 1/2 for any weighted mean, and 1 for the maximum.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, a value
/// that is not finite, or a single criterion, whose minimum is its maximum.
pub fn orness(n: u32, form: Form, capacities: &[f64], out: &mut [f64]) -> Result<()> {
    let coefficients = orness_coefficients(n, form)?;
    check_output(out, form.finite_rows(n, "capacities", capacities)?, 1)?;
    let rows = capacities.chunks_exact(coefficients.len()).zip(out);
    progress::for_each("computing indices", rows, coefficients.len(), |(row, orness)| {
        *orness = row.iter().zip(&coefficients).map(|(value, factor)| value * factor).sum();
    })
}

/// The factor of each place of a row in the orness.
pub(crate) fn orness_coefficients(n: u32, form: Form) -> Result<Vec<f64>> {
    let length = form.row_length(n)?;
    if n == 1 {
        return Err(Error::invalid("n is 1; the orness needs at least 2 criteria"));
    }
    let n = n as usize;
    let cardinalities = (n - 1) as f64;
    match form {
        Form::General => {
            let mut by_size = vec![0.0; n + 1];
            let mut subsets = 1;
            for (size, factor) in by_size.iter_mut().enumerate().take(n).skip(1) {
                subsets = subsets * (n - size + 1) / size;
                *factor = 1.0 / (cardinalities * subsets as f64);
            }
            memory::collect((0..length).map(|subset| by_size[subset.count_ones() as usize]))
        }
        Form::TwoAdditive => {
            // A Moebius value counts with the orness of the minimum of its criteria.
            let of_pair = (n - 2) as f64 / (3.0 * cardinalities);
            memory::collect((0..length).map(|place| if place < n { 0.5 } else { of_pair }))
        }
    }
}
