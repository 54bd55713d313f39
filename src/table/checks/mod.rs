//! Finds the scores among the cells of a table, refuses its faults, and warns of likely mistakes.

mod blanks;
mod context;
mod exclusion;
mod faults;
mod first_column;
mod graded;
mod name_column;
mod odd_rows;
mod reader;
mod summaries;
#[cfg(test)]
mod tests;
mod warnings;

pub(super) use context::Context;
pub use context::Request;
pub use reader::Layout;
pub(super) use reader::Reader;
