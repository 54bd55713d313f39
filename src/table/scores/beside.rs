//! Tables that stand beside a score table: bounds, draws, and the alternatives of statements. They are
//! read as its own measurements were, with its grades, its clipping, and without the rows it left out.

use std::sync::Arc;

use super::levels::Beyond;
use super::table::Scores;
use crate::table::checks::Request;
use crate::table::grades::Grading;
use crate::table::matching::{NameIndex, Named};
use crate::table::source::{Found, Source, Wanted};
use crate::table::treatment::{Missing, Treatment};
use crate::table::units::{are_same, in_brackets};
use crate::table::values::Notation;
use crate::text::Quoted;
use crate::{Result, Topic, Warning, memory};

impl Scores {
    /// The numbers of a `source`. It has the rows of this table if the `request` names them.
    ///
    /// Messages call it `role`, unless it has a title. `headings` stand in if it has none.
    pub(super) fn find_beside(
        &self,
        role: &str,
        source: &Source<'_>,
        request: Request<'_>,
        headings: &[&str],
        warnings: &mut Vec<Warning>,
    ) -> Result<Found> {
        let amendments = &self.amendments;
        let has_own_rows = !request.alternatives.is_empty();
        let left_out = amendments.excluded.iter().chain(amendments.dropped.iter());
        let exclude =
            memory::gather(left_out.filter(|_| has_own_rows).map(|name| Ok(name.as_str())))?;
        let has_gaps = has_own_rows && amendments.changed.iter().any(|change| change.filled != 0);
        let treatment = Treatment {
            exclude: &exclude,
            missing: if has_gaps { Missing::Worst } else { Missing::Error },
            gradings: &self.gradings(),
            is_inherited: true,
        };
        let mut found = source.find(role, Wanted { request, treatment, headings }, warnings)?;

        warnings.extend(self.doubt_of_units(&found));
        warnings.extend(self.levels().and_then(|levels| found.doubt_of_thousands(levels)));
        if has_gaps {
            self.fill_own_gaps(&mut found)?;
        }
        Ok(found)
    }

    /// The scores of what was found. Its numbers stay as they were given, since clipped ones would no
    /// longer show that they are on another scale.
    pub(super) fn rescale_beside(&self, found: &mut Found, beyond: Beyond) -> Result<Vec<f64>> {
        let as_given = Arc::clone(&found.matrix.numbers);
        if let Some(levels) = self.levels().filter(|_| self.amendments.clips) {
            found.clip(levels)?;
        }
        let scores = found.scores_on(self.levels(), beyond);
        found.matrix.numbers = as_given;
        scores
    }

    fn gradings(&self) -> Vec<Grading> {
        let graded = self
            .criteria
            .iter()
            .zip(&self.notations)
            .filter(|(_, notation)| !notation.grades.is_empty());
        let grading = |(criterion, notation): (&String, &Notation)| Grading {
            criterion: criterion.clone(),
            grades: Arc::clone(&notation.grades),
            is_brought: false,
        };
        graded.map(grading).collect()
    }

    /// Bounds may lack a value where this table did. It is the worst level there too.
    fn fill_own_gaps(&self, found: &mut Found) -> Result<()> {
        let (levels, changed) = (self.levels().unwrap_or_default(), &self.amendments.changed);
        let names = changed.iter().map(|change| change.alternative.as_str());
        let index = NameIndex::new(names, Named::Alternatives)?;
        let was_filled = |row: usize, column: usize| {
            let change = index.exact_place(&self.alternatives[row]).map(|place| &changed[place]);
            change.is_some_and(|change| change.filled >> column & 1 == 1)
        };
        found.replace(|row, column, number| {
            (number.is_nan() && was_filled(row, column)).then(|| levels[column].worst)
        })?;
        match found.matrix.numbers.iter().position(|number| number.is_nan()) {
            Some(cell) => found.with_cells(|table| Err(table.refusal_of_cell(cell, "filled in"))),
            None => Ok(()),
        }
    }

    fn doubt_of_units(&self, found: &Found) -> Option<Warning> {
        let column = (0..self.criteria.len()).find(|&column| self.has_other_unit(found, column))?;
        let unit = |notation: &Notation| match notation.unit.as_str() {
            "" => "fractions".into(),
            unit => Quoted(unit).to_string(),
        };
        let message = format!(
            "{} has {} in {}, where the score table has it in {}. No unit is converted, so write \
             both in the same one",
            found.title,
            Quoted(&self.criteria[column]),
            unit(&found.details[column].notation),
            unit(&self.notations[column])
        );
        Some(Warning::new(Topic::Scale, message))
    }

    /// Bare numbers are in the unit of the other table, unless they look like fractions beside percent.
    fn has_other_unit(&self, found: &Found, column: usize) -> bool {
        let (own, other) = (&self.notations[column].unit, &found.details[column].notation.unit);
        let level = self.levels().map(|levels| levels[column]);
        let fits = |factor: f64| {
            level.is_some_and(|level| {
                found.column(column).all(|number| level.is_near(factor * number))
            })
        };
        match (own.as_str(), other.as_str()) {
            ("%", "") => {
                fits(100.0) && found.column(column).any(|number| 0.0 < number && number < 1.0)
            }
            ("", "%") => fits(0.01) && !fits(1.0),
            ("", _) | (_, "") => false,
            // Under the heading "price (€/kg)", the cells of the table may have just "€".
            (_, other) if in_brackets(&self.criteria[column]) == Some(other) => false,
            (own, other) => !are_same(own, other),
        }
    }
}
