//! Coordinate hit-and-run with over-relaxation, one chain at a time.
//!
//! A Gibbs step draws a point uniformly from the chord through the current one, and a reflection
//! mirrors it. Where hinges hide the ends of the chord, the step finds a point by shrinkage, as in
//! slice sampling. Both moves keep the uniform law whatever the direction.

use crate::memory::gather;
use crate::polytope::region::{Facet, negative_part};
use crate::polytope::tolerances::frozen::DIRECTION_RESIDUE;
use crate::polytope::{Region, Terms, dot};
use crate::rng::Stream;
use crate::{Result, memory, progress};

/// Each miss shortens the interval by a constant factor on average, so only a chord that rounding
/// has closed uses these up.
const MOST_SHRINKAGES: usize = 128;

/// A point, and the slack of each facet there.
pub(crate) struct Position {
    pub(crate) point: Vec<f64>,
    pub(crate) slacks: Vec<f64>,
}

/// Passes of reflections after each pass of random steps. They carry a chain further than a random
/// walk gets with the same work.
const REFLECTIONS: u64 = 2;
/// Slacks are updated step by step, and computed afresh this often so that no error builds up.
const SWEEPS_PER_REFRESH: u64 = 32;

/// Steps along each of a list of directions that span a region.
pub(crate) struct Sweep(Vec<Line>);

impl Sweep {
    pub(crate) fn new(region: &Region, directions: Vec<Terms>) -> Result<Self> {
        let along = |direction| Line::new(&region.facets, region.variables(), direction);
        gather(directions.into_iter().map(|one| progress::checkpoint().and_then(|()| along(one))))
            .map(Self)
    }

    /// The effort of one sweep, in units of about a nanosecond. It is 0 if nothing can move.
    pub(crate) fn work(&self) -> u64 {
        (1 + REFLECTIONS) * self.0.iter().map(Line::work).sum::<u64>()
    }

    pub(crate) fn run(
        &self,
        sweeps: u64,
        region: &Region,
        at: &mut Position,
        stream: &mut Stream,
    ) -> Result<()> {
        for sweep in 0..sweeps {
            if sweep % SWEEPS_PER_REFRESH == 0 {
                progress::checkpoint()?;
                for (slack, facet) in at.slacks.iter_mut().zip(&region.facets) {
                    *slack = facet.slack(&at.point);
                }
            }
            self.0.iter().for_each(|one| one.step(at, stream));
            (0..REFLECTIONS).for_each(|_| self.0.iter().for_each(|one| one.reflect(at)));
        }
        Ok(())
    }
}

/// How a direction changes a facet in which it meets no hinge.
struct Effect {
    facet: usize,
    rate: f64,
    /// The step that uses up one unit of slack.
    reach: f64,
}

/// How a direction changes a facet in which it moves hinges.
struct Bend {
    facet: usize,
    linear_rate: f64,
    hinges: Terms,
}

impl Bend {
    fn slack_after(&self, step: f64, at: &Position) -> f64 {
        self.hinges.iter().fold(
            at.slacks[self.facet] + step * self.linear_rate,
            |sum, &(hinge, rate)| {
                sum + (negative_part(at.point[hinge] + step * rate)
                    - negative_part(at.point[hinge]))
            },
        )
    }

    /// A distance forward (`sign` 1) or backward (−1) past which the slack is surely negative.
    ///
    /// A concave function lies below the line that it ends in.
    fn outer_reach(&self, sign: f64, at: &Position) -> f64 {
        let (mut height, mut slope) = (at.slacks[self.facet], sign * self.linear_rate);
        for &(hinge, rate) in &self.hinges {
            height -= negative_part(at.point[hinge]);
            if sign * rate < 0.0 {
                (height, slope) = (height + at.point[hinge], slope + sign * rate);
            }
        }
        if slope < -DIRECTION_RESIDUE { height / -slope } else { f64::INFINITY }
    }
}

#[derive(Default)]
struct Line {
    direction: Terms,
    rising: Vec<Effect>,
    falling: Vec<Effect>,
    bends: Vec<Bend>,
}

impl Line {
    fn new(facets: &[Facet], variables: usize, direction: Terms) -> Result<Self> {
        let mut dense = memory::filled(variables, 0.0)?;
        direction.iter().for_each(|&(variable, amount)| dense[variable] = amount);
        let mut new = Self { direction, ..Self::default() };
        for (facet, Facet { linear, hinges }) in facets.iter().enumerate() {
            let rate = dot(&linear.terms, &dense);
            let moved = hinges.iter().filter(|&&hinge| dense[hinge] != 0.0);
            let hinges = gather(moved.map(|&hinge| Ok((hinge, dense[hinge]))))?;
            if !hinges.is_empty() {
                memory::push(&mut new.bends, Bend { facet, linear_rate: rate, hinges })?;
            } else if rate.abs() > DIRECTION_RESIDUE {
                let side = if rate > 0.0 { &mut new.rising } else { &mut new.falling };
                memory::push(side, Effect { facet, rate, reach: 1.0 / rate.abs() })?;
            }
        }
        Ok(new)
    }

    /// The effort of a step, in units of about a nanosecond.
    fn work(&self) -> u64 {
        let hinges: usize = self.bends.iter().map(|bend| 8 + 6 * bend.hinges.len()).sum();
        (8 + self.direction.len() + self.rising.len() + self.falling.len() + hinges) as u64
    }

    /// How far back and forth an interval reaches that holds the chord through `at`.
    ///
    /// It is the same interval from every point of the chord, and without bends it is the chord.
    #[inline]
    fn bracket(&self, at: &Position) -> (f64, f64) {
        let least = |a: f64, b: f64| if b < a { b } else { a };
        let reach = |effects: &[Effect]| {
            let reaches = effects.iter().map(|effect| at.slacks[effect.facet] * effect.reach);
            reaches.fold(f64::INFINITY, least)
        };
        let (mut back, mut forth) = (reach(&self.rising), reach(&self.falling));
        for bend in &self.bends {
            back = least(back, bend.outer_reach(-1.0, at));
            forth = least(forth, bend.outer_reach(1.0, at));
        }
        // Rounding can leave a point just outside a facet.
        (back - negative_part(back), forth - negative_part(forth))
    }

    #[inline]
    fn stays_inside(&self, step: f64, at: &Position) -> bool {
        step.is_finite() && self.bends.iter().all(|bend| bend.slack_after(step, at) >= 0.0)
    }

    /// Mirrors the point in the middle of its bracket, unless that would leave the region.
    #[inline]
    fn reflect(&self, at: &mut Position) {
        let (back, forth) = self.bracket(at);
        if self.stays_inside(forth - back, at) {
            self.advance(forth - back, at);
        }
    }

    /// Draws a point uniformly from the chord.
    #[inline]
    fn step(&self, at: &mut Position, stream: &mut Stream) {
        let (mut back, mut forth) = self.bracket(at);
        // The interval holds the chord, and still does when cut at a miss. So the first hit is
        // uniform on the chord.
        for _ in 0..MOST_SHRINKAGES {
            let step = stream.unit() * (back + forth) - back;
            if self.stays_inside(step, at) {
                return self.advance(step, at);
            }
            if step < 0.0 { back = -step } else { forth = step }
        }
    }

    #[inline]
    fn advance(&self, step: f64, at: &mut Position) {
        for bend in &self.bends {
            at.slacks[bend.facet] = bend.slack_after(step, at);
        }
        for effects in [&self.rising, &self.falling] {
            effects.iter().for_each(|effect| at.slacks[effect.facet] += step * effect.rate);
        }
        self.direction.iter().for_each(|&(variable, amount)| at.point[variable] += step * amount);
    }
}
