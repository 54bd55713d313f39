//! What is to become of the rows and cells of a table that are not plain numbers.

use super::grades::Grading;

/// What becomes of an alternative that lacks a measurement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Missing {
    /// The table is refused.
    #[default]
    Error,
    /// The alternative is left out, before any level is taken.
    Drop,
    /// The cell counts as the worst level of its criterion.
    Worst,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Treatment<'a> {
    /// The names of the rows to leave out.
    pub(crate) exclude: &'a [&'a str],
    pub(crate) missing: Missing,
    pub(crate) gradings: &'a [Grading],
    /// Whether all this is taken over from a score table that the table stands beside, as bounds do.
    /// Its user then has no argument for it, and it need not have the rows to leave out.
    pub(crate) is_inherited: bool,
}

impl Treatment<'_> {
    /// Whether a host may have turned columns of numbers into text, for the sake of the very cells
    /// that are to be treated.
    pub(super) fn expects_text(&self) -> bool {
        let has_grades = self.gradings.iter().any(|grading| !grading.is_brought);
        has_grades
            || self.is_inherited
            || !self.exclude.is_empty()
            || self.missing != Missing::Error
    }
}
