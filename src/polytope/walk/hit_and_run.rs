//! Coordinate hit-and-run with over-relaxation, one chain in each vector lane.
//!
//! A sweep draws a point uniformly from the chord along each direction in turn, and then makes some
//! passes that mirror the point in each chord. Both keep the uniform law. A step touches only the
//! facets that its direction moves, so this wins where there are many, and all sparse.

#[cfg(test)]
mod tests;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x8};

use super::{Record, Schedule, Walk};
use crate::polytope::matrix::{Matrix, WIDTH};
use crate::polytope::tolerances::RESIDUE;
use crate::polytope::{Linear, Region, Terms};
use crate::rng::{Lanes, Streams, unit};
use crate::{Result, memory, progress, simd};

/// Passes of mirror images after each random one. They carry a chain much further than a random walk
/// gets with the same work.
const MIRRORINGS: u64 = 7;
/// Slacks are updated step by step, and computed afresh this often so that no error builds up.
const SWEEPS_PER_REFRESH: u64 = 16;

/// How a step along a direction changes one slack or one variable.
#[derive(Clone, Copy)]
struct Effect {
    /// A row of the state, which has the variables and then the slacks.
    row: u32,
    rate: f64,
    /// The step that uses up one unit of slack.
    reach: f64,
}

/// The effects of a direction: on the slacks that rise, on those that fall, and on the variables.
struct Line {
    rising: usize,
    falling: usize,
    all: usize,
}

/// For a region without hinges.
pub(super) struct HitAndRun {
    variables: usize,
    facets: Vec<Linear>,
    lines: Vec<Line>,
    effects: Vec<Effect>,
    level: Level,
}

impl HitAndRun {
    pub(super) fn new(region: &Region, directions: &[Terms]) -> Result<Self> {
        let variables = region.variables();
        let facets = memory::gather(region.facets.iter().map(|facet| facet.linear.try_clone()))?;
        let mut users = memory::filled(variables, Terms::new())?;
        for (facet, linear) in facets.iter().enumerate() {
            for &(variable, factor) in &linear.terms {
                memory::push(&mut users[variable], (facet, factor))?;
            }
        }
        let (mut lines, mut effects) = (Vec::new(), Vec::new());
        let (mut rates, mut moved) = (memory::filled(facets.len(), 0.0)?, Terms::new());
        for direction in directions {
            progress::checkpoint()?;
            moved.clear();
            for &(variable, amount) in direction {
                for &(facet, factor) in &users[variable] {
                    if rates[facet] == 0.0 {
                        memory::push(&mut moved, (variables + facet, 0.0))?;
                    }
                    rates[facet] += factor * amount;
                }
            }
            // A facet that is listed twice gets its rate once.
            moved
                .iter_mut()
                .for_each(|(row, rate)| *rate = std::mem::take(&mut rates[*row - variables]));
            let on_slacks =
                |sign: f64| moved.iter().copied().filter(move |(_, rate)| sign * rate > RESIDUE);
            let (rising, falling, start) =
                (on_slacks(1.0).count(), on_slacks(-1.0).count(), effects.len());
            for (row, rate) in
                on_slacks(1.0).chain(on_slacks(-1.0)).chain(direction.iter().copied())
            {
                memory::push(
                    &mut effects,
                    Effect { row: row as u32, rate, reach: rate.abs().recip() },
                )?;
            }
            if rising == 0 || falling == 0 {
                return Err(crate::polytope::unresolved());
            }
            memory::push(&mut lines, Line { rising, falling, all: effects.len() - start })?;
        }
        Ok(Self { variables, facets, lines, effects, level: simd::level()? })
    }

    /// The effort of a sweep of one chain, in about nanoseconds.
    pub(super) fn sweep_effort(&self) -> f64 {
        (1 + MIRRORINGS) as f64 * (0.8 * self.lines.len() as f64 + 0.12 * self.effects.len() as f64)
    }

    #[inline(always)]
    fn run_with<S: Simd>(
        &self,
        simd: S,
        state: &mut [[f64; WIDTH]],
        mut streams: Streams,
        schedule: Schedule,
        record: Record,
    ) -> Result<()> {
        let mut lanes = Lanes::<S, WIDTH>::new(simd, &mut streams);
        let (mut point, mut sweeps) = (memory::filled(self.variables, 0.0)?, 0);
        for draw in 0..schedule.draws {
            for _ in 0..schedule.steps_to(draw) {
                if sweeps % SWEEPS_PER_REFRESH == 0 {
                    progress::checkpoint()?;
                    self.refresh(simd, state);
                }
                self.pass(simd, state, Some(&mut lanes));
                for _ in 0..MIRRORINGS {
                    self.pass(simd, state, None);
                }
                sweeps += 1;
            }
            for chain in 0..WIDTH {
                point.iter_mut().zip(&*state).for_each(|(value, lanes)| *value = lanes[chain]);
                record(chain, draw, &point);
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn refresh<S: Simd>(&self, simd: S, state: &mut [[f64; WIDTH]]) {
        let (point, slacks) = state.split_at_mut(self.variables);
        for (slack, facet) in slacks.iter_mut().zip(&self.facets) {
            let mut sum = f64x8::splat(simd, 0.0);
            for &(variable, factor) in &facet.terms {
                sum += f64x8::load_array_ref(simd, &point[variable]) * factor;
            }
            (sum - facet.bound).store_array(slack);
        }
    }

    /// One step along each direction: a random one if there are `lanes`, and else to the mirror image.
    #[inline(always)]
    fn pass<S: Simd>(
        &self,
        simd: S,
        state: &mut [[f64; WIDTH]],
        mut lanes: Option<&mut Lanes<S, WIDTH>>,
    ) {
        let mut rest = &self.effects[..];
        for line in &self.lines {
            let effects;
            (effects, rest) = rest.split_at(line.all);
            let back = reach(simd, state, &effects[..line.rising]);
            let forth = reach(simd, state, &effects[line.rising..][..line.falling]);
            let step = match &mut lanes {
                Some(lanes) => {
                    let (words, mut shares) = (lanes.words(), [0.0; WIDTH]);
                    for lane in 0..WIDTH {
                        shares[lane] = unit(words[lane]);
                    }
                    f64x8::load_array(simd, shares) * (back + forth) - back
                }
                None => forth - back,
            };
            for effect in effects {
                let row = &mut state[effect.row as usize];
                (f64x8::load_array_ref(simd, row) + step * effect.rate).store_array(row);
            }
        }
    }
}

/// How far each chain can go until one of these slacks is used up.
#[inline(always)]
fn reach<S: Simd>(simd: S, state: &[[f64; WIDTH]], effects: &[Effect]) -> f64x8<S> {
    let mut least = f64x8::splat(simd, f64::INFINITY);
    for effect in effects {
        least = least.min(f64x8::load_array_ref(simd, &state[effect.row as usize]) * effect.reach);
    }
    // Rounding can leave a point just outside a facet. Adding 0 makes the two zeros one.
    least.max(0.0) + 0.0
}

impl Walk for HitAndRun {
    fn chains(&self) -> usize {
        WIDTH
    }

    fn run(
        &self,
        starts: &[&[f64]],
        streams: Streams,
        schedule: Schedule,
        record: Record,
    ) -> Result<f64> {
        let mut storage = Matrix::zeros(1, (self.variables + self.facets.len()) * WIDTH)?;
        let state = storage.row_mut(0).as_chunks_mut::<WIDTH>().0;
        for (chain, start) in starts.iter().enumerate() {
            state.iter_mut().zip(*start).for_each(|(lanes, &value)| lanes[chain] = value);
        }
        dispatch!(self.level, simd => self.run_with(simd, state, streams, schedule, record))?;
        Ok((WIDTH as u64 * schedule.steps()) as f64 * self.sweep_effort())
    }
}
