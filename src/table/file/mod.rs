//! A delimited file as cells. It assumes what the file shows, says so, and refuses to guess the rest.

mod columns;
mod encoding;
mod numbers;
mod outline;
mod records;
mod separator;

use self::encoding::Contents;
use self::numbers::Typed;
use self::outline::Outline;
use self::records::Records;
use super::cells::Table;
use super::checks::Request;
use super::matching::{NameIndex, Named};
use super::names::are_numbered;
use super::punctuation::{DecimalMark, Separator};
use super::spelling::{answer, is_among};
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result, memory};

/// The most bytes in a file. That is over twenty times a table of 4096 alternatives by 64 criteria.
pub const MAX_FILE_BYTES: usize = 64 << 20;
/// The most rows times columns, which short lines under long headings could make far more than that.
const MAX_CELLS: usize = 1 << 24;
/// As in a spreadsheet.
const MAX_COLUMNS: usize = 1 << 14;

const REMARKS: &[&str] = &["remark", "remarks", "notes", "comment", "comments"];

/// How a file is written, where it does not show that itself. By default all is found out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileOptions {
    pub(crate) separator: Option<Separator>,
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) header: Option<bool>,
}

impl FileOptions {
    /// What stands between its cells.
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// Its decimal mark.
    pub fn decimal(self, mark: DecimalMark) -> Self {
        Self { decimal: Some(mark), ..self }
    }

    /// Whether the first line of its table holds headings.
    pub fn header(self, has_header: bool) -> Self {
        Self { header: Some(has_header), ..self }
    }
}

/// Runs `work` on the cells of a file, and on a line that says what was assumed of it.
pub(super) fn with_cells<T>(
    title: &str,
    bytes: &[u8],
    options: FileOptions,
    request: &Request<'_>,
    work: impl FnOnce(&Table<'_>, String) -> Result<T>,
) -> Result<T> {
    let file = Table { name: title, ..Table::default() };
    let (text, encoding) = text_of(&file, bytes)?;
    let (text, separator) = separator::find(&text, options.separator)?;
    let records = Records::new(text, separator, usize::MAX)?;
    let asked_for = headings_asked_for(request)?;
    let outline = Outline::new(&file, &records, separator, options.header, &asked_for)?;
    let (rows, columns) = (outline.rows.len(), outline.columns);
    check_size(&file, rows, columns)?;

    let padded = |record| records.fields(record).chain(std::iter::repeat("")).take(columns);
    let mut texts = memory::gather(outline.rows.iter().flat_map(padded).map(Ok))?;
    let mut headings = memory::gather(outline.header.iter().flat_map(padded).map(Ok))?;
    let remarks = blank_remarks(&mut headings, &mut texts, &asked_for)?;
    let table = Table { rows, columns, texts: &texts, headings: &headings, ..file };
    let numbers = columns::numbers_of(&table, options.decimal, separator)?;

    let mut assumed = vec![format!("{} between cells", separator.plural())];
    assumed.extend(numbers.assumed);
    assumed.extend_from_slice(&outline.assumed);
    assumed.extend(remarks);
    let assumed = format!("Read as {encoding}, with {}", assumed.join("; "));
    let table = Table { numbers: &numbers.values, ..table };
    work(&table, assumed).map_err(|error| outline.with_line(error))
}

/// The text, and the name of its encoding.
fn text_of(file: &Table<'_>, bytes: &[u8]) -> Result<(String, &'static str)> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::limit(format!(
            "{} has over {MAX_FILE_BYTES} bytes; a file may have at most 64 MiB",
            file.title()
        )));
    }
    match encoding::contents_of(bytes)? {
        Contents::Text { text, encoding } => Ok((text, encoding)),
        Contents::Other(kind) => Err(file.refusal(format!(
            "is {kind}; it must be a delimited text file. Open it in a spreadsheet, and save the \
             table as CSV"
        ))),
    }
}

fn check_size(file: &Table<'_>, rows: usize, columns: usize) -> Result<()> {
    if columns > MAX_COLUMNS || rows * columns > MAX_CELLS {
        return Err(Error::limit(format!(
            "{} has {rows} rows and {columns} columns; a file may have at most {MAX_COLUMNS} \
             columns and {MAX_CELLS} cells",
            file.title()
        )));
    }
    Ok(())
}

fn headings_asked_for<'a>(request: &Request<'a>) -> Result<NameIndex<'a>> {
    let criteria = if are_numbered(request.criteria.iter()) { &[] } else { request.criteria };
    let headings = criteria.iter().copied().chain([request.name_column]);
    NameIndex::new(headings.filter(|heading| !heading.is_empty()), Named::Headings)
}

/// Empties the columns of remarks that nobody has asked for, and says which they were.
fn blank_remarks(
    headings: &mut [&str],
    texts: &mut [&str],
    asked_for: &NameIndex<'_>,
) -> Result<Option<String>> {
    let columns = headings.len();
    let is_remark = |text: &&str| Typed::of(text).is_none() && answer(text).is_none();
    let mut blanked = Vec::new();
    for (column, heading) in headings.iter_mut().enumerate().skip(1) {
        if !is_among(heading, REMARKS) || asked_for.has(heading)? {
            continue;
        }
        if texts.iter().skip(column).step_by(columns).all(is_remark) {
            memory::push(&mut blanked, Quoted(heading).to_string())?;
            *heading = "";
            texts.iter_mut().skip(column).step_by(columns).for_each(|text| *text = "");
        }
    }
    let note = format!("remarks in {}", listed(blanked.iter(), ROOM_FOR_NAMES));
    Ok((!blanked.is_empty()).then_some(note))
}
