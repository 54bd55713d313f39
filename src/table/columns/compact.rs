//! The headings of compact 2-additive rows: each criterion, and then each pair.

use super::headings::{Braces, Columns};
use crate::capacity::Form;
use crate::capacity::two_additive::{MAX_TWO_ADDITIVE_CRITERIA, pair_index, pairs};
use crate::table::cells::Table;
use crate::table::names::cleaned;
use crate::{Error, Result, Topic};

/// What may stand between the two criteria of a pair.
const JOINTS: [&str; 9] = [",", ".", ", ", "..", "_", ":", "+", " ", ""];
/// The most by which the sum of rounded Moebius values misses 1.
const ROUNDING: f64 = 0.01;

/// The n of a table of compact rows.
pub(super) fn criteria_count(table: &Table<'_>) -> Result<usize> {
    let n = (2 * table.columns).isqrt();
    let has_compact_width =
        (1..=MAX_TWO_ADDITIVE_CRITERIA as usize).contains(&n) && n * (n + 1) == 2 * table.columns;
    // A capacity that lacks the empty set can have the length of a compact one, but not its sum.
    let misses_one = |row: &[f64]| (row.iter().sum::<f64>() - 1.0).abs() > ROUNDING;
    if !has_compact_width || table.numbers.chunks(table.columns).any(misses_one) {
        return Err(table.wrong_width(
            "2^n, those of the empty and the full set among them, or n(n+1)/2 Moebius values that \
             add up to 1",
        ));
    }
    Ok(n)
}

/// `None` if the headings do not name each criterion and then each pair.
pub(super) fn by_name(table: &Table<'_>, n: usize) -> Result<Option<Columns>> {
    let inside = |heading| Braces::ALL.into_iter().find_map(|braces| braces.inside(heading));
    let is_braced = table.headings.iter().any(|heading| inside(heading).is_some());
    // One heading without braces has no pair to confirm that it names a criterion.
    if table.headings.is_empty() || n == 1 && !is_braced {
        return Ok(None);
    }
    let labels: Vec<_> =
        table.headings.iter().map(|heading| inside(heading).unwrap_or(heading)).collect();
    if let Some(places) = JOINTS.into_iter().find_map(|joint| places(&labels, n, joint)) {
        let criteria = cleaned(labels[..n].iter())?;
        return Ok(Some(Columns { form: Form::TwoAdditive, criteria, places }));
    }
    if is_braced {
        return Err(Error::invalid(format!(
            "the column names of {} must name each criterion and then each pair, as in \"{{1,2}}\"",
            table.title()
        ))
        .about(Topic::Table));
    }
    Ok(None)
}

/// The place of each label, if all differ and those after the first `n` are the pairs of those.
fn places(labels: &[&str], n: usize, joint: &str) -> Option<Vec<u32>> {
    let mut places = Vec::new();
    for (column, label) in labels.iter().enumerate() {
        let place = if column < n { column } else { place_of_pair(label, &labels[..n], joint)? };
        if places.contains(&(place as u32)) || labels[..column].contains(label) {
            return None;
        }
        places.push(place as u32);
    }
    Some(places)
}

/// The place of the one pair of `criteria` that the label joins, in either order.
fn place_of_pair(label: &str, criteria: &[&str], joint: &str) -> Option<usize> {
    let joins = |i: usize, j: usize| {
        let rest = label.strip_prefix(criteria[i]).and_then(|rest| rest.strip_prefix(joint));
        rest == Some(criteria[j])
    };
    let mut fitting = pairs(criteria.len()).filter(|&(i, j)| joins(i, j) || joins(j, i));
    let (i, j) = fitting.next()?;
    fitting.next().is_none().then(|| pair_index(criteria.len(), i, j))
}
