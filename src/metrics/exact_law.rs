//! The law of μ(S) for a uniform capacity.
//!
//! With p = 2ⁿ − 2, a subset of rank k in the linear extension has the value Beta(k, p + 1 − k).
//! The law of the rank depends on the cardinality alone, and comes from counting paths.

use super::sample::layer_size;
use crate::lattice::down_sets::{DownSets, MAX_COUNTED_CRITERIA};
use crate::memory::{self, Cache};
use crate::{Error, Result};

/// The down-sets behind every exact figure, or the refusal of `n`.
pub(super) fn down_sets(n: u32) -> Result<&'static DownSets> {
    let refusal = || {
        format!("n is {n}; exact counts and laws are known for n from 1 to {MAX_COUNTED_CRITERIA}")
    };
    match n {
        0 => Err(Error::invalid(refusal())),
        1..=MAX_COUNTED_CRITERIA => DownSets::of(n),
        _ => Err(Error::limit(refusal() + ", but the conditional test works at any n")),
    }
}

/// The probability of each rank, from 1 to p, for a given subset.
pub(super) struct RankLaw(Vec<f64>);

impl RankLaw {
    /// The laws for the cardinalities 1 to n − 1, computed at first use.
    pub(super) fn by_cardinality(n: u32) -> Result<&'static [Self]> {
        static LAWS: [Cache<Vec<RankLaw>>; MAX_COUNTED_CRITERIA as usize] =
            [const { Cache::new() }; _];
        let down_sets = down_sets(n)?;
        Ok(LAWS[n as usize - 1].get_or_make(|| Self::count(n, down_sets))?)
    }

    /// Follows a uniform path forwards: `visits` is the chance that it meets each class.
    fn count(n: u32, down_sets: &DownSets) -> Result<Vec<Self>> {
        let mut laws = Vec::new();
        for _ in 1..n {
            memory::push(&mut laws, Self(memory::filled((1 << n) - 2, 0.0)?))?;
        }
        let mut visits = memory::filled(down_sets.classes.len(), 0.0)?;
        visits[0] = 1.0;
        for (number, class) in down_sets.classes.iter().enumerate() {
            let placed = class.family.count_ones() as usize - 1;
            for step in down_sets.steps(class) {
                let next = usize::from(step.next);
                let chance =
                    visits[number] * down_sets.classes[next].completions / class.completions;
                visits[next] += chance;
                let cardinality = step.subset.count_ones();
                laws[cardinality as usize - 1].0[placed] += chance / layer_size(n, cardinality);
            }
        }
        Ok(laws)
    }

    pub(super) fn mean(&self) -> f64 {
        self.expectation(|rank| rank) / (self.0.len() + 1) as f64
    }

    fn expectation(&self, of_rank: impl Fn(f64) -> f64) -> f64 {
        self.0.iter().zip(1..).map(|(chance, rank)| chance * of_rank(f64::from(rank))).sum()
    }
}
