//! The first sampler under statements. Its seeds name the same sequences for ever.
//!
//! A pilot that takes no seed and counts its effort in steps picks the way of sampling. So the
//! way, its settings and its diagnostics depend on the statements alone.
//!
//! It draws by rejection if there is no equality and 32 candidates of the pilot pass. There are 8,192
//! candidates, or for general capacities 1,024 from n = 7 on and 512 from n = 9 on.
//!
//! Otherwise it sweeps one chain at a time. The pilot then has four chains and 2,048 draws, and asks
//! for a split R-hat of at most 1.02 and an effective size of 400. It sums only 48 lags, so that size
//! can be too high. The thinning is twice the longest autocorrelation time, and the burn-in 16 times
//! that. The crate microlp solves the linear programs.

mod chain;
mod pilot;

use self::chain::Chains;
use super::families::ExactLaw;
use super::generator::Generator;
use super::recipe::Recipe;
use super::rejection::Rejection;
use crate::capacity::Form;
use crate::model::coordinates::Coordinates;
use crate::model::polytope::Model;
use crate::model::{Constraints, conflict};
use crate::polytope::frozen::{interior, program};
use crate::polytope::{Polytope, Region};
use crate::{Error, ErrorKind, Result, Sampler, progress};

/// The most statements times the length of a row.
const MAX_COEFFICIENTS: usize = 1 << 16;

impl Sampler {
    /// Uniform capacities among those that satisfy `constraints`, in the form of the constraints.
    ///
    /// Superseded by [`compatible`](Self::compatible), which is far faster and takes families. This
    /// one stays for the seeds that its users have stored.
    ///
    /// # Errors
    ///
    /// Those of [`Self::compatible`]. [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a
    /// family, and [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for more statements than
    /// 65,536 divided by the length of a row.
    pub fn constrained(constraints: &Constraints, seed: u64) -> Result<Self> {
        check_limits(constraints)?;
        let generator: Box<dyn Generator> = match rejection(constraints, seed)? {
            Some(rejection) => Box::new(rejection),
            None => {
                let (coordinates, region, corners) = geometry(constraints)?;
                let tuning =
                    pilot::tune(constraints, &coordinates, &region, &corners, pilot::BUDGET)?;
                Box::new(Chains::new(coordinates, region, tuning, seed)?)
            }
        };
        let recipe = Recipe::Constrained(constraints.try_clone()?);
        Self::from_generator(constraints.criteria(), generator, recipe, seed)
    }
}

fn rejection(constraints: &Constraints, seed: u64) -> Result<Option<Rejection>> {
    let has_volume =
        constraints.conditions.iter().all(|statement| statement.lower != statement.upper);
    let Some(law) = ExactLaw::of(constraints)?.filter(|_| has_volume) else { return Ok(None) };
    // The dearer a candidate, the shorter the pilot, and the higher the rate that it asks for.
    let lengths = match (constraints.form(), constraints.criteria()) {
        (Form::TwoAdditive, _) | (Form::General, ..=6) => (8192, 256),
        (Form::General, 7..=8) => (1024, 64),
        (Form::General, _) => (512, 64),
    };
    Rejection::if_affordable(constraints, law, lengths, seed)
}

/// The frozen solver has the last word, so that whatever it can sample stays that way.
fn refuse_contradiction(constraints: &Constraints, polytope: &Polytope) -> Result<()> {
    let Err(refusal) = conflict::refuse_contradiction(constraints, polytope) else { return Ok(()) };
    let is_refuted = match refusal.kind() {
        ErrorKind::LimitExceeded => true,
        ErrorKind::Infeasible => {
            let named = Model::of_some(constraints, |index| refusal.conflict().contains(&index))?;
            // It knows nothing of a group that is left without weight.
            !named.polytope.has_point()? && program::is_feasible(&named.polytope)?
        }
        _ => false,
    };
    if is_refuted { Ok(()) } else { Err(refusal) }
}

fn check_limits(constraints: &Constraints) -> Result<()> {
    if let Some(index) = constraints.conditions.iter().position(|one| one.family.is_some()) {
        return Err(Error::invalid(format!(
            "statement {} names a family, which the constrained sampler does not take; use the compatible \
             sampler (compatible_sampler, capgen_sampler_new_compatible)",
            index + 1
        )));
    }
    let (count, most) = (constraints.conditions.len(), MAX_COEFFICIENTS / constraints.row_length());
    if count > most {
        return Err(Error::limit(format!(
            "there are {count} statements; with n = {} the constrained sampler takes at most {most}. \
             Use the compatible sampler, which takes more",
            constraints.criteria()
        )));
    }
    Ok(())
}

/// The region of the statements, and points far apart in it.
fn geometry(constraints: &Constraints) -> Result<(Coordinates, Region, Vec<Vec<f64>>)> {
    let Model { coordinates, polytope } = Model::new(constraints)?;
    refuse_contradiction(constraints, &polytope)?;
    progress::report("finding the compatible region", f64::NAN)?;
    let (hull, corners) = interior::find(&polytope)?;
    Ok((coordinates, Region::new(&polytope, hull)?, corners))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn corners_do_not_depend_on_the_path_of_the_solver() {
        for (form, width) in [(Form::General, 0.0), (Form::General, 1e-5), (Form::TwoAdditive, 0.0)]
        {
            let mut constraints = Constraints::new(6, form).unwrap();
            (0..4).for_each(|i| constraints.add_importance(i, (i + 1) % 4, 0.0).unwrap());
            constraints.add_interaction_interval(1, 5, 0.03, 0.03 + width).unwrap();
            let mut polytope = Model::new(&constraints).unwrap().polytope;
            let corners = interior::find(&polytope).unwrap().1;
            assert_ne!(corners[0], corners[1]);
            polytope.inequalities.reverse();
            assert_eq!(interior::find(&polytope).unwrap().1, corners);
        }
    }
}
