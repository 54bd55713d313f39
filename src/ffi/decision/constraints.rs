//! Preference statements.

use crate::Result;
use crate::decision::{self, Constraints, Form};
use crate::ffi::guard::guard;
use crate::ffi::pointers::{create, destroy, exclusive, input, output, shared};
use crate::ffi::status::capgen_status;

/// The most statements in one set. It also holds at most 65536 divided by the length of a row.
pub const CAPGEN_MAX_STATEMENTS: u32 = 1000;
const _: () = assert!(CAPGEN_MAX_STATEMENTS as usize == decision::MAX_STATEMENTS);

/// What a decision maker has said about a capacity, for capgen_sampler_new_constrained.
///
/// Each capgen_constraints_add_ call that succeeds adds one statement. A criterion is passed as its
/// index from 0. An infinite bound is no bound, and equal bounds make an equality. A margin or a
/// tolerance is finite and at least 0.
pub struct capgen_constraints(pub(super) Constraints);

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

/// Runs the body of an export that changes a set of statements.
unsafe fn add(
    constraints: *mut capgen_constraints,
    statement: impl FnOnce(&mut Constraints) -> Result<()>,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    guard(|| statement(&mut unsafe { exclusive("constraints", constraints) }?.0))
}

/// lower <= sum over S of coefficients[S] * mu(S) <= upper, with 2^n coefficients.
///
/// On 2-additive capacities there are n(n+1)/2, which multiply the Moebius values of a row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_linear(
    constraints: *mut capgen_constraints,
    coefficients: *const f64,
    lower: f64,
    upper: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            set.add_linear(input("coefficients", coefficients, set.row_length())?, lower, upper)
        })
    }
}

/// The Choquet integral of the n scores `better` exceeds that of `worse` by at least `margin`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_preference(
    constraints: *mut capgen_constraints,
    better: *const f64,
    worse: *const f64,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            let n = set.criteria() as usize;
            set.add_preference(input("better", better, n)?, input("worse", worse, n)?, margin)
        })
    }
}

/// The Choquet integrals of two alternatives, of n scores each, differ by at most `tolerance`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_indifference(
    constraints: *mut capgen_constraints,
    first: *const f64,
    second: *const f64,
    tolerance: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            let n = set.criteria() as usize;
            set.add_indifference(input("first", first, n)?, input("second", second, n)?, tolerance)
        })
    }
}

/// The Shapley value of criterion `more` exceeds that of `less` by at least `margin`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_importance(
    constraints: *mut capgen_constraints,
    more: u32,
    less: u32,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_importance(more, less, margin)) }
}

/// The Shapley value of `criterion` lies from `lower` to `upper`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_shapley_interval(
    constraints: *mut capgen_constraints,
    criterion: u32,
    lower: f64,
    upper: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_shapley_interval(criterion, lower, upper)) }
}

/// Two criteria are complementary: their interaction index is at least `margin`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_positive_interaction(
    constraints: *mut capgen_constraints,
    first: u32,
    second: u32,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_positive_interaction(first, second, margin)) }
}

/// Two criteria are redundant: their interaction index is at most -margin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_negative_interaction(
    constraints: *mut capgen_constraints,
    first: u32,
    second: u32,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_negative_interaction(first, second, margin)) }
}

/// The interaction index of two criteria lies from `lower` to `upper`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_interaction_interval(
    constraints: *mut capgen_constraints,
    first: u32,
    second: u32,
    lower: f64,
    upper: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_interaction_interval(first, second, lower, upper)) }
}

/// mu(subset) lies from `lower` to `upper`, where `subset` is a bit mask.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_capacity_interval(
    constraints: *mut capgen_constraints,
    subset: u64,
    lower: f64,
    upper: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_capacity_interval(subset, lower, upper)) }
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

/// Frees a set of statements. NULL is fine. Samplers made from it live on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_free(constraints: *mut capgen_constraints) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(constraints) }
}
