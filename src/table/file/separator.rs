//! Which separator parts the cells of a file: the one under which the table's own lines agree.

use super::records::{Quoting, Record, Records};
use super::vocabulary::Vocabulary;
use crate::table::numeral::Numeral;
use crate::table::punctuation::Separator;
use crate::table::units::is_familiar;
use crate::{Result, memory};

/// The records that are looked at to find the separator.
const SAMPLE: usize = 200;
/// The bytes that they may have, so that a huge line is not taken apart once for each separator.
const SAMPLE_BYTES: usize = 1 << 20;

pub(super) struct Choice {
    pub(super) separator: Separator,
    /// Another one, if the file would be as good a table under that.
    pub(super) rival: Option<Separator>,
}

/// The separator that the first line declares, as "sep=;" does.
pub(super) fn declared_in(text: &str) -> Option<Separator> {
    let (word, rest) = text.lines().next()?.trim_start_matches(['"', ' ']).split_once('=')?;
    if !word.eq_ignore_ascii_case("sep") {
        return None;
    }
    let rest = if rest == " " { rest } else { rest.trim_start_matches(' ') };
    let begins = |&separator: &Separator| rest.starts_with(separator.sign());
    Separator::ALL.into_iter().find(begins)
}

/// `may_have_headings` unless the user says that there are none.
pub(super) fn choose(
    text: &str,
    vocabulary: &Vocabulary<'_>,
    may_have_headings: bool,
) -> Result<Choice> {
    let end = (0..=text.len().min(SAMPLE_BYTES)).rfind(|&end| text.is_char_boundary(end));
    let sample = &text[..end.unwrap_or(0)];
    let readings = Separator::ALL.map(|separator| Reading::new(sample, separator, vocabulary));
    let readings = memory::gather(readings.into_iter())?;

    // Titles and notes have no say, so the lines of the table are found first.
    let blocks = memory::gather(readings.iter().map(|reading| reading.block(|_| true)))?;
    let own = blocks.iter().rev().max_by_key(|block| weight(block)).map_or(&[][..], Vec::as_slice);
    let agreements = readings.iter().map(|reading| reading.agreement(own, may_have_headings));
    let mut agreements = memory::gather(agreements)?;

    // Among equals, the separator that cells hold more rarely stays first.
    agreements.sort_by_key(|agreement| std::cmp::Reverse(agreement.rank()));
    let best = &agreements[0];
    // Nothing parts such a file, and a comma in it belongs to its number.
    let is_one_column = best.width <= 1 && best.separator == Separator::Tab;
    let rival = agreements[1..].iter().find(|other| best.is_rivalled_by(other));
    Ok(Choice {
        separator: if is_one_column { Separator::Semicolon } else { best.separator },
        rival: rival.map(|rival| rival.separator),
    })
}

/// The start of a file under one separator.
struct Reading<'a> {
    records: Records<'a>,
    /// How many values each record has.
    values: Vec<usize>,
}

/// A record, and how many values it has.
type Row = (Record, usize);

/// How well the lines of the table agree under one separator.
struct Agreement {
    separator: Separator,
    width: u32,
    /// Whether most of them have that width and a value.
    is_table: bool,
    /// Whether most of those have no cell that is plainly several.
    is_clean: bool,
    /// Whether the line above them has a cell for each column.
    has_headings: bool,
    /// The values of those lines, and of all lines.
    values: (usize, usize),
}

impl<'a> Reading<'a> {
    fn new(text: &'a str, separator: Separator, vocabulary: &Vocabulary<'_>) -> Result<Self> {
        let records = Records::new(text, 1, separator, SAMPLE)?;
        // Spaces cut a sentence into words, among which "3," and the "(1)" of a footnote are no values.
        let is_prose = |field: &str| separator == Separator::Space && field.ends_with([',', ')']);
        let is_value = |field: &&str| vocabulary.is_value(field) && !is_prose(field);
        let values =
            records.list.iter().map(|record| records.fields(record).filter(is_value).count());
        Ok(Self { values: memory::collect(values)?, records })
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = Row> + Clone {
        self.records.list.iter().copied().zip(self.values.iter().copied())
    }

    /// Among the lines that `count`, the heaviest set of one width that hold values. In a file without
    /// any values, several cells will do.
    fn block(&self, counts: impl Fn(&Record) -> bool) -> Result<Vec<Row>> {
        let has_values = self.values.iter().any(|&values| values > 0);
        let is_row =
            |(record, values): &Row| if has_values { *values > 0 } else { record.width > 1 };
        let mut rows =
            memory::gather(self.rows().filter(|row| is_row(row) && counts(&row.0)).map(Ok))?;
        rows.sort_by_key(|(record, _)| record.width);
        let blocks = rows.chunk_by(|one, next| one.0.width == next.0.width);
        memory::copy(blocks.max_by_key(|block| weight(block)).unwrap_or_default())
    }

    fn agreement(&self, own: &[Row], may_have_headings: bool) -> Result<Agreement> {
        let rows = self.block(|record| own.iter().any(|(own, _)| own.line == record.line))?;
        let values = rows.iter().map(|(_, values)| values).sum();
        let clean = rows.iter().filter(|(record, _)| self.is_clean(record)).count();
        let first = rows.first().map(|(record, _)| record);
        Ok(Agreement {
            separator: self.records.separator,
            width: first.map_or(0, |record| record.width),
            is_table: 2 * rows.len() > own.len() && (values > 0 || weight(own).0 == 0),
            is_clean: 2 * clean > rows.len(),
            has_headings: may_have_headings && first.is_some_and(|row| self.has_headings(row, own)),
            values: (values, self.values.iter().sum()),
        })
    }

    fn is_clean(&self, record: &Record) -> bool {
        let separator = self.records.separator;
        let mut cells = self.records.fields(record);
        // Spaces also pad tabs, and part a number from its unit.
        let is_unit = |cell: &str| is_familiar(cell) && Numeral::of(cell).is_none();
        let has_other_use = separator == Separator::Space
            && (self.records.typed(record).contains('\t') || cells.clone().skip(1).any(is_unit));
        record.quoting == Quoting::Sound
            && !has_other_use
            && !cells.any(|cell| is_several_cells(cell, separator))
    }

    /// R writes one heading too few. Under spaces, any title has one too many.
    fn has_headings(&self, first_row: &Record, own: &[Row]) -> bool {
        let has_one_column = first_row.width == 1;
        let first_own = own.iter().map(|(record, _)| record.line).min().unwrap_or(0);
        let top = if has_one_column { first_row.line } else { first_own };
        let is_words = |(record, values): &Row| record.line < top && *values == 0;
        let Some((above, _)) = self.rows().rfind(is_words) else { return false };
        let typed = self.records.typed(&above);
        let is_quoted = typed.starts_with('"');
        // Any line would pass for the heading of one column. Its commas speak against decimal ones.
        if has_one_column && typed.contains(',') && !is_quoted {
            return false;
        }
        let is_one_short = above.width + 1 == first_row.width && (above.width > 1 || is_quoted);
        let is_longer = above.width > first_row.width && self.records.separator != Separator::Space;
        above.width == first_row.width || is_one_short || is_longer
    }
}

impl Agreement {
    /// An earlier part outweighs the later ones. Spaces come last, since they stand in all sorts of cells.
    fn rank(&self) -> (bool, bool, bool, bool, (usize, usize)) {
        let is_sign = self.separator != Separator::Space;
        (self.is_table, self.is_clean, self.has_headings, is_sign, self.values)
    }

    fn is_rivalled_by(&self, other: &Self) -> bool {
        let is_sound = |one: &Self| one.is_table && one.is_clean && one.values.0 > 0;
        is_sound(self)
            && is_sound(other)
            && other.width > 1
            && self.has_headings == other.has_headings
    }
}

/// Many lines that agree count for more than one line with many numbers, or a sentence that lists some.
fn weight(rows: &[Row]) -> (usize, usize) {
    let counted = |&(record, values): &Row| if record.is_spaced { values.min(1) } else { values };
    (rows.len() * rows.iter().map(counted).sum::<usize>(), rows.len())
}

/// Whether another separator would part a number off it. Spaces must part off two, for the sake of
/// names such as "Model 3".
fn is_several_cells(cell: &str, separator: Separator) -> bool {
    let is_number = |text: &str| Numeral::of(text).is_some();
    // A cell can only hold its separator between quotes, which say that it is one.
    if is_number(cell) && !cell.ends_with(',') || cell.contains(separator.sign()) {
        return false;
    }
    let parts_off = |other: Separator| {
        let numbers =
            cell.split(other.sign()).filter(|part| is_number(part.trim_matches('"'))).count();
        cell.contains(other.sign()) && numbers > usize::from(other == Separator::Space)
    };
    let mut others = Separator::ALL.into_iter().filter(|&other| other != separator);
    // Spaces may be the padding around another separator.
    let is_beside =
        |other: Separator| separator == Separator::Space && cell.ends_with(other.sign());
    let opens_quote = |other: Separator| {
        other != Separator::Space && cell.contains(&format!("{}\"", other.sign()))
    };
    others.any(|other| parts_off(other) || is_beside(other) || opens_quote(other))
}
