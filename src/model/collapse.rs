//! The implicit equalities among the statements: inequalities that can hold only as equalities.

use super::Constraints;
use super::conflict::refuse_contradiction;
use super::polytope::Model;
use super::projection::Projection;
use crate::polytope::Polytope;
use crate::polytope::interior::Interior;
use crate::polytope::tolerances::{AMPLE_MARGIN, LEAST_SLACK};
use crate::{Result, memory};

impl Constraints {
    /// The indices, from 0, of the statements whose inequality can hold only as an equality.
    ///
    /// They are those of [`Sampler::collapsed`](crate::Sampler::collapsed).
    ///
    /// # Errors
    ///
    /// [`Infeasible`](crate::ErrorKind::Infeasible) if no capacity is compatible.
    pub fn collapsed(&self) -> Result<Vec<usize>> {
        // Usually all can have ample slack at once, and one point shows it.
        let mut roomy = Projection::of_some(self, |_| true, std::iter::empty())?.polytope;
        for index in may_collapse(self) {
            let (inequalities, _) = roomy.members(index);
            for inequality in inequalities {
                roomy.inequalities[inequality].bound += AMPLE_MARGIN;
            }
        }
        if !roomy.is_empty()? {
            return Ok(Vec::new());
        }
        let polytope = Model::new(self)?.polytope;
        refuse_contradiction(self, &polytope)?;
        collapsed(self, &polytope, &Interior::of(&polytope)?)
    }
}

/// Those that have collapsed, where `polytope` is that of their [`Model`].
pub(crate) fn collapsed(
    constraints: &Constraints,
    polytope: &Polytope,
    interior: &Interior,
) -> Result<Vec<usize>> {
    let is_tight = |&index: &usize| polytope.members(index).0.any(|one| interior.is_tight(one));
    memory::gather(may_collapse(constraints).filter(is_tight).map(Ok))
}

/// Bounds that nearly meet were meant as an equality.
fn may_collapse(constraints: &Constraints) -> impl Iterator<Item = usize> {
    let statements = constraints.conditions.iter().enumerate();
    statements.filter(|(_, one)| one.upper - one.lower > LEAST_SLACK).map(|(index, _)| index)
}
