//! Finds the scores among the cells of a table, refuses its faults, and warns of likely mistakes.

mod faults;
mod name_column;
mod odd_rows;
mod reader;
mod summaries;
#[cfg(test)]
mod tests;
mod warnings;

pub use reader::{Layout, Request};
