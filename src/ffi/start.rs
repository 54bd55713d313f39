//! The function that most programs start with, and the version.

use libc::c_char;

use super::guard::guard;
use super::pointers::output;
use super::status::capgen_status;
use crate::{Method, Sampler, buffer_length};

/// Draws `count` capacities by the 2-layer method into `out_buf`, which holds count * 2^n doubles.
///
/// Equals capgen_sampler_new(n, CAPGEN_METHOD_TWO_LAYER, seed) and capgen_sampler_fill(0, count).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sample(
    n: u32,
    count: usize,
    seed: u64,
    out_buf: *mut f64,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides the documented length.
        let out = unsafe { output("out_buf", out_buf, buffer_length(n, count)?) }?;
        Sampler::new(n, Method::TwoLayer, seed)?.fill(0, out)
    })
}

/// The version of the library, as in "1.3.0".
#[unsafe(no_mangle)]
pub extern "C" fn capgen_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
