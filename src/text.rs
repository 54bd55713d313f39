//! Numbers, names and grids as people read them.

use std::borrow::Cow;
use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::{Result, memory};

/// Longer names are cut in messages, and longer ones than `LONGEST_NAME` in reports.
const LONGEST_QUOTE: usize = 60;
const LONGEST_NAME: usize = 200;
/// The letters of Windows-1252 from 0x80 to 0x9F. All others are those of Latin-1.
const WINDOWS_LETTERS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// The one rule for text: bytes are UTF-8 if they can be, and otherwise Windows-1252.
pub(crate) fn decoded(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.into());
    }
    let letter = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_LETTERS.chars().nth(usize::from(byte - 0x80)).unwrap_or(' '),
        _ => char::from(byte),
    };
    Ok(memory::string(bytes.iter().map(letter))?.into())
}

/// A user's name on one line, with nothing in it that a terminal would act on.
pub(crate) fn printable(name: &str) -> String {
    shortened(name, LONGEST_NAME)
}

fn shortened(text: &str, most: usize) -> String {
    let acts = |letter: char| {
        letter.is_control() || matches!(letter, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    let start = text.chars().take(most).map(|letter| if acts(letter) { ' ' } else { letter });
    start.chain(text.chars().nth(most).map_or("", |_| "...").chars()).collect()
}

/// A text in quotes, on one line.
pub(crate) struct Quoted<'a>(pub(crate) &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\"{}\"", shortened(self.0, LONGEST_QUOTE))
    }
}

/// Names with commas between them. A list that would pass `room` bytes says how many it leaves out.
pub(crate) fn listed(mut names: impl Iterator<Item = impl AsRef<str>>, room: usize) -> String {
    let mut list = String::new();
    while let Some(name) = names.next() {
        if list.len() > room {
            return format!("{list} and {} more", names.count() + 1);
        }
        list += if list.is_empty() { "" } else { ", " };
        list += &printable(name.as_ref());
    }
    list
}

/// The line of a report that names the criteria, and the group that it is about, if any.
pub(crate) fn criteria_line(criteria: &[impl AsRef<str>], within: Option<&str>) -> String {
    let group = within.map(|group| format!("; only those within {} count", printable(group)));
    let names = listed(criteria.iter(), usize::MAX);
    format!("Criteria ({}): {names}{}", criteria.len(), group.unwrap_or_default())
}

/// Lines of `rows` by `columns` cells, where the first column is flush left and the others right.
pub(crate) fn grid(
    rows: usize,
    columns: usize,
    cell: impl Fn(usize, usize) -> String,
) -> Result<String> {
    let widest = |column| (0..rows).map(|row| cell(row, column).width()).max().unwrap_or(0);
    let (widths, mut text) = (memory::collect((0..columns).map(widest))?, String::new());
    for row in 0..rows {
        let padded = widths.iter().enumerate().map(|(column, width)| {
            let cell = cell(row, column);
            let gap = " ".repeat(width - cell.width());
            if column == 0 { cell + &gap } else { format!(" {gap}{cell}") }
        });
        memory::append(&mut text, if row == 0 { "" } else { "\n" })?;
        memory::append(&mut text, padded.collect::<String>().trim_end())?;
    }
    Ok(text)
}

/// `value` to `digits` significant digits, with no closing zeros, as C's `%g` writes it.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.*e}", digits - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let trimmed = |number: &str| {
        let zeros_count = !number.contains('.');
        if zeros_count { number } else { number.trim_end_matches('0').trim_end_matches('.') }
            .to_owned()
    };
    let exponent: i32 = exponent.parse().unwrap_or(0);
    if (-4..digits as i32).contains(&exponent) {
        trimmed(&format!("{value:.*}", (digits as i32 - 1 - exponent) as usize))
    } else {
        format!("{}e{exponent:+03}", trimmed(mantissa))
    }
}

/// `count` with a comma after each thousand.
pub(crate) fn with_commas(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", with_commas(count / 1000), count % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_c_writes_them() {
        let values =
            [0.0, 0.5, -0.012345, 0.99996, 100.0, 999.6, 1e-4, 3.531e-5, 7e-120, f64::INFINITY];
        let texts =
            ["0", "0.5", "-0.0123", "1", "100", "1e+03", "0.0001", "3.53e-05", "7e-120", "inf"];
        assert_eq!(values.map(|value| significant(value, 3)), texts);
        assert_eq!(
            [0, 999, 1000, 12_000_034].map(with_commas),
            ["0", "999", "1,000", "12,000,034"]
        );
    }
}
