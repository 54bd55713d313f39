//! Whether a table is on the scale of the statements that it meets.

use super::cells::range;
use super::levels::Level;
use super::{Argument, Scores, Value};
use crate::{Result, Topic, Warning, memory};

/// Two scores of one alternative agree to within this share of their column's size, which is what
/// printing them with two digits does.
const PRINTING: f64 = 0.0051;

/// So many rows do not all have the scores of another table's by chance.
const SHUFFLED_ROWS: usize = 8;

/// Finds alternatives by their exact names.
pub(super) struct Index<'a> {
    names: &'a [String],
    sorted: Vec<usize>,
}

impl<'a> Index<'a> {
    pub(super) fn new(scores: &'a Scores) -> Result<Self> {
        let (names, mut sorted) =
            (scores.alternatives(), memory::collect(0..scores.alternatives.len())?);
        sorted.sort_unstable_by_key(|&row| &names[row]);
        Ok(Self { names, sorted })
    }

    /// `None` for a name that no row has, or several.
    pub(super) fn place(&self, name: &str) -> Option<usize> {
        let start = self.sorted.partition_point(|&row| *self.names[row] < *name);
        let mut rows = self.sorted[start..].iter().take_while(|&&row| self.names[row] == name);
        rows.next().copied().filter(|_| rows.next().is_none())
    }
}

impl Scores {
    /// Warns unless it can be on the scale of statements that were made on `other`, and have the
    /// `stated` scores. Both tables have the same columns.
    pub(crate) fn compare_scale(
        &self,
        title: &str,
        other: &Self,
        stated: &[&[f64]],
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let are_scores = |values: &[f64]| values.iter().all(|score| (0.0..=1.0).contains(score));
        let agrees = match (self.levels(), other.levels()) {
            (Some(own), Some(others)) => {
                own.iter().zip(others).all(|(own, &its)| own.agrees_with(its))
            }
            (None, Some(_)) => {
                are_scores(&self.values)
                    && !self.scores_otherwise(other)?
                    && !self.has_shuffled(other)
            }
            // Statements on criteria alone take nothing from a plain table but its names.
            _ if stated.is_empty() => true,
            (Some(levels), None) => {
                stated.iter().all(|row| are_scores(row) && !self.has_measurements(row, levels))
                    && !self.scores_otherwise(other)?
            }
            (None, None) => !self.scores_otherwise(other)?,
        };
        if !agrees {
            let message = format!(
                "{title} is not on the scale of the table that the statements were made on. Make \
                 the statements and the analysis on one score table, or on two with the same \
                 worst and best levels"
            );
            warnings.push(Warning::new(Topic::Scale, message));
        }
        Ok(())
    }

    /// Warns unless its rows can stand below those of the score table in `other`, column by column.
    pub(super) fn compare_with(
        &self,
        other: &Argument<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let Value::Scores(other) = other.value else { return Err(other.refusal("a score table")) };
        let levels = self.levels().zip(other.levels());
        if levels
            .is_some_and(|(own, its)| own.iter().zip(its).any(|(own, &its)| !own.agrees_with(its)))
        {
            let message = "the tables were scored on different levels, so their rows cannot be compared. Join their data, and score that";
            warnings.push(Warning::new(Topic::Scale, message.into()));
        }
        Ok(())
    }

    /// The first alternative that has these scores, to within printing.
    pub(super) fn alternative_with(&self, scores: &[f64]) -> Option<usize> {
        self.rows()
            .position(|row| row.iter().zip(scores).all(|(a, b)| (a - b).abs() <= PRINTING / 10.0))
    }

    /// Whether its first rows are those of `other` with their columns in another order.
    fn has_shuffled(&self, other: &Self) -> bool {
        let sorted = |row: &[f64]| {
            let mut scores = row.to_vec();
            scores.sort_unstable_by(f64::total_cmp);
            scores
        };
        let is_permuted = |own: &[f64]| {
            other.rows().any(|its| own.contains(&its[0]) && sorted(its) == sorted(own))
        };
        let mut rows = self.rows().take(SHUFFLED_ROWS);
        rows.clone().count() > 1
            && rows.clone().all(is_permuted)
            && rows.any(|own| other.rows().all(|its| its != own))
    }

    /// Whether the numbers are what was measured of an alternative, and the scores of none.
    fn has_measurements(&self, numbers: &[f64], levels: &[Level]) -> bool {
        let scores: Vec<_> = levels.iter().zip(numbers).map(|(level, &x)| level.score(x)).collect();
        self.alternative_with(&scores).is_some() && self.alternative_with(numbers).is_none()
    }

    /// Whether, in some column, most of the alternatives that both tables name score otherwise, or
    /// the best and the worst change places. A few cells that differ are a what-if.
    fn scores_otherwise(&self, other: &Self) -> Result<bool> {
        if !self.has_names || !other.has_names {
            return Ok(false);
        }
        let index = Index::new(other)?;
        let rows = self.rows().zip(self.alternatives());
        let shared = rows.filter_map(|(own, name)| Some(Ok([own, other.row(index.place(name)?)])));
        let shared = memory::gather(shared)?;
        Ok((0..self.criteria.len()).any(|column| {
            let pairs = shared.iter().map(|[own, its]| (own[column], its[column]));
            let (own, its) = (range(pairs.clone().map(|x| x.0)), range(pairs.clone().map(|x| x.1)));
            let noise =
                PRINTING * its.0.abs().max(its.1.abs()).max(f64::from(other.levels.is_some()));
            let differing = pairs.clone().filter(|(own, its)| (own - its).abs() > noise).count();
            let has = |pair| pairs.clone().any(|own| own == pair);
            differing >= 2
                && (2 * differing > shared.len() || has((own.0, its.1)) && has((own.1, its.0)))
        }))
    }
}
