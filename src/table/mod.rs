//! Users' tables: reading a file, finding the scores in it, and keeping their names and scale.

pub(crate) mod arguments;
pub(crate) mod beside;
mod cells;
mod copies;
mod faults;
mod file;
mod groups;
mod levels;
mod making;
mod name_column;
pub(crate) mod names;
mod reader;
mod saved;
mod scale;
pub(crate) mod scores;
mod sheet;
mod source;
mod spelling;
pub(crate) mod subsets;
mod warnings;

#[cfg(test)]
mod tests;

pub use arguments::{Argument, Value};
pub use cells::Table;
pub use file::MAX_FILE_BYTES;
pub use levels::ScoreTable;
pub use reader::{Layout, Request};
pub use scores::Scores;
pub use sheet::Sheet;
