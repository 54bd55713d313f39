//! A delimited file as cells. It assumes what the file shows, says so, and warns of what it must guess.
//!
//! The steps are its `encoding`, its `separator`, its `records`, the `shape` of its rows, the `outline`
//! that gives each line a role, the `doubts` and `refusals` of that outline, and the `grid` of its cells.

mod doubts;
mod encoding;
mod grid;
mod headings;
mod labels;
mod line;
mod notes;
mod options;
mod outline;
mod records;
mod refusals;
mod separator;
mod shape;
mod short_headings;
mod subheadings;
mod vocabulary;

pub use self::encoding::Encoding;
pub use self::options::FileOptions;

use self::encoding::{Contents, Text};
use self::grid::Grid;
use self::outline::Outline;
use self::records::Records;
use self::shape::Shape;
use self::vocabulary::Vocabulary;
use super::cells::Table;
use super::checks::Request;
use super::provenance::Provenance;
use super::punctuation::Separator;
use super::treatment::{Missing, Treatment};
use crate::{Error, Result, Topic, Warning, memory};

/// The most bytes in a file. That is over twenty times a table of 4096 alternatives by 64 criteria.
pub const MAX_FILE_BYTES: usize = 64 << 20;

const GARBLED: &str = "is in an encoding other than UTF-8, UTF-16 and Windows-1252, so its names \
                       and headings are garbled. Save it as UTF-8. If they are right, give the \
                       argument encoding as \"Windows-1252\"";

/// A file that is yet to be read.
pub(super) struct File<'a> {
    /// What messages call it.
    pub(super) title: &'a str,
    pub(super) bytes: &'a [u8],
    pub(super) options: FileOptions,
}

impl File<'_> {
    /// Runs `work` on its cells, and on what else is known of them.
    pub(super) fn with_cells<T>(
        &self,
        request: &Request<'_>,
        treatment: &Treatment<'_>,
        warnings: &mut Vec<Warning>,
        work: impl FnOnce(&Table<'_>, &Provenance<'_>, &mut Vec<Warning>) -> Result<T>,
    ) -> Result<T> {
        let text = self.text()?;
        let vocabulary = Vocabulary::new(request, treatment)?;
        let outcome = self.read(&text, &vocabulary, treatment.missing, warnings, work);
        if !text.is_garbled {
            return outcome;
        }
        let found = outcome.map_err(|error| error.and(&format!("The file {GARBLED}")))?;
        warnings.push(Warning::new(Topic::Table, format!("{} {GARBLED}", self.title)));
        Ok(found)
    }

    fn read<T>(
        &self,
        text: &Text,
        vocabulary: &Vocabulary<'_>,
        missing: Missing,
        warnings: &mut Vec<Warning>,
        work: impl FnOnce(&Table<'_>, &Provenance<'_>, &mut Vec<Warning>) -> Result<T>,
    ) -> Result<T> {
        let declared = separator::declared_in(&text.letters);
        let skipped = self.options.skip.unwrap_or(0).max(usize::from(declared.is_some()));
        let rest = self.below(&text.letters, skipped)?;
        let separator = match self.options.separator.or(declared) {
            Some(separator) => separator,
            None => self.likeliest_separator(rest, vocabulary, warnings)?,
        };
        let spaced = (separator == Separator::Space).then(|| with_spaces(rest)).transpose()?;
        let rest = spaced.as_deref().unwrap_or(rest);
        let records = Records::new(rest, skipped as u32 + 1, separator, usize::MAX)?;
        if records.list.is_empty() {
            return Err(self.refusal("is empty; it must hold a table".into()));
        }

        let shape = Shape::new(&records, vocabulary)?;
        let outline = Outline::new(self.title, &shape, self.options)?;
        let doubts = outline.doubts(missing == Missing::Worst)?;
        warnings.extend(doubts.into_iter().map(|doubt| Warning::new(Topic::Table, doubt)));
        outline.check()?;

        let grid = Grid::new(&outline)?;
        let table = Table { name: self.title, ..grid.table() };
        let table = Table { numbers: &grid::first_numbers(&table)?, ..table };
        let provenance = self.provenance(text, &outline, &grid);
        work(&table, &provenance, warnings).map_err(|error| {
            let (row, column) = error.place();
            error.at(row.map(|row| grid.lines[row] as usize - 1), column)
        })
    }

    fn provenance<'g>(
        &self,
        text: &Text,
        outline: &Outline<'_>,
        grid: &'g Grid<'_>,
    ) -> Provenance<'g> {
        let skipped = self.options.skip.filter(|&lines| lines > 0);
        let mut assumed =
            Vec::from_iter(skipped.map(|lines| format!("all above line {} skipped", lines + 1)));
        assumed.extend(outline.assumed());
        assumed.extend_from_slice(&grid.assumed);
        Provenance {
            encoding: text.encoding.name(),
            separator: outline.shape.records.separator,
            decimal: self.options.decimal,
            lines: &grid.lines,
            units: &grid.units,
            directions: &grid.directions,
            assumed,
            remedy: outline.how_it_was_read(),
        }
    }

    fn text(&self) -> Result<Text> {
        if self.bytes.len() > MAX_FILE_BYTES {
            return Err(Error::limit(format!(
                "{} has over {MAX_FILE_BYTES} bytes; a file may have at most 64 MiB",
                self.title
            )));
        }
        match encoding::contents_of(self.bytes, self.options.encoding)? {
            Contents::Text(text) => Ok(text),
            Contents::Other(kind) => Err(self.refusal(format!(
                "is {kind}; it must be a delimited text file. Open it in a spreadsheet, and save \
                 the table as CSV"
            ))),
        }
    }

    /// The text below so many `lines`.
    fn below<'t>(&self, text: &'t str, lines: usize) -> Result<&'t str> {
        let length: usize = text.split_inclusive('\n').take(lines).map(str::len).sum();
        match self.options.skip {
            Some(skip @ 1..) if text[length..].trim().is_empty() => {
                let count = text.trim_end().lines().count();
                let allowed = format!("less than {count}, the number of lines in {}", self.title);
                Err(Error::argument("skip", skip, &allowed))
            }
            Some(_) | None => Ok(&text[length..]),
        }
    }

    fn likeliest_separator(
        &self,
        text: &str,
        vocabulary: &Vocabulary<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Separator> {
        let choice = separator::choose(text, vocabulary, self.options.header != Some(false))?;
        if let Some(rival) = choice.rival {
            let message = format!(
                "{} was read with {} between its cells, but is a table with {} too. Give the \
                 argument separator",
                self.title,
                choice.separator.plural(),
                rival.plural()
            );
            warnings.push(Warning::new(Topic::Table, message));
        }
        Ok(choice.separator)
    }

    fn refusal(&self, predicate: String) -> Error {
        Table { name: self.title, ..Table::default() }.refusal(predicate)
    }
}

/// Where spaces part the cells, tabs do too.
fn with_spaces(text: &str) -> Result<String> {
    memory::string(text.chars().map(|letter| if letter == '\t' { ' ' } else { letter }))
}
