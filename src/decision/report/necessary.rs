//! The report of necessary preferences.

use crate::Result;
use crate::table::Sheet;
use crate::table::arguments::Arguments;
use crate::text::{grid, printable};

/// Above, below, tied and open.
const MARKS: [&str; 4] = [">", "<", "=", "?"];

/// The place in `MARKS` of how a stands to b.
fn relation(signs: &Sheet, a: usize, b: usize) -> usize {
    match (signs.row(a)[b] >= 0.0, signs.row(b)[a] >= 0.0) {
        (true, false) => 0,
        (false, true) => 1,
        (true, true) => 2,
        (false, false) => 3,
    }
}

pub(super) fn summary(signs: &Sheet, a: usize) -> [f64; 4] {
    let mut counts = [0.0; 4];
    (0..signs.row_names.len())
        .filter(|&b| b != a)
        .for_each(|b| counts[relation(signs, a, b)] += 1.0);
    counts
}

pub(super) fn report(signs: &Sheet, arguments: &Arguments<'_>) -> Result<Vec<String>> {
    let m = signs.row_names.len();
    let open = (0..m).map(|a| summary(signs, a)[3]).sum::<f64>() / 2.0;
    // No alternative comes before one that is necessarily above it.
    let (rows, more) =
        signs.leading(arguments.top(30)?, |a| [summary(signs, a)[1], -summary(signs, a)[0]])?;
    let digits = rows.len().to_string().len();
    let table = grid(rows.len() + 1, rows.len() + 1, |row, column| match (row, column) {
        _ if row == column => String::new(),
        (0, _) => column.to_string(),
        (_, 0) => format!("{row:digits$} {}", printable(&signs.row_names[rows[row - 1]])),
        _ => MARKS[relation(signs, rows[row - 1], rows[column - 1])].into(),
    })?;
    let title = format!("Necessary preferences: {open} of {} pairs are open", m * (m - 1) / 2);
    let key =
        "The row is at least as good as the column (>), at most (<), both (=), or it is open (?)";
    Ok([title, key.into(), table].into_iter().chain(more).collect())
}
