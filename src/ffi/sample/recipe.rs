//! What a sampler was made from, in words and as bytes, and its end.

use libc::c_char;

use super::sampler::capgen_sampler;
use crate::Sampler;
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::pointers::{create, destroy, input, shared, write_text};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::handle::capgen_scores;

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

/// Frees a sampler. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_free(sampler: *mut capgen_sampler) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(sampler) }
}
