//! The alternatives of statements that are given by their numbers, and not by a name in the table.
//!
//! If the table has levels, plain numbers are measurements, and are rescaled as its own were.

use super::directory::Directory;
use super::levels::Beyond;
use super::table::Scores;
use crate::table::cells::Table;
use crate::table::checks::Request;
use crate::table::grades::grade_at;
use crate::table::names::borrowed;
use crate::table::source::{Found, Source};
use crate::table::values::Notation;
use crate::text::{Quoted, significant};
use crate::{Error, Result, Topic, Warning, memory};

/// An alternative in a statement.
#[derive(Clone, PartialEq)]
pub(crate) struct Mention {
    pub(crate) scores: Vec<f64>,
    /// Empty if its scores are to name it.
    pub(crate) name: String,
}

impl Scores {
    /// One of its own alternatives.
    pub(crate) fn mention(&self, row: usize) -> Mention {
        Mention { scores: self.row(row).to_vec(), name: self.alternatives[row].clone() }
    }

    /// An alternative by its scores. A text shows the measurements that these stand for.
    pub(crate) fn mention_by_scores(&self, scores: &[f64]) -> Mention {
        let Some(levels) = self.levels() else {
            return Mention { scores: scores.to_vec(), name: String::new() };
        };
        let measurements =
            levels.iter().zip(scores).map(|(level, &score)| level.measurement(score));
        let spelled = |(number, notation): (f64, &Notation)| {
            grade_at(&notation.grades, number).map_or_else(|| significant(number, 7), str::to_owned)
        };
        let cells: Vec<_> = measurements.zip(&self.notations).map(spelled).collect();
        Mention { scores: scores.to_vec(), name: format!("({})", cells.join(", ")) }
    }

    /// The alternatives of another score table, which is the `argument` of a statement.
    ///
    /// `admit` may refuse their number before they are looked at.
    pub(crate) fn mentions_of(
        &self,
        argument: &str,
        other: &Self,
        admit: impl FnOnce(usize) -> Result<()>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Mention>> {
        admit(other.alternatives.len())?;
        let other = other.aligned(argument, &self.criteria)?;
        let doubt = other.doubt_of_scale(argument, self, &[self.values()])?;
        warnings.extend(doubt.or_else(|| self.doubt_of_bare_scores(argument, other.values())));
        self.mentions(other.values(), other.has_names.then_some(other.alternatives()))
    }

    fn mentions(&self, scores: &[f64], names: Option<&[String]>) -> Result<Vec<Mention>> {
        // The row numbers of another table would name nothing.
        let names = names.filter(|names| names.iter().any(|name| name.parse::<u64>().is_err()));
        let rows = scores.chunks(self.criteria.len()).enumerate();
        memory::collect(rows.map(|(row, scores)| match names {
            Some(names) => Mention { scores: scores.to_vec(), name: names[row].clone() },
            None => self.mention_by_scores(scores),
        }))
    }

    /// Why numbers that have become `scores` may have been meant otherwise.
    fn doubt_of_rescaling(&self, found: &Found, scores: &[f64]) -> Result<Option<String>> {
        let title = &found.title;
        let Some(levels) = self.levels() else {
            let message = format!(
                "{title} looks like measurements, but is taken as scores: the table of the \
                 statements is a plain one, which has no levels to rescale it by"
            );
            return Ok(self.is_far_from_own(scores).then_some(message));
        };
        let Some(twin) = self.scored_twice(found, scores) else {
            return found.with_cells(|table| Ok(table.looks_scored(levels, Beyond::Refused)));
        };
        Ok(Some(format!(
            "{title} has the scores of {0}, but was rescaled again: beside a score table, numbers \
             are measurements. If you mean {0}, give its name",
            Quoted(&self.alternatives[twin])
        )))
    }

    /// An alternative whose scores a row has for its measurements, with no sign that this is meant.
    fn scored_twice(&self, found: &Found, scores: &[f64]) -> Option<usize> {
        let n = self.criteria.len();
        let rows = found.matrix.numbers.chunks(n).zip(scores.chunks(n));
        for (row, (given, rescaled)) in rows.enumerate() {
            let Some(twin) = self.alternative_with(given) else { continue };
            let name = found.matrix.alternatives.as_ref().map(|names| &names[row]);
            let is_meant = |meant: usize| meant == twin || name == Some(&self.alternatives[meant]);
            if !self.alternative_with(rescaled).is_some_and(is_meant) {
                return Some(twin);
            }
        }
        None
    }
}

impl Directory<'_> {
    /// The alternatives in a plain table or a file, which is the `argument` of a statement.
    ///
    /// `admit` may refuse their number before they are compared with those of the score table.
    pub(crate) fn mentions_in(
        &self,
        argument: &str,
        source: &Source<'_>,
        admit: impl FnOnce(usize) -> Result<()>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Mention>> {
        let own = self.scores;
        if let Some(numbers) = source.bare_row() {
            warnings.extend(self.doubt_of_identifiers(argument, numbers)?);
        }
        let criteria = borrowed(&own.criteria)?;
        let measurements = own.levels.is_some();
        let request = Request { measurements, criteria: &criteria, ..Request::default() };
        let mut found = own.find_beside(argument, source, request, &[], warnings)?;
        admit(found.matrix.rows())?;
        let scores = own.rescale_beside(&mut found, Beyond::Refused)?;
        let doubt = own.doubt_of_rescaling(&found, &scores)?;
        warnings.extend(doubt.map(|message| Warning::new(Topic::Scale, message)));
        own.mentions(&scores, found.matrix.alternatives.as_deref().map(Vec::as_slice))
    }

    /// The alternative that has one row of cells, as a [`Table`] holds them.
    pub(crate) fn mention_of_row(
        &self,
        argument: &str,
        numbers: &[f64],
        texts: &[&str],
        warnings: &mut Vec<Warning>,
    ) -> Result<Mention> {
        let row = Table { rows: 1, columns: numbers.len(), numbers, texts, ..Table::default() };
        Ok(self.mentions_in(argument, &Source::cells(row), |_| Ok(()), warnings)?.remove(0))
    }

    /// Bare numbers are those of one alternative, even if each is the name of another.
    fn doubt_of_identifiers(&self, argument: &str, numbers: &[f64]) -> Result<Option<Warning>> {
        let n = self.scores.criteria.len();
        let fits = numbers.len() == n;
        if numbers.is_empty() || fits && !self.scores.has_names || !self.are_names(numbers)? {
            return Ok(None);
        }
        let message = format!(
            "{argument} has bare numbers, which are taken for the {n} values of one new alternative. \
             To name the alternative {0}, write \"{0}\" in quotes",
            numbers[0]
        );
        if !fits {
            return Err(Error::invalid(message).about(Topic::Length));
        }
        Ok(Some(Warning::new(Topic::Argument, message)))
    }

    /// Whether each number is the name of another alternative.
    fn are_names(&self, numbers: &[f64]) -> Result<bool> {
        let mut is_named = memory::filled(self.scores.alternatives.len(), false)?;
        for number in numbers {
            match self.alternatives.exact_place(&number.to_string()) {
                Some(row) if !is_named[row] => is_named[row] = true,
                Some(_) | None => return Ok(false),
            }
        }
        Ok(true)
    }
}
