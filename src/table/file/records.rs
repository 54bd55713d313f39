//! The lines and fields of a text, and the separator that parts them.

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::numbers::Typed;
use crate::table::names::trimmed;
use crate::{Result, memory, progress};

/// Among equals the earlier wins, since names and numbers hold it more rarely.
pub(super) const SEPARATORS: [u8; 4] = *b"\t;|,";
/// The records that are looked at to find the separator.
const SAMPLE: usize = 200;

/// A record that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Record {
    /// The line of the file that it starts on, from 1.
    pub(super) line: u32,
    /// Its fields, blank ones too.
    pub(super) width: u32,
    pub(super) follows_blank: bool,
    first: u32,
    /// Its fields up to the last that is not blank.
    kept: u32,
}

pub(super) struct Records {
    pub(super) list: Vec<Record>,
    /// All fields one after another, and where each ends.
    text: String,
    ends: Vec<u32>,
}

impl Records {
    /// The first `most` records of a text whose lines end in a line feed.
    pub(super) fn new(text: &str, separator: u8, most: usize) -> Result<Self> {
        let mut reader =
            ReaderBuilder::new().delimiter(separator).terminator(Terminator::Any(b'\n')).build();
        let (mut input, mut output) = (text.as_bytes(), Vec::new());
        let (mut list, mut ends, mut line) = (Vec::new(), vec![0_u32], 1);
        let mut record = Record { line, width: 0, follows_blank: false, first: 0, kept: 0 };
        let mut buffer = [0; 1024];
        while list.len() < most {
            // Padding may stand before a quote, where the reader would not look for one.
            while let [first, rest @ ..] = input
                && (*first == b' '
                    || *first == b'\t' && separator != b'\t'
                    || *first == b'\n' && record.width == 0)
            {
                line += u32::from(*first == b'\n');
                record.follows_blank |= *first == b'\n';
                input = rest;
            }
            if record.width == 0 {
                record.line = line;
            }
            let start = output.len();
            let outcome = loop {
                let (outcome, read, written) = reader.read_field(input, &mut buffer);
                line += input[..read].iter().filter(|&&byte| byte == b'\n').count() as u32;
                input = &input[read..];
                memory::reserve(&mut output, written)?;
                output.extend_from_slice(&buffer[..written]);
                if matches!(outcome, ReadFieldResult::Field { .. } | ReadFieldResult::End) {
                    break outcome;
                }
            };
            let ReadFieldResult::Field { record_end } = outcome else { break };
            memory::push(&mut ends, output.len() as u32)?;
            record.width += 1;
            if !trimmed(str::from_utf8(&output[start..]).unwrap_or("")).is_empty() {
                record.kept = record.width;
            }
            if record_end {
                ends.truncate((record.first + record.kept + 1) as usize);
                output.truncate(ends[ends.len() - 1] as usize);
                if record.kept > 0 {
                    memory::push(&mut list, record)?;
                }
                let (first, follows_blank) = (ends.len() as u32 - 1, record.kept == 0);
                record = Record { line, width: 0, follows_blank, first, kept: 0 };
                if line % 4096 == 0 {
                    progress::report(
                        "reading a file",
                        1.0 - input.len() as f64 / text.len() as f64,
                    )?;
                }
            }
        }
        // Only whole letters of one byte were taken out.
        Ok(Self { list, text: String::from_utf8(output).unwrap_or_default(), ends })
    }

    /// The fields of a record without padding, up to the last that is not blank.
    pub(super) fn fields(&self, record: &Record) -> impl ExactSizeIterator<Item = &str> + Clone {
        let ends = &self.ends[record.first as usize..=(record.first + record.kept) as usize];
        ends.windows(2).map(|pair| trimmed(&self.text[pair[0] as usize..pair[1] as usize]))
    }
}

/// The separator under which the text is most like a table: its headings are as many as its
/// columns, many cells are numbers, and few of the others hold another separator.
pub(super) fn separator_of(text: &str) -> Result<u8> {
    let mut best = (None, b',');
    for separator in SEPARATORS {
        let records = Records::new(text, separator, SAMPLE)?;
        let numbers =
            |record| records.fields(record).filter(|field| Typed::of(field).is_some()).count();
        let width = records
            .list
            .iter()
            .max_by_key(|&record| numbers(record))
            .map_or(0, |record| record.kept);
        let heads = |record: &Record| {
            record.kept >= width
                && records
                    .fields(record)
                    .all(|field| !field.starts_with(|sign: char| sign.is_ascii_digit()))
        };
        let is_other = |byte: u8| byte != separator && SEPARATORS.contains(&byte);
        let worth = |field| match Typed::of(field) {
            Some(_) => 2,
            None => -i64::from(field.bytes().any(is_other)),
        };
        let fields = records.list.iter().flat_map(|record| records.fields(record));
        let is_parted = records.list.iter().any(|record| record.kept > 1);
        let likeness = Some((
            is_parted && records.list.iter().any(heads),
            fields.map(worth).sum::<i64>(),
            is_parted,
        ));
        if likeness > best.0 {
            best = (likeness, separator);
        }
    }
    Ok(if best.0.is_some_and(|likeness| likeness.2) { best.1 } else { b';' })
}
