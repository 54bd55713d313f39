//! Finds the alternatives and the criteria among the rows and columns of a table.

use std::borrow::Cow;

use crate::table::cells::{Cell, Table};
use crate::table::matching::{NameIndex, Named};
use crate::table::names::are_numbered;
use crate::table::spelling::{is_made_up, parse};
use crate::text::{Quoted, listed};
use crate::{Error, Result, Topic, memory};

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
    /// Starts from the rows and columns that are not blank.
    fn new(table: &'a Table<'a>, request: &'a Request<'a>) -> Result<Self> {
        let criteria = request.criteria;
        let by_name = !table.headings.is_empty()
            && !criteria.is_empty()
            && (!are_numbered(criteria.iter())
                || criteria.iter().all(|criterion| table.headings.contains(criterion)));
        let mut requested = memory::filled(table.columns, false)?;
        if by_name {
            let criteria = NameIndex::new(criteria.iter().copied(), Named::Headings)?;
            for (is_requested, heading) in requested.iter_mut().zip(table.headings) {
                *is_requested = criteria.has(heading)?;
            }
        }
        let found = Layout::default();
        let mut reader = Self { table, request, by_name, requested, is_file: false, found };
        let is_filled = |row, column| table.cell(row, column) != Cell::Blank;
        let is_named = |name: &&str| !name.is_empty() && parse(name).is_none();
        reader.found.rows = those_or_all(table.rows, |row| {
            table.row_names.get(row).is_some_and(is_named)
                || (0..table.columns).any(|column| is_filled(row, column))
        })?;
        let all_needed = !by_name && table.columns == criteria.len();
        reader.found.columns = those_or_all(table.columns, |column| {
            all_needed
                || reader.is_requested(column)
                || (0..table.rows).any(|row| is_filled(row, column))
        })?;
        // A heading over nothing may be a criterion that has lost its values.
        let is_lost = |column: &usize| {
            reader.found.columns.binary_search(column).is_err()
                && !is_made_up(table.heading(*column))
        };
        if !by_name && let Some(column) = (0..table.columns).find(is_lost) {
            let (label, title) = (table.column_label(column), table.title());
            let warning = format!(
                "column {label} of {title} is empty, and was left out. Fill it in, or remove it"
            );
            reader.found.warnings.push(warning);
        }
        Ok(reader)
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
        table.check_criteria_count(columns.len())?;
        if n == 0 && !table.headings.is_empty() {
            let sorted = sorted_by(columns, |column| table.heading(column).into())?;
            if let Some(column) = first_unfit(&sorted, |column| table.heading(column).into()) {
                return Err(table
                    .refusal(format!(
                        "has the heading {} over column {}; it must be neither empty nor repeated",
                        Quoted(table.heading(column)),
                        column + 1
                    ))
                    .at(None, column));
            }
        }
        Ok(())
    }

    fn columns_by_name(&self) -> Result<Vec<usize>> {
        let (table, criteria) = (self.table, self.request.criteria);
        let columns = || self.found.columns.iter().copied();
        let headings = memory::collect(columns().map(|column| table.heading(column)))?;
        let places = NameIndex::pair_off(criteria, &headings, Named::Headings)?;
        let column_at = |place: Option<usize>| Some(self.found.columns[place?]);
        let matched: Vec<_> = places.into_iter().map(column_at).collect();
        let is_spare =
            |column| self.request.measurements && !criteria.contains(&table.heading(column));
        let uses = |column| matched.iter().filter(|&&other| other == Some(column)).count();
        let is_stray = |&column: &usize| uses(column) > 1 || uses(column) == 0 && !is_spare(column);
        if let Some(column) = columns().find(is_stray) {
            return Err(table
                .refusal(format!(
                    "has an unknown or repeated column {}; its columns must be the criteria {}",
                    Quoted(table.heading(column)),
                    listed(criteria.iter(), 2000)
                ))
                .at(None, column));
        }
        let refusal = |criterion| {
            table.refusal(format!(
                "has no column {}; it must have one for each criterion",
                Quoted(criterion)
            ))
        };
        matched
            .iter()
            .zip(criteria)
            .map(|(column, name)| column.ok_or_else(|| refusal(name)))
            .collect()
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
        let sorted = sorted_by(rows, |row| self.name(row))?;
        if let Some(row) = first_unfit(&sorted, |row| self.name(row)) {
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
        let names = memory::collect(names.iter().map(|name| &**name))?;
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

fn sorted_by<'a>(indices: &[usize], name: impl Fn(usize) -> Cow<'a, str>) -> Result<Vec<usize>> {
    let mut sorted = memory::collect(indices.iter().copied())?;
    sorted.sort_unstable_by_key(|&index| (name(index), index));
    Ok(sorted)
}

/// The first index whose name is empty, or that of an earlier one.
fn first_unfit<'a>(sorted: &[usize], name: impl Fn(usize) -> Cow<'a, str>) -> Option<usize> {
    let repeats = sorted.windows(2).filter(|pair| name(pair[0]) == name(pair[1]));
    let empty = sorted.first().filter(|&&index| name(index).is_empty());
    repeats.map(|pair| pair[1]).chain(empty.copied()).min()
}
