//! What is known of a table before its cells are looked at.

use crate::table::provenance::Provenance;
use crate::table::treatment::Treatment;

/// What is known of a table beforehand. Names that are "1", "2" and so on count as no names.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// Whether it holds measurements. Those may be on any scales, and beside other columns.
    pub measurements: bool,
    /// The heading of the column that names the alternatives, or "" to look for one.
    pub name_column: &'a str,
    /// The criteria that it must have, if they are known.
    pub criteria: &'a [&'a str],
    /// The alternatives that it must have, if it goes with another table.
    pub alternatives: &'a [&'a str],
}

/// A request, and all that only the core itself can know.
#[derive(Clone, Copy, Default)]
pub(in crate::table) struct Context<'a> {
    pub(in crate::table) request: Request<'a>,
    pub(in crate::table) treatment: Treatment<'a>,
    /// `None` for cells that a host holds.
    pub(in crate::table) file: Option<&'a Provenance<'a>>,
    /// Whether the names of the rows were given apart from the table, so that no column replaces them.
    pub(in crate::table) has_given_names: bool,
}
