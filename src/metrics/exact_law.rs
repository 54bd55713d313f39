//! The law of mu(S) for a uniform capacity.
//!
//! With p = 2^n − 2, a subset of rank k in the linear extension has the k-th order statistic of
//! p uniform numbers as its value: Beta(k, p + 1 − k). The law of the rank depends on the
//! cardinality alone, and comes from counting paths through the down-sets.

use super::histograms::check_bins;
use super::sample::layer_size;
use crate::lattice::down_sets::{DownSets, MAX_COUNTED_CRITERIA};
use crate::memory::{self, Cache};
use crate::{Error, Result, progress};

/// The probability that mu(S) is at most each of `points`, for an S of `cardinality`. n up to 6.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a `cardinality` outside 1 to n − 1 or
/// a point that is NaN, and [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 6.
pub fn exact_cdf(n: u32, cardinality: u32, points: &[f64]) -> Result<Vec<f64>> {
    let at_most = RankLaw::of(n, cardinality)?.at_most()?;
    evaluate(points, |point| bernstein(&at_most, point.clamp(0.0, 1.0)).min(1.0))
}

/// The density of mu(S) at each of `points`, for an S of `cardinality`. n up to 6.
///
/// # Errors
///
/// Those of [`exact_cdf`].
pub fn exact_density(n: u32, cardinality: u32, points: &[f64]) -> Result<Vec<f64>> {
    let RankLaw(chances) = RankLaw::of(n, cardinality)?;
    evaluate(points, |point| match point {
        0.0..=1.0 => chances.len() as f64 * bernstein(chances, point),
        _ => 0.0,
    })
}

/// The probability of each of `bins` equal bins of [0, 1], for an S of `cardinality`. n up to 6.
///
/// None is 0: even the far tails keep their relative accuracy.
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a `cardinality` outside 1 to n − 1 or
/// no bins, and [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 6 or 2¹⁶ bins.
pub fn exact_bin_probabilities(n: u32, cardinality: u32, bins: usize) -> Result<Vec<f64>> {
    let law = RankLaw::of(n, cardinality)?;
    check_bins(bins)?;
    let (at_most, beyond) = (law.at_most()?, law.beyond()?);
    memory::collect((0..bins).map(|bin| {
        let [low, high] = [bin, bin + 1].map(|edge| edge as f64 / bins as f64);
        match bernstein(&at_most, high) {
            below_high @ ..0.5 => below_high - bernstein(&at_most, low),
            _ => bernstein(&beyond, low) - bernstein(&beyond, high),
        }
    }))
}

fn evaluate(points: &[f64], function: impl Fn(f64) -> f64) -> Result<Vec<f64>> {
    if let Some(index) = points.iter().position(|point| point.is_nan()) {
        return Err(Error::invalid(format!(
            "point {} of points is NaN; it must be a number",
            index + 1
        )));
    }
    let mut values = memory::filled(points.len(), 0.0)?;
    let pairs = values.iter_mut().zip(points);
    progress::for_each(
        "evaluating the exact law",
        pairs,
        1 << MAX_COUNTED_CRITERIA,
        |(value, &point)| {
            *value = function(point);
        },
    )?;
    Ok(values)
}

/// The Bernstein polynomial with these coefficients, by a Horner scheme with no negative term.
fn bernstein(coefficients: &[f64], x: f64) -> f64 {
    let degree = coefficients.len() - 1;
    let (mut sum, mut weight) = (0.0, 1.0);
    for (j, coefficient) in coefficients.iter().enumerate() {
        sum = sum * (1.0 - x) + weight * coefficient;
        weight *= x * (degree - j) as f64 / (j + 1) as f64;
    }
    sum
}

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

    fn of(n: u32, cardinality: u32) -> Result<&'static Self> {
        let laws = Self::by_cardinality(n)?;
        cardinality.checked_sub(1).and_then(|index| laws.get(index as usize)).ok_or_else(|| {
            Error::invalid(format!(
                "cardinality is {cardinality}; it must be above 0 and below n, which is {n}"
            ))
        })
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

    pub(super) fn variance(&self) -> f64 {
        let p = self.0.len() as f64;
        let square = self.expectation(|rank| rank * (rank + 1.0)) / ((p + 1.0) * (p + 2.0));
        square - self.mean() * self.mean()
    }

    /// For j from 0 to p, the chance of a rank up to j: of mu(S) ≤ x, given j values up to x.
    fn at_most(&self) -> Result<Vec<f64>> {
        memory::collect((0..self.0.len() + 1).map(|j| self.0[..j].iter().sum()))
    }

    /// One minus [`Self::at_most`], without its cancellation.
    fn beyond(&self) -> Result<Vec<f64>> {
        memory::collect((0..self.0.len() + 1).map(|j| self.0[j..].iter().sum()))
    }

    fn expectation(&self, of_rank: impl Fn(f64) -> f64) -> f64 {
        self.0.iter().zip(1..).map(|(chance, rank)| chance * of_rank(f64::from(rank))).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rank_laws_are_the_tabulated_ones() {
        for line in include_str!("../../tests/data/uniform_rank_law.csv").lines().skip(1) {
            let fields: Vec<f64> = line.split(',').map(|field| field.parse().unwrap()).collect();
            let law = RankLaw::of(fields[0] as u32, fields[1] as u32).unwrap();
            assert!((law.0[fields[2] as usize - 1] / fields[3] - 1.0).abs() < 1e-12, "{line}");
            assert!((law.0.iter().sum::<f64>() - 1.0).abs() < 1e-13);
        }
    }
}
