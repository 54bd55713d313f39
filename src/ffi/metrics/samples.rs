//! Single metrics of a buffer of capacities.

use crate::buffer_length;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{exclusive, input, output};
use crate::ffi::status::capgen_status;
use crate::metrics::{centroid, check_bins, histograms, histograms_length, kl_divergence};

/// How far a value may lie outside [0, 1], or above that of a superset, in the input of a metric.
///
/// Past it, the metric returns CAPGEN_NOT_A_CAPACITY, and the message names the row and subset.
pub const CAPGEN_METRIC_TOLERANCE: f64 = 1e-6;
const _: () = assert!(CAPGEN_METRIC_TOLERANCE == crate::metrics::TOLERANCE);

/// Writes the mean of `count` capacities, at least one, into `out`, which holds 2^n doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_centroid(
    n: u32,
    count: usize,
    samples: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let samples = input("samples", samples, buffer_length(n, count)?)?;
        output("out", out, 1 << n)?.copy_from_slice(&centroid(n, samples)?);
        Ok(())
    })
}

/// Gives 2^n * bins, the counts in the histograms of all subsets. Fails if that is past 2^25, or
/// if `bins` is not from 1 to 2^16.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_histograms_length(
    n: u32,
    bins: usize,
    out: *mut usize,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides room for the result.
        *unsafe { exclusive("out", out) }? = histograms_length(n, bins)?;
        Ok(())
    })
}

/// Writes, for each subset in turn, the counts of mu(S) in `bins` equal bins of [0, 1].
///
/// `out` holds 2^n * bins counts. A value x falls in bin floor(x * bins), and 1 in the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_histograms(
    n: u32,
    count: usize,
    samples: *const f64,
    bins: usize,
    out: *mut u64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let out = output("out", out, histograms_length(n, bins)?)?;
        let samples = input("samples", samples, buffer_length(n, count)?)?;
        out.copy_from_slice(&histograms(n, samples, bins)?);
        Ok(())
    })
}

/// Gives D(p || q), the sum of p ln(p / q), for two histograms of counts or probabilities.
///
/// Each has `bins` values, at most 2^16, and is first scaled to sum to 1. A bin that is empty in
/// `p` adds nothing. A bin that is empty in `q` alone makes the result infinite. It is never NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_kl_divergence(
    bins: usize,
    p: *const f64,
    q: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths and room for the result.
    guard(|| unsafe {
        check_bins(bins)?;
        *exclusive("out", out)? = kl_divergence(input("p", p, bins)?, input("q", q, bins)?)?;
        Ok(())
    })
}
