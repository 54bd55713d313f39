//! From tallies to estimates, with standard errors that take the rows to be independent.

use super::Acceptability;
use super::tally::UNIT;
use crate::{Error, Result};

/// A value and its standard error.
type WithError = (f64, f64);

impl Acceptability {
    /// The number of alternatives, m.
    pub fn alternatives(&self) -> usize {
        self.prepared.alternatives()
    }

    /// The number of values in a central capacity: that of the sampler's rows.
    pub fn row_length(&self) -> usize {
        self.prepared.row_length
    }

    /// The number of capacities that have been added.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Writes, at a · m + r, the share of capacities that give alternative a rank r, both from 0.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn ranks(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        self.check_outputs(self.totals.ranks.len(), out, standard_errors)?;
        write(out, standard_errors, |index| share(self.totals.ranks[index], self.count));
        Ok(())
    }

    /// Writes the mean rank of each alternative, where the best rank is 1.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn expected_ranks(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let m = self.alternatives();
        self.check_outputs(m, out, standard_errors)?;
        write(out, standard_errors, |a| {
            let moment = |power: u32| {
                let ranks = self.totals.ranks[a * m..][..m].iter().zip(1_u128..);
                ranks.map(|(&hits, rank)| u128::from(hits) * rank.pow(power)).sum::<u128>() as f64
            };
            mean([moment(1), moment(2)], self.count)
        });
        Ok(())
    }

    /// Writes, at a · m + b, the share of capacities under which alternative a beats b.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn pairwise(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let m = self.alternatives();
        self.check_outputs(m * m, out, standard_errors)?;
        write(out, standard_errors, |index| share(self.wins(index / m, index % m), self.count));
        Ok(())
    }

    /// The pair of alternatives whose order is least certain: the one whose rarer winner wins most
    /// often. Of equals, it is the first in the table. `None` if no pair was seen both ways.
    ///
    /// It passes over the same pairs as [`Self::deciding_question`].
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if no capacity has been added.
    pub fn next_question(&self) -> Result<Option<(usize, usize)>> {
        self.check_outputs(0, &[], &[])?;
        let m = self.alternatives();
        let rarer = |&(a, b): &(usize, usize)| self.wins(a, b).min(self.wins(b, a));
        let pairs = (0..m).flat_map(|a| (a + 1..m).map(move |b| (a, b)));
        Ok(pairs.filter(|&(a, b)| self.is_open(a, b)).rev().max_by_key(rarer))
    }

    /// Writes a row for each alternative: the mean of the capacities that put it first.
    ///
    /// The row of an alternative that never came first is NaN. So are the standard errors of one
    /// that came first fewer than two times.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn central(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let length = self.row_length();
        self.check_outputs(self.alternatives() * length, out, standard_errors)?;
        write(out, standard_errors, |index| self.central_value(index / length, index % length));
        Ok(())
    }

    /// Writes one row: the mean of all capacities.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, or
    /// if no capacity has been added.
    pub fn mean_capacity(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        self.check_outputs(self.row_length(), out, standard_errors)?;
        let total = |index: usize| {
            let of_winners: i128 = self.totals.sums.iter().filter_map(|sums| sums.get(index)).sum();
            (of_winners - self.totals.surplus.get(index).unwrap_or(&0)) as f64 * UNIT
        };
        write(out, standard_errors, |place| {
            mean([place, self.row_length() + place].map(total), self.count)
        });
        Ok(())
    }

    pub(super) fn firsts(&self, alternative: usize) -> u64 {
        self.totals.ranks[alternative * self.alternatives()]
    }

    pub(super) fn central_value(&self, alternative: usize, place: usize) -> WithError {
        let total = |index: usize| self.totals.sums[alternative][index] as f64 * UNIT;
        match self.firsts(alternative) {
            0 => (f64::NAN, f64::NAN),
            firsts => mean([place, self.row_length() + place].map(total), firsts),
        }
    }

    pub(super) fn wins(&self, a: usize, b: usize) -> u64 {
        let (later, earlier) = (a.max(b), a.min(b));
        if a == b {
            0
        } else {
            self.totals.wins[later * (later - 1) / 2 + earlier][usize::from(a < b)]
        }
    }

    pub(super) fn check_outputs(
        &self,
        length: usize,
        out: &[f64],
        standard_errors: &[f64],
    ) -> Result<()> {
        if self.count == 0 {
            return Err(Error::invalid("analysis has 0 capacities; add at least 1 first"));
        }
        for (name, given) in [("out", out.len()), ("standard_errors", standard_errors.len())] {
            if given != length {
                return Err(Error::invalid(format!(
                    "{name} has {given} values; it must have {length}"
                )));
            }
        }
        Ok(())
    }
}

pub(super) fn share(hits: u64, count: u64) -> WithError {
    let share = hits as f64 / count as f64;
    (share, (share * (1.0 - share) / count as f64).sqrt())
}

/// From the sum of `count` values and the sum of their squares.
fn mean(sums: [f64; 2], count: u64) -> WithError {
    let [mean, mean_square] = sums.map(|sum| sum / count as f64);
    let spread = (mean_square - mean * mean).max(0.0);
    (mean, if count > 1 { (spread / (count as f64 - 1.0)).sqrt() } else { f64::NAN })
}

pub(super) fn write(
    out: &mut [f64],
    standard_errors: &mut [f64],
    estimate: impl Fn(usize) -> WithError,
) {
    for (index, (value, error)) in out.iter_mut().zip(standard_errors).enumerate() {
        (*value, *error) = estimate(index);
    }
}
