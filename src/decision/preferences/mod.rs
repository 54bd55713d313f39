//! Preference statements, and uniform sampling of the capacities that agree with them.
//!
//! A pilot that takes no seed and counts its effort in steps picks the way of sampling. So the
//! way, its settings and its diagnostics depend on the statements alone.

mod basis;
mod batches;
mod chain;
mod conflict;
mod constraints;
mod convergence;
mod diagnostics;
mod interior;
mod lp;
mod moves;
mod pilot;
mod polytope;
mod region;
mod rejection;
mod statement;
mod sweep;

use std::any::Any;

use chain::Chains;
pub use constraints::{Constraints, MAX_STATEMENTS};
pub use diagnostics::{Diagnostics, Mixing};
use region::Region;
use rejection::Rejection;

use crate::sample::generator::Generator;
use crate::{Result, Sampler};

impl Sampler {
    /// Uniform capacities among those that satisfy `constraints`, in the form of the constraints.
    ///
    /// Fails with [`Infeasible`](crate::ErrorKind::Infeasible), naming a minimal conflicting set,
    /// if there are none, and with [`NotMixed`](crate::ErrorKind::NotMixed) if a Markov chain is
    /// needed and cannot be shown to mix.
    pub fn constrained(constraints: &Constraints, seed: u64) -> Result<Self> {
        let generator: Box<dyn Generator> = match Rejection::if_affordable(constraints, seed)? {
            Some(rejection) => Box::new(rejection),
            None => {
                conflict::refuse_contradiction(constraints)?;
                let region = Region::new(constraints)?;
                let tuning = pilot::tune(constraints, &region, pilot::BUDGET)?;
                Box::new(Chains::new(region, tuning, seed))
            }
        };
        Ok(Self::from_generator(constraints.criteria(), constraints.row_length(), generator))
    }

    /// How a sampler made by [`constrained`](Self::constrained) draws. `None` for any other.
    pub fn diagnostics(&self) -> Option<Diagnostics> {
        let generator: &dyn Any = self.generator();
        let of_rejection = generator.downcast_ref().map(Rejection::diagnostics);
        of_rejection.or_else(|| generator.downcast_ref().map(Chains::diagnostics))
    }
}
