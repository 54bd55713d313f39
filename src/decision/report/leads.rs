//! The report of the ranges of leads: who can win, who must, and whose choice risks least.

use crate::Result;
use crate::table::Sheet;
use crate::table::arguments::Arguments;
use crate::text::{listed, significant};

/// Regrets that agree to this share of the largest lead are equal.
const SAME_REGRET: f64 = 1e-9;

pub(super) fn report(leads: &Sheet, arguments: &Arguments<'_>) -> Result<Vec<String>> {
    let (least, greatest) = (|row| leads.row(row)[0], |row| leads.row(row)[1]);
    let (all, _) = leads.leading(usize::MAX, |row| [-greatest(row), -least(row)])?;
    let (rows, more) = leads.leading(arguments.top(20)?, |row| [-greatest(row), -least(row)])?;
    let size = leads
        .numbers
        .iter()
        .filter(|lead| lead.is_finite())
        .fold(0.0, |size, lead| lead.abs().max(size));
    let digits =
        if size > 0.0 { (2.0 - size.log10().floor()).clamp(0.0, 12.0) as usize } else { 0 };
    // A lead of 0 is a tie, so rounding must not make one.
    let shown = |lead: f64| match format!("{lead:.digits$}") {
        _ if lead == 0.0 => "0".to_owned(),
        text if text.parse() == Ok(0.0) => significant(lead, 1),
        text => text,
    };
    let those = |fits: &dyn Fn(usize) -> bool| {
        listed(all.iter().filter(|&&row| fits(row)).map(|&row| &leads.row_names[row]), 1000)
    };
    let safest = all.iter().map(|&row| least(row)).fold(f64::NEG_INFINITY, f64::max);
    let verdicts = [
        format!("Possible winners: {}", those(&|row| greatest(row) >= 0.0)),
        match those(&|row| least(row) >= 0.0) {
            none if none.is_empty() => "Necessary winner: none yet".into(),
            winners if safest > 0.0 => format!("Necessary winner: {winners}"),
            winners => {
                format!("Necessary winner: {winners}, which may be tied but is never beaten")
            }
        },
        format!(
            "Least maximum regret: {} ({})",
            those(&|row| least(row) >= safest - SAME_REGRET * size),
            shown((-safest).max(0.0))
        ),
    ];
    let title = "Leads over the best rival, among all compatible capacities".to_owned();
    let table = leads.grid(&rows, &leads.headings, |row, column| shown(leads.row(row)[column]))?;
    Ok([title, table].into_iter().chain(more).chain(verdicts).collect())
}
