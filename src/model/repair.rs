//! The least change that ends all contradictions: the elastic program of UTA, by Jacquet-Lagrèze and
//! Siskos.

use super::Constraints;
use super::condition::Condition;
use super::conflict::{is_consistent, refuse_among};
use super::projection::Projection;
use crate::polytope::simplex::{Program, Simplex};
use crate::polytope::tolerances::{AMPLE_MARGIN, OPTIMUM_ERROR, SAFE_PIVOT};
use crate::polytope::{Affine, unresolved};
use crate::{Error, Result, memory, progress};

impl Constraints {
    /// Writes by how much each statement falls short, under a capacity that makes the sum least.
    ///
    /// A shortfall is in its statement's own unit, such as that of the scores, and is exactly 0 for
    /// one that holds. All are 0 just when [`conflict`](Self::conflict) is empty. Other shortfalls
    /// may have the same sum.
    ///
    /// Families always hold. Fails with [`Infeasible`](crate::ErrorKind::Infeasible) if they
    /// contradict one another.
    pub fn repair(&self, shortfalls: &mut [f64]) -> Result<()> {
        let (given, count) = (shortfalls.len(), self.conditions.len());
        if given != count {
            return Err(Error::invalid(format!(
                "shortfalls has {given} values; it must have {count}"
            )));
        }
        progress::report("repairing the statements", f64::NAN)?;
        let is_family = |index: usize| self.conditions[index].family.is_some();
        let projection = Projection::of_some(self, is_family, std::iter::empty())?;
        refuse_among(self, is_family, &projection.polytope)?;
        let functions =
            memory::gather(self.conditions.iter().map(|one| projection.pull_back(&one.terms)))?;
        let found = self.least_shortfalls(&projection, &functions)?;
        if let Some(index) = found.iter().position(|shortfall| !shortfall.is_finite()) {
            return Err(Error::limit(format!(
                "the shortfall of statement {} is too large for double precision",
                index + 1
            )));
        }

        // A trace of a contradiction is forgiven, so near 0 the samplers' test decides.
        let is_plain = |(one, found): (&Condition, &f64)| *found > AMPLE_MARGIN * one.unit;
        if !self.conditions.iter().zip(&found).any(is_plain) && is_consistent(self)? {
            shortfalls.fill(0.0);
        } else if found.iter().any(|&shortfall| shortfall > 0.0) {
            shortfalls.copy_from_slice(&found);
        } else {
            return Err(unresolved());
        }
        Ok(())
    }

    /// `functions` are those of the statements. Each needs a variable of its own, so a large number
    /// of them join the program only once they fall short, the furthest first.
    fn least_shortfalls(&self, projection: &Projection, functions: &[Affine]) -> Result<Vec<f64>> {
        let each = self.conditions.iter().zip(functions);
        let can_vary = each.clone().filter(|(condition, _)| !condition.terms.is_empty());
        let mut waiting = memory::gather(can_vary.map(Ok))?;
        let mut joined = Vec::new();
        let mut joining = projection.polytope.variables;
        loop {
            memory::reserve(&mut joined, joining)?;
            joined.extend(waiting.drain(waiting.len().saturating_sub(joining)..));
            let point = self.least_violation(projection, &joined)?;
            let short = |(one, function): (&Condition, &Affine)| shortfall(one, function, &point);
            let falling_short = waiting.iter().filter(|&&one| short(one) > 0.0).count();
            // The program at most doubles in a round.
            joining = falling_short.min(joined.len());
            if joining == 0 {
                return memory::collect(each.map(short));
            }
            waiting.sort_unstable_by(|&one, &other| short(one).total_cmp(&short(other)));
        }
    }

    /// A point at which the shortfalls of some statements have the least sum.
    fn least_violation(
        &self,
        projection: &Projection,
        statements: &[(&Condition, &Affine)],
    ) -> Result<Vec<f64>> {
        let first_slack = projection.polytope.variables;
        let mut costs = memory::filled(first_slack, 0.0)?;
        for (condition, _) in statements {
            memory::push(&mut costs, condition.unit.min(f64::MAX))?;
        }
        let mut program =
            Program::of(&projection.polytope, &memory::filled(statements.len(), 0.0)?)?;
        let mut caps = Vec::new();
        for (slack, (statement, function)) in (first_slack..).zip(statements) {
            // A hopeless bound pulls no harder than one that is just out of reach.
            let reach = statement.reach(self.form());
            for (sign, bound) in [(1.0, statement.lower), (-1.0, -statement.upper)] {
                if bound > -reach {
                    let row = function.times(sign)?.at_least((slack, 1.0), bound.min(reach))?;
                    program.push(&row.terms, row.bound)?;
                }
            }
            program.push(&[(slack, 1.0)], 0.0)?;
            memory::push(&mut caps, program.bounds().len())?;
            program.push(&[(slack, -1.0)], f64::NEG_INFINITY)?;
        }
        // A cost far below the highest is lost in rounding. It gets a later round, in which the
        // statements that have counted may fall no shorter.
        let mut simplex = Simplex::new(&program)?;
        while let Some(highest) = costs.iter().copied().filter(|&cost| cost > 0.0).reduce(f64::max)
        {
            simplex.minimise(&memory::collect(costs.iter().map(|cost| cost / highest))?)?;
            for (slack, &cap) in (first_slack..).zip(&caps) {
                if costs[slack] >= SAFE_PIVOT * highest {
                    costs[slack] = 0.0;
                    simplex.set_bound(cap, -simplex.point()[slack].max(0.0));
                }
            }
        }
        memory::copy(simplex.point())
    }
}

fn shortfall(statement: &Condition, function: &Affine, point: &[f64]) -> f64 {
    let (value, [lower, upper]) = (function.at(point), statement.own_bounds);
    if (statement.lower - OPTIMUM_ERROR..=statement.upper + OPTIMUM_ERROR).contains(&value) {
        return 0.0;
    }
    (lower - statement.unit * value).max(statement.unit * value - upper)
}
