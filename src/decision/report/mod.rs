//! Results in words. A report takes a result as plain numbers, which is how R and Julia keep them.

mod leads;
mod necessary;
mod ranks;

use crate::table::arguments::Arguments;
use crate::table::{Argument, Sheet, Value};
use crate::text::{criteria_line, grid, printable, significant};
use crate::{Error, Result, Topic, memory};

impl Sheet {
    /// The result of [an analysis](super::Constraints::analyse), for a person to read.
    ///
    /// The argument "top" is the most alternatives to show. "criteria", which is a score table or
    /// names, and "within" are repeated in a line of their own.
    pub fn report(&self, arguments: &[Argument<'_>]) -> Result<String> {
        let of_ranks = ["count", "confidence", "question", "width"];
        let own = if self.name == "ranks" { &of_ranks[..] } else { &[] };
        let arguments = Arguments::new(arguments, &[&["top", "criteria", "within"], own].concat())?;
        self.check_shape()?;
        let mut lines = match &*self.name {
            "ranks" => ranks::report(self, &arguments)?,
            "necessary_preferences" => necessary::report(self, &arguments)?,
            "lead_ranges" => leads::report(self, &arguments)?,
            "repair" => vec![self.repairs()?],
            _ => {
                let rows = memory::collect(0..self.row_names.len())?;
                vec![self.grid(&rows, &self.headings, |row, column| {
                    significant(self.row(row)[column], 3)
                })?]
            }
        };
        let criteria = match arguments.all("criteria").next().map(|first| first.value) {
            Some(Value::Scores(scores)) => scores.criteria().iter().map(String::as_str).collect(),
            _ => arguments.texts("criteria")?,
        };
        if !criteria.is_empty() {
            lines.insert(1, criteria_line(&criteria, arguments.text("within")?));
        }
        memory::string(lines.iter().flat_map(|line| ['\n'].into_iter().chain(line.chars())).skip(1))
    }

    /// A row for each alternative of "ranks" or "necessary_preferences".
    ///
    /// Of ranks, it has the share that is "first", the "expected_rank", and the "best_rank" and the
    /// "worst_rank" that were seen. Of necessary preferences, it counts the others that one is
    /// "above", "below" or "tied" with, and those that are "open".
    pub fn summary(&self) -> Result<Self> {
        self.check_shape()?;
        type Row = fn(&Sheet, usize) -> [f64; 4];
        let (headings, row): (_, Row) = match Argument::new("the name of the result", &*self.name)
            .choice(
            ["ranks", "necessary_preferences"].into_iter(),
        )? {
            0 => (["first", "expected_rank", "best_rank", "worst_rank"], ranks::summary),
            _ => (["above", "below", "tied", "open"], necessary::summary),
        };
        let numbers = (0..self.row_names.len()).flat_map(|alternative| row(self, alternative));
        Self::new(
            "summary",
            self.row_names.iter(),
            headings.iter(),
            memory::gather(numbers.map(Ok))?,
        )
    }

    /// Its fields are public, and a host may have cut it.
    fn check_shape(&self) -> Result<()> {
        let (rows, columns) = (self.row_names.len(), self.headings.len());
        let fits = match &*self.name {
            "ranks" | "necessary_preferences" => rows == columns && rows > 0,
            "lead_ranges" => columns == 2 && rows > 0,
            "repair" => columns == 1,
            _ => true,
        };
        if !fits || self.numbers.len() != rows * columns {
            let fault = format!(
                "the result has {rows} rows and {columns} columns; it must be whole, as {} gave it",
                printable(&self.name)
            );
            return Err(Error::invalid(fault).about(Topic::Length));
        }
        Ok(())
    }

    /// These `rows` by their names, with a `cell` under each of the `headings`.
    fn grid(
        &self,
        rows: &[usize],
        headings: &[String],
        cell: impl Fn(usize, usize) -> String,
    ) -> Result<String> {
        grid(rows.len() + 1, headings.len() + 1, |row, column| {
            match (row.checked_sub(1), column.checked_sub(1)) {
                (None, None) => String::new(),
                (None, Some(column)) => printable(&headings[column]),
                (Some(row), None) => printable(&self.row_names[rows[row]]),
                (Some(row), Some(column)) => cell(rows[row], column),
            }
        })
    }

    /// The first rows by rising `key`, and a line that says so if there are more.
    fn leading(
        &self,
        top: usize,
        key: impl Fn(usize) -> [f64; 2],
    ) -> Result<(Vec<usize>, Option<String>)> {
        let m = self.row_names.len();
        let (keys, mut rows) = (memory::collect((0..m).map(key))?, memory::collect(0..m)?);
        let order = |a: usize, b: usize, part: usize| {
            (keys[a][part] + 0.0).total_cmp(&(keys[b][part] + 0.0))
        };
        rows.sort_unstable_by(|&a, &b| order(a, b, 0).then(order(a, b, 1)).then(a.cmp(&b)));
        rows.truncate(top);
        Ok((
            rows,
            (top < m).then(|| {
                format!("These are the first {top}; the result holds all {m} alternatives.")
            }),
        ))
    }

    fn repairs(&self) -> Result<String> {
        let mut text = String::new();
        for (index, (statement, &shortfall)) in self.row_names.iter().zip(&self.numbers).enumerate()
        {
            if shortfall != 0.0 {
                let statement: String =
                    statement.chars().filter(|letter| !letter.is_control()).collect();
                memory::append(
                    &mut text,
                    &format!(
                        "\n{:3}. {statement}: short by {}",
                        index + 1,
                        significant(shortfall, 3)
                    ),
                )?;
            }
        }
        Ok(if text.is_empty() {
            "All statements can hold, so there is nothing to repair.".into()
        } else {
            "The least change that makes all statements hold relaxes these. Ask them again, or remove them.".to_owned() + &text
        })
    }
}
