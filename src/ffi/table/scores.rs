//! Score tables.

use libc::c_char;

use super::cells::{capgen_table, give};
use super::handle::capgen_scores;
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::capacity::arithmetic::rows_in_form;
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::pointers::{create, destroy, input, shared, string, write_text};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::table::Scores;

/// Makes a score table. Free it with capgen_scores_free. See capgen_last_notice for its warnings.
///
/// "data" is a file or a table of measurements. Each criterion is rescaled from 0 at its worst level
/// to 1 at its best: "minimize" names a cost, and "worst" and "best" give levels. "alternatives" and
/// "criteria" choose columns, and "groups" has a member of the group that it is labelled with.
/// "grades" has the words of the criterion in its label, from worst to best. "exclude" names a row to
/// leave out, "missing" is "drop" or "worst", and "clip" is a flag for measurements beyond a level.
/// A file takes "skip", "separator", "decimal", "header" and "encoding".
/// A table "scores" is taken as it is instead. With neither, "criteria" just names the criteria.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_new(
    count: usize,
    arguments: *const capgen_argument,
    out: *mut *mut capgen_scores,
) -> capgen_status {
    // SAFETY: the caller provides the arguments and room for one pointer.
    guard_warning(|warnings| unsafe {
        create(out, || {
            with_arguments(count, arguments, |all| Scores::new(all, warnings).map(capgen_scores))
        })
    })
}

/// What was assumed and done, and then the scores, for a person to read.
///
/// The arguments are "top" and "digits". `length` receives the bytes of the text, without its closing
/// zero. `out` holds `size` bytes, which must be more than that, or 0 to ask for the length alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_report(
    scores: *const capgen_scores,
    count: usize,
    arguments: *const capgen_argument,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the arguments and the documented room.
    guard(|| unsafe {
        let scores = &shared("scores", scores)?.0;
        write_text(&with_arguments(count, arguments, |all| scores.report(all))?, size, out, length)
    })
}

/// Gives a part of a score table, with names. Free it with capgen_table_free.
///
/// "scores" has the alternatives by the criteria. "levels" has a row for each criterion, whose name
/// describes it, and the columns "worst" and "best". A table of plain scores has no such rows.
/// "general" and "two_additive" have just headings: the subset of each value of a capacity. "parents" has
/// a row for each group, and if any lies in another, a text for each: the name of its parent, or "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_part(
    scores: *const capgen_scores,
    part: *const c_char,
    out: *mut *mut capgen_table,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, a string that ends, and room for one pointer.
    guard(|| unsafe { give(out, || shared("scores", scores)?.0.part(&string("part", part)?)) })
}

/// Gives the Shapley values of `rows` capacities of a CAPGEN_FORM_, as a row each.
///
/// The columns are the criteria, and then each group among its siblings. With the argument "within"
/// they are the members of that group instead. Free the result with capgen_table_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_shapley(
    scores: *const capgen_scores,
    form: u32,
    rows: usize,
    capacities: *const f64,
    count: usize,
    arguments: *const capgen_argument,
    out: *mut *mut capgen_table,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the rows, the arguments and room for one pointer.
    guard_warning(|warnings| unsafe {
        let scores = &shared("scores", scores)?.0;
        let n = scores.criteria().len() as u32;
        let (form, capacities) = rows_in_form(n, form, rows, capacities)?;
        with_arguments(count, arguments, |all| {
            give(out, || scores.shapley_warning(form, capacities, all, warnings))
        })
    })
}

/// Gives the number of bytes that capgen_scores_save writes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_saved_length(
    scores: *const capgen_scores,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe { write_length(&shared("scores", scores)?.0, out) })
}

/// Writes the table into `out`, which holds exactly that `length`. Every later release loads it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_save(
    scores: *const capgen_scores,
    length: usize,
    out: *mut u8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe { write_bytes(&shared("scores", scores)?.0, length, out) })
}

/// Makes a score table from the `length` bytes that were saved. Damaged bytes are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_load(
    length: usize,
    bytes: *const u8,
    out: *mut *mut capgen_scores,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard(|| unsafe {
        create(out, || Scores::load(input("bytes", bytes, length)?).map(capgen_scores))
    })
}

/// Frees a score table. NULL is fine. What was made from it lives on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_scores_free(scores: *mut capgen_scores) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(scores) }
}
