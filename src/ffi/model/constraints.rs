//! Preference statements.

use libc::c_char;

use crate::decision::{self, Constraints, Form};
use crate::ffi::capacity::arithmetic::FORMS;
use crate::ffi::constants::chosen;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{
    create, destroy, exclusive, input, output, shared, strings, write_text,
};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::handle::capgen_scores;
use crate::table::names::borrowed;

/// The most statements in one set. It also holds at most 262144 divided by the length of a row.
pub const CAPGEN_MAX_STATEMENTS: u32 = 1000;
const _: () = assert!(CAPGEN_MAX_STATEMENTS as usize == decision::MAX_STATEMENTS);

/// What a decision maker has said about a capacity, for capgen_sampler_new_compatible.
///
/// Each capgen_constraints_add_ call that succeeds adds one statement, and a ranking one for each
/// step. A criterion is passed as its index from 0. An alternative is passed as its scores, which are
/// never rescaled: numbers that look like measurements of the table give a warning. An infinite bound
/// is no bound, and equal bounds make an equality. A margin or a tolerance is finite and at least 0.
pub struct capgen_constraints(pub(in crate::ffi) Constraints);

/// Makes an empty set of statements on a score table, about capacities of a CAPGEN_FORM_.
///
/// The general form takes up to 10 criteria, and the 2-additive one up to 30. The set keeps the table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_on(
    scores: *const capgen_scores,
    form: u32,
    out: *mut *mut capgen_constraints,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe {
        let (scores, form) = (&shared("scores", scores)?.0, chosen("form", &FORMS, form)?);
        create(out, || Constraints::on(scores, form).map(capgen_constraints))
    })
}

/// Makes an empty set of statements about general capacities. n up to 10.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_new(
    n: u32,
    out: *mut *mut capgen_constraints,
) -> capgen_status {
    let make = || Constraints::new(n, Form::General).map(capgen_constraints);
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, make) })
}

/// Makes an empty set of statements about rows of CAPGEN_FORM_TWO_ADDITIVE. n up to 30.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_new_two_additive(
    n: u32,
    out: *mut *mut capgen_constraints,
) -> capgen_status {
    let make = || Constraints::new(n, Form::TwoAdditive).map(capgen_constraints);
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, make) })
}

/// Makes a set with the same statements, which changes on its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_copy(
    constraints: *const capgen_constraints,
    out: *mut *mut capgen_constraints,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe {
        let set = &shared("constraints", constraints)?.0;
        create(out, || set.try_clone().map(capgen_constraints))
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

/// Removes the statement at `index`, from 0. Those after it move up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_remove(
    constraints: *mut capgen_constraints,
    index: usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    guard(|| unsafe { exclusive("constraints", constraints) }?.0.remove(index))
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

/// Finds statements that contradict one another, and that no longer do without any one of them.
///
/// Writes their number to `length`, which is 0 if all statements can hold, and their indices from
/// 0 to `indices`, which has room for as many as there are statements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_conflict(
    constraints: *const capgen_constraints,
    length: *mut usize,
    indices: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    guard(|| unsafe {
        let (set, length) = (&shared("constraints", constraints)?.0, exclusive("length", length)?);
        let indices = output("indices", indices, set.statement_count())?;
        let conflict = set.conflict()?;
        indices[..conflict.len()].copy_from_slice(&conflict);
        *length = conflict.len();
        Ok(())
    })
}

/// Gives the most that can be added to the margin of every statement that has one, all at once.
///
/// It is negative if the statements contradict one another, and -INFINITY if those without a margin
/// do so by themselves. Otherwise it is INFINITY if no statement has a margin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_greatest_margin(
    constraints: *const capgen_constraints,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe {
        let (set, out) = (&shared("constraints", constraints)?.0, exclusive("out", out)?);
        *out = set.greatest_margin()?;
        Ok(())
    })
}

/// Writes, for each statement, by how much it falls short under a capacity that makes the sum least.
///
/// Each shortfall is in its statement's own unit. Families always hold. All are 0 if there is no
/// contradiction. Several repairs may have the same sum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_repair(
    constraints: *const capgen_constraints,
    shortfalls: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for each statement.
    guard(|| unsafe {
        let set = &shared("constraints", constraints)?.0;
        set.repair(output("shortfalls", shortfalls, set.statement_count())?)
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

/// All statements in numbered lines. `size`, `out` and `length` are as for capgen_constraints_text.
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
