//! What can be read as scores, but is nearly always a mistake. docs/tables.md states each rule.

use super::reader::Reader;
use super::summaries::{TOTALS, is_named, summary_of};
use crate::table::cells::{range, shown};
use crate::table::numeral::parse;
use crate::table::spelling::{heads_names, is_placeholder};
use crate::text::Quoted;
use crate::{Result, memory};

/// From this many rows on, a column that counts them is no accident.
const LEAST_COUNTED_ROWS: usize = 6;
/// The most rows that get a warning each.
const MOST_ROWS_NAMED: usize = 5;

impl Reader<'_> {
    pub(super) fn warn_of_mistakes(&mut self) -> Result<()> {
        if self.found.rows.len() < 2 {
            return Ok(());
        }
        let mut warnings = Vec::from_iter(self.scores_as_headings());
        let rows = self.ordinary_rows(&mut warnings)?;
        let columns = self.ordinary_columns(&mut warnings)?;
        if !self.request.measurements {
            warnings.extend(self.scales_apart(&rows, &columns));
        }
        self.found.warnings.append(&mut warnings);
        Ok(())
    }

    /// The rows that draw no warning.
    fn ordinary_rows(&self, warnings: &mut Vec<String>) -> Result<Vec<usize>> {
        let mut ordinary = Vec::new();
        let mut named = 0;
        for &row in &self.found.rows {
            let kind = if named < MOST_ROWS_NAMED { self.kind_of_row(row) } else { None };
            let Some(kind) = kind else {
                memory::push(&mut ordinary, row)?;
                continue;
            };
            named += 1;
            warnings.push(format!(
                "row {} of {} looks like {kind}, but is taken as an alternative. Name it in the \
                 argument exclude of score_table, or, if it is an alternative, add a word to its name",
                self.table.row_label(row, self.found.name_column),
                self.table.title()
            ));
        }
        Ok(ordinary)
    }

    /// The columns that draw no warning. None does that the user has chosen.
    fn ordinary_columns(&self, warnings: &mut Vec<String>) -> Result<Vec<usize>> {
        let are_chosen = self.request.measurements && self.by_name;
        let mut ordinary = Vec::new();
        for &column in &self.found.columns {
            let kind = if are_chosen || self.gradings[column].is_some() {
                None
            } else {
                self.kind_of_column(column)?
            };
            let Some(kind) = kind else {
                ordinary.push(column);
                continue;
            };
            warnings.push(format!(
                "column {} of {} looks like {kind}, but is taken as a criterion. Remove it, or \
                 choose the columns with the argument criteria of score_table",
                self.table.column_label(column),
                self.table.title()
            ));
        }
        Ok(ordinary)
    }

    /// A file without headings loses its first alternative to them. R makes "X9" of a 9.
    fn scores_as_headings(&self) -> Option<String> {
        let (table, columns) = (self.table, &self.found.columns);
        let number = |&column: &usize| {
            let heading = table.heading(column).strip_prefix('X')?;
            parse(heading.strip_prefix('.').unwrap_or(heading))
        };
        let numbers: Vec<f64> = columns.iter().map(number).collect::<Option<_>>()?;
        let are_whole = numbers.iter().all(|number| number.fract() == 0.0);
        let are_positions =
            (1..=numbers.len()).all(|position| numbers.contains(&(position as f64)));
        let are_labels =
            are_whole && (are_positions || numbers.is_sorted_by(|low, high| low < high));
        (!are_labels).then(|| {
            format!(
                "the headings of {}, such as {}, look like the scores of an alternative. If the \
                 file has no headings, say so when reading it",
                table.title(),
                Quoted(table.heading(columns[0]))
            )
        })
    }

    fn kind_of_column(&self, column: usize) -> Result<Option<&'static str>> {
        let (table, rows, columns) = (self.table, &self.found.rows, &self.found.columns);
        let heading = table.heading(column);
        let is_first = columns.iter().min() == Some(&column);
        let is_headed_so = heads_names(heading)
            || is_first && is_placeholder(heading, table.headings) && !heading.is_empty();
        let counts_rows = rows.len() >= LEAST_COUNTED_ROWS
            && !table.headings.is_empty()
            && self.counts_from(column).is_some();
        if counts_rows || is_headed_so && self.holds_identifiers(column)? {
            return Ok(Some("row numbers or identifiers"));
        }
        if is_named(heading, TOTALS) {
            return Ok(Some("totals"));
        }
        if columns.iter().max() != Some(&column) {
            return Ok(None);
        }
        let other_columns = columns.iter().filter(|&&other| other != column);
        let others = |row| other_columns.clone().map(move |&other| table.number(row, other));
        Ok(summary_of(rows.iter().map(|&row| (table.number(row, column), others(row)))))
    }

    fn scales_apart(&self, rows: &[usize], columns: &[usize]) -> Option<String> {
        let table = self.table;
        let ends = |column| range(rows.iter().map(|&row| table.number(row, column)));
        let size = |column| {
            let (low, high) = ends(column);
            low.abs().max(high.abs())
        };
        let by_size = |one: &usize, other: &usize| size(*one).total_cmp(&size(*other));
        let nonzero = columns.iter().copied().filter(|&column| size(column) > 0.0);
        let small = nonzero.clone().min_by(by_size)?;
        let large = nonzero.max_by(by_size)?;
        let are_apart = size(large) > ratio_by_chance(rows.len(), size(large)) * size(small);

        let described = |column| {
            let (low, high) = ends(column);
            format!("{} ({} to {})", table.column_label(column), shown(low), shown(high))
        };
        are_apart.then(|| {
            format!(
                "columns {} and {} of {} are on scales far apart, so the first will decide the \
                 result. Scores must share one scale, on which higher is better: make them with \
                 score_table, naming the costs in its argument minimize",
                described(large),
                described(small),
                table.title()
            )
        })
    }
}

/// How many times the `largest` value of a table can exceed that of another column on the same scale.
/// The fewer the rows, the more that is. Numbers up to 1 are nearly always scores already.
fn ratio_by_chance(rows: usize, largest: f64) -> f64 {
    match rows {
        0 | 1 => f64::INFINITY,
        _ if largest <= 1.0 => 50.0,
        2 => 20.0,
        3 => 7.5,
        _ => 4.5,
    }
}
