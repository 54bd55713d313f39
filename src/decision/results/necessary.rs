//! How each alternative stands to each other one, under all compatible capacities.

use std::fmt;

use super::report::{Caption, Page, Shown, order_by};
use crate::table::names::{Names, cleaned};
use crate::text::{display, grid, joined_lines};
use crate::{Result, memory};

const TOP: usize = 30;

/// How one alternative stands to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// It never loses, and can win.
    Above,
    /// It never wins, and can lose.
    Below,
    /// They always tie.
    Tied,
    /// It can win, and it can lose.
    Open,
}

/// The [`Relation`] of each pair of alternatives. To display it gives their table.
///
/// Its methods take the indices of alternatives, and panic for one that there is not.
#[derive(Clone, Debug, PartialEq)]
pub struct NecessaryPreferences {
    alternatives: Names,
    /// As [`necessary_preferences`](crate::decision::necessary_preferences) writes them.
    pub(crate) signs: Vec<i8>,
    caption: Caption,
}

impl Relation {
    fn mark(self) -> &'static str {
        match self {
            Self::Above => ">",
            Self::Below => "<",
            Self::Tied => "=",
            Self::Open => "?",
        }
    }
}

impl NecessaryPreferences {
    pub(crate) fn new(alternatives: &[String], signs: Vec<i8>, caption: Caption) -> Result<Self> {
        Ok(Self { alternatives: cleaned(alternatives.iter())?, signs, caption })
    }

    /// Their names, in the order of the table.
    pub fn alternatives(&self) -> &[String] {
        &self.alternatives
    }

    /// Whether a is at least as good as b under every compatible capacity.
    pub fn is_necessary(&self, a: usize, b: usize) -> bool {
        self.sign(a, b) >= 0
    }

    /// Whether a is at least as good as b under some compatible capacity.
    pub fn is_possible(&self, a: usize, b: usize) -> bool {
        self.sign(b, a) <= 0
    }

    /// How a stands to b.
    pub fn relation(&self, a: usize, b: usize) -> Relation {
        match (self.is_necessary(a, b), self.is_necessary(b, a)) {
            (true, false) => Relation::Above,
            (false, true) => Relation::Below,
            (true, true) => Relation::Tied,
            (false, false) => Relation::Open,
        }
    }

    /// To how many others a stands in this relation.
    pub(crate) fn count(&self, a: usize, relation: Relation) -> usize {
        let others = (0..self.alternatives.len()).filter(|&b| b != a);
        others.filter(|&b| self.relation(a, b) == relation).count()
    }

    pub(crate) fn report(&self, page: Page) -> Result<String> {
        let m = self.alternatives.len();
        // No alternative comes before one that is necessarily above it.
        let key =
            |a| (self.count(a, Relation::Below) as f64, -(self.count(a, Relation::Above) as f64));
        let shown = Shown::new(&order_by(m, key)?, page.top.unwrap_or(TOP))?;
        let open = (0..m).map(|a| self.count(a, Relation::Open)).sum::<usize>() / 2;

        let mut lines =
            vec![format!("Necessary preferences: {open} of {} pairs are open", m * (m - 1) / 2)];
        lines.extend(self.caption.line());
        lines.push(
            "The row is at least as good as the column (>), at most (<), both (=), or it is open (?)"
                .into(),
        );
        lines.push(self.table(&shown.rows)?);
        lines.extend(shown.note);
        joined_lines(&lines)
    }

    /// The rows are numbered, and the columns have just those numbers.
    fn table(&self, rows: &[usize]) -> Result<String> {
        let numbers = memory::collect((0..rows.len()).map(|place| (place + 1).to_string()))?;
        let digits = rows.len().to_string().len();
        let name = |(number, &row): (&String, &usize)| {
            format!("{number:>digits$} {}", self.alternatives[row])
        };
        let names = memory::collect(numbers.iter().zip(rows).map(name))?;
        grid(&names, &numbers, |a, b| {
            if a == b { String::new() } else { self.relation(rows[a], rows[b]).mark().into() }
        })
    }

    fn sign(&self, a: usize, b: usize) -> i8 {
        let m = self.alternatives.len();
        self.signs[a * m..][..m][b]
    }
}

impl fmt::Display for NecessaryPreferences {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self.report(Page::default()), formatter)
    }
}
