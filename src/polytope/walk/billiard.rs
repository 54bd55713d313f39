//! The billiard walk, in a metric. See Gryazina and Polyak (2014), "Random sampling: Billiard Walk
//! algorithm", European Journal of Operational Research 238, doi:10.1016/j.ejor.2014.03.041.
//!
//! A flight draws a normal velocity, and goes on for a random time, reflecting off each facet that it
//! meets. That keeps the uniform law for any fixed metric, if the reflection is orthogonal in the
//! metric of the velocity. The Gram matrix of the normals makes a reflection one pass over the slacks.
//!
//! A 2-additive capacity is monotone under n 2^(n−1) inequalities. The walk treats them as n facets
//! that are concave and piecewise linear, and Newton's method finds where a flight meets one.

#[cfg(test)]
mod tests;

use std::hint::select_unpredictable;

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x4, mask64x4};

use super::forms::{GATHERED, LinearForms};
use super::trajectory::{Hit, Trajectory, gather, total};
use super::{Record, Schedule, Walk};
use crate::lattice::members;
use crate::polytope::functions::Functions;
use crate::polytope::matrix::{Matrix, WIDTH, add_multiples, inner_product};
use crate::polytope::tolerances::CANCELLATION;
use crate::polytope::{Region, nonzero_terms};
use crate::rng::{Stream, Streams, fill_normal};
use crate::simd::dispatch;
use crate::{Result, memory, progress, simd};

/// A flight looks this many mean free times ahead. From 2 to 5, the time hardly changes.
const HORIZON: f64 = 3.0;
/// The time of a flight is uniform, within this share of its mean. That breaks up periodic paths.
const JITTER: f64 = 0.25;

pub(super) struct Billiard {
    forms: LinearForms,
    /// Each variable, as a function of the amounts of the directions of the metric.
    variables: Functions,
    dimension: usize,
    /// For each normal, the rates of all forms along it.
    gram: Matrix,
    squared_lengths: Vec<f64>,
    /// For each facet with hinges, the greatest squared length among the parts of its normal.
    longest_parts: Vec<f64>,
    /// The mean time of a flight.
    flight_time: f64,
    level: Level,
}

impl Billiard {
    /// The entries of the Gram matrix that a region needs, and the effort of one reflection in it.
    pub(super) fn size_and_effort(region: &Region, dimension: usize) -> (usize, f64) {
        let hinges = region.facets.iter().map(|facet| facet.hinges.len()).sum::<usize>() / 2;
        let forms = region.facets.len() + if hinges > 0 { hinges } else { dimension };
        let size = forms * (region.facets.len() + hinges);
        (size, reflection_effort(forms, size, hinges > 0))
    }

    /// The walk whose metric has these orthonormal `directions`, one a row.
    pub(super) fn new(region: &Region, directions: &Matrix, flight_time: f64) -> Result<Self> {
        let (forms, level) = (LinearForms::new(region, directions.columns())?, simd::level()?);
        let (columns, mut variables) = (directions.transposed()?, Functions::default());
        for variable in 0..columns.rows() {
            variables.push(&nonzero_terms(columns.row(variable).iter().copied())?)?;
        }

        // In this order, the row of a thin facet is as precise as it is small.
        let in_metric = forms.functions.times(&columns)?.first_rows(forms.normals());
        let squared_length = |at| inner_product(in_metric.row(at), in_metric.row(at));
        let squared_lengths = memory::collect((0..forms.normals()).map(squared_length))?;
        let longest_parts =
            memory::collect(forms.hinges.iter().enumerate().map(|(at, hinges)| {
                let lengths = hinges.as_flattened().iter().map(|&at| squared_lengths[at as usize]);
                lengths.fold(squared_lengths[forms.first_hinged + at], f64::max)
            }))?;
        let velocities = in_metric.times(directions)?;
        drop(in_metric);
        let normals = memory::collect((0..forms.normals()).map(|at| velocities.row(at)))?;
        let gram = forms.functions.at_each(&normals)?;
        let dimension = directions.rows();
        Ok(Self {
            forms,
            variables,
            dimension,
            gram,
            squared_lengths,
            longest_parts,
            flight_time,
            level,
        })
    }

    /// How many reflections a flight has if it takes this effort.
    pub(super) fn reflections_in(&self, effort: f64) -> f64 {
        (effort - self.launch_effort()) / self.reflection_effort()
    }

    /// The effort of a flight without its reflections, in about nanoseconds: a normal number for each
    /// direction, and an eighth of a vector operation for each term.
    fn launch_effort(&self) -> f64 {
        let terms = self.variables.size() + self.forms.functions.size();
        100.0 + 5.0 * self.dimension as f64 + 0.1 * terms as f64
    }

    fn reflection_effort(&self) -> f64 {
        let (forms, normals) = (self.gram.columns(), self.gram.rows());
        reflection_effort(forms, normals * forms, self.forms.hinged > 0)
    }
}

/// In about nanoseconds, fitted with AVX2 to rankings from n = 5 to 30 and to 3-additive capacities.
///
/// A pass is bound by the cache that holds the Gram matrix, and a facet with hinges takes several rows.
fn reflection_effort(forms: usize, size: usize, has_hinges: bool) -> f64 {
    let per_form = match size {
        _ if has_hinges => 1.3,
        ..0x10_0000 => 0.45,
        _ => 0.9,
    };
    60.0 + per_form * forms as f64
}

impl Walk for Billiard {
    fn chains(&self) -> usize {
        1
    }

    fn run(
        &self,
        starts: &[&[f64]],
        mut streams: Streams,
        schedule: Schedule,
        record: Record,
    ) -> Result<f64> {
        let mut chain = Chain::new(self, streams.next_stream())?;
        let mut point = memory::copy(starts[0])?;
        for draw in 0..schedule.draws {
            dispatch!(self.level, simd => chain.fly_from(simd, &mut point, schedule.steps_to(draw)))?;
            record(0, draw, &point);
        }
        Ok(schedule.steps() as f64 * self.launch_effort()
            + chain.reflections as f64 * self.reflection_effort())
    }
}

struct Chain<'a> {
    billiard: &'a Billiard,
    stream: Stream,
    trajectory: Trajectory<'a>,
    before_flight: Vec<f64>,
    /// The velocities of [`WIDTH`] flights, one in each lane: in the metric, then in the variables,
    /// then in the forms.
    launches: Matrix,
    /// For each facet with hinges, the Gram row of the piece last met. Few hinges change from one
    /// hit to the next, so it is updated. One more row serves where that would lose digits.
    turns: Matrix,
    pieces: Vec<Option<u64>>,
    /// A normal in the metric, and then in the variables.
    normal: Matrix,
    mean_free_time: f64,
    flights: usize,
    reflections: u64,
}

impl<'a> Chain<'a> {
    fn new(billiard: &'a Billiard, stream: Stream) -> Result<Self> {
        let Billiard { forms, variables, dimension, .. } = billiard;
        Ok(Self {
            billiard,
            stream,
            trajectory: Trajectory::new(forms)?,
            before_flight: memory::filled(forms.len(), 0.0)?,
            launches: Matrix::zeros(1, (dimension + variables.len() + forms.len()) * WIDTH)?,
            turns: Matrix::zeros(forms.hinged + 1, forms.len())?,
            pieces: memory::filled(forms.hinged, None)?,
            normal: Matrix::zeros(2, variables.len())?,
            mean_free_time: billiard.flight_time / *dimension as f64,
            flights: 0,
            reflections: 0,
        })
    }

    #[inline(always)]
    fn fly_from<S: Simd>(&mut self, simd: S, point: &mut [f64], flights: u64) -> Result<()> {
        let Billiard { forms, variables, dimension, .. } = self.billiard;
        for _ in 0..flights {
            let (in_metric, rest) =
                self.launches.row_mut(0).as_chunks_mut().0.split_at_mut(*dimension);
            let (velocities, rates) = rest.split_at_mut(variables.len());
            let lane = self.flights % WIDTH;
            if lane == 0 {
                progress::checkpoint()?;
                fill_normal(&mut self.stream, in_metric.as_flattened_mut());
                variables.write_lanes(simd, in_metric, velocities);
                forms.functions.write_lanes(simd, velocities, rates);
                // Whatever is updated step by step starts afresh, so that no error builds up.
                self.trajectory.set_point(point);
            }
            if self.flights.is_multiple_of(4 * WIDTH) {
                self.pieces.fill(None);
            }
            self.trajectory
                .rates()
                .iter_mut()
                .zip(&*rates)
                .for_each(|(rate, lanes)| *rate = lanes[lane]);
            self.fly(simd);
            self.trajectory.write_point(point);
            self.flights += 1;
        }
        Ok(())
    }

    #[inline(always)]
    fn fly<S: Simd>(&mut self, simd: S) {
        let Billiard { forms, dimension, gram, squared_lengths, flight_time, .. } = self.billiard;
        self.before_flight.copy_from_slice(self.trajectory.values());
        let whole = flight_time * (1.0 + JITTER * (2.0 * self.stream.unit() - 1.0));
        let most = 20 * *dimension as u64 + 200;

        let (mut left, mut reflections) = (whole, 0);
        let mut hit = Hit { time: 0.0, facet: None, rate: 0.0, active: 0 };
        loop {
            left -= hit.time;
            reflections += u64::from(hit.facet.is_some());
            let turn = match hit.facet {
                None => (0.0, gram.row(0)),
                Some(facet) if facet < forms.flat => {
                    (hit.rate * (-2.0 / squared_lengths[facet]), gram.row(facet))
                }
                Some(facet) => {
                    let (squared_length, row) =
                        self.turn_at(simd, facet - forms.first_hinged, hit.active);
                    (-2.0 * hit.rate / squared_length, self.turns.row(row))
                }
            };
            let horizon = left.min(HORIZON * self.mean_free_time);
            hit = self.trajectory.advance(simd, hit.time, turn, horizon);
            if left <= 0.0 {
                break;
            }
            // The same flight backwards has as many reflections, so undoing it keeps the law.
            if reflections == most {
                self.trajectory.restore(&self.before_flight);
                break;
            }
        }
        self.reflections += reflections;
        self.mean_free_time = self.mean_free_time.midpoint(whole / (reflections + 1) as f64);
    }

    /// The squared length of the normal of one piece of a facet, and its row in `turns`.
    #[inline(always)]
    fn turn_at<S: Simd>(&mut self, simd: S, hinged: usize, active: u64) -> (f64, usize) {
        let Billiard { forms, gram, longest_parts, .. } = self.billiard;
        let (facet, hinges, turn) =
            (forms.first_hinged + hinged, &forms.hinges[hinged], self.turns.row_mut(hinged));
        let before = self.pieces[hinged].replace(active).unwrap_or_else(|| {
            turn.copy_from_slice(gram.row(facet));
            0
        });
        // Three rows a pass hide the wait for the cache. Spare terms add 0 times the last row.
        let (mut changed, mut hinge) = (before ^ active, 0);
        while changed != 0 {
            let mut terms = [(0.0, &[][..]); 3];
            for term in &mut terms {
                hinge = select_unpredictable(changed == 0, hinge, changed.trailing_zeros());
                let sign = i32::from(changed != 0) * ((active >> hinge & 1) as i32 * 2 - 1);
                *term = (f64::from(sign), gram.row(hinges.as_flattened()[hinge as usize] as usize));
                changed &= changed.wrapping_sub(1);
            }
            add_multiples(simd, turn, terms);
        }
        let (zero, mut sums) = (f64x4::splat(simd, 0.0), f64x4::splat(simd, 0.0));
        for (number, places) in hinges.iter().enumerate() {
            let is_active = mask64x4::from_bitmask(simd, active >> (number * GATHERED));
            sums += is_active.select(gather(simd, turn, places), zero);
        }
        let squared_length = turn[facet] + total(sums);
        if squared_length > CANCELLATION * longest_parts[hinged] {
            return (squared_length, hinged);
        }
        (self.precise_turn(hinged, active), forms.hinged)
    }

    /// Writes the Gram row of a piece to the last of `turns`, from the piece's own normal. Gives the
    /// squared length of that.
    #[cold]
    fn precise_turn(&mut self, hinged: usize, active: u64) -> f64 {
        let Billiard { forms, variables, .. } = self.billiard;
        let (in_metric, in_variables) = self.normal.first_two_rows_mut();
        in_variables.fill(0.0);
        forms.functions.add_factors(forms.first_hinged + hinged, 1.0, in_variables);
        for hinge in members(active) {
            let form = forms.hinges[hinged].as_flattened()[hinge] as usize;
            forms.functions.add_factors(form, 1.0, in_variables);
        }
        in_metric.fill(0.0);
        for (variable, &factor) in
            in_variables.iter().enumerate().filter(|(_, factor)| **factor != 0.0)
        {
            variables.add_factors(variable, factor, in_metric);
        }
        variables.write_values(in_metric, in_variables);
        forms.functions.write_values(in_variables, self.turns.row_mut(forms.hinged));
        inner_product(in_metric, in_metric)
    }
}
