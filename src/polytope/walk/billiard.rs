//! The billiard walk of Gryazina and Polyak, in a metric.
//!
//! A flight draws a normal velocity, and goes on for a random time, reflecting off each facet that it
//! meets. That keeps the uniform law for any fixed metric, if the reflection is orthogonal in the
//! metric of the velocity. The Gram matrix of the normals makes a reflection one pass over the slacks.

#[cfg(test)]
mod tests;

use fearless_simd::{Level, Simd, dispatch};

use super::course::{Course, Gauges, Hit, Layout, Wall};
use super::{Record, Schedule, Walk};
use crate::lattice::members;
use crate::polytope::Region;
use crate::polytope::functions::Functions;
use crate::polytope::matrix::{Matrix, WIDTH, add_multiple, inner_product};
use crate::polytope::tolerances::CANCELLATION;
use crate::rng::{Stream, Streams, fill_normal};
use crate::{Result, memory, progress, simd};

/// A flight looks this many mean free times ahead.
const HORIZON: f64 = 2.0;

pub(super) struct Billiard {
    gauges: Gauges,
    /// One direction of the metric a row.
    directions: Matrix,
    /// The normals of the flat facets, of the linear parts of the others, and of the hinges.
    normals: Functions,
    /// For each normal, the rates of all gauges along it.
    gram: Matrix,
    squared_lengths: Vec<f64>,
    /// For each facet with hinges, the numbers of its normals: its linear part, and then each hinge.
    parts: Vec<Vec<usize>>,
    /// The greatest squared length among the parts of each.
    longest_parts: Vec<f64>,
    /// The mean time of a flight.
    pub(super) flight_time: f64,
    level: Level,
}

impl Billiard {
    /// The entries of the Gram matrix that a region needs, and the effort of one reflection in it.
    pub(super) fn size_and_effort(region: &Region, dimension: usize) -> (usize, f64) {
        let hinges: usize = region.facets.iter().map(|facet| facet.hinges.len()).sum();
        let gauges = region.facets.len() + if hinges > 0 { hinges } else { dimension };
        let size = gauges * (region.facets.len() + hinges / 2);
        (size, reflection_effort(gauges, size, hinges > 0))
    }

    pub(super) fn new(region: &Region, directions: &Matrix, flight_time: f64) -> Result<Self> {
        let (layout, level) = (Layout::of(region)?, simd::level()?);
        let gauges = layout.gauges(directions.columns())?;
        let mut normals = Functions::default();
        layout.flat.iter().try_for_each(|facet| normals.push(&facet.linear.terms))?;
        let mut normal_of_hinge = memory::filled(directions.columns(), None)?;
        let parts = memory::gather(layout.hinged.iter().map(|facet| {
            let mut parts = memory::filled(1, normals.len())?;
            normals.push(&facet.linear.terms)?;
            for &hinge in &facet.hinges {
                let number = *normal_of_hinge[hinge].get_or_insert(normals.len());
                if number == normals.len() {
                    normals.push(&[(hinge, 1.0)])?;
                }
                memory::push(&mut parts, number)?;
            }
            Ok(parts)
        }))?;

        // In this order, the row of a thin facet is as precise as it is small.
        let in_metric = normals.times(&directions.transposed()?)?;
        let squared_length = |at| inner_product(in_metric.row(at), in_metric.row(at));
        let squared_lengths = memory::collect((0..normals.len()).map(squared_length))?;
        let longest = |parts: &Vec<usize>| {
            parts.iter().map(|&part| squared_lengths[part]).fold(0.0, f64::max)
        };
        let longest_parts = memory::collect(parts.iter().map(longest))?;
        let velocities = in_metric.times(directions)?;
        drop(in_metric);
        let shape = (normals.len(), gauges.functions.len());
        let gram = Matrix::from_rows(shape, gauges.functions.size() as f64, |normal, row| {
            dispatch!(level, _ => gauges.functions.write_values(velocities.row(normal), row));
        })?;
        let directions = directions.try_clone()?;
        Ok(Self {
            gauges,
            directions,
            normals,
            gram,
            squared_lengths,
            parts,
            longest_parts,
            flight_time,
            level,
        })
    }

    /// How many reflections a flight has if it takes this effort.
    pub(super) fn reflections_in(&self, effort: f64) -> f64 {
        (effort - self.launch_effort()) / self.reflection_effort()
    }

    /// The effort of a flight without its reflections, in about nanoseconds.
    fn launch_effort(&self) -> f64 {
        let per_direction = 10.0 + 0.1 * self.directions.columns() as f64;
        100.0
            + self.directions.rows() as f64 * per_direction
            + 0.5 * self.gauges.functions.size() as f64
    }

    fn reflection_effort(&self) -> f64 {
        reflection_effort(
            self.gram.columns(),
            self.gram.rows() * self.gram.columns(),
            !self.parts.is_empty(),
        )
    }
}

/// A pass is bound by the cache that holds the Gram matrix.
fn reflection_effort(gauges: usize, size: usize, has_hinges: bool) -> f64 {
    let per_gauge = if size > 1 << 22 { 0.5 } else { 0.22 };
    (30.0 + per_gauge * gauges as f64) * if has_hinges { 2.5 } else { 1.0 }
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
        let mut ball = Ball::new(self, streams.next_stream())?;
        let mut point = memory::copy(starts[0])?;
        for draw in 0..schedule.draws {
            dispatch!(self.level, simd => ball.fly_from(simd, &mut point, schedule.steps_to(draw)))?;
            record(0, draw, &point);
        }
        Ok(schedule.steps() as f64 * self.launch_effort()
            + ball.reflections as f64 * self.reflection_effort())
    }
}

/// One chain.
struct Ball<'a> {
    billiard: &'a Billiard,
    stream: Stream,
    course: Course<'a>,
    before_flight: Vec<f64>,
    in_metric: Vec<f64>,
    velocity: Vec<f64>,
    /// For each facet with hinges, the Gram row of the piece last met. Few hinges change from one
    /// hit to the next, so it is updated. One more row serves where that would lose digits.
    turns: Matrix,
    pieces: Vec<Option<u64>>,
    mean_free_time: f64,
    reflections: u64,
}

impl<'a> Ball<'a> {
    fn new(billiard: &'a Billiard, stream: Stream) -> Result<Self> {
        let Billiard { gauges, directions, parts, .. } = billiard;
        Ok(Self {
            billiard,
            stream,
            course: Course::new(gauges)?,
            before_flight: memory::filled(gauges.functions.len().next_multiple_of(WIDTH), 0.0)?,
            in_metric: memory::filled(directions.rows(), 0.0)?,
            velocity: memory::filled(directions.columns().next_multiple_of(WIDTH), 0.0)?,
            turns: Matrix::zeros(parts.len() + 1, gauges.functions.len())?,
            pieces: memory::filled(parts.len(), None)?,
            mean_free_time: billiard.flight_time / directions.rows() as f64,
            reflections: 0,
        })
    }

    /// Whatever is updated step by step starts afresh here, so that no error builds up.
    #[inline(always)]
    fn fly_from<S: Simd>(&mut self, simd: S, point: &mut [f64], flights: u64) -> Result<()> {
        for flight in 0..flights {
            if flight % 8 == 0 {
                progress::checkpoint()?;
                self.course.set_point(point);
                self.pieces.fill(None);
            }
            self.fly(simd);
            self.course.write_point(point);
        }
        Ok(())
    }

    #[inline(always)]
    fn fly<S: Simd>(&mut self, simd: S) {
        let Billiard { directions, gram, squared_lengths, flight_time, .. } = self.billiard;
        fill_normal(&mut self.stream, &mut self.in_metric);
        directions.combine_rows(&self.in_metric, &mut self.velocity);
        self.course.set_velocity(&self.velocity);
        self.before_flight.copy_from_slice(self.course.values());
        let whole = flight_time * (0.5 + self.stream.unit());
        let most = 20 * directions.rows() as u64 + 200;

        let (mut left, mut reflections) = (whole, 0);
        let mut hit = Hit { time: 0.0, rate: 0.0, wall: None };
        loop {
            left -= hit.time;
            reflections += u64::from(hit.wall.is_some());
            let turn = match hit.wall {
                None => (0.0, gram.row(0)),
                Some(Wall::Flat(facet)) => {
                    (-2.0 * hit.rate / squared_lengths[facet], gram.row(facet))
                }
                Some(Wall::Hinged(facet, active)) => {
                    let (squared_length, row) = self.turn_at(facet, active);
                    (-2.0 * hit.rate / squared_length, self.turns.row(row))
                }
            };
            hit =
                self.course.advance(simd, hit.time, turn, left.min(HORIZON * self.mean_free_time));
            if left <= 0.0 {
                break;
            }
            // The same flight backwards has as many reflections, so undoing it keeps the law.
            if reflections == most {
                self.course.values().copy_from_slice(&self.before_flight);
                break;
            }
        }
        self.reflections += reflections;
        self.mean_free_time = self.mean_free_time.midpoint(whole / (reflections + 1) as f64);
    }

    /// The squared length of the normal of one piece of a facet, and its row in `turns`.
    #[inline(always)]
    fn turn_at(&mut self, facet: usize, active: u64) -> (f64, usize) {
        let Billiard { gauges, gram, longest_parts, normals, directions, .. } = self.billiard;
        let (parts, turn) = (&self.billiard.parts[facet], self.turns.row_mut(facet));
        let before = self.pieces[facet].replace(active).unwrap_or_else(|| {
            turn.copy_from_slice(gram.row(parts[0]));
            0
        });
        for hinge in members(before ^ active) {
            let sign = if active >> hinge & 1 == 1 { 1.0 } else { -1.0 };
            add_multiple(turn, sign, gram.row(parts[1 + hinge]));
        }
        let (place, piece) = (gauges.place_of_hinged(facet), members(active << 1 | 1));
        let squared_length: f64 = piece.map(|part| turn[place + part * WIDTH]).sum();
        if squared_length > CANCELLATION * longest_parts[facet] {
            return (squared_length, facet);
        }
        for (direction, amount) in self.in_metric.iter_mut().enumerate() {
            let rate = |part: usize| normals.value(parts[part], directions.row(direction));
            *amount = members(active << 1 | 1).map(rate).sum();
        }
        directions.combine_rows(&self.in_metric, &mut self.velocity);
        let spare = self.pieces.len();
        gauges.functions.write_values(&self.velocity, self.turns.row_mut(spare));
        (inner_product(&self.in_metric, &self.in_metric), spare)
    }
}
