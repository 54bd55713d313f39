//! By how much each alternative can lead or trail the best of the others.
//!
//! A least lead is the least of the gaps to each rival. A rival is passed over if dominance or a
//! Lagrangian bound shows that it cannot lower the lead, or if it can never win and the lead is
//! already known to be at most 0.

use std::ops::Range;

use super::alternatives::{Alternatives, Witness, count_alternatives};
use super::ranges::check_ends;
use crate::model::Constraints;
use crate::polytope::fractional::Fractional;
use crate::polytope::lagrangian::Cuts;
use crate::polytope::simplex::Program;
use crate::polytope::{Affine, nonzero_terms};
use crate::{Result, memory, progress, sorting, threads};

/// The most whose programs follow one another from one start. Results then do not depend on the threads.
const ALTERNATIVES_PER_JOB: usize = 25;

/// Writes, for each alternative a, the least and the greatest of its *lead* over the compatible
/// capacities: C(a) minus the greatest C(b) of the other alternatives.
///
/// So a can come first if its greatest lead is not negative, and always wins if its least lead is
/// positive. Minus the least lead is its maximum regret. A lead that is a tie, as for
/// [`necessary_preferences`](super::necessary_preferences), is exactly 0. An alternative with no
/// rival always wins: both its leads are +∞.
///
/// `scores` holds n values for each of 1 to 1,000 alternatives.
///
/// # Errors
///
/// Those of [`necessary_preferences`](super::necessary_preferences).
pub fn lead_ranges(
    constraints: &Constraints,
    scores: &[f64],
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    ranges(constraints, scores, None, least, greatest)
}

/// [`lead_ranges`] of the values `within` a group of criteria, where its weight is positive.
pub(crate) fn ranges(
    constraints: &Constraints,
    scores: &[f64],
    within: Option<u64>,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let count = count_alternatives(constraints, scores)?;
    check_ends(count, least, greatest)?;
    let alternatives = Alternatives::new(constraints, scores, within)?;
    if count == 1 {
        least.fill(f64::INFINITY);
        greatest.fill(f64::INFINITY);
        return Ok(());
    }
    let best_cases = best_cases(&alternatives, &memory::collect(0..count)?)?;
    let greatest_leads =
        memory::collect(best_cases.iter().enumerate().map(|(a, best)| best.lead(a)))?;
    least.copy_from_slice(&least_leads(&alternatives, &best_cases, &greatest_leads)?);
    greatest.copy_from_slice(&greatest_leads);
    Ok(())
}

/// The least lead of one alternative, and a rival by which it is so low.
///
/// `rivals` are all the others. It is quickest if the strongest come first.
pub(super) fn worst_case(
    alternatives: &Alternatives,
    a: usize,
    rivals: &[usize],
) -> Result<Option<(f64, usize)>> {
    let program = Program::of(&alternatives.projection.polytope, &[])?;
    let cuts = cuts_of(alternatives)?;
    // Each job has every other rival, and so some strong ones at its start.
    let nanoseconds = rivals.len() as f64 * program.nanoseconds();
    let worst_of_each = threads::map(nanoseconds, 0..2, |job| {
        let mut programs = alternatives.programs(&program)?;
        let mut worst: Option<(f64, usize)> = None;
        for (done, &b) in rivals.iter().enumerate().skip(job).step_by(2) {
            progress::report("finding the regret", done as f64 / rivals.len() as f64)?;
            let least = worst.map_or(f64::INFINITY, |(least, _)| least);
            let witness = lower_gap(alternatives, &mut programs, cuts.as_ref(), (a, b), least)?;
            if let Some(witness) = witness.filter(|witness| witness.lead(a) < least) {
                worst = Some((witness.lead(a), witness.rival(a)));
            }
        }
        Ok(worst)
    })?;
    Ok(worst_of_each.into_iter().flatten().min_by(|one, other| one.0.total_cmp(&other.0)))
}

/// Those of the `candidates` whose greatest lead is not negative.
pub(super) fn possible_winners(
    alternatives: &Alternatives,
    candidates: impl Iterator<Item = usize>,
) -> Result<Vec<usize>> {
    let always_beats =
        |b: usize, a: usize| alternatives.sign(alternatives.gap_by_dominance(b, a), b, a) > 0;
    let is_dominated = |a: usize| (0..alternatives.each.len()).any(|b| always_beats(b, a));
    let candidates = memory::gather(candidates.filter(|&a| !is_dominated(a)).map(Ok))?;
    if candidates.is_empty() {
        return Ok(candidates);
    }
    let best_cases = best_cases(alternatives, &candidates)?;
    let cases = candidates.into_iter().zip(best_cases);
    memory::gather(cases.filter(|(a, best)| best.lead(*a) >= 0.0).map(|(a, _)| Ok(a)))
}

/// The results of `work` for all alternatives, where each takes about one solution of `program`.
fn in_jobs<T: Send>(
    count: usize,
    program: &Program,
    work: impl Fn(Range<usize>) -> Result<Vec<T>> + Sync,
) -> Result<Vec<T>> {
    // Equal jobs in an even number keep two threads busy to the end.
    let length = count.div_ceil(count.div_ceil(ALTERNATIVES_PER_JOB).next_multiple_of(2));
    let jobs = (0..count).step_by(length).map(|first| first..count.min(first + length));
    let found = threads::map(count as f64 * program.nanoseconds(), jobs, work)?;
    memory::gather(found.into_iter().flatten().map(Ok))
}

/// For each alternative that is `wanted`, where its lead is greatest. Each is one program, with a further
/// variable that no rival's value exceeds.
fn best_cases<'a>(alternatives: &'a Alternatives, wanted: &[usize]) -> Result<Vec<Witness<'a>>> {
    let Alternatives { projection, each, weight } = alternatives;
    let origin = each.iter().map(|one| one.low).fold(f64::INFINITY, f64::min);
    let weight = weight.as_ref().unwrap_or(Affine::ONE);
    let values = memory::gather(each.iter().map(|one| one.rise.plus(one.low - origin, weight)))?;
    let unit = values.iter().map(|one| one.size().max(one.constant)).fold(0.0, f64::max);
    let mut program = Program::of(&projection.polytope, &[0.0])?;
    // No value is below the origin. To say so lets the solver take its shortcut for weights.
    program.push(&[(projection.polytope.variables, 1.0)], 0.0)?;
    let first_rival = program.bounds().len();
    // What the further variable exceeds a value by is a rival's slack, and minus its own lead.
    let lags = memory::gather(values.into_iter().map(|value| {
        let mut lag = value.times(-1.0 / unit)?;
        memory::push(&mut lag.factors, 1.0)?;
        program.push(&nonzero_terms(lag.factors.iter().copied())?, -lag.constant)?;
        Ok(lag)
    }))?;
    in_jobs(wanted.len(), &program, |job| {
        let mut programs = alternatives.programs(&program)?;
        memory::gather(job.map(|place| {
            progress::report("finding the greatest leads", place as f64 / wanted.len() as f64)?;
            let a = wanted[place];
            let known = alternatives.witness(&programs)?.lead(a);
            programs.solver.set_bound(first_rival + a, f64::NEG_INFINITY);
            programs.minimise(&lags[a], -known / unit)?;
            programs.solver.set_bound(first_rival + a, -lags[a].constant);
            alternatives.witness(&programs)
        }))
    })
}

/// For each alternative, the least of its least gaps to each rival. Most rivals need no program, as a
/// bound shows that they cannot lower what has been seen.
fn least_leads(
    alternatives: &Alternatives,
    best_cases: &[Witness],
    greatest: &[f64],
) -> Result<Vec<f64>> {
    let (projection, count) = (&alternatives.projection, best_cases.len());
    let program = Program::of(&projection.polytope, &[])?;
    let cuts = cuts_of(alternatives)?;
    in_jobs(count, &program, |job| {
        let mut programs = alternatives.programs(&program)?;
        memory::gather(job.map(|a| {
            let mut least = best_cases.iter().map(|one| one.lead(a)).fold(f64::INFINITY, f64::min);
            // The rivals that are likeliest to set the least lead go first.
            let threat = |b: usize| best_cases[b].gap(a, b) + alternatives.gap_by_dominance(a, b);
            let threats = memory::collect((0..count).map(threat))?;
            for b in sorting::order(count, &|one, other| threats[one].total_cmp(&threats[other]))? {
                progress::report("finding the least leads", a as f64 / count as f64)?;
                // Where a trails, it trails a winner most.
                let is_outdone = least <= 0.0 && greatest[b] < 0.0;
                if b == a || is_outdone {
                    continue;
                }
                let lower = lower_gap(alternatives, &mut programs, cuts.as_ref(), (a, b), least)?;
                least = lower.map_or(least, |witness| least.min(witness.lead(a)));
            }
            Ok(least)
        }))
    })
}

fn cuts_of(alternatives: &Alternatives) -> Result<Option<Cuts>> {
    let projection = &alternatives.projection;
    if projection.lies_in_simplex() { Cuts::of(&projection.polytope) } else { Ok(None) }
}

/// Where the value of a minus that of b is least, unless a bound shows that it is nowhere below `least`.
fn lower_gap<'a>(
    alternatives: &'a Alternatives,
    programs: &mut Fractional<'_>,
    cuts: Option<&Cuts>,
    (a, b): (usize, usize),
    least: f64,
) -> Result<Option<Witness<'a>>> {
    if alternatives.gap_by_dominance(a, b) >= least {
        return Ok(None);
    }
    let (difference, shift) = alternatives.difference(a, b)?;
    if let Some(cuts) = cuts
        && least.is_finite()
        && cuts.prove(&programs.excess(&difference, least - shift)?)?
    {
        return Ok(None);
    }
    programs.minimise(&difference, least - shift)?;
    alternatives.witness(programs).map(Some)
}
