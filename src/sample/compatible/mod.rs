//! Uniform capacities among those that are compatible with some statements, by the cheapest sound way.
//!
//! Pilots that take no seed and count their effort pick the way. So the way, its settings and its
//! diagnostics depend on the statements alone.

mod chains;
mod mixtures;
mod plain;
mod starts;

use std::env;

use self::chains::Chains;
pub(crate) use self::mixtures::draw_mixtures;
use self::plain::{Direct, SinglePoint};
use self::starts::Starts;
use super::families::ExactLaw;
use super::generator::Generator;
use super::rejection::{LEAST_ACCEPTED, Rejection};
use crate::model::coordinates::Coordinates;
use crate::model::polytope::Model;
use crate::model::walks::{slabs, watched};
use crate::model::{Constraints, collapse};
use crate::polytope::Region;
use crate::polytope::walk::Pilot;
use crate::rng::{Key, Purpose};
use crate::sample::recipe::Recipe;
use crate::threads::Threads;
use crate::{Error, Result, Sampler, memory};

/// Rejection is exact and needs no long pilot, so it may cost this many times what a walk would.
const PREMIUM_OF_REJECTION: f64 = 3.0;
/// The most effort of a pilot, in about nanoseconds.
const BUDGET: f64 = 2e11;
const EFFORT_VARIABLE: &str = "CAPGEN_PILOT_EFFORT";

impl Sampler {
    /// Uniform capacities among those that satisfy `constraints`, in the form of the constraints.
    ///
    /// A seed names one sequence within a minor version of capgen. See also
    /// [`diagnostics`](Self::diagnostics) and [`collapsed`](Self::collapsed).
    ///
    /// ```
    /// use capgen::Sampler;
    /// use capgen::decision::{Constraints, Form};
    ///
    /// let mut said = Constraints::new(3, Form::General)?;
    /// said.add_capacity_interval(0b011, 0.9, 1.0)?;
    /// let mut capacities = [0.0; 8 * 100];
    /// Sampler::compatible(&said, 42)?.fill(0, &mut capacities)?;
    /// assert!(capacities.chunks(8).all(|capacity| capacity[0b011] >= 0.9));
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Infeasible`](crate::ErrorKind::Infeasible) if there are no such capacities; its
    /// [`conflict`](crate::Error::conflict) names the statements.
    /// [`NotMixed`](crate::ErrorKind::NotMixed) if a Markov chain is needed and cannot be shown to
    /// mix, and [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for statements that double
    /// precision cannot settle.
    pub fn compatible(constraints: &Constraints, seed: u64) -> Result<Self> {
        Self::compatible_on(constraints, seed, Threads::default())
    }

    /// The same, with a limit on the threads that make the sampler and on those of its later calls.
    pub(crate) fn compatible_on(
        constraints: &Constraints,
        seed: u64,
        threads: Threads,
    ) -> Result<Self> {
        let (generator, collapsed) = threads.limit(|| -> Result<_> {
            let (way, collapsed) = choose_way(constraints, seed)?;
            let generator = match way {
                Way::Exact(generator) => generator,
                Way::Walk(coordinates, pilot) => {
                    let key = Key::new(seed, Purpose::Walk, coordinates.n);
                    let row_length = constraints.row_length();
                    Box::new(Chains { coordinates, row_length, tuned: pilot.tune()?, key })
                }
            };
            Ok((generator, collapsed))
        })?;
        let recipe = Recipe::Compatible(constraints.try_clone()?);
        let mut sampler = Self::from_generator(constraints.criteria(), generator, recipe, seed)?;
        (sampler.collapsed, sampler.threads) = (Some(collapsed), threads);
        Ok(sampler)
    }

    /// The indices, from 0, of the statements whose inequality can hold only as an equality.
    ///
    /// That is seldom meant: it comes of a cycle of preferences, or of preferring a dominated
    /// alternative. `None` unless the sampler was made by [`compatible`](Self::compatible).
    pub fn collapsed(&self) -> Option<&[usize]> {
        self.collapsed.as_deref()
    }
}

/// So many uniform capacities, and the statements that have collapsed.
///
/// A sampler throws away the draws of its pilot. Here the pilot takes the seed, and they are kept.
pub(crate) fn draw_compatible(
    constraints: &Constraints,
    seed: u64,
    count: usize,
) -> Result<(Vec<f64>, Vec<usize>)> {
    let (way, collapsed) = choose_way(constraints, seed)?;
    let (n, row_length) = (constraints.criteria(), constraints.row_length());
    let mut rows = memory::zeros(count * row_length)?;
    match way {
        Way::Exact(generator) => {
            let recipe = Recipe::Compatible(constraints.try_clone()?);
            Sampler::from_generator(n, generator, recipe, seed)?.fill(0, &mut rows)?;
        }
        Way::Walk(coordinates, pilot) => {
            pilot.draw(
                Key::new(seed, Purpose::Walk, n),
                row_length,
                &mut rows,
                &|point, row| {
                    coordinates.write_row(point, &mut memory::copy(point)?, row);
                    Ok(())
                },
            )?;
        }
    }
    Ok((rows, collapsed))
}

enum Way {
    Exact(Box<dyn Generator>),
    /// Its pilot has not run yet.
    Walk(Coordinates, Box<Pilot>),
}

/// The way, and the statements that have collapsed.
fn choose_way(constraints: &Constraints, seed: u64) -> Result<(Way, Vec<usize>)> {
    let (budget, law) = (budget()?, ExactLaw::of(constraints)?);
    let only_families = constraints.conditions.iter().all(|one| one.family.is_some());
    if only_families && let Some(law) = &law {
        return Ok((Way::Exact(Box::new(Direct(law.generator(seed)?))), Vec::new()));
    }
    let model = Model::new(constraints)?;
    let starts = Starts::new(constraints, &model)?;
    let (coordinates, interior) = (&model.coordinates, &starts.interior);
    let collapsed = collapse::collapsed(constraints, &model.polytope, interior)?;
    let region = interior.region()?;
    if region.dimension() == 0 {
        let point = SinglePoint::new(coordinates, &region.settle(interior.point())?)?;
        return Ok((Way::Exact(Box::new(point)), collapsed));
    }
    if let Some(law) = law
        && let Some(rejection) = affordable_rejection(constraints, law, &region, seed)?
    {
        return Ok((Way::Exact(Box::new(rejection)), collapsed));
    }

    let (corners, watched) = (starts.corners(&region)?, watched(constraints, coordinates)?);
    let pilot = Pilot::new(region, slabs(coordinates)?, &corners, &watched, budget)?;
    Ok((Way::Walk(model.coordinates, Box::new(pilot)), collapsed))
}

fn affordable_rejection(
    constraints: &Constraints,
    law: ExactLaw,
    region: &Region,
    seed: u64,
) -> Result<Option<Rejection>> {
    let candidate = law.generator(0)?.nanoseconds_per_row() + constraints.row_length() as f64;
    let most_candidates = PREMIUM_OF_REJECTION * Pilot::least_effort(region) / candidate;
    let pilot_length = (LEAST_ACCEPTED as f64 * most_candidates) as usize;
    let rows_per_batch = if candidate < 1e4 { 256 } else { 32 };
    Rejection::if_affordable(constraints, law, (pilot_length, rows_per_batch), seed)
}

/// The most effort of a pilot. It decides whether a sampler is refused, and never what it draws.
fn budget() -> Result<f64> {
    let Some(text) = env::var_os(EFFORT_VARIABLE).filter(|text| !text.is_empty()) else {
        return Ok(BUDGET);
    };
    let factor = text.to_str().and_then(|text| text.trim().parse::<f64>().ok());
    let factor = factor.filter(|factor| *factor > 0.0 && *factor <= 1e6).ok_or_else(|| {
        Error::invalid(format!(
            "{EFFORT_VARIABLE} is {text:?}; it must be a number above 0, and at most 1000000"
        ))
    })?;
    Ok(BUDGET * factor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::capacity::Form;
    use crate::sample::Diagnostics;
    use crate::threads::MOST_USED;

    /// The mean and the variance of one value of each row, and the correlation of neighbours.
    fn moments(rows: &[f64], row_length: usize, place: usize) -> [f64; 3] {
        let values: Vec<_> = rows[place..].iter().step_by(row_length).collect();
        let mean = values.iter().copied().sum::<f64>() / values.len() as f64;
        let product = |lag: usize| {
            let pairs = values.iter().zip(&values[lag..]);
            pairs.map(|(&one, &other)| (one - mean) * (other - mean)).sum::<f64>()
        };
        [mean, product(0) / values.len() as f64, product(1) / product(0)]
    }

    /// Each mean is held to 5 standard errors of rows with an autocorrelation time of 1.3, which is a level
    /// under 0.01% for all of them. The law without the first statement fails that.
    #[test]
    fn draws_kept_from_the_test_have_the_law_of_the_sampler_and_are_nearly_independent() {
        const COUNT: usize = 2048;
        for (n, form, is_billiard) in [(8, Form::TwoAdditive, true), (7, Form::General, false)] {
            let mut said = Constraints::new(n, form).unwrap();
            (1..n).for_each(|less| said.add_importance(less - 1, less, 0.01).unwrap());
            let (sampler, length) = (Sampler::compatible(&said, 1).unwrap(), said.row_length());
            let way = sampler.diagnostics();
            assert_eq!(matches!(way, Some(Diagnostics::Billiard(_))), is_billiard);
            assert_eq!(matches!(way, Some(Diagnostics::Chain(_))), !is_billiard);
            let mut reference = vec![0.0; 10 * COUNT * length];
            sampler.fill(0, &mut reference).unwrap();
            let fits = |rows: &[f64]| {
                (1..length - 1).all(|place| {
                    let [mean, _, correlation] = moments(rows, length, place);
                    let [expected, variance, _] = moments(&reference, length, place);
                    let error = (1.3 * 1.1 * variance / COUNT as f64).sqrt();
                    // An autocorrelation time of 1.3, and five standard errors.
                    (mean - expected).abs() < 5.0 * error && correlation < 0.13 + 0.11
                })
            };

            let [one, other] = [2, 3].map(|seed| draw_compatible(&said, seed, COUNT).unwrap().0);
            assert!(fits(&one) && fits(&other) && one != other);
            said.remove(0).unwrap();
            assert!(!fits(&draw_compatible(&said, 2, COUNT).unwrap().0));
        }
    }

    #[test]
    fn a_limit_on_threads_holds_in_the_pilot_and_in_later_calls() {
        let mut said = Constraints::new(8, Form::TwoAdditive).unwrap();
        (1..8).for_each(|less| said.add_importance(less - 1, less, 0.0).unwrap());
        let rows = [1, 3].map(|limit| {
            let sampler = Sampler::compatible_on(&said, 1, Threads::new(limit).unwrap()).unwrap();
            assert_eq!(MOST_USED.replace(1), limit as usize);
            let mut rows = vec![0.0; 2048 * sampler.row_length()];
            sampler.fill(0, &mut rows).unwrap();
            assert_eq!(MOST_USED.replace(1), limit as usize);
            rows
        });
        assert!(rows[0] == rows[1]);
    }
}
