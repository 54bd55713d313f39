//! The report of an acceptability analysis.

use unicode_width::UnicodeWidthStr;

use crate::Result;
use crate::table::Sheet;
use crate::table::arguments::{Arguments, wrong_length};
use crate::text::{listed, printable, significant, with_commas};

pub(super) fn summary(ranks: &Sheet, alternative: usize) -> [f64; 4] {
    let shares = ranks.row(alternative).iter().zip(1_u32..);
    let mut seen =
        shares.clone().filter(|(share, _)| **share > 0.0).map(|(_, rank)| f64::from(rank));
    let (mean, best) = (
        shares.map(|(share, rank)| share * f64::from(rank)).sum(),
        seen.next().unwrap_or(f64::NAN),
    );
    [ranks.row(alternative)[0], mean, best, seen.last().unwrap_or(best)]
}

/// "count" is the number of capacities, "confidence" has a share for each alternative, and "question"
/// has the share of wins for each of two alternatives, labelled with its name.
pub(super) fn report(ranks: &Sheet, arguments: &Arguments<'_>) -> Result<Vec<String>> {
    let (m, count) = (
        ranks.row_names.len(),
        arguments.required("count", "the number of capacities")?.whole(1, 1 << 53)?,
    );
    let confidence = arguments.numbers("confidence")?;
    if ![0, m].contains(&confidence.len()) {
        return Err(wrong_length("confidence", confidence.len(), "one for each alternative"));
    }
    let variance = ranks.numbers.iter().fold(0.0, |most, share| (share * (1.0 - share)).max(most));
    let title = format!(
        "Rank acceptabilities (%) under {} capacities, with standard errors of at most {}",
        with_commas(count),
        significant(100.0 * (variance / count as f64).sqrt(), 2)
    );
    let (rows, more) = ranks.leading(arguments.top(20)?, |row| [summary(ranks, row)[1], 0.0])?;
    let widest =
        rows.iter().map(|&row| printable(&ranks.row_names[row]).width()).max().unwrap_or(0);
    let width = arguments.whole("width", 1, 1 << 20)?.unwrap_or(80) as usize;
    let shown = (width.saturating_sub(widest + 10) / 6).clamp(3, 8).min(m);
    let last =
        ["mean rank", "confidence"].into_iter().take(1 + confidence.len().min(1)).map(String::from);
    let headings: Vec<_> = (1..=shown).map(|rank| rank.to_string()).chain(last).collect();
    let grid = ranks.grid(&rows, &headings, |row, column| match column.checked_sub(shown) {
        None => percent(ranks.row(row)[column]),
        Some(0) => format!("{:.2}", summary(ranks, row)[1]),
        Some(_) => percent(confidence[row]),
    })?;
    let more = more.or((shown < m).then(|| format!("The result holds all {m} ranks.")));
    Ok([title, grid].into_iter().chain(more).chain(verdict(ranks, arguments)?).collect())
}

fn verdict(ranks: &Sheet, arguments: &Arguments<'_>) -> Result<Option<String>> {
    let winners = (0..ranks.row_names.len()).filter(|&row| ranks.row(row)[0] == 1.0);
    let winners: Vec<_> = winners.map(|row| &ranks.row_names[row]).collect();
    let answers = arguments.all("question").zip(arguments.numbers("question")?).take(2);
    let answers: Vec<_> = answers
        .map(|(one, share)| format!("{} ({}%)", printable(one.label), percent(share)))
        .collect();
    Ok(match (&winners[..], &answers[..]) {
        ([], [one, other]) => Some(format!("Deciding question: {one} or {other}?")),
        ([], _) => None,
        _ => Some(format!(
            "The winner is settled: {} came first under every capacity drawn.",
            listed(winners.iter(), 1000)
        )),
    })
}

/// "Never" and "always" differ from "rarely" and "nearly always", so rounding must not merge them.
fn percent(share: f64) -> String {
    match &*format!("{:.1}", 100.0 * share) {
        _ if share.is_nan() => String::new(),
        _ if share == 0.0 || share == 1.0 => (100.0 * share).to_string(),
        "0.0" => "<0.1".into(),
        "100.0" => ">99.9".into(),
        text => text.into(),
    }
}
