//! Steps along a fixed sparse direction.
//!
//! A Gibbs step draws a point uniformly from the chord through the current one, and a reflection
//! mirrors it. Both keep the uniform law whatever the direction, so the choice of directions only
//! affects the speed of mixing.

use super::polytope::{Terms, dot, gather};
use super::region::{Facet, negative_part};
use crate::rng::Stream;
use crate::{Result, memory};

/// Each miss shortens the interval by a constant factor on average, so only a chord that rounding
/// has closed uses these up.
const MOST_MISSES: usize = 128;
/// What is left of a rate that should have cancelled.
const RESIDUE: f64 = 1e-14;

/// A point, and the slack of each facet there.
pub(super) struct Position {
    pub(super) point: Vec<f64>,
    pub(super) slacks: Vec<f64>,
}

/// How a direction changes a facet in which it meets no kink.
struct Effect {
    facet: usize,
    rate: f64,
    /// The step that uses up one unit of slack.
    reach: f64,
}

/// How a direction changes a facet in which it moves kinks.
struct Bend {
    facet: usize,
    linear_rate: f64,
    kinks: Terms,
}

impl Bend {
    fn slack_after(&self, step: f64, at: &Position) -> f64 {
        self.kinks.iter().fold(
            at.slacks[self.facet] + step * self.linear_rate,
            |sum, &(kink, rate)| {
                sum + (negative_part(at.point[kink] + step * rate) - negative_part(at.point[kink]))
            },
        )
    }

    /// A distance forward (`sign` 1) or backward (−1) past which the slack is surely negative.
    ///
    /// A concave function lies below the line that it ends in.
    fn outer_reach(&self, sign: f64, at: &Position) -> f64 {
        let (mut height, mut slope) = (at.slacks[self.facet], sign * self.linear_rate);
        for &(kink, rate) in &self.kinks {
            height -= negative_part(at.point[kink]);
            if sign * rate < 0.0 {
                (height, slope) = (height + at.point[kink], slope + sign * rate);
            }
        }
        if slope < -RESIDUE { height / -slope } else { f64::INFINITY }
    }
}

#[derive(Default)]
pub(super) struct Move {
    direction: Terms,
    rising: Vec<Effect>,
    falling: Vec<Effect>,
    bends: Vec<Bend>,
}

impl Move {
    pub(super) fn new(facets: &[Facet], variables: usize, direction: Terms) -> Result<Self> {
        let mut dense = memory::filled(variables, 0.0)?;
        direction.iter().for_each(|&(variable, amount)| dense[variable] = amount);
        let mut new = Self { direction, ..Self::default() };
        for (facet, Facet { linear, kinks }) in facets.iter().enumerate() {
            let rate = dot(&linear.terms, &dense);
            let moved = kinks.iter().filter(|&&kink| dense[kink] != 0.0);
            let kinks = gather(moved.map(|&kink| Ok((kink, dense[kink]))))?;
            if !kinks.is_empty() {
                memory::push(&mut new.bends, Bend { facet, linear_rate: rate, kinks })?;
            } else if rate.abs() > RESIDUE {
                let side = if rate > 0.0 { &mut new.rising } else { &mut new.falling };
                memory::push(side, Effect { facet, rate, reach: 1.0 / rate.abs() })?;
            }
        }
        Ok(new)
    }

    /// The effort of a step, in units of about a nanosecond.
    pub(super) fn work(&self) -> u64 {
        let kinks: usize = self.bends.iter().map(|bend| 8 + 6 * bend.kinks.len()).sum();
        (8 + self.direction.len() + self.rising.len() + self.falling.len() + kinks) as u64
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
    pub(super) fn reflect(&self, at: &mut Position) {
        let (back, forth) = self.bracket(at);
        if self.stays_inside(forth - back, at) {
            self.advance(forth - back, at);
        }
    }

    /// Draws a point uniformly from the chord.
    #[inline]
    pub(super) fn step(&self, at: &mut Position, stream: &mut Stream) {
        let (mut back, mut forth) = self.bracket(at);
        // The interval holds the chord, and still does when cut at a miss. So the first hit is
        // uniform on the chord.
        for _ in 0..MOST_MISSES {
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
