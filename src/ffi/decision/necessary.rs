//! What holds for every compatible capacity, on bare scores. Statements that collapse give a warning.

use crate::decision::alternatives::check_alternatives;
use crate::decision::{self, Constraints};
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::model::constraints::capgen_constraints;
use crate::ffi::pointers::{exclusive, input, output, shared};
use crate::ffi::status::capgen_status;
use crate::{Result, Warning};

/// Writes to `out[a * alternatives + b]` the sign of the least C(a) - C(b) over the compatible capacities.
///
/// That is 1 if a always beats b, 0 if it never loses but may tie, and -1 if it can lose. Ties are
/// those of capgen_acceptability. `scores` holds n values for each of 1 to 1000 alternatives.
/// CAPGEN_INFEASIBLE means that no capacity is compatible. Scores that look like measurements of the
/// statements' table give a warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_necessary_preferences(
    constraints: *const capgen_constraints,
    alternatives: usize,
    scores: *const f64,
    out: *mut i8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    guard_warning(|warnings| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let scores = bare_scores(set, alternatives, scores, warnings)?;
        let out = output("out", out, alternatives * alternatives)?;
        decision::necessary_preferences(set, scores, out)?;
        set.warn_of_collapse(warnings)
    })
}

/// Writes, for each alternative a, the least and the greatest lead, C(a) - max C(b) over the other b,
/// among the compatible capacities.
///
/// So a can come first if its greatest lead is not negative, and always wins if its least is positive.
/// Minus the least lead is its maximum regret. A tie is exactly 0, and a lone alternative leads by
/// INFINITY. `scores` is as for capgen_necessary_preferences.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_lead_ranges(
    constraints: *const capgen_constraints,
    alternatives: usize,
    scores: *const f64,
    least: *mut f64,
    greatest: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    guard_warning(|warnings| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let scores = bare_scores(set, alternatives, scores, warnings)?;
        let least = output("least", least, alternatives)?;
        let greatest = output("greatest", greatest, alternatives)?;
        decision::lead_ranges(set, scores, least, greatest)?;
        set.warn_of_collapse(warnings)
    })
}

/// Writes the least and the greatest of each of the n Shapley values over the compatible capacities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_shapley_ranges(
    constraints: *const capgen_constraints,
    least: *mut f64,
    greatest: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { ranges(constraints, |n| n, least, greatest, decision::shapley_ranges) }
}

/// The same for the n(n-1)/2 interaction indices, in the order of capgen_interactions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_interaction_ranges(
    constraints: *const capgen_constraints,
    least: *mut f64,
    greatest: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe {
        ranges(constraints, |n| n * (n - 1) / 2, least, greatest, decision::interaction_ranges)
    }
}

/// Requires n scores for each alternative.
unsafe fn bare_scores<'a>(
    set: &Constraints,
    alternatives: usize,
    scores: *const f64,
    warnings: &mut Vec<Warning>,
) -> Result<&'a [f64]> {
    check_alternatives(alternatives)?;
    // SAFETY: the caller vouches for the length.
    let scores = unsafe { input("scores", scores, alternatives * set.criteria() as usize) }?;
    warnings.extend(set.scores().doubt_of_bare_scores("scores", scores));
    Ok(scores)
}

/// Requires a live handle, and room for `length(n)` values in both buffers.
unsafe fn ranges(
    constraints: *const capgen_constraints,
    length: fn(usize) -> usize,
    least: *mut f64,
    greatest: *mut f64,
    write: fn(&Constraints, &mut [f64], &mut [f64]) -> Result<()>,
) -> capgen_status {
    // SAFETY: the caller vouches for all three pointers.
    guard_warning(|warnings| unsafe {
        let set = &shared("constraints", constraints)?.0;
        let length = length(set.criteria() as usize);
        write(set, output("least", least, length)?, output("greatest", greatest, length)?)?;
        set.warn_of_collapse(warnings)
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
