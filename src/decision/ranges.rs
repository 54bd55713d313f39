//! The least and the greatest value that the statements allow an index.

use crate::capacity::indices::index_coefficients;
use crate::capacity::two_additive::pairs;
use crate::model::Constraints;
use crate::model::conflict::refuse_contradiction;
use crate::model::polytope::Model;
use crate::polytope::nonzero_terms;
use crate::polytope::simplex::{Program, Simplex};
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
    let count = coalitions.len();
    for (name, given) in [("least", least.len()), ("greatest", greatest.len())] {
        if given != count {
            return Err(Error::invalid(format!("{name} has {given} values; it must have {count}")));
        }
    }
    refuse_contradiction(constraints)?;
    let Model { coordinates, polytope } = Model::new(constraints)?;
    let program = Program::of(&polytope, &[])?;
    let jobs = coalitions.chunks(INDICES_PER_JOB).enumerate();
    let found = threads::map(count as f64 * program.nanoseconds(), jobs, |(job, coalitions)| {
        progress::report("finding ranges", (job * INDICES_PER_JOB) as f64 / count as f64)?;
        let mut simplex = Simplex::new(&program)?;
        memory::gather(coalitions.iter().map(|coalition| {
            let of_row = index_coefficients(coordinates.n, coordinates.form, coalition)?;
            let (terms, constant) = coordinates.pull_back(&nonzero_terms(of_row.into_iter())?)?;
            let mut objective = memory::filled(coordinates.variables, 0.0)?;
            let mut extreme = |sign: f64| {
                terms.iter().for_each(|&(variable, factor)| objective[variable] = sign * factor);
                let value = sign * simplex.minimise(&objective)? + constant;
                // Ends are often 0 or ±1, which rounding should neither miss nor pass.
                Ok::<_, Error>(if (value - value.round()).abs() < OPTIMUM_ERROR {
                    value.round() + 0.0
                } else {
                    value
                })
            };
            let (one, other) = (extreme(1.0)?, extreme(-1.0)?);
            Ok((one.min(other), one.max(other)))
        }))
    })?;
    for (at, range) in found.into_iter().flatten().enumerate() {
        (least[at], greatest[at]) = range;
    }
    Ok(())
}
