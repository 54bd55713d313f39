//! Stochastic acceptability analysis.

use super::guard::guard;
use super::pointers::{create, destroy, exclusive, input, output, shared};
use super::sampler::capgen_sampler;
use super::status::capgen_status;
use crate::Result;
use crate::decision::acceptability::{Acceptability, check_alternatives};

/// A stochastic acceptability analysis (SMAA) of m alternatives, ranked by Choquet integral.
///
/// Its memory does not grow with the capacities added, and its results are the same, bit for bit,
/// for every chunking, thread count and CPU. Standard errors take the rows to be independent.
///
/// Ties. One alternative beats another if its integral is higher by more than 1e-11 times the sum
/// of their largest absolute scores. A rank is 1 plus the number of alternatives that beat it.
pub struct capgen_acceptability(Acceptability);

/// Makes an empty analysis for samplers with the shape of `sampler`, which it does not keep.
///
/// `scores` holds n values for each alternative in turn; higher is better. There are from 1 to
/// 4096 alternatives, and at most 2^26 / row_length. Free it with capgen_acceptability_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_new(
    sampler: *const capgen_sampler,
    alternatives: usize,
    scores: *const f64,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the documented scores and room for one pointer.
    guard(|| unsafe {
        let sampler = &shared("sampler", sampler)?.0;
        check_alternatives(alternatives, sampler.row_length())?;
        let scores = input("scores", scores, alternatives * sampler.criteria() as usize)?;
        create(out, || Acceptability::new(sampler, scores).map(capgen_acceptability))
    })
}

/// Adds rows `first` to `first + count - 1` of `sampler`, on its threads.
///
/// An analysis takes at most 2^40 rows. After a failure it is as it was before. No other call may
/// be using the analysis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_add(
    analysis: *mut capgen_acceptability,
    sampler: *const capgen_sampler,
    first: u64,
    count: usize,
) -> capgen_status {
    // SAFETY: the caller provides live handles.
    guard(|| unsafe {
        exclusive("analysis", analysis)?.0.add(&shared("sampler", sampler)?.0, first, count)
    })
}

/// Gives a count for capgen_acceptability_add that keeps all threads busy for a moment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_chunk_length(
    analysis: *const capgen_acceptability,
    sampler: *const capgen_sampler,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides live handles and room for the result.
    guard(|| unsafe {
        let length =
            shared("analysis", analysis)?.0.chunk_length(&shared("sampler", sampler)?.0)?;
        *exclusive("out", out)? = length;
        Ok(())
    })
}

/// Writes the rank acceptabilities and their standard errors, m * m values each.
///
/// `out[a * m + r]` is the share of capacities that give alternative a rank r, both from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_ranks(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    let columns = Acceptability::alternatives;
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, columns, out, standard_errors, Acceptability::ranks) }
}

/// Writes the pairwise winning indices and their standard errors, m * m values each.
///
/// `out[a * m + b]` is the share of capacities under which alternative a beats b. A tie counts for
/// neither.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_pairwise(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    let columns = Acceptability::alternatives;
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, columns, out, standard_errors, Acceptability::pairwise) }
}

/// Writes the central capacities and their standard errors, m * row_length values each.
///
/// Row a is the mean of the capacities that put alternative a first, in the sampler's form. It is
/// NaN if none did, and its standard errors are NaN if fewer than two did.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_central(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    let columns = Acceptability::row_length;
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, columns, out, standard_errors, Acceptability::central) }
}

/// Frees an analysis. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_free(analysis: *mut capgen_acceptability) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(analysis) }
}

/// Requires a live handle, and room in both buffers for `columns` values for each alternative.
unsafe fn estimates(
    analysis: *const capgen_acceptability,
    columns: fn(&Acceptability) -> usize,
    out: *mut f64,
    standard_errors: *mut f64,
    write: fn(&Acceptability, &mut [f64], &mut [f64]) -> Result<()>,
) -> capgen_status {
    // SAFETY: the caller vouches for all three pointers.
    guard(|| unsafe {
        let analysis = &shared("analysis", analysis)?.0;
        let length = analysis.alternatives() * columns(analysis);
        let out = output("out", out, length)?;
        write(analysis, out, output("standard_errors", standard_errors, length)?)
    })
}
