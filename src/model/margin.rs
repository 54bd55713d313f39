//! How firm the statements are: the ε* of robust ordinal regression.
//!
//! It is one program, in which the added margin is a further variable. A relative margin is not
//! linear, so with one it is found by bisection.

use super::Constraints;
use super::conflict::is_consistent;
use super::projection::Projection;
use super::within::Within;
use crate::polytope::simplex::{Program, Simplex};
use crate::polytope::tolerances::{LEAST_SLACK, OPTIMUM_ERROR};
use crate::polytope::{Affine, unresolved};
use crate::{Result, memory, progress};

/// The values of a demand span twice its reach. A range twice as long has them all, with room to spare.
const REACHES_IN_RANGE: f64 = 4.0;
/// A margin beyond 2⁶⁰ units is taken to be infinite.
const MOST_DOUBLINGS: usize = 60;
/// A range of 2⁻³⁶ units is below the contradiction that a program forgives.
const HALVINGS: usize = 36;

/// A statement with a margin. With t more of it, `unit` · `function` must be at least `bound` + t.
struct Demand {
    function: Affine,
    unit: f64,
    bound: f64,
    /// No capacity takes `unit` · `function` further from 0.
    reach: f64,
}

impl Constraints {
    /// The most that can be added to the margin of every statement that has one, all at once.
    ///
    /// Each margin is in its statement's own unit, such as that of the scores. The result is negative
    /// if the statements contradict one another, and −∞ if those without a margin do so by
    /// themselves. Otherwise it is +∞ if no statement has a margin.
    ///
    /// # Errors
    ///
    /// Those of [`Self::conflict`].
    pub fn greatest_margin(&self) -> Result<f64> {
        progress::report("finding the greatest margin", f64::NAN)?;
        let is_firm = |index: usize| !self.conditions[index].has_margin;
        let projection = Projection::of_some(self, is_firm, std::iter::empty())?;
        if projection.polytope.is_empty()? {
            return Ok(f64::NEG_INFINITY);
        }
        let groups = self.said.iter().filter_map(|said| said.within);
        let has_relative = groups.clone().any(|group| group.is_relative);
        if has_relative || groups.count() > 0 && !is_consistent(self)? {
            return self.greatest_margin_by_bisection();
        }
        let mut demands = Vec::new();
        for statement in self.conditions.iter().filter(|one| one.has_margin) {
            let [lower, upper] = statement.own_bounds;
            let (sign, bound) = if upper == f64::INFINITY { (1.0, lower) } else { (-1.0, -upper) };
            let function = projection.pull_back(&statement.terms)?.times(sign)?;
            let (unit, reach) = (statement.unit, statement.unit * statement.reach(self.form()));
            memory::push(&mut demands, Demand { function, unit, bound, reach })?;
        }
        let largest_unit = demands.iter().map(|one| one.unit).fold(0.0, f64::max);
        let margin = greatest(&projection, demands)?;
        // A trace of a contradiction is forgiven, so near 0 the sign is that of the samplers' test.
        if margin.abs() > LEAST_SLACK * largest_unit {
            Ok(margin)
        } else if is_consistent(self)? {
            Ok(if margin > 0.0 { margin } else { 0.0 })
        } else if margin < 0.0 {
            Ok(margin)
        } else {
            Err(unresolved())
        }
    }

    /// For what no one linear program can ask: more of a relative margin, or that a group keep weight.
    fn greatest_margin_by_bisection(&self) -> Result<f64> {
        let demands = self.conditions.iter().filter(|one| one.has_margin);
        let Some(unit) = demands.map(|one| one.unit).reduce(f64::max) else {
            return Ok(f64::INFINITY);
        };
        let is_consistent = self.can_take_margin(0.0)?;
        // The answer lies from `near` to `far`, on the side of 0 that consistency tells.
        let (mut near, mut far) = (0.0, if is_consistent { unit } else { -unit });
        for doublings in 0.. {
            if self.can_take_margin(far)? != is_consistent {
                break;
            }
            if doublings == MOST_DOUBLINGS {
                return Ok(f64::INFINITY.copysign(far));
            }
            (near, far) = (far, 2.0 * far);
        }
        for _ in 0..HALVINGS {
            let middle = near.midpoint(far);
            if self.can_take_margin(middle)? == is_consistent {
                near = middle;
            } else {
                far = middle;
            }
        }
        let is_trace = is_consistent && near < LEAST_SLACK * unit;
        Ok(if is_trace { 0.0 } else { near.min(far) })
    }

    /// Whether all statements can hold with this much `more` of every margin.
    fn can_take_margin(&self, more: f64) -> Result<bool> {
        let mut firmer = self.try_clone()?;
        for (said, condition) in self.said.iter().zip(&mut firmer.conditions) {
            if condition.has_margin {
                let relative_to = said.within.and_then(Within::relative_to);
                *condition = said.content.widened_condition(self.shape(), -more, relative_to)?;
            }
        }
        Ok(!Projection::of_some(&firmer, |_| true, std::iter::empty())?.polytope.is_empty()?)
    }
}

/// Units may lie too far apart for one program. So each program looks in a range that suits the least
/// unit. If the margin lies below it, the demand with that unit always holds, and drops out.
fn greatest(projection: &Projection, mut demands: Vec<Demand>) -> Result<f64> {
    let mut most = demands.iter().map(|one| one.reach - one.bound).fold(f64::INFINITY, f64::min);
    let variable = projection.polytope.variables;
    let mut objective = memory::filled(variable + 1, 0.0)?;
    objective[variable] = -1.0;
    loop {
        demands.retain(|one| -one.reach - one.bound < most);
        let Some(finest) = demands.iter().min_by(|one, other| one.unit.total_cmp(&other.unit))
        else {
            return Ok(most + 0.0);
        };
        let unit = finest.unit;
        let least = (most - REACHES_IN_RANGE * finest.reach).next_down();
        // The margin is `origin` plus `unit` times the further variable.
        let origin = 0.0_f64.clamp(least, most);
        let mut program = Program::of(&projection.polytope, &[(least - origin) / unit])?;
        program.push(&[(variable, 1.0)], (least - origin) / unit)?;
        program.push(&[(variable, -1.0)], (origin - most) / unit)?;
        for one in &demands {
            let bound = (one.bound + origin) / one.unit;
            let row = one.function.at_least((variable, -unit / one.unit), bound)?;
            program.push(&row.terms, row.bound)?;
        }
        let mut simplex = Simplex::new(&program)?;
        if simplex.find_point()?.is_none() {
            let margin = origin - unit * simplex.minimise(&objective)?;
            let error = simplex.multipliers().fold(1.0, |most, (_, one)| one.max(most));
            return Ok(if margin.abs() > OPTIMUM_ERROR * unit * error { margin } else { 0.0 });
        }
        most = least;
    }
}
