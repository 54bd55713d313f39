//! Cheap proofs that a function is nowhere negative on a part of the standard simplex.
//!
//! It is so if some multiples of the cuts can be taken from it, and leave it so at every vertex of the
//! simplex. That is a program with a variable for each cut, where the direct one has a variable for
//! each vertex. The multipliers are checked afterwards, so no proof rests on the solver.

use super::matrix::{Matrix, add_multiple};
use super::simplex::{Program, Simplex};
use super::tolerances::{FORGIVEN_PER_WEIGHT, OPTIMUM_ERROR};
use super::{Affine, Polytope, nonzero_terms};
use crate::{ErrorKind, Result, memory};

/// The inequalities that cut the simplex, and the program for their multipliers.
pub(crate) struct Cuts {
    /// The slack of each at each vertex.
    slacks: Matrix,
    program: Program,
}

impl Cuts {
    /// Those of a polytope whose first equality and first inequalities make the simplex. `None` if
    /// they are so many that the direct program is the smaller one.
    pub(crate) fn of(polytope: &Polytope) -> Result<Option<Self>> {
        let vertices = polytope.variables;
        let sides = polytope.equalities[1..].iter().flat_map(|one| [(one, 1.0), (one, -1.0)]);
        let inequalities = polytope.inequalities[vertices..].iter().map(|one| (one, 1.0));
        let cuts = memory::gather(inequalities.chain(sides).map(Ok))?;
        if cuts.len() > vertices {
            return Ok(None);
        }
        let slacks = Matrix::from_rows((cuts.len(), vertices), 0.0, |at, row| {
            let (cut, sign) = cuts[at];
            row.fill(-sign * cut.bound);
            cut.terms.iter().for_each(|&(vertex, factor)| row[vertex] += sign * factor);
        })?;
        let mut program = Program::of(&Polytope::new(memory::filled(cuts.len(), 0.0)?), &[])?;
        for vertex in 0..vertices {
            program
                .push(&nonzero_terms((0..cuts.len()).map(|at| -slacks.row(at)[vertex]))?, 0.0)?;
        }
        (0..cuts.len()).try_for_each(|at| program.push(&[(at, 1.0)], 0.0))?;
        Ok(Some(Self { slacks, program }))
    }

    /// True only if `function` is nowhere negative, to within the error of an optimum.
    pub(crate) fn prove(&self, function: &Affine) -> Result<bool> {
        let size = function.size().max(function.constant.abs());
        let Affine { factors: mut values, constant } = function.times(1.0 / size)?;
        // Few multipliers are needed as a rule, so 0 is a better start than those of the last proof.
        let mut simplex = Simplex::at_lower_bounds(&self.program)?;
        for (vertex, value) in values.iter_mut().enumerate() {
            *value += constant;
            simplex.set_bound(vertex, -*value);
        }
        match simplex.find_point() {
            Ok(None) => {}
            Err(error) if error.kind() != ErrorKind::LimitExceeded => return Err(error),
            _ => return Ok(false),
        }
        let mut least = -OPTIMUM_ERROR;
        for (cut, multiplier) in simplex.point().iter().enumerate() {
            add_multiple(&mut values, -multiplier.max(0.0), self.slacks.row(cut));
            least += FORGIVEN_PER_WEIGHT * multiplier.abs();
        }
        Ok(values.iter().all(|&value| value >= least))
    }
}
