//! Making a set of statements.

use crate::decision::{self, Constraints, Form};
use crate::ffi::capacity::arithmetic::FORMS;
use crate::ffi::constants::chosen;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{create, shared};
use crate::ffi::status::capgen_status;
use crate::ffi::table::handle::capgen_scores;

/// The most statements in one set. It also holds at most 262144 divided by the length of a row.
pub const CAPGEN_MAX_STATEMENTS: u32 = 1000;
const _: () = assert!(CAPGEN_MAX_STATEMENTS as usize == decision::MAX_STATEMENTS);

/// What a decision maker has said about a capacity, for capgen_recommend and the other analyses.
///
/// Add statements by name with capgen_constraints_state. An infinite bound is no bound, and equal
/// bounds make an equality. A margin or a tolerance is finite and at least 0.
///
/// The capgen_constraints_add_ calls are for programs that have no names. Each adds one statement,
/// and a ranking one for each step. They take a criterion as its index from 0, and an alternative as
/// its scores, which are never rescaled: numbers that look like measurements of the table give a warning.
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
