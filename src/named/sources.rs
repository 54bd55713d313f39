//! Elements that hold a table or a file.

use super::argument::{Argument, Value};
use super::arguments::Arguments;
use crate::Result;
use crate::table::{DecimalMark, FileOptions, Separator, Source, Table};

/// The arguments that say how a file is written.
pub(super) const FILE_OPTIONS: [&str; 3] = ["separator", "decimal", "header"];

impl<'a> Arguments<'a> {
    /// The plain table or the file that an element holds. Its label is its title.
    pub(super) fn source(&self, element: &Argument<'a>) -> Result<Source<'a>> {
        let source = match element.value {
            Value::Table(table) if table.name.is_empty() => {
                Some(Source::cells(Table { name: element.label, ..*table }))
            }
            Value::Table(table) => Some(Source::cells(*table)),
            Value::File(bytes) => Some(Source::bytes(element.label, bytes, self.file_options()?)),
            Value::Scores(scores) => scores.as_source(element.label),
            Value::Text(_) | Value::Number(_) | Value::Flag(_) => None,
        };
        source.ok_or_else(|| element.refusal("a plain table or a file, with one alternative a row"))
    }

    fn file_options(&self) -> Result<FileOptions> {
        let separators = Separator::ALL.map(|separator| (separator.text(), separator));
        let marks = DecimalMark::ALL.map(|mark| (mark.text(), mark));
        Ok(FileOptions {
            separator: self.choice("separator", &separators)?,
            decimal: self.choice("decimal", &marks)?,
            header: self.flag("header")?,
        })
    }
}
