//! Single metrics of a buffer of capacities.

use crate::buffer_length;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{input, output};
use crate::ffi::status::capgen_status;
use crate::metrics::centroid;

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
