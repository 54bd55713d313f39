//! An irreducible infeasible subsystem, by the deletion filter of Chinneck and Dravnieks.

use super::Polytope;
use super::simplex::{Program, Simplex};
use crate::{Result, memory, progress};

impl Polytope {
    pub(crate) fn is_empty(&self) -> Result<bool> {
        Ok(Simplex::new(&Program::of(self, &[])?)?.find_point()?.is_some())
    }
}

/// Groups that cannot hold together, but can without any one of them. `None` if all can hold.
///
/// Later groups are dropped first. One that the latest Farkas certificate does not use goes without
/// a program, and every program starts where the last one ended.
pub(crate) fn irreducible_groups(polytope: &Polytope) -> Result<Option<Vec<usize>>> {
    let program = Program::of(polytope, &[])?;
    let mut simplex = Simplex::new(&program)?;
    let Some(mut certificate) = simplex.find_point()? else { return Ok(None) };
    let (mut needed, count) = (Vec::new(), polytope.groups.len());
    for group in (0..count).rev() {
        progress::report("narrowing down a conflict", 1.0 - (group + 1) as f64 / count as f64)?;
        let (inequalities, equalities) = polytope.members(group);
        let side = |equality: usize| polytope.inequalities.len() + 2 * equality;
        let mut members = inequalities.chain(side(equalities.start)..side(equalities.end));
        members.clone().for_each(|member| simplex.set_bound(member, f64::NEG_INFINITY));
        if members.clone().any(|member| certificate.contains(&member)) {
            if let Some(without_it) = simplex.find_point()? {
                certificate = without_it;
            } else {
                members
                    .by_ref()
                    .for_each(|member| simplex.set_bound(member, program.bounds()[member]));
                memory::push(&mut needed, group)?;
            }
        }
    }
    needed.reverse();
    Ok(Some(needed))
}
