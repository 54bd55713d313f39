//! Numbers, names and grids as people read them.

use std::borrow::Cow;
use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::{Error, Result, memory};

/// Longer names are cut in messages, and longer ones than `LONGEST_NAME` in reports.
const LONGEST_QUOTE: usize = 60;
const LONGEST_NAME: usize = 200;
/// The bytes that a message spends on a list of names.
pub(crate) const ROOM_FOR_NAMES: usize = 400;
/// The letters of Windows-1252 from 0x80 to 0x9F. All others are those of Latin-1.
const WINDOWS_LETTERS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// The one rule for text: bytes are UTF-8 if they can be, and otherwise Windows-1252.
pub(crate) fn decoded(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.into());
    }
    Ok(memory::string(bytes.iter().copied().map(windows_letter))?.into())
}

/// The letter that a byte is in Windows-1252.
pub(crate) fn windows_letter(byte: u8) -> char {
    match byte {
        0x80..=0x9F => WINDOWS_LETTERS.chars().nth(usize::from(byte - 0x80)).unwrap_or(' '),
        _ => char::from(byte),
    }
}

/// A user's name on one line, with nothing in it that a terminal would act on.
pub(crate) fn printable(name: &str) -> String {
    shortened(name, LONGEST_NAME)
}

fn shortened(text: &str, most: usize) -> String {
    let harmless = |letter: char| if acts_on_terminal(letter) { ' ' } else { letter };
    let mut shown: String = text.chars().take(most).map(harmless).collect();
    if text.chars().nth(most).is_some() {
        shown += "...";
    }
    shown
}

/// Control characters, line separators, and the marks that change the direction of writing.
fn acts_on_terminal(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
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

/// `what`, and then the names that would do.
pub(crate) fn among(what: &str, names: impl Iterator<Item = impl AsRef<str>>) -> String {
    format!("{what}: {}", listed(names, ROOM_FOR_NAMES))
}

/// The line of a report that names the criteria.
pub(crate) fn criteria_line(criteria: &[String]) -> String {
    format!("Criteria ({}): {}", criteria.len(), listed(criteria.iter(), usize::MAX))
}

/// The lines as one text, with no line end after the last.
pub(crate) fn joined_lines(lines: &[String]) -> Result<String> {
    let mut text = String::new();
    for (number, line) in lines.iter().enumerate() {
        if number > 0 {
            memory::append(&mut text, "\n")?;
        }
        memory::append(&mut text, line)?;
    }
    Ok(text)
}

/// A table for a person to read: the names of the rows flush left, and each `cell` flush right under
/// its heading.
pub(crate) fn grid(
    row_names: &[impl AsRef<str>],
    headings: &[impl AsRef<str>],
    cell: impl Fn(usize, usize) -> String,
) -> Result<String> {
    let name = |row: usize| printable(row_names[row].as_ref());
    let heading = |column: usize| printable(headings[column].as_ref());
    let (rows, columns) = (0..row_names.len(), 0..headings.len());
    let name_width = rows.clone().map(|row| name(row).width()).max().unwrap_or(0);
    let widths = memory::collect(columns.map(|column| {
        let cells = rows.clone().map(|row| cell(row, column).width());
        cells.fold(heading(column).width(), usize::max)
    }))?;
    let line = |name: String, cell: &dyn Fn(usize) -> String| {
        let mut line = " ".repeat(name_width - name.width());
        line.insert_str(0, &name);
        for (column, width) in widths.iter().enumerate() {
            let text = cell(column);
            memory::append(&mut line, &" ".repeat(1 + width - text.width()))?;
            memory::append(&mut line, &text)?;
        }
        line.truncate(line.trim_end().len());
        Ok::<_, Error>(line)
    };

    let mut text = line(String::new(), &heading)?;
    for row in rows {
        memory::append(&mut text, "\n")?;
        memory::append(&mut text, &line(name(row), &|column| cell(row, column))?)?;
    }
    Ok(text)
}

/// Writes a report, which fails only for want of memory.
pub(crate) fn display(report: Result<String>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    formatter.write_str(&report.map_err(|_| fmt::Error)?)
}

/// `value` to `digits` significant digits, with no closing zeros, as C's `%g` writes it.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.*e}", digits - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let exponent: i32 = exponent.parse().unwrap_or(0);
    if !(-4..digits as i32).contains(&exponent) {
        return format!("{}e{exponent:+03}", without_closing_zeros(mantissa));
    }
    let decimals = (digits as i32 - 1 - exponent) as usize;
    without_closing_zeros(&format!("{value:.decimals$}")).to_owned()
}

fn without_closing_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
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
