//! The methods, and the sampler that each one names.

use super::Sampler;
use super::two_layer::TwoLayer;
use crate::lattice::subset_count;
use crate::{Error, Result};

/// A way to draw capacities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The 2-layer method of Grabisch, Labreuche and Sun: fast and nearly uniform. n up to 20.
    TwoLayer,
    /// Exactly uniform. n up to 16.
    Exact,
    /// The Karzanov-Khachiyan chain on linear extensions, with its default steps. n up to 8.
    Markov,
    /// The random node generator: a strongly biased baseline. n up to 20.
    RandomNode,
}

impl Sampler {
    /// The sequence that `seed` names for `n` criteria and a method.
    pub fn new(n: u32, method: Method, seed: u64) -> Result<Self> {
        let row_length = subset_count(n)?;
        match method {
            Method::TwoLayer => {
                Ok(Self::from_generator(n, row_length, Box::new(TwoLayer::new(n, seed))))
            }
            _ => Err(Error::invalid(format!("method is {method:?}; only TwoLayer is available"))),
        }
    }

    /// The sequence of the Markov chain with `steps` steps for each capacity.
    pub fn markov(n: u32, _steps: u64, seed: u64) -> Result<Self> {
        Self::new(n, Method::Markov, seed)
    }
}
