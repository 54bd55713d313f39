//! Trial runs that fit a chain to its region, and show that it mixes.
//!
//! One chain starts from each corner. A round records their draws at some spacing; if they fail the
//! test, the next round has directions fitted to their mean and a wider spacing.

use super::convergence::Convergence;
use super::interior::CORNERS;
use super::moves::Position;
use super::polytope::{Terms, dot, gather, nonzero_terms};
use super::region::Region;
use super::sweep::Sweep;
use super::{Constraints, Mixing};
use crate::decision::Form;
use crate::decision::indices::index_coefficients;
use crate::rng::{Key, Purpose, Stream};
use crate::{Error, ErrorKind, Result, memory};

/// The most work that all rounds may do, in the units of `Sweep::work`.
pub(super) const BUDGET: u64 = 1 << 34;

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

pub(super) fn tune(constraints: &Constraints, region: &Region, mut budget: u64) -> Result<Tuning> {
    let mut pilot = Pilot::new(constraints, region)?;
    pilot.warm_up()?;
    let (mut spacing, mut last_round) = (1, None);
    loop {
        let sweep = Sweep::new(region, &pilot.centre)?;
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
            let mixing = Some(Mixing { r_hat, effective_sample_size, burn_in, thinning });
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
    region: &'a Region,
    stream: Stream,
    points: Vec<Vec<f64>>,
    centre: Vec<f64>,
}

impl<'a> Pilot<'a> {
    fn new(constraints: &'a Constraints, region: &'a Region) -> Result<Self> {
        let points =
            gather(region.corners.iter().map(|point| memory::collect(point.iter().copied())))?;
        let mean =
            |index: usize| points.iter().map(|point| point[index]).sum::<f64>() / CORNERS as f64;
        let centre = memory::collect((0..points[0].len()).map(mean))?;
        let stream = Key::new(1, Purpose::Pilot, region.n).streams(0).next_stream();
        Ok(Self { constraints, region, stream, points, centre })
    }

    /// Leaves the corners, where nearly every facet would pass for a thin slab.
    fn warm_up(&mut self) -> Result<()> {
        for _ in 0..WARM_UPS {
            let sweep = Sweep::new(self.region, &self.centre)?;
            self.run(&sweep, 1, DRAWS_PER_WARM_UP, |_| ())?;
        }
        Ok(())
    }

    /// The worst results among the watched quantities.
    fn round(&mut self, sweep: &Sweep, spacing: u64) -> Result<Convergence> {
        let watched = watched(self.constraints)?;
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
            );
            for _ in 0..count {
                sweep.run(spacing, region, &mut at, &mut self.stream);
                record(&at.point);
                for (mean, value) in self.centre.iter_mut().zip(&at.point) {
                    *mean += value / (CORNERS * count) as f64;
                }
            }
            *point = region.settle(self.constraints, &at.point)?;
        }
        Ok(())
    }
}

/// Every value of a row and every statement. Also the Shapley values and the mean of each
/// cardinality, since a slow drift of many values together hardly shows in any one of them.
fn watched(constraints: &Constraints) -> Result<Vec<Terms>> {
    let (n, form, length) = (constraints.criteria(), constraints.form(), constraints.row_length());
    let cardinality = |index: usize| match form {
        Form::General => index.count_ones(),
        Form::TwoAdditive => 1 + u32::from(index >= n as usize),
    };
    let values = (0..length).map(|index| memory::filled(1, (index, 1.0)));
    let statements = constraints.statements.iter().map(|one| Ok(one.try_clone()?.terms));
    let shapley_values =
        (0..n as usize).map(|i| nonzero_terms(index_coefficients(n, form, &[i])?.into_iter()));
    let layers = (1..=cardinality(length - 1)).map(|size| {
        nonzero_terms((0..length).map(|at| f64::from(cardinality(at) == size) / length as f64))
    });
    gather(values.chain(statements).chain(shapley_values).chain(layers))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chain_that_needs_more_than_the_budget_is_refused_with_its_figures() {
        let mut constraints = Constraints::new(8, Form::General).unwrap();
        (1..8).for_each(|i| constraints.add_importance(i - 1, i, 0.0).unwrap());
        let region = Region::new(&constraints).unwrap();
        let error = tune(&constraints, &region, 1 << 26).err().unwrap();
        assert_eq!(error.kind(), ErrorKind::NotMixed);
        assert!(error.to_string().contains("sweeps of each of 4 chains, R-hat is 1."), "{error}");
        assert_eq!(tune(&constraints, &region, 1).err().unwrap().kind(), ErrorKind::NotMixed);
        assert!(tune(&constraints, &region, BUDGET).unwrap().mixing.unwrap().r_hat <= MOST_R_HAT);
    }
}
