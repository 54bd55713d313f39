//! Users' tables. Imports run from the folders at the end of this list to those at its start.
//!
//! - `checks/` finds the scores among some cells, and looks for the usual mistakes.
//! - `values/` reads the cells of the criteria as numbers.
//! - `file/` turns a file into cells.
//! - `scores/` is the score table, with its names, levels and groups.
//! - `columns/` reads the headings of a table of capacities.

mod cells;
mod directions;
pub(crate) mod grades;
pub(crate) mod matching;
pub(crate) mod names;
mod numeral;
mod provenance;
mod punctuation;
mod sheet;
pub(crate) mod source;
mod spelling;
pub(crate) mod subsets;
pub(crate) mod treatment;
mod units;

mod checks;
pub(crate) mod columns;
mod file;
pub(crate) mod scores;
mod values;

pub use cells::Table;
pub use checks::{Layout, Request};
pub use file::{Encoding, FileOptions, MAX_FILE_BYTES};
pub use punctuation::{DecimalMark, Separator};
pub use scores::{ScoreTable, Scores, Subject, TableOptions};
pub use sheet::Sheet;
pub use source::Source;
pub use treatment::Missing;
