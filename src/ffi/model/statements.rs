//! Adding statements to a set, and removing them.

#![allow(
    dead_code,
    reason = "the constants are for the header, and a test matches them to their table"
)]

use std::ffi::c_char;

use super::constraints::capgen_constraints;
use crate::Result;
use crate::decision::{Constraints, Family};
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::pointers::{exclusive, input, string};
use crate::ffi::status::capgen_status;
use crate::lattice::checked_length;

/// Runs the body of an export that changes a set of statements.
pub(in crate::ffi) unsafe fn add(
    constraints: *mut capgen_constraints,
    statement: impl FnOnce(&mut Constraints) -> Result<()>,
) -> capgen_status {
    guard_warning(|warnings| {
        // SAFETY: the caller provides a live handle.
        let set = &mut unsafe { exclusive("constraints", constraints) }?.0;
        let first = set.statement_count();
        statement(set)?;
        warnings.extend(set.doubt_from(first));
        Ok(())
    })
}

/// Adds statements about the alternatives, criteria and groups of the set's table, by name or number.
///
/// `kind` and the names of the arguments are those of capgen_constraints_add_<kind>, such as
/// "preference" with "better", "worse" and "margin". An argument with several elements makes a
/// statement for each, and a labelled margin or bound goes to the statement about its label. "within"
/// names a group. A "ranking" takes "alternatives", and an "importance_ranking" "criteria": labels
/// that are numbers are their places, and equal labels tie. If one is refused, none is added.
///
/// Results within a group are divided by its weight. The flag "relative" says whether a margin or a
/// tolerance is in that unit too. Without the flag it is not, and gives a warning unless it is 0.
///
/// Two things mean something else here than there. Each element of "subset" is one member, and no bit
/// mask. The numbers of an alternative are measurements if the table has levels, and are rescaled.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_state(
    constraints: *mut capgen_constraints,
    kind: *const c_char,
    count: usize,
    arguments: *const capgen_argument,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, a string that ends, and the arguments.
    guard_warning(|warnings| unsafe {
        let (set, kind) = (&mut exclusive("constraints", constraints)?.0, string("kind", kind)?);
        with_arguments(count, arguments, |all| set.state(&kind, all, warnings))
    })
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

/// Prefers each of `count` alternatives to the next: `scores` has the n of each, from the best down.
///
/// That is count - 1 statements. If one is refused, none is added. The same scores may not
/// stand twice: rank two alternatives that have them by name, with capgen_constraints_state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_ranking(
    constraints: *mut capgen_constraints,
    count: usize,
    scores: *const f64,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            let length = checked_length(set.criteria() as usize, count)?;
            set.add_ranking(input("scores", scores, length)?, margin)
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

/// The lead of `better` over `worse` exceeds that of `other_better` over `other_worse` by at least
/// `margin`. Each has n scores. It does not say that either lead is positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_intensity(
    constraints: *mut capgen_constraints,
    better: *const f64,
    worse: *const f64,
    other_better: *const f64,
    other_worse: *const f64,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            let n = set.criteria() as usize;
            set.add_intensity(
                input("better", better, n)?,
                input("worse", worse, n)?,
                input("other_better", other_better, n)?,
                input("other_worse", other_worse, n)?,
                margin,
            )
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

/// Like capgen_constraints_add_ranking, for `count` criteria from the most important down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_importance_ranking(
    constraints: *mut capgen_constraints,
    count: usize,
    criteria: *const u32,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented lengths.
    unsafe {
        add(constraints, |set| {
            set.add_importance_ranking(input("criteria", criteria, count)?, margin)
        })
    }
}

/// The Shapley values of two criteria differ by at most `tolerance`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_equal_importance(
    constraints: *mut capgen_constraints,
    first: u32,
    second: u32,
    tolerance: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_equal_importance(first, second, tolerance)) }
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

/// The interaction index of `first` and `second` exceeds that of `third` and `fourth` by at least
/// `margin`. Signs count: -0.1 is higher than -0.3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_higher_interaction(
    constraints: *mut capgen_constraints,
    first: u32,
    second: u32,
    third: u32,
    fourth: u32,
    margin: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe {
        add(constraints, |set| set.add_higher_interaction(first, second, third, fourth, margin))
    }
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

/// The orness, which capgen_orness_batch defines, lies from `lower` to `upper`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_orness_interval(
    constraints: *mut capgen_constraints,
    lower: f64,
    upper: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_orness_interval(lower, upper)) }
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

/// The Moebius transform is 0 on sets of more than k criteria. k = 1 is additive.
pub const CAPGEN_FAMILY_K_ADDITIVE: u32 = 0;
/// mu(S or T) + mu(S and T) >= mu(S) + mu(T).
pub const CAPGEN_FAMILY_SUPERMODULAR: u32 = 1;
/// mu(S or T) + mu(S and T) <= mu(S) + mu(T).
pub const CAPGEN_FAMILY_SUBMODULAR: u32 = 2;
/// The Moebius transform is nowhere negative.
pub const CAPGEN_FAMILY_BELIEF: u32 = 3;
/// The conjugate of a belief function.
pub const CAPGEN_FAMILY_PLAUSIBILITY: u32 = 4;
/// mu is 1 on sets of k or more criteria. General form only.
pub const CAPGEN_FAMILY_K_TOLERANT: u32 = 5;
/// mu rises evenly with the size, from `level` at k + 1 criteria to 1. General form only.
pub const CAPGEN_FAMILY_K_INTERACTIVE: u32 = 6;

/// One statement: the capacity belongs to a CAPGEN_FAMILY_. `k` and `level` are 0 where unused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add_family(
    constraints: *mut capgen_constraints,
    family: u32,
    k: u32,
    level: f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    unsafe { add(constraints, |set| set.add_family(Family::from_number(family, k, level)?)) }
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
