//! Trial runs that fit a chain to its region, and show that it mixes.
//!
//! One chain starts from each corner. A round records their draws at some spacing; if they fail the
//! test, the next round has directions fitted to their mean and a wider spacing.

use crate::memory::gather;
use crate::model::Constraints;
use crate::model::coordinates::Coordinates;
use crate::model::walks::{slabs, watched};
use crate::polytope::frozen::convergence::Convergence;
use crate::polytope::frozen::hit_and_run::{Position, Sweep};
use crate::polytope::frozen::interior::CORNERS;
use crate::polytope::{Region, Slabs, dot, unresolved};
use crate::rng::{Key, Purpose, Stream};
use crate::sample::Mixing;
use crate::{Error, ErrorKind, Result, memory, progress};

/// The most work that all rounds may do, in the units of `Sweep::work`.
pub(super) const BUDGET: u64 = 1 << 34;

/// How far a point of the region may be from satisfying a scaled statement.
const TOLERANCE: f64 = 1e-7;
const WARM_UPS: usize = 3;
const DRAWS_PER_WARM_UP: usize = 16;
/// Before its draws, a run discards one for every so many.
const DRAWS_PER_DISCARD: u64 = 8;
const DRAWS_PER_CHAIN: usize = 512;
const DRAWS: usize = CORNERS * DRAWS_PER_CHAIN;
const MOST_R_HAT: f64 = 1.02;
const LEAST_EFFECTIVE_SIZE: f64 = 400.0;
/// Rows are this many autocorrelation times apart, which leaves a correlation of about e⁻⁴.
const TIMES_PER_ROW: f64 = 2.0;
const ROWS_OF_BURN_IN: u64 = 16;

pub(super) struct Tuning {
    pub(super) sweep: Sweep,
    /// Where the chains of the pilot ended.
    pub(super) starts: Vec<Vec<f64>>,
    /// `None` if the region is a single point.
    pub(super) mixing: Option<Mixing>,
}

pub(super) fn tune(
    constraints: &Constraints,
    coordinates: &Coordinates,
    region: &Region,
    corners: &[Vec<f64>],
    mut budget: u64,
) -> Result<Tuning> {
    let mut pilot = Pilot::new(constraints, coordinates, region, corners)?;
    progress::report("running the pilot", f64::NAN)?;
    pilot.warm_up()?;
    let (mut spacing, mut last_round) = (1, None);
    loop {
        let sweep = pilot.sweep()?;
        if sweep.work() == 0 {
            return Ok(Tuning { sweep, starts: pilot.points, mixing: None });
        }
        let work_per_spacing = sweep.work() * (DRAWS as u64 + DRAWS as u64 / DRAWS_PER_DISCARD);
        spacing = spacing.min(budget / work_per_spacing);
        if spacing <= last_round.map_or(0, |(spacing, _)| spacing) {
            return Err(not_mixed(last_round));
        }
        budget -= spacing * work_per_spacing;
        let worst = pilot.round(&sweep, spacing)?;
        let Convergence { r_hat, autocorrelation_time: time } = worst;
        let effective_sample_size = DRAWS as f64 / time;
        if r_hat <= MOST_R_HAT && effective_sample_size >= LEAST_EFFECTIVE_SIZE {
            let thinning = (TIMES_PER_ROW * time * spacing as f64).ceil() as u64;
            let burn_in = ROWS_OF_BURN_IN * thinning;
            let mixing = Some(Mixing {
                r_hat,
                effective_sample_size,
                tail_effective_sample_size: None,
                burn_in,
                thinning,
            });
            return Ok(Tuning { sweep, starts: pilot.points, mixing });
        }
        last_round = Some((spacing, worst));
        spacing *= ((time / 3.0).ceil() as u64).clamp(2, 8);
    }
}

fn not_mixed(last_round: Option<(u64, Convergence)>) -> Error {
    let evidence = match last_round {
        None => "even the shortest pilot would be past the limit on its work".to_owned(),
        Some((spacing, worst)) => format!(
            "after {} sweeps of each of {CORNERS} chains, R-hat is {:.3} (at most {MOST_R_HAT} is \
             needed) and the effective sample size is {:.0} (at least {LEAST_EFFECTIVE_SIZE})",
            spacing * DRAWS_PER_CHAIN as u64,
            worst.r_hat,
            DRAWS as f64 / worst.autocorrelation_time
        ),
    };
    Error::new(
        ErrorKind::NotMixed,
        format!(
            "the Markov chain could not be shown to mix, so it gives no samples: {evidence}; use \
             fewer statements or fewer criteria"
        ),
    )
}

struct Pilot<'a> {
    constraints: &'a Constraints,
    coordinates: &'a Coordinates,
    region: &'a Region,
    slabs: Slabs,
    stream: Stream,
    points: Vec<Vec<f64>>,
    centre: Vec<f64>,
}

impl<'a> Pilot<'a> {
    fn new(
        constraints: &'a Constraints,
        coordinates: &'a Coordinates,
        region: &'a Region,
        corners: &[Vec<f64>],
    ) -> Result<Self> {
        let points =
            gather(corners.iter().map(|corner| settle(constraints, coordinates, region, corner)))?;
        let mean =
            |index: usize| points.iter().map(|point| point[index]).sum::<f64>() / CORNERS as f64;
        let centre = memory::collect((0..points[0].len()).map(mean))?;
        let stream = Key::new(1, Purpose::Pilot, constraints.criteria()).streams(0).next_stream();
        Ok(Self {
            constraints,
            coordinates,
            region,
            slabs: slabs(coordinates)?,
            stream,
            points,
            centre,
        })
    }

    fn sweep(&self) -> Result<Sweep> {
        Sweep::new(self.region, self.slabs.directions(self.region, &self.centre)?)
    }

    /// Leaves the corners, where nearly every facet would pass for a thin slab.
    fn warm_up(&mut self) -> Result<()> {
        for _ in 0..WARM_UPS {
            let sweep = self.sweep()?;
            self.run(&sweep, 1, DRAWS_PER_WARM_UP, |_| ())?;
        }
        Ok(())
    }

    /// The worst results among the watched quantities.
    fn round(&mut self, sweep: &Sweep, spacing: u64) -> Result<Convergence> {
        let watched = watched(self.constraints, self.coordinates)?;
        let mut draws = memory::filled(watched.len() * DRAWS, 0.0)?;
        let mut draw = 0;
        self.run(sweep, spacing, DRAWS_PER_CHAIN, |point| {
            for (series, quantity) in draws.chunks_exact_mut(DRAWS).zip(&watched) {
                series[draw] = dot(quantity, point);
            }
            draw += 1;
        })?;
        draws.chunks_exact_mut(DRAWS).try_fold(Convergence::IDEAL, |worst, series| {
            Ok(worst.worse(Convergence::of(series, DRAWS_PER_CHAIN)?))
        })
    }

    /// Continues each chain in turn for `count` draws, and makes their mean the centre.
    fn run(
        &mut self,
        sweep: &Sweep,
        spacing: u64,
        count: usize,
        mut record: impl FnMut(&[f64]),
    ) -> Result<()> {
        let region = self.region;
        self.centre.fill(0.0);
        for point in &mut self.points {
            let slacks = memory::filled(region.facets.len(), 0.0)?;
            let mut at = Position { point: std::mem::take(point), slacks };
            sweep.run(
                count as u64 / DRAWS_PER_DISCARD * spacing,
                region,
                &mut at,
                &mut self.stream,
            )?;
            for _ in 0..count {
                sweep.run(spacing, region, &mut at, &mut self.stream)?;
                record(&at.point);
                for (mean, value) in self.centre.iter_mut().zip(&at.point) {
                    *mean += value / (CORNERS * count) as f64;
                }
            }
            *point = settle(self.constraints, self.coordinates, region, &at.point)?;
        }
        Ok(())
    }
}

/// Puts a point exactly on the affine hull, and makes sure that its row satisfies the statements.
fn settle(
    constraints: &Constraints,
    coordinates: &Coordinates,
    region: &Region,
    point: &[f64],
) -> Result<Vec<f64>> {
    let point = region.settle(point)?;
    let mut row = memory::filled(constraints.row_length(), 0.0)?;
    coordinates.write_row(&point, &mut memory::copy(&point)?, &mut row);
    if !constraints.conditions.iter().all(|statement| statement.holds(&row, TOLERANCE)) {
        return Err(unresolved());
    }
    Ok(point)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::capacity::Form;

    #[test]
    fn a_chain_that_needs_more_than_the_budget_is_refused_with_its_figures() {
        let mut constraints = Constraints::new(8, Form::General).unwrap();
        (1..8).for_each(|i| constraints.add_importance(i - 1, i, 0.0).unwrap());
        let (coordinates, region, corners) = super::super::geometry(&constraints).unwrap();
        let tune = |budget| tune(&constraints, &coordinates, &region, &corners, budget);
        let error = tune(1 << 26).err().unwrap();
        assert_eq!(error.kind(), ErrorKind::NotMixed);
        assert!(error.to_string().contains("sweeps of each of 4 chains, R-hat is 1."), "{error}");
        assert_eq!(tune(1).err().unwrap().kind(), ErrorKind::NotMixed);
        assert!(tune(BUDGET).unwrap().mixing.unwrap().r_hat <= MOST_R_HAT);
    }
}
