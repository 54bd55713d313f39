//! The lines and fields of a text.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};

use crate::table::names::trimmed;
use crate::table::punctuation::Separator;
use crate::{Result, memory, progress};

/// The lines that are read between two reports of progress.
const LINES_AT_ONCE: u32 = 4096;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Quoting {
    /// No quotes, or quotes around the whole field.
    Sound,
    /// The field goes on after its closing quote.
    Loose,
    /// Its quote would take in the lines after it, and so is left out.
    Open,
}

/// A record that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Record {
    /// The line of the file that it starts on, from 1.
    pub(super) line: u32,
    /// Its fields, blank ones too.
    pub(super) width: u32,
    pub(super) follows_blank: bool,
    /// Whether it has several fields and a space after each separator, as a sentence does.
    pub(super) is_spaced: bool,
    /// Whether a field holds a line end.
    pub(super) has_lines: bool,
    /// The worst among its fields.
    pub(super) quoting: Quoting,
    /// The byte of the source that it starts at.
    start: u32,
    /// The number of its first field, among those of all records.
    first: u32,
    /// Its fields up to the last that is not blank.
    kept: u32,
}

pub(super) struct Records<'a> {
    pub(super) list: Vec<Record>,
    pub(super) separator: Separator,
    source: &'a str,
    /// All fields one after another.
    text: String,
    /// Where each of them starts, and then where the last ends.
    bounds: Vec<u32>,
}

impl<'a> Records<'a> {
    /// The first `most` records of a text whose lines end in a line feed, and count from `first_line`.
    pub(super) fn new(
        source: &'a str,
        first_line: u32,
        separator: Separator,
        most: usize,
    ) -> Result<Self> {
        let mut parser = Parser::new(source, first_line, separator);
        let mut list = Vec::new();
        let mut follows_blank = false;
        while list.len() < most {
            let Some(record) = parser.record(follows_blank)? else { break };
            follows_blank = record.kept == 0;
            if record.kept > 0 {
                memory::push(&mut list, record)?;
            }
            if parser.line.is_multiple_of(LINES_AT_ONCE) {
                let left = parser.input.len() as f64 / source.len() as f64;
                progress::report("reading a file", 1.0 - left)?;
            }
        }
        // Only whole letters of one byte were taken out, so the rest is still UTF-8.
        let text = String::from_utf8(parser.output).unwrap_or_default();
        Ok(Self { list, separator, source, text, bounds: parser.bounds })
    }

    /// The fields of a record without padding, up to the last that is not blank.
    pub(super) fn fields(&self, record: &Record) -> impl ExactSizeIterator<Item = &str> + Clone {
        let bounds = &self.bounds[record.first as usize..=(record.first + record.kept) as usize];
        bounds.windows(2).map(|pair| trimmed(&self.text[pair[0] as usize..pair[1] as usize]))
    }

    /// The line that a record starts on, as it was typed.
    pub(super) fn typed(&self, record: &Record) -> &'a str {
        self.source[record.start as usize..].lines().next().unwrap_or("")
    }

    /// Its first field that is not blank.
    pub(super) fn first_filled(&self, record: &Record) -> &str {
        self.fields(record).find(|field| !field.is_empty()).unwrap_or("")
    }
}

struct Parser<'a> {
    reader: Reader,
    separator: Separator,
    /// The bytes of the whole text.
    length: usize,
    /// What is yet to be read, and the line that it starts on.
    input: &'a [u8],
    line: u32,
    /// These become the text and the bounds of [`Records`].
    output: Vec<u8>,
    bounds: Vec<u32>,
    buffer: [u8; 1024],
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, line: u32, separator: Separator) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(separator.byte()).terminator(Terminator::Any(b'\n'));
        Self {
            reader: builder.build(),
            separator,
            length: text.len(),
            input: text.as_bytes(),
            line,
            output: Vec::new(),
            bounds: vec![0],
            buffer: [0; _],
        }
    }

    /// The next record, which may hold nothing but blank fields. `None` at the end of the text.
    fn record(&mut self, follows_blank: bool) -> Result<Option<Record>> {
        let follows_blank = self.skip_empty_lines() || follows_blank;
        let mut record = Record {
            line: self.line,
            width: 0,
            follows_blank,
            is_spaced: true,
            has_lines: false,
            quoting: Quoting::Sound,
            start: (self.length - self.input.len()) as u32,
            first: self.bounds.len() as u32 - 1,
            kept: 0,
        };
        loop {
            let start = self.output.len();
            let is_padded = self.skip_padding();
            // Spaces at the end of a line part nothing.
            let is_trailing =
                self.separator == Separator::Space && matches!(self.input, [] | [b'\n', ..]);
            let quoting = self.quoting();
            if quoting == Quoting::Open {
                self.skip_quotes();
            }
            record.quoting = record.quoting.max(quoting);
            let Some(ends_record) = self.field()? else { return Ok(None) };
            record.has_lines |= self.output[start..].contains(&b'\n');
            memory::push(&mut self.bounds, self.output.len() as u32)?;
            record.width += u32::from(!is_trailing);
            if !trimmed(str::from_utf8(&self.output[start..]).unwrap_or("")).is_empty() {
                record.kept = record.width;
                record.is_spaced &= is_padded || record.width == 1;
            }
            if ends_record {
                break;
            }
        }
        record.is_spaced &= record.kept > 1;

        let end = (record.first + record.kept) as usize;
        self.bounds.truncate(end + 1);
        self.output.truncate(self.bounds[end] as usize);
        Ok(Some(record))
    }

    /// Appends the next field to the output, and tells whether it ends its record. `None` at the end
    /// of the text.
    fn field(&mut self) -> Result<Option<bool>> {
        loop {
            let (outcome, read, written) = self.reader.read_field(self.input, &mut self.buffer);
            self.line += self.input[..read].iter().filter(|&&byte| byte == b'\n').count() as u32;
            self.input = &self.input[read..];
            memory::reserve(&mut self.output, written)?;
            self.output.extend_from_slice(&self.buffer[..written]);
            match outcome {
                ReadFieldResult::Field { record_end } => return Ok(Some(record_end)),
                ReadFieldResult::End => return Ok(None),
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
            }
        }
    }

    /// Tells whether there were any.
    fn skip_empty_lines(&mut self) -> bool {
        let first_line = self.line;
        self.skip_padding();
        while let [b'\n', rest @ ..] = self.input {
            self.input = rest;
            self.line += 1;
            self.skip_padding();
        }
        self.line > first_line
    }

    /// Padding may stand before a quote, where the reader would not look for one. Tells whether there
    /// was any.
    fn skip_padding(&mut self) -> bool {
        let length = self.padding_of(self.input);
        self.input = &self.input[length..];
        length > 0
    }

    fn padding_of(&self, bytes: &[u8]) -> usize {
        let is_padding =
            |&&byte: &&u8| byte == b' ' || byte == b'\t' && self.separator != Separator::Tab;
        bytes.iter().take_while(is_padding).count()
    }

    /// How the next field is quoted. A cell may well have several lines, but its quote then closes at
    /// the end of the field.
    fn quoting(&self) -> Quoting {
        let [b'"', quoted @ ..] = self.input else { return Quoting::Sound };
        let (cell, after) = split_at_closing_quote(quoted);
        let ends_field = after.is_some_and(|after| self.starts_with_end_of_field(after));
        let as_one_line = if ends_field { Quoting::Sound } else { Quoting::Loose };
        let Some(later_lines) = cell.splitn(2, |&byte| byte == b'\n').nth(1) else {
            return as_one_line;
        };
        let has_text = !later_lines.trim_ascii().is_empty();
        let is_open = if after.is_none() {
            has_text
        } else if self.separator == Separator::Space && matches!(cell, [.., b'\n' | b' ']) {
            // A quote at the start of a field opens a cell, even one that starts with a space.
            true
        } else {
            !ends_field && (!has_text || later_lines.contains(&self.separator.byte()))
        };
        if is_open { Quoting::Open } else { as_one_line }
    }

    fn starts_with_end_of_field(&self, bytes: &[u8]) -> bool {
        let is_end = |byte: Option<&u8>| {
            byte.is_none_or(|byte| [b'\n', self.separator.byte()].contains(byte))
        };
        is_end(bytes.first()) || is_end(bytes.get(self.padding_of(bytes)))
    }

    fn skip_quotes(&mut self) {
        self.input = &self.input[self.input.iter().take_while(|&&byte| byte == b'"').count()..];
    }
}

/// What stands before the first quote that is not doubled, and what follows it, if there is one.
fn split_at_closing_quote(bytes: &[u8]) -> (&[u8], Option<&[u8]>) {
    let mut place = 0;
    while let Some(distance) = bytes[place..].iter().position(|&byte| byte == b'"') {
        place += distance;
        if bytes.get(place + 1) != Some(&b'"') {
            return (&bytes[..place], Some(&bytes[place + 1..]));
        }
        place += 2;
    }
    (bytes, None)
}
