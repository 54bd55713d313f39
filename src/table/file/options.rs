//! What a user says of how a file is written.

use super::encoding::Encoding;
use crate::table::punctuation::{DecimalMark, Separator};

/// How a file is written, where it does not show that itself. By default all is found out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileOptions {
    pub(crate) encoding: Option<Encoding>,
    pub(crate) skip: Option<usize>,
    pub(crate) separator: Option<Separator>,
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) header: Option<bool>,
}

impl FileOptions {
    /// How its letters are stored.
    pub fn encoding(self, encoding: Encoding) -> Self {
        Self { encoding: Some(encoding), ..self }
    }

    /// The number of lines above its table, blank ones too.
    pub fn skip(self, lines: usize) -> Self {
        Self { skip: Some(lines), ..self }
    }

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
