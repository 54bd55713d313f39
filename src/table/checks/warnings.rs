//! What can be read as scores, but is nearly always a mistake. docs/tables.md states each rule.

use super::reader::Reader;
use crate::table::cells::{range, shown};
use crate::table::names::words;
use crate::table::spelling::{heads_names, is_among, is_placeholder, parse};
use crate::text::Quoted;
use crate::{Result, memory};

const WEIGHTS: &[&str] = &["weight", "weights", "weighting", "importance", "priority"];
const DIRECTIONS: &[&str] = &["direction", "directions", "sense", "minmax", "polarity", "impacts"];
const TOTALS: &[&str] = &["total", "totals", "sum", "subtotal", "grandtotal", "totalscore"];
const MEANS: &[&str] = &["mean", "means", "average", "avg", "median"];
/// From this many rows on, a column that counts them is no accident.
const LEAST_COUNTED_ROWS: usize = 6;
/// A rounded total or mean is off by at most this share of the spread of its terms.
const ROUNDING: f64 = 0.01;
/// The most rows that get a warning each.
const MOST_ROWS_NAMED: usize = 5;

impl Reader<'_> {
    pub(super) fn warn_of_mistakes(&mut self) -> Result<()> {
        if self.found.rows.len() < 2 {
            return Ok(());
        }
        let (table, names) = (self.table, self.found.name_column);
        let mut warnings = Vec::from_iter(self.scores_as_headings());
        let mut rows = memory::collect(self.found.rows.iter().copied())?;
        let mut named = 0;
        rows.retain(|&row| {
            if named == MOST_ROWS_NAMED {
                return true;
            }
            let Some(kind) = self.kind_of_row(row) else { return true };
            named += 1;
            warnings.push(format!(
                "row {} of {} looks like {kind}, but is taken as an alternative. Remove it, or, if \
                 it is an alternative, add a word to its name",
                table.row_label(row, names),
                table.title()
            ));
            false
        });
        let mut columns = Vec::new();
        let are_chosen = self.request.measurements && self.by_name;
        for &column in &self.found.columns {
            let suspicion = if are_chosen { None } else { self.kind_of_column(column)? };
            match suspicion {
                None => columns.push(column),
                Some(kind) => warnings.push(format!(
                    "column {} of {} looks like {kind}, but is taken as a criterion. Remove it, or \
                     choose the columns with the argument criteria of score_table",
                    table.column_label(column),
                    table.title()
                )),
            }
        }
        if !self.request.measurements {
            warnings.extend(self.scales_apart(&rows, &columns));
        }
        self.found.warnings.append(&mut warnings);
        Ok(())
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

    fn kind_of_row(&self, row: usize) -> Option<&'static str> {
        let (table, rows, columns) = (self.table, &self.found.rows, &self.found.columns);
        let name = self.name(row);
        let at_end = row == rows[0] || row == rows[rows.len() - 1];
        if is_named(&name, WEIGHTS) || words(&name).any(|word| is_among(word, &["weights"])) {
            return Some("weights");
        }
        if is_named(&name, DIRECTIONS) {
            return Some("directions");
        }
        // Footers come in a few rows, but an alternative can be called "Average" or "Max".
        let in_footer = rows[rows.len().saturating_sub(MOST_ROWS_NAMED)..].contains(&row);
        if is_named(&name, TOTALS) && self.may_be_totals(row) {
            return Some("totals");
        }
        if !at_end && !in_footer {
            return None;
        }
        let own = || columns.iter().map(|&column| table.number(row, column));
        let others = |column: usize| {
            rows.iter()
                .filter(move |&&other| other != row)
                .map(move |&other| table.number(other, column))
        };
        let is_extreme = |names: &[&str], pick: fn((f64, f64)) -> f64| {
            is_named(&name, names)
                && own().zip(columns).all(|(x, &column)| x == pick(range(others(column))))
        };
        if is_extreme(&["min", "minimum"], |ends| ends.0)
            || is_extreme(&["max", "maximum"], |ends| ends.1)
        {
            return Some("the extremes of the others");
        }
        let is_typical = |(x, &column): (f64, &usize)| {
            let (low, high) = range(others(column));
            low == high || low < x && x < high
        };
        if is_named(&name, MEANS)
            && (at_end || rows.len() > 3)
            && own().zip(columns).all(is_typical)
        {
            return Some("means");
        }
        if !at_end || columns.len() < 2 {
            return None;
        }
        let (low, high) = range(columns.iter().flat_map(|&column| others(column)));
        let adds_up_to = |total: f64| (own().sum::<f64>() / total - 1.0).abs() < 2.0 * ROUNDING;
        let (least, most) = range(own());
        if least > 0.0
            && (adds_up_to(1.0) && low >= 1.0
                || adds_up_to(100.0) && most > 2.0 * high && least >= high)
        {
            return Some("weights");
        }
        if own().all(|x| x.abs() == 1.0) && least < most && low >= 0.0 {
            return Some("directions");
        }
        summary_of(own().zip(columns).map(|(x, &column)| (x, others(column))))
    }

    /// A supplier may be called "Total". Totals come last, or are nowhere below their terms.
    fn may_be_totals(&self, row: usize) -> bool {
        let (table, rows) = (self.table, &self.found.rows);
        let above = &rows[..rows.partition_point(|&other| other < row)];
        let terms = if above.is_empty() { rows } else { &above[above.len() - 1..] };
        let tops = |&column: &usize| {
            terms
                .iter()
                .all(|&term| table.number(row, column).abs() >= table.number(term, column).abs())
        };
        rows.last() == Some(&row) || self.found.columns.iter().all(tops)
    }

    fn kind_of_column(&self, column: usize) -> Result<Option<&'static str>> {
        let (table, rows, columns) = (self.table, &self.found.rows, &self.found.columns);
        let heading = table.heading(column);
        let is_first = column == *columns.iter().min().unwrap_or(&0);
        let is_headed_so = heads_names(heading)
            || is_first && is_placeholder(heading, table.headings) && !heading.is_empty();
        let counts = rows.len() >= LEAST_COUNTED_ROWS
            && !table.headings.is_empty()
            && self.counts_from(column).is_some();
        if counts || is_headed_so && self.holds_identifiers(column)? {
            return Ok(Some("row numbers or identifiers"));
        }
        if is_named(heading, TOTALS) {
            return Ok(Some("totals"));
        }
        let others = |row: usize| {
            columns
                .iter()
                .filter(move |&&other| other != column)
                .map(move |&other| table.number(row, other))
        };
        let is_last = column == *columns.iter().max().unwrap_or(&0);
        if !is_last {
            return Ok(None);
        }
        Ok(summary_of(rows.iter().map(|&row| (table.number(row, column), others(row)))))
    }

    /// The fewer the rows, the more the largest values of two columns can differ by chance.
    fn scales_apart(&self, rows: &[usize], columns: &[usize]) -> Option<String> {
        let table = self.table;
        let ends = |column| range(rows.iter().map(|&row| table.number(row, column)));
        let size = |column| ends(column).0.abs().max(ends(column).1.abs());
        let sizes =
            columns.iter().map(|&column| (size(column), column)).filter(|&(size, _)| size > 0.0);
        let small = sizes.clone().min_by(|one, other| one.0.total_cmp(&other.0))?;
        let large = sizes.max_by(|one, other| one.0.total_cmp(&other.0))?;
        let most_by_chance = match rows.len() {
            0 | 1 => f64::INFINITY,
            _ if large.0 <= 1.0 => 50.0,
            2 => 20.0,
            3 => 7.5,
            _ => 4.5,
        };
        let described = |column| {
            let (low, high) = ends(column);
            format!("{} ({} to {})", table.column_label(column), shown(low), shown(high))
        };
        (large.0 > most_by_chance * small.0).then(|| {
            format!(
                "columns {} and {} of {} are on scales far apart, so the first will decide the \
                 result. Scores must share one scale, on which higher is better: make them with \
                 score_table, naming the costs in its argument minimize",
                described(large.1),
                described(small.1),
                table.title()
            )
        })
    }
}

/// Whether the letters of `name` spell a word of the list, as those of "Weight (%)" do.
fn is_named(name: &str, list: &[&str]) -> bool {
    let letters = name
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .map(|letter| letter.to_ascii_lowercase());
    list.iter().any(|word| letters.clone().eq(word.chars()))
}

/// Whether each value is the total of its terms, or each their mean. Few could be so by chance.
fn summary_of(
    lines: impl ExactSizeIterator<Item = (f64, impl Iterator<Item = f64> + Clone)>,
) -> Option<&'static str> {
    let (mut totals, mut means, mut telling) = (true, true, 0);
    for (value, terms) in lines {
        let (low, high) = range(terms.clone());
        let (count, sum) = (terms.clone().count(), terms.clone().sum::<f64>());
        let is_near =
            |exact: f64| (value - exact).abs() <= ROUNDING * (high - low) + 1e-12 * exact.abs();
        totals &= is_near(sum);
        means &= count >= 3 && is_near(sum / count as f64);
        if !totals && !means {
            return None;
        }
        telling += usize::from(low < high && terms.filter(|&term| term != 0.0).count() >= 2);
    }
    (telling >= 3).then_some(if totals { "totals" } else { "means" })
}
