//! Finds the alternatives and the criteria among the rows and columns of a table.

use std::borrow::Cow;

use super::context::{Context, Request};
use crate::capacity::two_additive::MAX_TWO_ADDITIVE_CRITERIA;
use crate::table::cells::{Cell, Table};
use crate::table::grades::Grading;
use crate::table::matching::{NameIndex, Named};
use crate::table::names::{are_numbered, borrowed, first_unfit};
use crate::table::provenance::Provenance;
use crate::table::treatment::Treatment;
use crate::text::{Quoted, listed};
use crate::{Error, Result, Topic, memory};

/// The bytes that a message spends on the criteria that a table must have.
const ROOM_FOR_CRITERIA: usize = 2000;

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
pub(in crate::table) struct Reader<'a> {
    pub(in crate::table) table: Table<'a>,
    pub(super) request: Request<'a>,
    pub(in crate::table) treatment: Treatment<'a>,
    pub(in crate::table) file: Option<&'a Provenance<'a>>,
    pub(super) has_given_names: bool,
    /// Whether columns are matched to the criteria by name, and not by position.
    pub(super) by_name: bool,
    /// For each column, whether its heading names one of the criteria.
    requested: Vec<bool>,
    /// For each column, its grades.
    pub(in crate::table) gradings: Vec<Option<&'a Grading>>,
    /// The names of the rows that the user has had left out.
    pub(in crate::table) excluded: Vec<String>,
    pub(in crate::table) found: Layout,
}

impl Table<'_> {
    /// Finds the scores, leaving out blank rows and columns, row numbers and the column of names.
    ///
    /// Refuses a table that cannot be read, and warns of what is nearly always a mistake.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a table that cannot be read, or
    /// that does not meet the `request`.
    pub fn read(&self, request: &Request<'_>) -> Result<Layout> {
        let table = Table { numbers: &self.plain_numbers()?, ..*self };
        let mut reader =
            Reader::locate(table, Context { request: *request, ..Context::default() })?;
        reader.check()?;
        Ok(reader.found)
    }

    /// The column of each criterion, in a table that has headings or none, and no rows.
    pub(in crate::table) fn columns_of(&self, criteria: &[&str]) -> Result<Vec<usize>> {
        let request = Request { criteria, ..Request::default() };
        let mut reader = Reader::new(*self, Context { request, ..Context::default() })?;
        reader.found.columns = memory::collect(0..self.columns)?;
        reader.find_criteria()?;
        reader.check_column_count()?;
        Ok(reader.found.columns)
    }
}

impl<'a> Reader<'a> {
    /// Finds the rows of the alternatives, the column of their names, and the columns of the criteria.
    pub(in crate::table) fn locate(table: Table<'a>, context: Context<'a>) -> Result<Self> {
        table.check_criteria_count(context.request.criteria.len())?;
        let mut reader = Self::new(table, context)?;
        reader.leave_out_blank_rows()?;
        reader.leave_out_blank_columns()?;
        reader.check_separator()?;
        reader.spot_grades()?;
        // Bounds that have a row for each alternative need none left out or taken back.
        let is_whole = reader.found.rows.len() == reader.request.alternatives.len();
        let excludes = !reader.treatment.exclude.is_empty();
        if excludes && !is_whole {
            // The names are needed to find those rows, and the columns may look otherwise without them.
            reader.find_name_column()?;
            reader.take_back_rows_of_gaps()?;
            reader.exclude_rows()?;
            reader.found = Layout { rows: reader.found.rows, ..Layout::default() };
            reader.leave_out_blank_columns()?;
        }
        reader.check_rows_of_text()?;
        reader.find_name_column()?;
        if !excludes && !is_whole {
            reader.take_back_rows_of_gaps()?;
        }
        reader.found.warnings.extend(reader.doubt_of_rows_of_gaps());
        reader.find_criteria()?;
        reader.assign_grades()?;
        Ok(reader)
    }

    /// Refuses what is wrong with the numbers and the names that were located, and warns of mistakes.
    pub(in crate::table) fn check(&mut self) -> Result<()> {
        self.found.columns.iter().try_for_each(|&column| self.check_numbers(column))?;
        self.check_column_count()?;
        self.find_alternatives()?;
        if self.request.alternatives.is_empty() { self.warn_of_mistakes() } else { Ok(()) }
    }

    fn new(table: Table<'a>, context: Context<'a>) -> Result<Self> {
        let Context { request, treatment, file, has_given_names } = context;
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
        Ok(Self {
            table,
            request,
            treatment,
            file,
            has_given_names,
            by_name,
            requested,
            gradings: memory::filled(table.columns, None)?,
            excluded: Vec::new(),
            found: Layout::default(),
        })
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
        // So many columns are refused before any time is spent on their cells.
        if self.found.columns.len() > MAX_TWO_ADDITIVE_CRITERIA as usize {
            self.check_column_count()?;
        }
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
            let fault = format!(
                "{} has {} columns of scores; it must have {needed}, one for each criterion",
                table.title(),
                columns.len()
            );
            return Err(self.or_misread(Error::invalid(fault).about(topic)));
        }
        table.check_criteria_count(columns.len())
    }

    /// The headings are to be the names of the criteria.
    fn check_headings(&self) -> Result<()> {
        let columns = self.found.columns.iter().copied();
        let heading = |column| self.table.heading(column);
        let Some(column) = first_unfit(columns, heading)? else { return Ok(()) };
        let number = column + 1;
        let fault = match heading(column) {
            "" => format!(
                "has no heading over column {number}. Give it one, or choose the columns with the \
                 argument criteria"
            ),
            heading => format!(
                "has the heading {} over column {number}; it must be neither empty nor repeated",
                Quoted(heading)
            ),
        };
        Err(self.refusal_of_headings(fault).at(None, column))
    }

    pub(super) fn refusal_of_headings(&self, fault: String) -> Error {
        self.or_misread(self.table.refusal(fault))
    }

    /// The headings of a file may have been taken from the wrong line, or parted at the wrong sign.
    fn or_misread(&self, error: Error) -> Error {
        match self.file {
            Some(file) => error.and(&file.remedy),
            None => error,
        }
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
            return Err(self.refusal_of_headings(fault).at(None, columns[place]));
        }
        if let Some(missing) = places.iter().position(Option::is_none) {
            let name = Quoted(criteria[missing]);
            let fault = format!("has no column {name}; it must have one for each criterion");
            return Err(self.refusal_of_headings(fault));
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
                 or remove it if it is no alternative. The argument exclude of score_table \
                 leaves rows out, and its argument alternatives chooses another column of names",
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
