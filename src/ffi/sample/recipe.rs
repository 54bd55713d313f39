//! Samplers with names, and as data.

use libc::c_char;

use super::sampler::capgen_sampler;
use crate::Sampler;
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::model::constraints::capgen_constraints;
use crate::ffi::pointers::{create, input, optional, shared, string, write_text};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::handle::capgen_scores;

/// Makes any sampler, with names for its criteria and a limit on its "threads" from the start.
///
/// The `kind` "method" takes "n", "method" and "steps"; "two_additive" takes "n"; and
/// "block_symmetric" takes "block_sizes". For these `constraints` is NULL, and "criteria" or a score
/// table as "n" gives names. "compatible" and "constrained" have those of `constraints`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_of_kind(
    kind: *const c_char,
    constraints: *const capgen_constraints,
    seed: u64,
    count: usize,
    arguments: *const capgen_argument,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller provides a string that ends, NULL or a live handle, the arguments and room.
    guard_warning(|warnings| unsafe {
        let set = optional("constraints", constraints)?.map(|set| &set.0);
        let kind = string("kind", kind)?;
        with_arguments(count, arguments, |all| {
            create(out, || Sampler::of_kind(&kind, set, seed, all, warnings).map(capgen_sampler))
        })
    })
}

/// Gives the score table of its statements, or else one that just names its criteria. Free it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_scores(
    sampler: *const capgen_sampler,
    out: *mut *mut capgen_scores,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe {
        create(out, || Ok(capgen_scores(shared("sampler", sampler)?.0.scores().clone())))
    })
}

/// What any sampler draws, its seed and its criteria, and then its report if it has statements.
///
/// `size`, `out` and `length` are as for capgen_scores_report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_description(
    sampler: *const capgen_sampler,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    guard(|| unsafe { write_text(&shared("sampler", sampler)?.0.description(), size, out, length) })
}

/// Gives the number of bytes that capgen_sampler_save writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_saved_length(
    sampler: *const capgen_sampler,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe { write_length(&shared("sampler", sampler)?.0, out) })
}

/// Writes what the sampler was made from into `out`, which holds exactly that `length`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_save(
    sampler: *const capgen_sampler,
    length: usize,
    out: *mut u8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe { write_bytes(&shared("sampler", sampler)?.0, length, out) })
}

/// Sets a saved sampler up again, on at most so many `threads`, or 0 for automatic.
///
/// A compatible sampler that another minor version saved gives a warning: its rows may differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_load(
    length: usize,
    bytes: *const u8,
    threads: u32,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard_warning(|warnings| unsafe {
        create(out, || {
            Sampler::load(input("bytes", bytes, length)?, threads, warnings).map(capgen_sampler)
        })
    })
}
