//! R and Julia show a score table as a matrix, which their users can subset, rename and change. So
//! it comes back with the table that it was a copy of, and is checked cell by cell.

use super::Scores;
use super::arguments::{Arguments, Value};
use super::levels::Level;
use super::names::{are_numbered, cleaned, numbered};
use super::scale::Index;
use crate::{Result, Topic, Warning, memory, progress};

impl Scores {
    /// "scored" has the cells, and "worst", "best" and "description" an element for each column.
    /// The labels of "worst" name the columns of "original", which release 1.1 did not keep.
    pub(super) fn of_copy(arguments: &Arguments<'_>, warnings: &mut Vec<Warning>) -> Result<Self> {
        let source = arguments.required("scored", "a table")?;
        let Value::Table(table) = source.value else { return Err(source.refusal("a table")) };
        let original = match arguments.one("original")?.map(|one| (one, one.value)) {
            None => None,
            Some((_, Value::File(bytes))) => Some(Self::load(bytes)?),
            Some((one, _)) => return Err(one.refusal("a saved score table")),
        };
        let (values, n) = (table.plain_numbers()?, table.columns);
        if let Some(cell) = values.iter().position(|value| !value.is_finite()) {
            let fault = table.cell_is(cell / n, cell % n, None);
            return Err(crate::Error::invalid(format!("{fault}; it must be a finite number"))
                .about(Topic::Table)
                .at(cell / n, cell % n));
        }
        super::reader::check_criteria_count(table, n)?;
        let has_names = !are_numbered(table.row_names.iter())
            || !table.row_names.is_empty() && original.as_ref().is_some_and(|own| own.has_names);
        let alternatives = has_names.then(|| cleaned(table.row_names.iter())).transpose()?;
        let criteria =
            if table.headings.is_empty() { numbered(n)? } else { cleaned(table.headings.iter())? };
        let mut copy = Self::plain(alternatives, criteria, values)?;

        let (worst, best) = (arguments.numbers("worst")?, arguments.numbers("best")?);
        let lines = arguments.texts("description")?.into_iter().chain(std::iter::repeat(""));
        let levels = worst.iter().zip(&best).zip(lines);
        let levels =
            memory::gather(levels.map(|((&w, &b), line)| Ok(Level::described(w, b, line))))?;
        let claims_levels = arguments.has("worst");
        copy.levels =
            Some(levels).filter(|all| all.len() == n && all.iter().all(|one| one.is_sound()));
        let is_intact = match original {
            None => copy.values.iter().all(|score| (0.0..=1.0).contains(score)),
            Some(original) => copy.take_from(&original, arguments)?,
        };
        copy.is_changed = claims_levels && !(is_intact && copy.levels.is_some());
        if copy.is_changed {
            let message = format!(
                "{} was changed after it was scored, so its numbers may not be scores on its \
                 levels. Correct the data and score it again, or use the plain matrix of scores",
                table.title()
            );
            warnings.push(Warning::new(Topic::Scale, message));
        }
        Ok(copy)
    }

    /// Takes what the cells do not show. Tells whether they are rows and columns of `original`.
    fn take_from(&mut self, original: &Self, arguments: &Arguments<'_>) -> Result<bool> {
        let (n, labels) = (self.criteria.len(), arguments.all("worst").map(|level| level.label));
        let labels = labels.chain(std::iter::repeat("")).zip(0..n);
        let column = |(label, place): (&str, usize)| match label {
            "" => (n == original.criteria.len()).then_some(place),
            _ => original.criteria.iter().position(|name| name == label),
        };
        let Some(columns) = labels.map(column).collect::<Option<Vec<_>>>() else {
            return Ok(false);
        };
        self.groups = original.groups.select(&columns);
        self.assumed = memory::string(original.assumed.chars())?;
        let ends = |level: &Level| (level.worst, level.best);
        let own_levels = self.levels.iter().flatten().map(ends);
        let levels =
            original.levels.iter().flat_map(|all| columns.iter().map(|&at| ends(&all[at])));
        if original.is_changed || !own_levels.eq(levels) {
            return Ok(false);
        }

        let is_row =
            |row: &[f64], of: &[f64]| row.iter().zip(&columns).all(|(&x, &at)| x == of[at]);
        let index = Index::new(original)?;
        let namesakes = memory::collect(self.alternatives.iter().map(|name| index.place(name)))?;
        let keeps_names = self.has_names && original.has_names && !namesakes.contains(&None);
        let mut next = 0;
        for (row, namesake) in self.rows().zip(namesakes) {
            progress::checkpoint()?;
            // Renamed rows are mostly in their old order, so the search starts after the last find.
            let mut anywhere = (next..original.alternatives.len()).chain(0..next);
            let found = match namesake.filter(|_| keeps_names) {
                Some(place) => is_row(row, original.row(place)).then_some(place),
                None => anywhere.find(|&place| is_row(row, original.row(place))),
            };
            let Some(place) = found else { return Ok(false) };
            next = place + 1;
        }
        Ok(true)
    }
}
