//! Samplers that a later function makes too, or makes better.

use crate::Sampler;
use crate::ffi::guard::guard;
use crate::ffi::model::constraints::capgen_constraints;
use crate::ffi::pointers::create;
use crate::ffi::sample::sampler::capgen_sampler;
use crate::ffi::sample::under_statements::new_sampler;
use crate::ffi::status::capgen_status;

/// Superseded by capgen_sampler_new_with_steps, which gives the same rows for CAPGEN_METHOD_MARKOV.
///
/// Makes a sampler that runs the Markov chain for `steps` steps per capacity. n up to 20.
///
/// `steps` is from 1 to 2^40. Too few steps bias the sample, and nothing warns of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_markov(
    n: u32,
    steps: u64,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    let make = || Sampler::markov(n, steps, seed).map(capgen_sampler);
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, make) })
}

/// Superseded by capgen_sampler_new_compatible, which has the same law and is far faster.
///
/// A seed of this one names the same sequence in every release. It takes no family, and its limit on
/// statements is 65536 divided by the length of a row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_constrained(
    constraints: *const capgen_constraints,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    unsafe { new_sampler(Sampler::constrained, constraints, seed, out) }
}
