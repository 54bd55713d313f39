//! The lines and fields of a text.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};

use super::numbers::Typed;
use crate::table::names::trimmed;
use crate::table::punctuation::Separator;
use crate::{Result, memory, progress};

/// The lines that are read between two reports of progress.
const LINES_AT_ONCE: u32 = 4096;

/// A record that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Record {
    /// The line of the file that it starts on, from 1.
    pub(super) line: u32,
    /// Its fields, blank ones too.
    pub(super) width: u32,
    pub(super) follows_blank: bool,
    /// The number of its first field, among those of all records.
    first: u32,
    /// Its fields up to the last that is not blank.
    kept: u32,
}

pub(super) struct Records {
    pub(super) list: Vec<Record>,
    /// All fields one after another.
    text: String,
    /// Where each of them starts, and then where the last ends.
    bounds: Vec<u32>,
}

impl Records {
    /// The first `most` records of a text whose lines end in a line feed.
    pub(super) fn new(text: &str, separator: Separator, most: usize) -> Result<Self> {
        let mut parser = Parser::new(text, separator);
        let mut list = Vec::new();
        let mut follows_blank = false;
        while list.len() < most {
            let Some(record) = parser.record(follows_blank)? else { break };
            follows_blank = record.kept == 0;
            if record.kept > 0 {
                memory::push(&mut list, record)?;
            }
            if parser.line.is_multiple_of(LINES_AT_ONCE) {
                let left = parser.input.len() as f64 / text.len() as f64;
                progress::report("reading a file", 1.0 - left)?;
            }
        }
        // Only whole letters of one byte were taken out, so the rest is still UTF-8.
        let text = String::from_utf8(parser.output).unwrap_or_default();
        Ok(Self { list, text, bounds: parser.bounds })
    }

    /// The fields of a record without padding, up to the last that is not blank.
    pub(super) fn fields(&self, record: &Record) -> impl ExactSizeIterator<Item = &str> + Clone {
        let bounds = &self.bounds[record.first as usize..=(record.first + record.kept) as usize];
        bounds.windows(2).map(|pair| trimmed(&self.text[pair[0] as usize..pair[1] as usize]))
    }

    /// How many of its fields are numbers.
    pub(super) fn numbers(&self, record: &Record) -> usize {
        self.fields(record).filter(|field| Typed::of(field).is_some()).count()
    }

    /// How many of its fields are not blank.
    pub(super) fn filled(&self, record: &Record) -> usize {
        self.fields(record).filter(|field| !field.is_empty()).count()
    }

    /// Its first field that is not blank.
    pub(super) fn first_filled(&self, record: &Record) -> &str {
        self.fields(record).find(|field| !field.is_empty()).unwrap_or("")
    }
}

struct Parser<'a> {
    reader: Reader,
    separator: Separator,
    /// What is yet to be read, and the line that it starts on.
    input: &'a [u8],
    line: u32,
    /// These become the text and the bounds of [`Records`].
    output: Vec<u8>,
    bounds: Vec<u32>,
    buffer: [u8; 1024],
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, separator: Separator) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(separator.byte()).terminator(Terminator::Any(b'\n'));
        Self {
            reader: builder.build(),
            separator,
            input: text.as_bytes(),
            line: 1,
            output: Vec::new(),
            bounds: vec![0],
            buffer: [0; _],
        }
    }

    /// The next record, which may hold nothing but blank fields. `None` at the end of the text.
    fn record(&mut self, follows_blank: bool) -> Result<Option<Record>> {
        let follows_blank = self.skip_empty_lines() || follows_blank;
        let first = self.bounds.len() as u32 - 1;
        let mut record = Record { line: self.line, width: 0, follows_blank, first, kept: 0 };
        loop {
            let start = self.output.len();
            let Some(ends_record) = self.field()? else { return Ok(None) };
            memory::push(&mut self.bounds, self.output.len() as u32)?;
            record.width += 1;
            if !trimmed(str::from_utf8(&self.output[start..]).unwrap_or("")).is_empty() {
                record.kept = record.width;
            }
            if ends_record {
                break;
            }
        }
        let end = (record.first + record.kept) as usize;
        self.bounds.truncate(end + 1);
        self.output.truncate(self.bounds[end] as usize);
        Ok(Some(record))
    }

    /// Appends the next field to the output, and tells whether it ends its record. `None` at the end
    /// of the text.
    fn field(&mut self) -> Result<Option<bool>> {
        self.skip_padding();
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

    /// Padding may stand before a quote, where the reader would not look for one.
    fn skip_padding(&mut self) {
        let is_padding = |&byte: &u8| matches!(byte, b' ' | b'\t') && byte != self.separator.byte();
        let length = self.input.iter().take_while(|byte| is_padding(byte)).count();
        self.input = &self.input[length..];
    }
}
