//! Whether numbers are on the scale of the score table that they meet.

use super::levels::{Level, NEAR_LEVELS};
use super::table::Scores;
use crate::table::cells::range;
use crate::table::matching::{NameIndex, Named};
use crate::{Result, Topic, Warning, memory};

/// Two scores of one alternative agree to within this share of their column's size, which is what
/// printing them with two digits does.
const TWO_DIGITS: f64 = 0.0051;
/// The same for the three digits that a score table is printed with.
const THREE_DIGITS: f64 = TWO_DIGITS / 10.0;
/// So many rows do not all have the scores of another table's by chance.
const TELLING_ROWS: usize = 8;
/// Numbers this large are not meant as scores of a plain table whose own are from 0 to 1.
const FAR_FROM_UNIT: f64 = 10.0;

impl Scores {
    /// A warning, unless it can be on the scale of statements that were made on `other`, and have the
    /// `stated` scores. Both tables have the same columns.
    pub(crate) fn doubt_of_scale(
        &self,
        title: &str,
        other: &Self,
        stated: &[&[f64]],
    ) -> Result<Option<Warning>> {
        let agrees = match (self.levels(), other.levels()) {
            (Some(own), Some(others)) => levels_agree(own, others) && self.is_written_like(other),
            (None, Some(_)) => {
                are_unit(&self.values)
                    && !self.scores_otherwise(other)?
                    && !self.has_shuffled(other)
            }
            // Statements on criteria alone take nothing from a plain table but its names.
            (_, None) if stated.is_empty() => true,
            (Some(_), None) => {
                let are_scores = |row: &&[f64]| are_unit(row) && !self.has_measurements(row);
                stated.iter().all(are_scores) && !self.scores_otherwise(other)?
            }
            (None, None) => !self.scores_otherwise(other)?,
        };
        let message = format!(
            "{title} is not on the scale of the table that the statements were made on. Make the \
             statements and the analysis on one score table, or on two with the same worst and best \
             levels"
        );
        Ok((!agrees).then(|| Warning::new(Topic::Scale, message)))
    }

    /// A warning, unless its rows can stand below those of `other`, column by column.
    pub(crate) fn doubt_of_joining(&self, other: &Self) -> Option<Warning> {
        if levels_agree(self.levels()?, other.levels()?) && self.is_written_like(other) {
            return None;
        }
        let message = "the tables were scored on different levels, so their rows cannot be \
                       compared. Join their data, and score that";
        Some(Warning::new(Topic::Scale, message.into()))
    }

    /// A warning, if whole rows that are taken as scores look like measurements.
    pub(crate) fn doubt_of_bare_scores(&self, title: &str, scores: &[f64]) -> Option<Warning> {
        let mut rows = scores.chunks_exact(self.criteria.len()).take(TELLING_ROWS);
        if !self.is_far_from_own(scores) && !rows.any(|row| self.has_measurements(row)) {
            return None;
        }
        let message = format!(
            "{title} looks like measurements, but is taken as scores, where those of the table run \
             from 0 to 1. Name the alternatives, or rescale their numbers first"
        );
        Some(Warning::new(Topic::Scale, message))
    }

    /// Whether its own scores run from 0 to 1, and some of these lie far from that.
    pub(super) fn is_far_from_own(&self, scores: &[f64]) -> bool {
        if self.levels.is_some() {
            return scores.iter().any(|score| !NEAR_LEVELS.contains(score));
        }
        let is_far = scores.iter().any(|score| score.abs() >= FAR_FROM_UNIT);
        is_far && !self.values.is_empty() && are_unit(&self.values)
    }

    /// The first alternative that has these scores, as they are printed.
    pub(super) fn alternative_with(&self, scores: &[f64]) -> Option<usize> {
        let is_near = |(own, given): (&f64, &f64)| (own - given).abs() <= THREE_DIGITS;
        self.rows().position(|row| row.iter().zip(scores).all(is_near))
    }

    /// Whether its levels mean what the same numbers do in `other`.
    fn is_written_like(&self, other: &Self) -> bool {
        self.notations.iter().zip(&other.notations).all(|(own, its)| own.agrees_with(its))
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
        let is_new = |own: &[f64]| other.rows().all(|its| its != own);
        let mut rows = self.rows().take(TELLING_ROWS);
        self.alternatives.len() > 1 && rows.clone().all(is_permuted) && rows.any(is_new)
    }

    /// Whether the numbers are what was measured of an alternative, and the scores of none.
    fn has_measurements(&self, numbers: &[f64]) -> bool {
        let Some(levels) = self.levels() else { return false };
        let scores: Vec<_> = levels.iter().zip(numbers).map(|(level, &x)| level.score(x)).collect();
        self.alternative_with(&scores).is_some() && self.alternative_with(numbers).is_none()
    }

    /// Whether the alternatives that both tables name score otherwise in some column.
    fn scores_otherwise(&self, other: &Self) -> Result<bool> {
        if !self.has_names || !other.has_names {
            return Ok(false);
        }
        let index = NameIndex::of(&other.alternatives, Named::Alternatives)?;
        let mut shared = Vec::new();
        for (own, name) in self.rows().zip(self.alternatives()) {
            if let Some(row) = index.exact_place(name) {
                memory::push(&mut shared, (own, other.row(row)))?;
            }
        }
        let least_size = if other.levels.is_some() { 1.0 } else { 0.0 };
        Ok((0..self.criteria.len()).any(|column| {
            is_rescored(shared.iter().map(|(own, its)| (own[column], its[column])), least_size)
        }))
    }
}

/// Whether most pairs of scores differ, or the best and the worst change places. A few that differ are
/// a what-if.
fn is_rescored(pairs: impl ExactSizeIterator<Item = (f64, f64)> + Clone, least_size: f64) -> bool {
    let (own_low, own_high) = range(pairs.clone().map(|(own, _)| own));
    let (its_low, its_high) = range(pairs.clone().map(|(_, its)| its));
    let noise = TWO_DIGITS * its_low.abs().max(its_high.abs()).max(least_size);
    let differing = pairs.clone().filter(|(own, its)| (own - its).abs() > noise).count();
    let has = |wanted| pairs.clone().any(|pair| pair == wanted);
    let is_reversed = has((own_low, its_high)) && has((own_high, its_low));
    differing >= 2 && (2 * differing > pairs.len() || is_reversed)
}

fn levels_agree(own: &[Level], others: &[Level]) -> bool {
    own.iter().zip(others).all(|(own, &other)| own.agrees_with(other))
}

pub(super) fn are_unit(scores: &[f64]) -> bool {
    scores.iter().all(|score| (0.0..=1.0).contains(score))
}
