//! Sparse directions along which chosen linear functions stay constant, by Gaussian elimination.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::tolerances::frozen::DIRECTION_RESIDUE;
use super::{Terms, nonzero_terms};
use crate::memory::gather;
use crate::{Result, memory};

/// Directions, at first the axes. Direction j moves variable j by 1, and no other variable whose
/// own direction remains.
pub(crate) struct Basis {
    variables: usize,
    /// Variable i of direction j is at `i * variables + j`. A direction that is gone is all zeros.
    entries: Vec<f64>,
}

/// How fast a linear function changes along each direction of a basis.
pub(crate) struct Rates {
    along: Vec<f64>,
    /// The first of the directions along which it changes fastest.
    pub(crate) steepest: usize,
}

impl Rates {
    pub(crate) fn steepest_rate(&self) -> f64 {
        self.along[self.steepest]
    }
}

impl Basis {
    pub(crate) fn axes(variables: usize) -> Result<Self> {
        let mut entries = memory::filled(variables * variables, 0.0)?;
        entries.iter_mut().step_by(variables + 1).for_each(|entry| *entry = 1.0);
        Ok(Self { variables, entries })
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(Self { entries: memory::collect(self.entries.iter().copied())?, ..*self })
    }

    pub(crate) fn rates(&self, terms: &[(usize, f64)]) -> Result<Rates> {
        let mut along = memory::filled(self.variables, 0.0)?;
        for &(variable, factor) in terms {
            let entries = &self.entries[variable * self.variables..];
            along.iter_mut().zip(entries).for_each(|(rate, entry)| *rate += factor * entry);
        }
        let (mut steepest, mut fastest) = (0, 0.0);
        for (direction, rate) in along.iter().enumerate() {
            if rate.abs() > fastest {
                (steepest, fastest) = (direction, rate.abs());
            }
        }
        Ok(Rates { along, steepest })
    }

    /// Takes out the steepest direction, and tilts the others until the function is constant.
    pub(crate) fn eliminate(&mut self, rates: &Rates) -> Result<Terms> {
        let pivot = self.direction(rates.steepest)?;
        let tilts = memory::collect(rates.along.iter().map(|rate| rate / rates.steepest_rate()))?;
        for &(variable, amount) in &pivot {
            for (entry, tilt) in self.entries[variable * self.variables..].iter_mut().zip(&tilts) {
                let tilted = *entry - amount * tilt;
                *entry = if tilted.abs() < DIRECTION_RESIDUE { 0.0 } else { tilted };
            }
        }
        Ok(pivot)
    }

    /// Removes the direction of a variable that no other direction moves.
    pub(crate) fn remove_axis(&mut self, variable: usize) {
        self.entries[variable * (self.variables + 1)] = 0.0;
    }

    /// The directions that remain.
    pub(crate) fn directions(&self) -> Result<Vec<Terms>> {
        let mut directions = memory::filled(self.variables, Terms::new())?;
        for (variable, entries) in self.entries.chunks_exact(self.variables).enumerate() {
            for (own, &entry) in entries.iter().enumerate().filter(|(_, entry)| **entry != 0.0) {
                memory::push(&mut directions[own], (variable, entry))?;
            }
        }
        gather(self.owners().map(|own| Ok(std::mem::take(&mut directions[own]))))
    }

    /// The variables whose own directions remain.
    pub(crate) fn owners(&self) -> impl Iterator<Item = usize> {
        (0..self.variables).filter(|&own| self.entries[own * (self.variables + 1)] != 0.0)
    }

    /// `origin` plus `amounts[j]` of each direction j that remains.
    pub(crate) fn point(&self, origin: &[f64], amounts: &[f64]) -> Result<Vec<f64>> {
        let moved = |(start, entries): (&f64, &[f64])| {
            entries.iter().zip(amounts).fold(*start, |sum, (entry, amount)| sum + entry * amount)
        };
        memory::collect(origin.iter().zip(self.entries.chunks_exact(self.variables)).map(moved))
    }

    fn direction(&self, own: usize) -> Result<Terms> {
        nonzero_terms(self.entries[own..].iter().step_by(self.variables).copied())
    }
}
