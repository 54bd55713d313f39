//! The methods, and their samplers. No number is ever changed or reused.

#![allow(
    dead_code,
    reason = "the constants are for the header, and a test matches them to their table"
)]

use super::sampler::capgen_sampler;
use crate::Sampler;
use crate::ffi::constants::chosen;
use crate::ffi::guard::guard;
use crate::ffi::pointers::create;
use crate::ffi::status::capgen_status;
use crate::sample::recipe::METHODS;

/// The 2-layer method of Grabisch, Labreuche and Sun: fast and nearly uniform. n up to 20.
pub const CAPGEN_METHOD_TWO_LAYER: u32 = 0;
/// Exactly uniform. n up to 16.
pub const CAPGEN_METHOD_EXACT: u32 = 1;
/// The Karzanov-Khachiyan chain on linear extensions, with its default steps. n up to 8.
pub const CAPGEN_METHOD_MARKOV: u32 = 2;
/// The random node generator: a strongly biased baseline. n up to 20.
pub const CAPGEN_METHOD_RANDOM_NODE: u32 = 3;
/// Ranks a uniformly chosen maximal subset at each step: fast and biased. n up to 20.
pub const CAPGEN_METHOD_MINIMALS: u32 = 4;
/// Minimals with fixed weights, of Combarro and others: fast and nearly uniform. n up to 20.
pub const CAPGEN_METHOD_MINIMALS_PLUS: u32 = 5;
/// The weighted swap chain of Bubley and Dyer, with its default steps. n up to 8.
pub const CAPGEN_METHOD_BUBLEY_DYER: u32 = 6;
/// The insertion chain on linear extensions, with its default steps. n up to 8.
pub const CAPGEN_METHOD_INSERTION: u32 = 7;

/// Makes a sampler for a CAPGEN_METHOD_ constant. Free it with capgen_sampler_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new(
    n: u32,
    method: u32,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    let make = || Sampler::new(n, chosen("method", &METHODS, method)?, seed).map(capgen_sampler);
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, make) })
}

/// Makes a sampler whose method runs a chain for `steps` steps per capacity. n up to 20.
///
/// The three Markov chains take from 1 to 2^40 in place of their default; too few bias the sample,
/// and nothing warns of it. Minimals and Minimals Plus follow their draw with that many steps of the
/// Karzanov-Khachiyan chain, and by default with none. No other method takes steps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_with_steps(
    n: u32,
    method: u32,
    steps: u64,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    let make = || {
        Sampler::with_steps(n, chosen("method", &METHODS, method)?, steps, seed).map(capgen_sampler)
    };
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, make) })
}
