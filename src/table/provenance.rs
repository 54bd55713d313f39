//! What is known of cells beyond their text, if the core has read them from a file itself.

use super::directions::Direction;
use super::punctuation::{DecimalMark, Separator};

pub(super) struct Provenance<'a> {
    pub(super) encoding: &'static str,
    pub(super) separator: Separator,
    /// The mark that the user has given.
    pub(super) decimal: Option<DecimalMark>,
    /// The line that each row starts on, from 1.
    pub(super) lines: &'a [u32],
    /// The unit under each heading, or "".
    pub(super) units: &'a [&'a str],
    /// The direction under each heading, and its line.
    pub(super) directions: &'a [Option<(Direction, u32)>],
    /// What was assumed of its lines.
    pub(super) assumed: Vec<String>,
    /// What to do if the headings are not those that the user expects.
    pub(super) remedy: String,
}

impl Provenance<'_> {
    /// The line of a report on what was assumed of the file, and of its `numbers`.
    pub(super) fn account(&self, numbers: Vec<String>) -> String {
        let mut assumed = vec![format!("{} between cells", self.separator.plural())];
        assumed.extend(numbers);
        assumed.extend_from_slice(&self.assumed);
        format!("Read as {}, with {}", self.encoding, assumed.join("; "))
    }

    /// The remedy for a row that may hold the headings.
    pub(super) fn if_headings(&self, row: usize) -> String {
        format!("If it holds the headings, give the argument skip as {}", self.lines[row] - 1)
    }
}
