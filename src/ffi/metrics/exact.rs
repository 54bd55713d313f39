//! What is known exactly of uniform capacities.

use crate::ffi::guard::guard;
use crate::ffi::pointers::output;
use crate::ffi::status::capgen_status;
use crate::metrics::exact_centroid;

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
