//! Sparse linear functions.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use crate::Result;
use crate::memory::gather;

/// The nonzero entries of a vector, with their indices.
pub(crate) type Terms = Vec<(usize, f64)>;

pub(crate) fn nonzero_terms(values: impl Iterator<Item = f64>) -> Result<Terms> {
    gather(values.enumerate().filter(|&(_, value)| value != 0.0).map(Ok))
}

pub(crate) fn dot(terms: &[(usize, f64)], point: &[f64]) -> f64 {
    terms.iter().fold(0.0, |sum, &(index, factor)| sum + factor * point[index])
}

/// Σ factor · point\[index\] against a bound: equal to it, or at least as large.
pub(crate) struct Linear {
    pub(crate) terms: Terms,
    pub(crate) bound: f64,
}

impl Linear {
    pub(crate) fn new(terms: impl IntoIterator<Item = (usize, f64)>, bound: f64) -> Result<Self> {
        Ok(Self { terms: gather(terms.into_iter().map(Ok))?, bound })
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        Self::new(self.terms.iter().copied(), self.bound)
    }

    pub(crate) fn slack(&self, point: &[f64]) -> f64 {
        dot(&self.terms, point) - self.bound
    }
}
