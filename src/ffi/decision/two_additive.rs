//! The 2-additive family.

use crate::decision::{self, Form};
use crate::ffi::guard::guard;
use crate::ffi::pointers::{create, input, output};
use crate::ffi::sampler::capgen_sampler;
use crate::ffi::status::capgen_status;
use crate::{Sampler, buffer_length};

/// The largest n for which a 2-additive capacity is stored as a compact row.
pub const CAPGEN_MAX_TWO_ADDITIVE_CRITERIA: u32 = 64;
const _: () = assert!(CAPGEN_MAX_TWO_ADDITIVE_CRITERIA == decision::MAX_TWO_ADDITIVE_CRITERIA);

/// Makes a sampler of exactly uniform 2-additive capacities, in CAPGEN_FORM_TWO_ADDITIVE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_two_additive(
    n: u32,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, || Sampler::two_additive(n, seed).map(capgen_sampler)) })
}

/// Writes the 2^n values of each of `count` rows of CAPGEN_FORM_TWO_ADDITIVE. n up to 20.
///
/// Each row must be a capacity to within 1e-9, and its expansion is one exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_expand_two_additive(
    n: u32,
    count: usize,
    compact: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let out = output("out", out, buffer_length(n, count)?)?;
        let compact = input("compact", compact, count * Form::TwoAdditive.row_length(n)?)?;
        decision::expand_two_additive(n, compact, out)
    })
}
