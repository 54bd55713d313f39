//! The least change that ends all contradictions: the elastic program of UTA, by Jacquet-Lagrèze and
//! Siskos.
//!
//! Each statement gets a slack variable, and the program minimises their sum. Where the units of the
//! statements lie far apart, it is solved in rounds, one for each range of units.

use super::Constraints;
use super::condition::Condition;
use super::conflict::{is_consistent, minimal_set_among, refuse_among};
use super::projection::Projection;
use crate::polytope::simplex::{Program, Simplex};
use crate::polytope::tolerances::{AMPLE_MARGIN, OPTIMUM_ERROR, SAFE_PIVOT};
use crate::polytope::{Affine, nonzero_terms, unresolved};
use crate::{Error, Result, memory, progress};

/// A group that statements are within keeps this share of the most weight that the families allow it.
/// With none, the cheapest repair would often be to make the group irrelevant.
const LEAST_WEIGHT: f64 = 0.01;

/// One side of a statement, and its function on a projection.
type Side<'a> = (&'a Condition, &'a Affine);

impl Constraints {
    /// Writes by how much each statement falls short, under a capacity that makes the sum least.
    ///
    /// A shortfall is in its statement's own unit, such as that of the scores, and is exactly 0 for
    /// one that holds. All are 0 just when [`conflict`](Self::conflict) is empty. Other shortfalls
    /// may have the same sum. Within a group it is divided by the weight of the group, unless the
    /// statement has a margin or a tolerance that is not; the sum is then least before that division.
    ///
    /// Families always hold.
    ///
    /// # Errors
    ///
    /// [`Infeasible`](crate::ErrorKind::Infeasible) if families contradict one another, or leave no
    /// weight to a group that a statement is within.
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) unless `shortfalls` has a value for
    /// each statement.
    pub fn repair(&self, shortfalls: &mut [f64]) -> Result<()> {
        let (given, count) = (shortfalls.len(), self.conditions.len());
        if given != count {
            return Err(Error::invalid(format!(
                "shortfalls has {given} values; it must have {count}"
            )));
        }
        progress::report("repairing the statements", f64::NAN)?;
        let has_groups = self.said.iter().any(|said| said.within.is_some());
        if has_groups && is_consistent(self)? {
            shortfalls.fill(0.0);
            return Ok(());
        }
        let mut found = self.least_shortfalls(self, |index| self.is_family(index))?;
        if (0..count).any(|index| self.is_share(index) && found[index] > 0.0) {
            found = self.without_needless(&found)?;
            for (shortfall, said) in found.iter_mut().zip(&self.said) {
                *shortfall += said.excess_of_bound();
            }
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

    /// Whether to relax the statement at `index` by a shortfall would take its margin below 0.
    pub(crate) fn exceeds_margin(&self, index: usize, shortfall: f64) -> bool {
        let condition = &self.conditions[index];
        let margin = self.said[index].content.amount().filter(|_| condition.has_margin);
        margin.is_some_and(|margin| shortfall > margin + OPTIMUM_ERROR * condition.unit)
    }

    fn is_share(&self, index: usize) -> bool {
        self.said[index].share_of().is_some()
    }

    /// Shares fall less short of their linear form in a light group, so the first program may have broken
    /// other statements just to make it light. Once the shares are relaxed, nothing is gained by that.
    fn without_needless(&self, shortfalls: &[f64]) -> Result<Vec<f64>> {
        let mut relaxed = self.try_clone()?;
        for (index, said) in self.said.iter().enumerate() {
            if let Some(group) = said.share_of() {
                relaxed.conditions[index] =
                    said.content.widened_condition(self.shape(), shortfalls[index], Some(group))?;
            }
        }
        self.least_shortfalls(&relaxed, |index| self.is_family(index) || self.is_share(index))
    }

    /// The shortfalls under the capacity that best repairs `firm`, whose statements that are `kept` hold.
    fn least_shortfalls(&self, firm: &Self, kept: impl Fn(usize) -> bool) -> Result<Vec<f64>> {
        let places = self.sides().flat_map(|side| &side.terms).map(|&(place, _)| place);
        let mut projection = Projection::of_some(firm, kept, places)?;
        for (group, floor) in self.floors()? {
            let weight = projection.weight(group)?;
            let terms = nonzero_terms(weight.factors.into_iter())?;
            projection.polytope.at_least(terms, floor - weight.constant)?;
        }
        let point = firm.repairing_point(&projection)?;

        memory::gather(self.conditions.iter().enumerate().map(|(index, condition)| {
            let mut amount: f64 = 0.0;
            for side in condition.sides() {
                amount = amount.max(shortfall(side, &projection.pull_back(&side.terms)?, &point));
            }
            if let Some(group) = self.said[index].share_of() {
                amount /= projection.weight(group)?.at(&point);
            }
            if !amount.is_finite() {
                return Err(Error::limit(format!(
                    "the shortfall of statement {} is too large for double precision",
                    index + 1
                )));
            }
            Ok(amount)
        }))
    }

    /// The least weight of each group that a statement is within. Fails if the families allow none.
    fn floors(&self) -> Result<Vec<(u64, f64)>> {
        let is_family = |index: usize| self.is_family(index);
        let families = Projection::of_some(self, is_family, std::iter::empty())?;
        refuse_among(self, is_family, &families.polytope)?;
        memory::gather(self.divided_groups(|_| true)?.into_iter().map(|group| {
            let most = families.polytope.greatest(&families.weight(group.mask)?)?;
            if most < AMPLE_MARGIN {
                let is_at_fault = |index| is_family(index) || index == group.statements[0];
                return Err(self.contradiction(minimal_set_among(self, is_at_fault)?));
            }
            Ok((group.mask, LEAST_WEIGHT * most))
        }))
    }

    /// Each side needs a variable of its own, so a large number of them join the program only once they
    /// fall short, the furthest first.
    fn repairing_point(&self, projection: &Projection) -> Result<Vec<f64>> {
        let functions = memory::gather(self.sides().map(|side| projection.pull_back(&side.terms)))?;
        let can_vary = self.sides().zip(&functions).filter(|(side, _)| !side.terms.is_empty());
        let mut waiting = memory::gather(can_vary.map(Ok))?;
        let mut joined = Vec::new();
        let mut joining = projection.polytope.variables;
        loop {
            memory::reserve(&mut joined, joining)?;
            joined.extend(waiting.drain(waiting.len().saturating_sub(joining)..));
            let point = self.least_violation(projection, &joined)?;
            let short = |(side, function): Side<'_>| shortfall(side, function, &point);
            let falling_short = waiting.iter().filter(|&&one| short(one) > 0.0).count();
            // The program at most doubles in a round.
            joining = falling_short.min(joined.len());
            if joining == 0 {
                return Ok(point);
            }
            waiting.sort_unstable_by(|&one, &other| short(one).total_cmp(&short(other)));
        }
    }

    /// A point at which the shortfalls of some statements have the least sum.
    fn least_violation(
        &self,
        projection: &Projection,
        statements: &[Side<'_>],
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
