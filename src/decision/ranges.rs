//! The least and the greatest value that the statements allow an index.

use super::indices::{Index, Quotient};
use crate::model::Constraints;
use crate::model::projection::Projection;
use crate::polytope::fractional::Fractional;
use crate::polytope::simplex::Program;
use crate::polytope::solver::point_of;
use crate::polytope::tolerances::{AMPLE_MARGIN, OPTIMUM_ERROR};
use crate::{Error, Result, memory, progress, threads};

/// The least and the greatest value that the statements allow an index. Each is reached on its own.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct IndexRange {
    /// Its criterion or group, or its pair as in "{price,speed}".
    pub name: String,
    /// Its least value.
    pub least: f64,
    /// Its greatest value.
    pub greatest: f64,
    /// The group of which it is a share, unless it is one of the whole. Both ends are NaN if the
    /// statements leave that group no weight.
    pub parent: Option<String>,
}

/// Writes the least and the greatest of each of the n Shapley values over the compatible capacities.
///
/// # Errors
///
/// [`Infeasible`](crate::ErrorKind::Infeasible) if no capacity is compatible, and
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length.
pub fn shapley_ranges(
    constraints: &Constraints,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let indices = Index::of_criteria(constraints.scores(), constraints.form())?;
    write_ranges(constraints, &indices, least, greatest)
}

/// The same for the n(n − 1)/2 interaction indices I₁₂, I₁₃, …, I₁ₙ, I₂₃, ….
///
/// # Errors
///
/// [`Infeasible`](crate::ErrorKind::Infeasible) if no capacity is compatible, and
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length.
pub fn interaction_ranges(
    constraints: &Constraints,
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    let indices = Index::of_pairs(constraints.scores(), constraints.form())?;
    write_ranges(constraints, &indices, least, greatest)
}

fn write_ranges(
    constraints: &Constraints,
    indices: &[Index],
    least: &mut [f64],
    greatest: &mut [f64],
) -> Result<()> {
    check_ends(indices.len(), least, greatest)?;
    for (place, range) in ranges_of(constraints, indices)?.into_iter().enumerate() {
        least[place] = range.least;
        greatest[place] = range.greatest;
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

/// An index that has a divisor ranges over the compatible capacities in which that is positive. If
/// there are none, its ends are NaN.
pub(super) fn ranges_of(constraints: &Constraints, indices: &[Index]) -> Result<Vec<IndexRange>> {
    let (n, form) = (constraints.criteria(), constraints.form());
    let quotients = memory::gather(indices.iter().map(|index| index.quotient(n, form)))?;
    let projection = Projection::new(constraints, quotients.iter().flat_map(Quotient::places))?;
    let mut program = Program::of(&projection.polytope, &[])?;
    // Each job would otherwise have to find its own way inside.
    program.start_at(point_of(&program)?);
    let count = indices.len() as f64;
    let jobs = quotients.iter().enumerate();
    let found = threads::map(count * program.nanoseconds(), jobs, |(done, quotient)| {
        progress::report("finding ranges", done as f64 / count)?;
        ends_of(quotient, &projection, &program)
    })?;
    let ranges = indices.iter().zip(found);
    memory::gather(ranges.map(|(index, (least, greatest))| {
        let parent = index.parent.as_ref().map(|group| group.name.clone());
        Ok(IndexRange { name: memory::copy_text(&index.name)?, least, greatest, parent })
    }))
}

/// Its least and its greatest value.
fn ends_of(quotient: &Quotient, projection: &Projection, program: &Program) -> Result<(f64, f64)> {
    let numerator = projection.pull_back(&quotient.numerator)?;
    let divisor = quotient.divisor.as_ref().map(|terms| projection.pull_back(terms)).transpose()?;
    let mut programs = Fractional::new(program)?;
    programs.divide_by(divisor.as_ref())?;
    if programs.divisor() < AMPLE_MARGIN {
        return Ok((f64::NAN, f64::NAN));
    }
    let least = rounded(programs.minimise(&numerator, f64::INFINITY)?);
    let greatest = rounded(-programs.minimise(&numerator.times(-1.0)?, f64::INFINITY)?);
    // Rounding can cross the ends of an index that has a single value.
    Ok((least.min(greatest), least.max(greatest)))
}

/// Ends are often 0 or ±1, which rounding should neither miss nor pass.
fn rounded(end: f64) -> f64 {
    if (end - end.round()).abs() < OPTIMUM_ERROR { end.round() + 0.0 } else { end }
}
