//! Finds the alternatives and the criteria among the rows and columns of a table.

use std::borrow::Cow;

use crate::table::cells::{Cell, Table};
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{are_numbered, borrowed, first_unfit};
use crate::table::spelling::{is_made_up, parse};
use crate::text::{Quoted, listed};
use crate::{Error, Result, Topic, memory};

/// The bytes that a message spends on the criteria that a table must have.
const ROOM_FOR_CRITERIA: usize = 2000;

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

/// Where a table holds its scores, all of which are finite numbers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Layout {
    /// The row of each alternative.
    pub rows: Vec<usize>,
    /// The column of each criterion.
    pub columns: Vec<usize>,
    /// The column that names the alternatives.
    pub name_column: Option<usize>,
    /// What is probably a mistake, and the remedy, in one line each.
    pub warnings: Vec<String>,
}

/// A table, while its layout is narrowed down.
pub(super) struct Reader<'a> {
    pub(super) table: &'a Table<'a>,
    pub(super) request: &'a Request<'a>,
    /// Whether columns are matched to the criteria by name, and not by position.
    pub(super) by_name: bool,
    /// For each column, whether its heading names one of the criteria.
    requested: Vec<bool>,
    /// Whether the core has read the cells from a file itself.
    pub(super) is_file: bool,
    pub(super) found: Layout,
}

impl Table<'_> {
    /// Finds the scores, leaving out blank rows and columns, row numbers and the column of names.
    ///
    /// Refuses a table that cannot be read, and warns of what is nearly always a mistake.
    pub fn read(&self, request: &Request<'_>) -> Result<Layout> {
        Table { numbers: &self.plain_numbers()?, ..*self }.layout(request, false)
    }

    pub(in crate::table) fn layout(&self, request: &Request<'_>, is_file: bool) -> Result<Layout> {
        self.check_criteria_count(request.criteria.len())?;
        let mut reader = Reader { is_file, ..Reader::new(self, request)? };
        reader.leave_out_blanks()?;
        reader.check_separator()?;
        reader.check_rows_of_text()?;
        reader.find_name_column()?;
        reader.find_criteria()?;
        reader.find_alternatives()?;
        if request.alternatives.is_empty() {
            reader.warn_of_mistakes()?;
        }
        Ok(reader.found)
    }

    /// The column of each criterion, in a table that has headings or none, and no rows.
    pub(in crate::table) fn columns_of(&self, criteria: &[&str]) -> Result<Vec<usize>> {
        let request = Request { criteria, ..Request::default() };
        let mut reader = Reader::new(self, &request)?;
        reader.found.columns = memory::collect(0..self.columns)?;
        reader.find_criteria()?;
        Ok(reader.found.columns)
    }
}

impl<'a> Reader<'a> {
    fn new(table: &'a Table<'a>, request: &'a Request<'a>) -> Result<Self> {
        let criteria = request.criteria;
        // Criteria that are just numbered go by position, unless the headings have those numbers.
        let are_all_headings = criteria.iter().all(|criterion| table.headings.contains(criterion));
        let have_names =
            !criteria.is_empty() && (!are_numbered(criteria.iter()) || are_all_headings);
        let by_name = have_names && !table.headings.is_empty();
        let mut requested = memory::filled(table.columns, false)?;
        if by_name {
            let criteria = NameIndex::new(criteria.iter().copied(), Named::Headings)?;
            for (is_requested, heading) in requested.iter_mut().zip(table.headings) {
                *is_requested = criteria.has(heading)?;
            }
        }
        Ok(Self { table, request, by_name, requested, is_file: false, found: Layout::default() })
    }

    /// Starts the layout from the rows and columns that are not blank.
    fn leave_out_blanks(&mut self) -> Result<()> {
        let table = self.table;
        let is_filled = |row, column| table.cell(row, column) != Cell::Blank;
        let is_name = |name: &&str| !name.is_empty() && parse(name).is_none();
        self.found.rows = those_or_all(table.rows, |row| {
            table.row_names.get(row).is_some_and(is_name)
                || (0..table.columns).any(|column| is_filled(row, column))
        })?;
        let are_all_needed = !self.by_name && table.columns == self.request.criteria.len();
        self.found.columns = those_or_all(table.columns, |column| {
            are_all_needed
                || self.is_requested(column)
                || (0..table.rows).any(|row| is_filled(row, column))
        })?;
        self.found.warnings.extend(self.doubt_of_empty_column());
        Ok(())
    }

    /// A heading over nothing may be a criterion that has lost its values.
    fn doubt_of_empty_column(&self) -> Option<String> {
        if self.by_name {
            return None;
        }
        let table = self.table;
        let mut left_out =
            (0..table.columns).filter(|column| self.found.columns.binary_search(column).is_err());
        let column = left_out.find(|&column| !is_made_up(table.heading(column)))?;
        Some(format!(
            "column {} of {} is empty, and was left out. Fill it in, or remove it",
            table.column_label(column),
            table.title()
        ))
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.found.rows.iter().map(move |&row| self.table.cell(row, column))
    }

    pub(super) fn name(&self, row: usize) -> Cow<'a, str> {
        self.table.row_name(row, self.found.name_column)
    }

    pub(super) fn is_requested(&self, column: usize) -> bool {
        self.requested[column]
    }

    fn find_criteria(&mut self) -> Result<()> {
        if self.by_name {
            self.found.columns = self.columns_by_name()?;
        }
        self.found.columns.iter().try_for_each(|&column| self.check_numbers(column))?;
        self.check_column_count()?;
        if self.request.criteria.is_empty() && !self.table.headings.is_empty() {
            self.check_headings()?;
        }
        Ok(())
    }

    fn check_column_count(&self) -> Result<()> {
        let (table, columns, n) = (self.table, &self.found.columns, self.request.criteria.len());
        if columns.is_empty() || n > 0 && columns.len() != n {
            let needed = if n > 0 { n.to_string() } else { "at least 1".into() };
            // A bare vector of scores has the wrong length, where a table has the wrong columns.
            let topic =
                if table.headings.is_empty() && n > 0 { Topic::Length } else { Topic::Table };
            return Err(Error::invalid(format!(
                "{} has {} columns of scores; it must have {needed}, one for each criterion",
                table.title(),
                columns.len()
            ))
            .about(topic));
        }
        table.check_criteria_count(columns.len())
    }

    /// The headings are to be the names of the criteria.
    fn check_headings(&self) -> Result<()> {
        let columns = self.found.columns.iter().copied();
        let heading = |column| self.table.heading(column);
        let Some(column) = first_unfit(columns, heading)? else { return Ok(()) };
        let fault = format!(
            "has the heading {} over column {}; it must be neither empty nor repeated",
            Quoted(heading(column)),
            column + 1
        );
        Err(self.table.refusal(fault).at(None, column))
    }

    /// The column of each criterion. Only a table of measurements may have others beside them.
    fn columns_by_name(&self) -> Result<Vec<usize>> {
        let (table, criteria, columns) = (self.table, self.request.criteria, &self.found.columns);
        let headings = memory::collect(columns.iter().map(|&column| table.heading(column)))?;
        let places = NameIndex::pair_off(criteria, &headings, Named::Headings)?;

        let is_stray =
            |&place: &usize| match places.iter().filter(|&&used| used == Some(place)).count() {
                0 => !self.request.measurements || criteria.contains(&headings[place]),
                uses => uses > 1,
            };
        if let Some(place) = (0..columns.len()).find(is_stray) {
            let fault = format!(
                "has an unknown or repeated column {}; its columns must be the criteria {}",
                Quoted(headings[place]),
                listed(criteria.iter(), ROOM_FOR_CRITERIA)
            );
            return Err(table.refusal(fault).at(None, columns[place]));
        }
        if let Some(missing) = places.iter().position(Option::is_none) {
            let name = Quoted(criteria[missing]);
            return Err(
                table.refusal(format!("has no column {name}; it must have one for each criterion"))
            );
        }
        Ok(places.into_iter().flatten().map(|place| columns[place]).collect())
    }

    fn find_alternatives(&mut self) -> Result<()> {
        let (table, rows, wanted) = (self.table, &self.found.rows, self.request.alternatives);
        if !wanted.is_empty() && rows.len() != wanted.len() {
            return Err(table.refusal(format!(
                "has {} rows; it must have {}, one for each alternative",
                rows.len(),
                wanted.len()
            )));
        }
        if self.found.name_column.is_none() && table.row_names.is_empty() {
            return Ok(());
        }
        if let Some(row) = first_unfit(rows.iter().copied(), |row| self.name(row))? {
            return Err(Error::invalid(format!(
                "the name of {}[{}] is {}; it must be neither empty nor repeated. Name that row, \
                 or remove it if it is no alternative",
                table.title(),
                row + 1,
                Quoted(&self.name(row))
            ))
            .about(Topic::Table)
            .at(row, self.found.name_column));
        }
        if wanted.is_empty() { Ok(()) } else { self.put_rows_in_wanted_order() }
    }

    fn put_rows_in_wanted_order(&mut self) -> Result<()> {
        let (rows, wanted) = (&self.found.rows, self.request.alternatives);
        let names = memory::collect(rows.iter().map(|&row| self.name(row)))?;
        let names = borrowed(&names)?;
        let places = NameIndex::pair_off(wanted, &names, Named::Alternatives)?;
        if let Some(missing) = places.iter().position(Option::is_none) {
            // Numbers only count the rows, so these are then taken in their order.
            if are_numbered(wanted.iter()) || are_numbered(names.iter()) {
                return Ok(());
            }
            return Err(self.table.refusal(format!(
                "has no row {}; it must have one for each alternative",
                Quoted(wanted[missing])
            )));
        }
        self.found.rows =
            memory::gather(places.into_iter().flatten().map(|place| Ok(rows[place])))?;
        Ok(())
    }
}

/// The indices to `keep`. If that is none, all stay, so that an error can name a cell.
fn those_or_all(count: usize, keep: impl Fn(usize) -> bool) -> Result<Vec<usize>> {
    let mut indices = memory::collect(0..count)?;
    if (0..count).any(&keep) {
        indices.retain(|&index| keep(index));
    }
    Ok(indices)
}
