//! The samplers that can take statements.

use libc::c_char;

use super::sampler::capgen_sampler;
use crate::decision::Constraints;
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::guard::guard_warning;
use crate::ffi::model::constraints::capgen_constraints;
use crate::ffi::pointers::{create, optional, shared, string};
use crate::ffi::status::capgen_status;
use crate::{Result, Sampler};

/// Makes a sampler that is uniform on the capacities that satisfy the statements, in their form.
///
/// A seed names one sequence within a minor version. CAPGEN_INFEASIBLE means that the statements
/// contradict one another: see capgen_last_notice. CAPGEN_NOT_MIXED means that a Markov chain is
/// needed and could not be shown to mix. Statements that collapse give a warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_new_compatible(
    constraints: *const capgen_constraints,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    unsafe { new_sampler(Sampler::compatible, constraints, seed, out) }
}

/// Requires a live handle and room for one pointer.
pub(in crate::ffi) unsafe fn new_sampler(
    make: fn(&Constraints, u64) -> Result<Sampler>,
    constraints: *const capgen_constraints,
    seed: u64,
    out: *mut *mut capgen_sampler,
) -> capgen_status {
    // SAFETY: the caller vouches for both pointers.
    guard_warning(|warnings| unsafe {
        let constraints = &shared("constraints", constraints)?.0;
        create(out, || {
            let sampler = make(constraints, seed)?;
            warnings.extend(constraints.collapse_warning(sampler.collapsed().unwrap_or_default()));
            Ok(capgen_sampler(sampler))
        })
    })
}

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
