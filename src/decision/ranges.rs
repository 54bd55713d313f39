//! The least and the greatest value that the statements allow an index.

use super::within::{divide, weight_terms};
use crate::capacity::indices::index_coefficients;
use crate::capacity::two_additive::pairs;
use crate::model::Constraints;
use crate::model::projection::Projection;
use crate::polytope::fractional::Fractional;
use crate::polytope::nonzero_terms;
use crate::polytope::simplex::Program;
use crate::polytope::tolerances::OPTIMUM_ERROR;
use crate::{Error, Result, memory, progress, threads};

/// The programs that follow one another from one start. Results then do not depend on the threads.
const INDICES_PER_JOB: usize = 4;

/// Writes the least and the greatest of each of the n Shapley values over the compatible capacities.
///
/// Fails with [`Infeasible`](crate::ErrorKind::Infeasible) if there are none.
pub fn shapley_ranges(
    constraints: &Constraints,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let criteria =
        memory::collect((0..constraints.criteria() as usize).map(|criterion| [criterion]))?;
    ranges(constraints, &criteria, least, greatest)
}

/// The same for the n(n − 1)/2 interaction indices I₁₂, I₁₃, …, I₁ₙ, I₂₃, ….
pub fn interaction_ranges(
    constraints: &Constraints,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let pairs = memory::gather(pairs(constraints.criteria() as usize).map(|(i, j)| Ok([i, j])))?;
    ranges(constraints, &pairs, least, greatest)
}

fn ranges<const SIZE: usize>(
    constraints: &Constraints,
    coalitions: &[[usize; SIZE]],
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    check_ends(coalitions.len(), least, greatest)?;
    let indices = memory::gather(coalitions.iter().map(|coalition| {
        Ok((index_coefficients(constraints.criteria(), constraints.form(), coalition)?, None))
    }))?;
    for (at, range) in of_quotients(constraints, &indices)?.into_iter().enumerate() {
        (least[at], greatest[at]) = range;
    }
    Ok(())
}

/// Checks that there is room for exactly `count` ranges.
pub(super) fn check_ends(count: usize, least: &[f64], greatest: &[f64]) -> Result<()> {
    for (name, given) in [("least", least.len()), ("greatest", greatest.len())] {
        if given != count {
            return Err(Error::invalid(format!("{name} has {given} values; it must have {count}")));
        }
    }
    Ok(())
}

/// The least and the greatest of each linear function, which has a coefficient for each value of a
/// row. One with a subset is divided by the value of that subset, where that is positive.
pub(crate) fn of_quotients(
    constraints: &Constraints,
    quotients: &[(Vec<f64>, Option<u64>)],
) -> Result<Vec<(f64, f64)>> {
    let terms = memory::gather(quotients.iter().map(|(coefficients, group)| {
        let weight = group.map(|group| weight_terms(constraints, group)).transpose()?;
        Ok((nonzero_terms(coefficients.iter().copied())?, weight))
    }))?;
    let all = terms.iter().flat_map(|(own, weight)| own.iter().chain(weight.iter().flatten()));
    let projection = Projection::new(constraints, all.map(|term| term.0))?;
    let (program, count) = (Program::of(&projection.polytope, &[])?, quotients.len() as f64);
    let jobs = terms.chunks(INDICES_PER_JOB).enumerate();
    let found = threads::map(count * program.nanoseconds(), jobs, |(job, terms)| {
        progress::report("finding ranges", (job * INDICES_PER_JOB) as f64 / count)?;
        let functions = memory::gather(terms.iter().map(|(own, weight)| {
            let weight = weight.as_ref().map(|terms| projection.pull_back(terms)).transpose()?;
            Ok((projection.pull_back(own)?, weight))
        }))?;
        let mut programs = Fractional::new(&program)?;
        memory::gather(functions.iter().map(|(function, weight)| {
            divide(&mut programs, weight.as_ref())?;
            let one = rounded(programs.minimise(function, f64::INFINITY)?);
            let other = rounded(-programs.minimise(&function.times(-1.0)?, f64::INFINITY)?);
            Ok((one.min(other), one.max(other)))
        }))
    })?;
    memory::gather(found.into_iter().flatten().map(Ok))
}

/// Ends are often 0 or ±1, which rounding should neither miss nor pass.
fn rounded(end: f64) -> f64 {
    if (end - end.round()).abs() < OPTIMUM_ERROR { end.round() + 0.0 } else { end }
}
