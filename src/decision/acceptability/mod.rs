//! Stochastic acceptability analysis (SMAA): how often each alternative takes each rank, when
//! alternatives are ranked by their Choquet integrals under random capacities.
//!
//! ```
//! use capgen::decision::acceptability::Acceptability;
//! use capgen::{Method, Sampler};
//!
//! let sampler = Sampler::new(2, Method::TwoLayer, 42)?;
//! let mut analysis = Acceptability::new(&sampler, &[1.0, 0.0, 0.25, 0.25])?;
//! analysis.add(&sampler, 0, 10_000)?;
//! let (mut ranks, mut errors) = ([0.0; 4], [0.0; 4]);
//! analysis.ranks(&mut ranks, &mut errors)?;
//! assert!((ranks[0] - 0.75).abs() < 4.0 * errors[0]);
//! # Ok::<(), capgen::Error>(())
//! ```

mod analysis;
mod block;
mod confidence;
mod coverage;
mod estimates;
mod named;
mod question;
mod saved;
mod scores;
mod table;
mod tally;

#[cfg(test)]
mod tests;
#[cfg(test)]
mod uncertain_tests;

pub use analysis::Acceptability;
pub(crate) use table::check_alternatives;
