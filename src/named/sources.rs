//! Elements that hold a table or a file.

use super::argument::{Argument, Value};
use super::arguments::Arguments;
use crate::Result;
use crate::table::{DecimalMark, Encoding, FileOptions, Separator, Source, Table};

/// The arguments that say how a file is written.
const FILE_OPTIONS: [&str; 5] = ["separator", "decimal", "header", "skip", "encoding"];
/// Other names that people have for an encoding.
const ENCODINGS: [(&str, Encoding); 3] = [
    ("UTF8", Encoding::Utf8),
    ("latin1", Encoding::Windows1252),
    ("CP1252", Encoding::Windows1252),
];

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
            skip: self.whole("skip", 0, u32::MAX.into())?.map(|lines| lines as usize),
            encoding: self.one("encoding")?.map(encoding).transpose()?,
        })
    }
}

/// The `names` that a call takes, and the options of files if one of its `arguments` is a file.
pub(super) fn with_file_options<'n>(names: &[&'n str], arguments: &[Argument<'_>]) -> Vec<&'n str> {
    let has_file = arguments.iter().any(Argument::is_file);
    [names, if has_file { &FILE_OPTIONS } else { &[] }].concat()
}

/// Encodings are spelled in any case.
fn encoding(element: &Argument<'_>) -> Result<Encoding> {
    let given = element.text()?;
    let mut all =
        Encoding::ALL.map(|encoding| (encoding.name(), encoding)).into_iter().chain(ENCODINGS);
    match all.find(|(name, _)| name.eq_ignore_ascii_case(given)) {
        Some((_, encoding)) => Ok(encoding),
        None => Err(element.refusal("UTF-8, UTF-16 or Windows-1252. Save any other file as UTF-8")),
    }
}
