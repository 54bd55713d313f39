//! Stochastic acceptability analysis.

use libc::c_char;

use crate::decision::acceptability::{Acceptability, check_alternatives};
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::guard::{guard, guard_warning};
use crate::ffi::pointers::{
    create, destroy, exclusive, input, optional, output, shared, write_text,
};
use crate::ffi::sample::sampler::capgen_sampler;
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::cells::{capgen_table, give};
use crate::ffi::table::handle::capgen_scores;
use crate::table::Sheet;
use crate::{Error, Result, Sampler, Warning};

/// A stochastic acceptability analysis (SMAA) of m alternatives, ranked by Choquet integral.
///
/// Its memory does not grow with the capacities added, and its results are the same, bit for bit,
/// for every chunking, thread count and CPU. Standard errors take the rows to be independent.
///
/// Ties. One alternative beats another if its integral is higher by more than 1e-11 times the sum
/// of their largest absolute scores. A rank is 1 plus the number of alternatives that beat it.
pub struct capgen_acceptability(Acceptability);

/// Makes an empty analysis of the score table "scores", which by default is that of the statements.
///
/// Columns are matched to the sampler's criteria by name, and another scale gives a warning. The tables
/// or files "lower" and "upper", or "draws", make the scores uncertain, and are in the units of the
/// table's data. "within" names a group. Add capacities with capgen_acceptability_add.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_on(
    sampler: *const capgen_sampler,
    count: usize,
    arguments: *const capgen_argument,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the arguments and room for one pointer.
    guard_warning(|warnings| unsafe {
        let sampler = &shared("sampler", sampler)?.0;
        create(out, || {
            with_arguments(count, arguments, |all| Acceptability::on(sampler, all, warnings))
                .map(capgen_acceptability)
        })
    })
}

/// Makes an empty analysis for samplers with the shape of `sampler`, which it does not keep.
///
/// `scores` holds n values for each alternative in turn; higher is better. There are from 1 to
/// 4096 alternatives, and at most 2^26 / row_length. Free it with capgen_acceptability_free. Scores
/// that look like measurements of the statements' table give a warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_new(
    sampler: *const capgen_sampler,
    alternatives: usize,
    scores: *const f64,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the documented scores and room for one pointer.
    guard_warning(|warnings| unsafe {
        let (sampler, cells) = sampler_and_cells(sampler, alternatives)?;
        let scores = input("scores", scores, cells)?;
        create(out, || Ok(handle(Acceptability::new(sampler, scores)?, warnings)))
    })
}

/// Makes an empty analysis in which each score is uniform from its `lower` to its `upper` bound.
///
/// Both are laid out like the scores of capgen_acceptability_new. Each capacity gets independent
/// scores of its own, which the seed of `sampler` names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_new_intervals(
    sampler: *const capgen_sampler,
    alternatives: usize,
    lower: *const f64,
    upper: *const f64,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the documented bounds and room for one pointer.
    guard_warning(|warnings| unsafe {
        let (sampler, cells) = sampler_and_cells(sampler, alternatives)?;
        let (lower, upper) = (input("lower", lower, cells)?, input("upper", upper, cells)?);
        create(out, || Ok(handle(Acceptability::with_intervals(sampler, lower, upper)?, warnings)))
    })
}

/// Makes an empty analysis in which row i of a sampler meets table i of `draws`, both from 0.
///
/// `draws` holds `tables` tables, each laid out like the scores of capgen_acceptability_new. The
/// analysis keeps a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_new_draws(
    sampler: *const capgen_sampler,
    alternatives: usize,
    tables: usize,
    draws: *const f64,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, the documented draws and room for one pointer.
    guard_warning(|warnings| unsafe {
        let (sampler, cells) = sampler_and_cells(sampler, alternatives)?;
        let draws = input("draws", draws, tables.saturating_mul(cells))?;
        create(out, || {
            Ok(handle(Acceptability::with_draws(sampler, alternatives, draws)?, warnings))
        })
    })
}

/// Adds rows `first` to `first + count - 1` of `sampler`, on its threads.
///
/// An analysis takes at most 2^40 rows. With uncertain scores it takes each row once, and all from
/// one sampler. With plain scores, a row that it has had before gives a warning. After a failure it is
/// as it was before. No other call may be using the analysis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_add(
    analysis: *mut capgen_acceptability,
    sampler: *const capgen_sampler,
    first: u64,
    count: usize,
) -> capgen_status {
    // SAFETY: the caller provides live handles.
    guard_warning(|warnings| unsafe {
        let analysis = &mut exclusive("analysis", analysis)?.0;
        let repeated_before = analysis.repeated_rows();
        analysis.add(&shared("sampler", sampler)?.0, first, count)?;
        if analysis.repeated_rows() > repeated_before {
            warnings.extend(analysis.doubt_of_repeats());
        }
        Ok(())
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

/// Adds what `other` has counted, with the same bits as if its rows had been added to `analysis`.
///
/// Both must have the same scores, and separate rows of one sampler: the same method, statements
/// and seed. After a failure `analysis` is as it was before.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_merge(
    analysis: *mut capgen_acceptability,
    other: *const capgen_acceptability,
) -> capgen_status {
    guard(|| {
        if !other.is_null() && std::ptr::eq(analysis, other) {
            return Err(Error::invalid("other is the analysis itself; it must be another one"));
        }
        // SAFETY: the caller provides two live handles, and they differ.
        unsafe { exclusive("analysis", analysis)?.0.merge(&shared("other", other)?.0) }
    })
}

/// The rank acceptabilities and the deciding question, for a person to read.
///
/// Pass NULL as `scores` for the names that the analysis was made with. One that was loaded, or made of
/// bare scores, has none, and takes those of `scores`. A table that is not the one that was analysed is
/// refused. The arguments are "top", "width" and "within". `size`, `out` and `length` are as for
/// capgen_scores_report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_report(
    analysis: *const capgen_acceptability,
    scores: *const capgen_scores,
    count: usize,
    arguments: *const capgen_argument,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides live handles, the arguments and the documented room.
    guard(|| unsafe {
        let analysis = &shared("analysis", analysis)?.0;
        let scores = optional("scores", scores)?.map(|scores| &scores.0);
        let report = with_arguments(count, arguments, |all| analysis.report_under(scores, all))?;
        write_text(&report, size, out, length)
    })
}

/// Gives the number of alternatives, of values in a capacity, and of capacities so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_shape(
    analysis: *const capgen_acceptability,
    alternatives: *mut usize,
    row_length: *mut usize,
    count: *mut u64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the three results.
    guard(|| unsafe {
        let analysis = &shared("analysis", analysis)?.0;
        let alternatives = exclusive("alternatives", alternatives)?;
        let (row_length, count) =
            (exclusive("row_length", row_length)?, exclusive("count", count)?);
        (*alternatives, *row_length) = (analysis.alternatives(), analysis.row_length());
        *count = analysis.count();
        Ok(())
    })
}

/// Gives a table without columns, whose rows are named by the alternatives that the analysis was made
/// on. One that was loaded, or made of bare scores, numbers them. Free it with capgen_table_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_names(
    analysis: *const capgen_acceptability,
    out: *mut *mut capgen_table,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe {
        let names = shared("analysis", analysis)?.0.naming(None, None)?.alternatives;
        give(out, || Sheet::new("alternatives", names, [""; 0], Vec::new()))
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
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |m, _| m * m, out, standard_errors, Acceptability::ranks) }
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
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |m, _| m * m, out, standard_errors, Acceptability::pairwise) }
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
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |m, row| m * row, out, standard_errors, Acceptability::central) }
}

/// Writes the mean rank of each alternative, where the best is 1, and its standard error: m each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_expected_ranks(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |m, _| m, out, standard_errors, Acceptability::expected_ranks) }
}

/// Writes the mean of all capacities and its standard errors, row_length values each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_mean_capacity(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |_, row| row, out, standard_errors, Acceptability::mean_capacity) }
}

/// Writes the confidence factors and their standard errors, m values each.
///
/// That of an alternative is the share of tables in which it comes first under its own central
/// capacity, or NaN if it has none. The tables are all the draws, or else new ones from the
/// intervals: as many as there are capacities, up to 100,000. This call does that work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_confidence(
    analysis: *const capgen_acceptability,
    out: *mut f64,
    standard_errors: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    unsafe { estimates(analysis, |m, _| m, out, standard_errors, Acceptability::confidence) }
}

/// Writes the two alternatives, from 0, whose order is least certain: of all pairs, the one in which
/// the alternative that wins less often has the most wins. Both are 0 if no pair was seen both ways.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_next_question(
    analysis: *const capgen_acceptability,
    pair: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for two results.
    unsafe { question(analysis, pair, Acceptability::next_question) }
}

/// Writes the two alternatives to ask about in order to settle the winner; both 0 if one always won.
///
/// With uncertain scores, neither question is about a pair that the statements order at the scores of
/// the table. Both are 0 too if no other pair is left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_deciding_question(
    analysis: *const capgen_acceptability,
    pair: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for two results.
    unsafe { question(analysis, pair, Acceptability::deciding_question) }
}

/// Gives the number of bytes that capgen_acceptability_save would now write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_saved_length(
    analysis: *const capgen_acceptability,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe { write_length(&shared("analysis", analysis)?.0, out) })
}

/// Writes the analysis and its scores into `out`, which holds exactly that `length`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_save(
    analysis: *const capgen_acceptability,
    length: usize,
    out: *mut u8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe { write_bytes(&shared("analysis", analysis)?.0, length, out) })
}

/// Makes an analysis from the `length` bytes that were saved. Damaged bytes are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_load(
    length: usize,
    bytes: *const u8,
    out: *mut *mut capgen_acceptability,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard(|| unsafe {
        create(out, || {
            Acceptability::load(input("bytes", bytes, length)?).map(capgen_acceptability)
        })
    })
}

/// Frees an analysis. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_acceptability_free(analysis: *mut capgen_acceptability) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(analysis) }
}

/// The handle of a new analysis of bare scores, which may have a doubt about them.
fn handle(analysis: Acceptability, warnings: &mut Vec<Warning>) -> capgen_acceptability {
    warnings.extend(analysis.warnings());
    capgen_acceptability(analysis)
}

/// Requires a live handle, and room for two results.
unsafe fn question(
    analysis: *const capgen_acceptability,
    pair: *mut usize,
    ask: impl Fn(&Acceptability) -> Result<Option<(usize, usize)>>,
) -> capgen_status {
    // SAFETY: the caller vouches for both pointers.
    guard(|| unsafe {
        let (first, second) = ask(&shared("analysis", analysis)?.0)?.unwrap_or((0, 0));
        output("pair", pair, 2)?.copy_from_slice(&[first, second]);
        Ok(())
    })
}

/// Requires a live handle, and room in both buffers for `length(m, row_length)` values.
unsafe fn estimates(
    analysis: *const capgen_acceptability,
    length: fn(usize, usize) -> usize,
    out: *mut f64,
    standard_errors: *mut f64,
    write: fn(&Acceptability, &mut [f64], &mut [f64]) -> Result<()>,
) -> capgen_status {
    // SAFETY: the caller vouches for all three pointers.
    guard(|| unsafe {
        let analysis = &shared("analysis", analysis)?.0;
        let length = length(analysis.alternatives(), analysis.row_length());
        let out = output("out", out, length)?;
        write(analysis, out, output("standard_errors", standard_errors, length)?)
    })
}

/// Requires a live handle. Also gives the values in a table, once its size is within the limits.
unsafe fn sampler_and_cells<'a>(
    sampler: *const capgen_sampler,
    alternatives: usize,
) -> Result<(&'a Sampler, usize)> {
    // SAFETY: the caller vouches for the handle.
    let sampler = &unsafe { shared("sampler", sampler) }?.0;
    check_alternatives(alternatives, sampler.row_length())?;
    Ok((sampler, alternatives * sampler.criteria() as usize))
}
