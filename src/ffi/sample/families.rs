//! The families that have a sampler of their own.

use super::sampler::capgen_sampler;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{create, input};
use crate::ffi::status::capgen_status;
use crate::{Error, MAX_CRITERIA, Sampler, decision};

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

/// Makes a sampler of exactly uniform capacities that are symmetric within blocks of criteria.
///
/// Blocks are consecutive: sizes 2 and 3 mean {1, 2} and {3, 4, 5}. The sizes sum to n, at most 20,
/// and the product of each size plus one is at most 65536. Rows have all 2^n values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_block_symmetric(
    block_count: usize,
    block_sizes: *const u32,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    guard(|| {
        if block_count > MAX_CRITERIA as usize {
            return Err(Error::limit(format!(
                "block_count is {block_count}; it must be from 1 to {MAX_CRITERIA}"
            )));
        }
        // SAFETY: the caller provides `block_count` sizes and room for one pointer.
        unsafe {
            let block_sizes = input("block_sizes", block_sizes, block_count)?;
            create(out, || Sampler::block_symmetric(block_sizes, seed).map(capgen_sampler))
        }
    })
}
