//! From the measurements that were found to their scores: levels, gaps and clipping.

use std::sync::Arc;

use super::amendments::Change;
use super::levels::{Beyond, Level};
use super::table::Scores;
use crate::table::cells::{range, shown};
use crate::table::directions::Direction;
use crate::table::grades::Places;
use crate::table::numeral::parse;
use crate::table::source::Found;
use crate::text::Quoted;
use crate::{Error, Result, Topic, Warning, memory};

/// A level as a user gives it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum GivenLevel {
    /// NaN stands for the column's own.
    Number(f64),
    Grade(String),
}

/// How each criterion becomes scores.
pub(crate) struct Scoring {
    pub(crate) is_cost: Vec<bool>,
    pub(crate) worst: Vec<GivenLevel>,
    pub(crate) best: Vec<GivenLevel>,
    pub(crate) clips: bool,
}

impl GivenLevel {
    pub(crate) const OWN: Self = Self::Number(f64::NAN);
}

impl Scores {
    pub(crate) fn scored(
        mut found: Found,
        scoring: &Scoring,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let Scoring { is_cost, clips, .. } = scoring;
        found.check_costs(is_cost)?;
        let worst = found.measured("worst", &scoring.worst, |column| is_cost[column])?;
        let best = found.measured("best", &scoring.best, |column| !is_cost[column])?;
        let filled = found.fill_gaps(is_cost, &worst, &best)?;
        let levels = found.with_cells(|table| table.levels(is_cost, &worst, &best))?;
        found.check_directions(&levels, warnings)?;
        warnings.extend(found.doubt_of_thousands(&levels));
        let clipped = if *clips { found.clip(&levels)? } else { memory::filled(filled.len(), 0)? };
        found.matrix.numbers = Arc::new(found.scores_on(Some(&levels), Beyond::Refused)?);

        let mut scores = Self { levels: Some(levels), ..Self::as_found(found)? };
        let rows = scores.alternatives.iter().zip(filled.into_iter().zip(clipped));
        let changed =
            rows.filter(|&(_, masks)| masks != (0, 0)).map(|(name, (filled, clipped))| {
                Ok(Change { alternative: memory::string(name.chars())?, filled, clipped })
            });
        scores.amendments.changed = Arc::new(memory::gather(changed)?);
        scores.amendments.clips = *clips;
        Ok(scores)
    }
}

impl Found {
    /// Its numbers as scores. If there are `levels`, they are measurements on those.
    pub(super) fn scores_on(&self, levels: Option<&[Level]>, beyond: Beyond) -> Result<Vec<f64>> {
        match levels {
            Some(levels) if self.matrix.rows() > 0 => {
                self.with_cells(|table| table.scores_on(levels, beyond))
            }
            Some(_) | None => memory::copy(&self.matrix.numbers),
        }
    }

    pub(crate) fn has_grades(&self, column: usize) -> bool {
        !self.details[column].notation.grades.is_empty()
    }

    /// To minimize grades that run from worst to best says two things at once.
    fn check_costs(&self, is_cost: &[bool]) -> Result<()> {
        let is_twice = |&column: &usize| is_cost[column] && self.details[column].is_ranked;
        let Some(column) = (0..is_cost.len()).find(is_twice) else { return Ok(()) };
        Err(Error::invalid(format!(
            "minimize takes in {}, whose grades run from worst to best already. List those in that \
             order, and leave it out of minimize",
            Quoted(&self.criteria()[column])
        ))
        .about(Topic::Argument))
    }

    /// The levels of an `argument` as measurements. For grades, the default is the first or the last.
    fn measured(
        &self,
        argument: &str,
        given: &[GivenLevel],
        is_last: impl Fn(usize) -> bool,
    ) -> Result<Vec<f64>> {
        memory::gather(given.iter().enumerate().map(|(column, given)| {
            let grades = &self.details[column].notation.grades;
            let places = Places::new(grades)?;
            let (measurement, typed) = match (given, grades.is_empty()) {
                (&GivenLevel::Number(number), true) => return Ok(number),
                (GivenLevel::Number(number), false) if number.is_nan() => {
                    return Ok(if is_last(column) { grades.len() as f64 } else { 1.0 });
                }
                (&GivenLevel::Number(number), false) => {
                    (places.of_number(number).or(places.as_place(number)), shown(number))
                }
                // R turns the numbers of a vector into text, once it holds a grade too.
                (GivenLevel::Grade(text), true) => (parse(text), Quoted(text).to_string()),
                (GivenLevel::Grade(text), false) => {
                    (places.of_text(text)?, Quoted(text).to_string())
                }
            };
            measurement.ok_or_else(|| {
                let name = format!("{argument} of {}", Quoted(&self.criteria()[column]));
                let allowed = if grades.is_empty() { "a number".into() } else { places.allowed() };
                Error::argument(&name, typed, &allowed)
            })
        }))
    }

    /// Gives each gap the worst level of its criterion, and each row a mask of those that it had.
    fn fill_gaps(&mut self, is_cost: &[bool], worst: &[f64], best: &[f64]) -> Result<Vec<u64>> {
        let fillers = memory::gather((0..worst.len()).map(|column| {
            let (low, high) = range(self.column(column));
            let own = if is_cost[column] || best[column] < worst[column] { high } else { low };
            let filler = if worst[column].is_nan() { own } else { worst[column] };
            if low <= high || !worst[column].is_nan() || self.matrix.rows() == 0 {
                return Ok(filler);
            }
            let name = Quoted(&self.criteria()[column]);
            let fault = format!(
                "{} has no value in column {name}; leave it out with the argument criteria",
                self.title
            );
            Err(Error::invalid(fault).about(Topic::Columns).at(None, self.columns[column]))
        }))?;
        self.replace(|column, number| number.is_nan().then_some(fillers[column]))
    }

    /// Moves each measurement beyond a given level to that level, and gives each row a mask of those.
    pub(super) fn clip(&mut self, levels: &[Level]) -> Result<Vec<u64>> {
        self.replace(|column, number| levels[column].passed_by(number))
    }

    /// Replaces the numbers that have a `substitute`, and gives each row a mask of those.
    fn replace(&mut self, substitute: impl Fn(usize, f64) -> Option<f64>) -> Result<Vec<u64>> {
        let n = self.criteria().len();
        let mut numbers = memory::copy(&self.matrix.numbers)?;
        let mut masks = memory::filled(self.matrix.rows(), 0)?;
        for (cell, number) in numbers.iter_mut().enumerate() {
            if let Some(substitute) = substitute(cell % n, *number) {
                *number = substitute;
                masks[cell / n] |= 1 << (cell % n);
            }
        }
        self.matrix.numbers = Arc::new(numbers);
        Ok(masks)
    }

    /// Refuses levels that run against what a line of the file says.
    fn check_directions(&self, levels: &[Level], warnings: &mut Vec<Warning>) -> Result<()> {
        for (column, (details, level)) in self.details.iter().zip(levels).enumerate() {
            let Some((direction, line)) = details.direction else { continue };
            if details.is_ranked
                || !level.is_sound()
                || level.is_cost() == (direction != Direction::Higher)
            {
                continue;
            }
            let (said, remedy) = if level.is_cost() {
                ("higher", "Take it out of")
            } else {
                ("lower", "Name it in")
            };
            let says = if direction == Direction::LowerOrMinutes { "may say" } else { "says" };
            let fault = format!(
                "line {line} of {} {says} that {said} is better on {}, but it is scored the other \
                 way. {remedy} the argument minimize, or correct that line",
                self.title,
                Quoted(&self.criteria()[column])
            );
            if direction != Direction::LowerOrMinutes {
                return Err(Error::invalid(fault)
                    .about(Topic::Table)
                    .at(line as usize - 1, self.columns[column]));
            }
            warnings.push(Warning::new(Topic::Table, fault));
        }
        Ok(())
    }

    /// A column such as 1.250 and 2.500 has one order under both marks, but other scores on given levels.
    pub(super) fn doubt_of_thousands(&self, levels: &[Level]) -> Option<Warning> {
        let fits_as_thousands = |&column: &usize| {
            let is_near = |number: f64| levels[column].is_near(1000.0 * number);
            self.details[column].may_be_thousands && self.column(column).all(is_near)
        };
        let column = (0..levels.len()).find(fits_as_thousands)?;
        let message = format!(
            "column {} of {} was read with a decimal point, but fits its levels if the point parts \
             thousands. Give the decimal mark as the argument decimal",
            Quoted(&self.criteria()[column]),
            self.title
        );
        Some(Warning::new(Topic::Table, message))
    }

    /// The numbers of a criterion, without its gaps.
    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        let numbers = self.matrix.numbers.iter().skip(column).step_by(self.criteria().len());
        numbers.copied().filter(|number| !number.is_nan())
    }
}
