//! From tallies to estimates, with standard errors that take the rows to be independent.

use super::Acceptability;
use super::tally::UNIT;
use crate::{Error, Result};

impl Acceptability {
    /// The number of alternatives, m.
    pub fn alternatives(&self) -> usize {
        self.table.alternatives()
    }

    /// The number of values in a central capacity: that of the sampler's rows.
    pub fn row_length(&self) -> usize {
        self.table.row_length
    }

    /// Writes, at a · m + r, the share of capacities that give alternative a rank r, both from 0.
    pub fn ranks(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let m = self.alternatives();
        self.write(m, out, standard_errors, |a, rank| self.share(self.totals.ranks[a * m + rank]))
    }

    /// Writes, at a · m + b, the share of capacities under which alternative a beats b.
    pub fn pairwise(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        self.write(self.alternatives(), out, standard_errors, |a, b| {
            if a == b {
                return (0.0, 0.0);
            }
            let (later, earlier) = (a.max(b), a.min(b));
            self.share(self.totals.wins[later * (later - 1) / 2 + earlier][usize::from(a < b)])
        })
    }

    /// Writes a row for each alternative: the mean of the capacities that put it first.
    ///
    /// The row of an alternative that never came first is NaN. So are the standard errors of one
    /// that came first fewer than two times.
    pub fn central(&self, out: &mut [f64], standard_errors: &mut [f64]) -> Result<()> {
        let row_length = self.row_length();
        self.write(row_length, out, standard_errors, |a, place| {
            let firsts = self.totals.ranks[a * self.alternatives()] as f64;
            if firsts == 0.0 {
                return (f64::NAN, f64::NAN);
            }
            let [mean, mean_square] = [place, row_length + place]
                .map(|index| self.totals.sums[a][index] as f64 * UNIT / firsts);
            let spread = (mean_square - mean * mean).max(0.0);
            (mean, if firsts > 1.0 { (spread / (firsts - 1.0)).sqrt() } else { f64::NAN })
        })
    }

    fn share(&self, hits: u64) -> (f64, f64) {
        let share = hits as f64 / self.count as f64;
        (share, (share * (1.0 - share) / self.count as f64).sqrt())
    }

    /// Writes `estimate(alternative, column)` into two matrices of `columns` columns.
    fn write(
        &self,
        columns: usize,
        out: &mut [f64],
        standard_errors: &mut [f64],
        estimate: impl Fn(usize, usize) -> (f64, f64),
    ) -> Result<()> {
        if self.count == 0 {
            return Err(Error::invalid("analysis has 0 capacities; add at least 1 first"));
        }
        let length = self.alternatives() * columns;
        for (name, given) in [("out", out.len()), ("standard_errors", standard_errors.len())] {
            if given != length {
                return Err(Error::invalid(format!(
                    "{name} has {given} values; it must have {length}"
                )));
            }
        }
        for (index, (value, error)) in out.iter_mut().zip(standard_errors).enumerate() {
            (*value, *error) = estimate(index / columns, index % columns);
        }
        Ok(())
    }
}
