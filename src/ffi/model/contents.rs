//! What a set of statements holds, in words and as bytes, and its end.

use libc::c_char;

use super::constraints::capgen_constraints;
use crate::decision::Constraints;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{create, destroy, exclusive, input, shared, strings, write_text};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::handle::capgen_scores;
use crate::table::names::borrowed;

/// All statements in numbered lines. `size`, `out` and `length` are as for capgen_scores_report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_report(
    constraints: *const capgen_constraints,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    guard(|| unsafe {
        write_text(&shared("constraints", constraints)?.0.report()?, size, out, length)
    })
}

/// The statement at `index`, from 0, in words: "price is more important than speed".
///
/// With a `name_count` of 0 it has the names that it was stated with. Otherwise `names` has those of the
/// n criteria, and then of this statement's alternatives.
/// Where one is missing or empty, the text numbers the criterion from 1, or lists the
/// alternative's scores. `length` receives the bytes of the text, without its closing zero. `out`
/// holds `size` bytes, which must be more than that, or 0 to ask for the length alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_text(
    constraints: *const capgen_constraints,
    index: usize,
    name_count: usize,
    names: *const *const c_char,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, strings that end, and the documented room.
    guard(|| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let names = strings("names", names, name_count)?;
        write_text(&set.text(index, &borrowed(&names)?)?, size, out, length)
    })
}

/// Gives the number of statements in a set, and the most that it can hold.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_count(
    constraints: *const capgen_constraints,
    count: *mut usize,
    limit: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the results.
    guard(|| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let (count, limit) = (exclusive("count", count)?, exclusive("limit", limit)?);
        (*count, *limit) = (set.statement_count(), set.statement_limit());
        Ok(())
    })
}

/// Gives the number of criteria and the CAPGEN_FORM_ that the statements are about.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_shape(
    constraints: *const capgen_constraints,
    n: *mut u32,
    form: *mut u32,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for both results.
    guard(|| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let (n, form) = (exclusive("n", n)?, exclusive("form", form)?);
        (*n, *form) = (set.criteria(), set.form() as u32);
        Ok(())
    })
}

/// Gives the score table that the statements are on. Free it with capgen_scores_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_scores(
    constraints: *const capgen_constraints,
    out: *mut *mut capgen_scores,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe {
        create(out, || Ok(capgen_scores(shared("constraints", constraints)?.0.scores().clone())))
    })
}

/// Gives the number of bytes that capgen_constraints_save would now write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_saved_length(
    constraints: *const capgen_constraints,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe { write_length(&shared("constraints", constraints)?.0, out) })
}

/// Writes the statements and their table into `out`, which holds exactly that `length`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_save(
    constraints: *const capgen_constraints,
    length: usize,
    out: *mut u8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe { write_bytes(&shared("constraints", constraints)?.0, length, out) })
}

/// Makes a set from the `length` bytes that were saved. Damaged bytes are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_load(
    length: usize,
    bytes: *const u8,
    out: *mut *mut capgen_constraints,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard(|| unsafe {
        create(out, || Constraints::load(input("bytes", bytes, length)?).map(capgen_constraints))
    })
}

/// Frees a set of statements. NULL is fine. Samplers made from it live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_free(constraints: *mut capgen_constraints) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(constraints) }
}
