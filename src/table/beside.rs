//! What goes with a score table: the alternatives of statements, and uncertain scores. Beside
//! levels, numbers are measurements.

use super::Scores;
use super::arguments::{Argument, Arguments, Value, among};
use super::cells::Table;
use super::reader::Request;
use super::source::{Found, Wanted};
use crate::text::{Quoted, significant};
use crate::{Error, Result, Topic, Warning, memory};

/// Numbers this large are not meant as scores of a table whose own are from 0 to 1.
const FAR_FROM_SCORES: f64 = 10.0;

/// An alternative in a statement.
#[derive(PartialEq)]
pub(crate) struct Subject {
    pub(crate) scores: Vec<f64>,
    /// Empty if its scores are to name it.
    pub(crate) name: String,
}

impl Scores {
    /// The alternatives that an element gives: one of this table, or the rows of another.
    pub(crate) fn subjects(
        &self,
        element: &Argument<'_>,
        arguments: &Arguments<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Subject>> {
        let (names, values) = match element.value {
            Value::Text(_) | Value::Number(_) => return Ok(vec![self.own(element, arguments)?]),
            Value::Scores(other) => {
                let other = other.aligned(element.name, &self.criteria)?;
                other.compare_scale(element.name, self, &[self.values()], warnings)?;
                (other.has_names.then(|| other.alternatives.clone()), memory::copy(other.values())?)
            }
            Value::Table(_) | Value::File(_) => {
                let source = Argument { label: "", ..*element };
                self.check_for_identifiers(&source, warnings)?;
                let request = Request { measurements: self.levels.is_some(), ..Request::default() };
                let found = self.find(&source, arguments, request, warnings)?;
                let scores = found.scores_on(self.levels(), false)?;
                warnings.extend(
                    self.doubt(&found, &scores)?.map(|text| Warning::new(Topic::Scale, text)),
                );
                (found.alternatives, scores)
            }
        };
        // Row numbers of another table would name nothing.
        let names = names.filter(|names| names.iter().any(|name| name.parse::<u64>().is_err()));
        memory::gather(values.chunks(self.criteria.len()).enumerate().map(|(row, scores)| {
            let name =
                names.as_ref().map_or_else(|| self.as_measured(scores), |all| all[row].clone());
            Ok(Subject { scores: scores.to_vec(), name })
        }))
    }

    /// The scores of bounds or of a draw, with the rows and columns of this table.
    pub(crate) fn uncertain(
        &self,
        source: &Argument<'_>,
        arguments: &Arguments<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<f64>> {
        let alternatives = memory::collect(self.alternatives.iter().map(String::as_str))?;
        let request =
            Request { measurements: true, alternatives: &alternatives, ..Request::default() };
        let found = match source.value {
            Value::Scores(Self { levels: Some(_), .. }) => {
                return Err(source.refusal("a plain table, in the units of the data of scores"));
            }
            _ => self.find(source, arguments, request, warnings)?,
        };
        // One warning serves all draws.
        if let Some(levels) =
            self.levels().filter(|_| warnings.iter().all(|one| one.topic != Topic::Scale))
        {
            let doubt = found.as_table(|table| Ok(table.looks_scored(levels, true)))?;
            warnings.extend(doubt.map(|text| Warning::new(Topic::Scale, text)));
        }
        found.scores_on(self.levels(), true)
    }

    /// Makes each lower score the lesser: the lower measurement of a cost is its upper score.
    pub(crate) fn order_bounds(&self, lower: &mut [f64], upper: &mut [f64]) -> Result<()> {
        let n = self.criteria.len();
        for (cell, (low, high)) in lower.iter_mut().zip(upper).enumerate() {
            let level = self.levels().map(|levels| levels[cell % n]);
            if level.is_some_and(|level| level.is_cost()) {
                std::mem::swap(low, high);
            }
            let noise = level.map_or(4.0 * f64::EPSILON * low.abs(), |level| level.noise());
            if *low > *high + noise {
                let (row, column) = (&self.alternatives[cell / n], &self.criteria[cell % n]);
                let fault = format!(
                    "lower exceeds upper at [{}, {}]; swap the two",
                    Quoted(row),
                    Quoted(column)
                );
                return Err(Error::invalid(fault).at(cell / n, cell % n));
            }
            *low = low.min(*high);
        }
        Ok(())
    }

    fn own(&self, element: &Argument<'_>, arguments: &Arguments<'_>) -> Result<Subject> {
        let names = self.alternatives.iter();
        let Some(row) = arguments.place(element, names.clone(), names.len()) else {
            return Err(element.refusal(&match names.len() {
                0 => "scores, since the statements were given no table".into(),
                _ => among("scores, or the name of just one alternative", names),
            }));
        };
        Ok(Subject { scores: self.row(row).to_vec(), name: self.alternatives[row].clone() })
    }

    fn find(
        &self,
        source: &Argument<'_>,
        arguments: &Arguments<'_>,
        request: Request<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        let criteria: Vec<_> = self.criteria.iter().map(String::as_str).collect();
        // Bounds without headings have the columns of the user's own table, in its order.
        let mut columns: Vec<_> =
            (0..criteria.len()).filter(|_| !request.alternatives.is_empty()).collect();
        columns.sort_by_key(|&column| self.given_order[column]);
        let headings: Vec<_> = columns.iter().map(|&column| criteria[column]).collect();
        let wanted =
            Wanted { request: Request { criteria: &criteria, ..request }, headings: &headings };
        Found::new(source, arguments, wanted, warnings)
    }

    /// Bare numbers are one alternative's, even if each is the name of another.
    fn check_for_identifiers(
        &self,
        source: &Argument<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let Value::Table(&Table { rows: 1, numbers, headings: [], .. }) = source.value else {
            return Ok(());
        };
        let is_name = |(place, number): (usize, &f64)| {
            self.alternatives.contains(&number.to_string()) && !numbers[..place].contains(number)
        };
        let fits = numbers.len() == self.criteria.len();
        if numbers.is_empty() || fits && !self.has_names || !numbers.iter().enumerate().all(is_name)
        {
            return Ok(());
        }
        let message = format!(
            "{} has bare numbers, which are taken for the {} values of one new alternative. To name \
             the alternative {2}, write \"{2}\" in quotes",
            source.name,
            self.criteria.len(),
            numbers[0]
        );
        if !fits {
            return Err(Error::invalid(message).about(Topic::Length));
        }
        warnings.push(Warning::new(Topic::Argument, message));
        Ok(())
    }

    /// Why numbers that have become `scores` may have been meant otherwise.
    fn doubt(&self, found: &Found, scores: &[f64]) -> Result<Option<String>> {
        let (n, title) = (self.criteria.len(), &found.title);
        let Some(levels) = self.levels() else {
            let is_unit =
                !self.values.is_empty() && self.values.iter().all(|x| (0.0..=1.0).contains(x));
            let is_far = scores.iter().any(|score| score.abs() >= FAR_FROM_SCORES);
            return Ok((is_unit && is_far).then(|| {
                format!(
                    "{title} looks like measurements, but is taken as scores: the table of the \
                 statements is a plain one, which has no levels to rescale it by"
                )
            }));
        };
        let name_of = |row: usize| found.alternatives.as_ref().map(|names| &names[row]);
        let rows = found.numbers.chunks(n).zip(scores.chunks(n)).enumerate();
        let mut scored_twice = rows.filter_map(|(row, (given, scores))| {
            let (twin, meant) = (self.alternative_with(given)?, self.alternative_with(scores));
            let is_as_named =
                meant.is_some_and(|meant| name_of(row) == Some(&self.alternatives[meant]));
            (meant != Some(twin) && !is_as_named).then_some(twin)
        });
        match scored_twice.next() {
            None => found.as_table(|table| Ok(table.looks_scored(levels, false))),
            Some(twin) => Ok(Some(format!(
                "{title} has the scores of {0}, but was rescaled again: beside a score table, \
                 numbers are measurements. If you mean {0}, give its name",
                Quoted(&self.alternatives[twin])
            ))),
        }
    }

    /// The numbers that the user gave for these scores, or nothing if those are the scores.
    fn as_measured(&self, scores: &[f64]) -> String {
        let Some(levels) = self.levels() else { return String::new() };
        let numbers =
            levels.iter().zip(scores).map(|(level, &x)| significant(level.measurement(x), 7));
        format!("({})", numbers.collect::<Vec<_>>().join(", "))
    }
}
