//! What is known exactly of uniform capacities.

use libc::c_char;

use crate::ffi::guard::guard;
use crate::ffi::pointers::{exclusive, input, output};
use crate::ffi::status::capgen_status;
use crate::metrics::{
    exact_bin_probabilities, exact_cdf, exact_centroid, exact_density, extension_count,
    squared_error,
};
use crate::{Error, buffer_length};

/// Writes the mean of all capacities into `out`, which holds 2^n doubles. n up to 6.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_exact_centroid(n: u32, out: *mut f64) -> capgen_status {
    guard(|| {
        let centroid = exact_centroid(n)?;
        // SAFETY: the caller provides the documented length.
        unsafe { output("out", out, centroid.len()) }?.copy_from_slice(&centroid);
        Ok(())
    })
}

/// Gives the sum of the squared differences between the 2^n doubles of `centroid` and the exact
/// centroid. n up to 6.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_squared_error(
    n: u32,
    centroid: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for the result.
    guard(|| unsafe {
        *exclusive("out", out)? =
            squared_error(n, input("centroid", centroid, buffer_length(n, 1)?)?)?;
        Ok(())
    })
}

/// Writes the probability that mu(S) is at most each of `count` points into `out`.
///
/// mu is a uniform capacity, n is up to 6, and the `cardinality` of S is from 1 to n - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_exact_cdf(
    n: u32,
    cardinality: u32,
    count: usize,
    points: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let (points, out) = (input("points", points, count)?, output("out", out, count)?);
        out.copy_from_slice(&exact_cdf(n, cardinality, points)?);
        Ok(())
    })
}

/// Writes the density of mu(S) at each of `count` points into `out`.
///
/// mu is a uniform capacity, n is up to 6, and the `cardinality` of S is from 1 to n - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_exact_density(
    n: u32,
    cardinality: u32,
    count: usize,
    points: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let (points, out) = (input("points", points, count)?, output("out", out, count)?);
        out.copy_from_slice(&exact_density(n, cardinality, points)?);
        Ok(())
    })
}

/// Writes the probability that mu(S) falls in each of `bins` equal bins of [0, 1] into `out`.
///
/// n and `cardinality` are as for capgen_exact_cdf, and `bins` is at most 2^16. None is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_exact_bin_probabilities(
    n: u32,
    cardinality: u32,
    bins: usize,
    out: *mut f64,
) -> capgen_status {
    guard(|| {
        let probabilities = exact_bin_probabilities(n, cardinality, bins)?;
        // SAFETY: the caller provides the documented length.
        unsafe { output("out", out, bins) }?.copy_from_slice(&probabilities);
        Ok(())
    })
}

/// Writes the number of linear extensions of the subsets, in decimal, with a closing zero byte.
///
/// n is up to 6. `out` holds `size` bytes, and 64 are always enough.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_extension_count(
    n: u32,
    size: usize,
    out: *mut c_char,
) -> capgen_status {
    guard(|| {
        let text = extension_count(n)? + "\0";
        if size < text.len() {
            return Err(Error::invalid(format!(
                "size is {size}; for n = {n} it must be at least {}",
                text.len()
            )));
        }
        // SAFETY: the caller provides `size` bytes.
        unsafe { output("out", out.cast(), text.len()) }?.copy_from_slice(text.as_bytes());
        Ok(())
    })
}
