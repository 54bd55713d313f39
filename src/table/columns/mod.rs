//! Which subset each column of a table of capacities stands for, as other programs head them.

mod compact;
mod general;
mod headings;

pub(crate) use self::headings::Columns;
use super::cells::Table;
use super::names::numbered;
use crate::capacity::Form;
use crate::text::Quoted;
use crate::{MAX_CRITERIA, Result, Topic, Warning, cardinality_order, memory};

/// What the rows of a table may be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rows {
    /// 2^n values, or a compact 2-additive row.
    Any,
    /// 2^n values.
    General,
    /// 2^n values, which may lack those of the empty and the full set.
    Sample,
}

/// The order of columns whose headings name no subsets.
#[derive(Clone, Copy)]
pub(crate) enum Order {
    Mask,
    Cardinality,
}

impl Order {
    fn masks(self, n: u32) -> Result<Vec<u32>> {
        match self {
            Self::Mask => memory::collect(0..1 << n),
            Self::Cardinality => cardinality_order(n),
        }
    }
}

impl Columns {
    pub(crate) fn new(
        table: &Table<'_>,
        rows: Rows,
        order: Order,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        table.check_shape()?;
        let width = table.columns;
        let is_general = width.is_power_of_two() && (1..=MAX_CRITERIA).contains(&width.ilog2());
        match rows {
            Rows::Sample => of_sample(table, order),
            Rows::Any | Rows::General if is_general => of_general_rows(table, order, warnings),
            Rows::Any => of_compact_rows(table, warnings),
            Rows::General => Err(table.wrong_width("2^n, for an n from 1 to 20")),
        }
    }
}

fn of_general_rows(
    table: &Table<'_>,
    order: Order,
    warnings: &mut Vec<Warning>,
) -> Result<Columns> {
    let n = table.columns.ilog2();
    match general::by_name(table)? {
        Some(columns) if columns.criteria.len() == n as usize => Ok(columns),
        Some(_) => Err(table.wrong_width("2^n, those of the empty and the full set among them")),
        None => {
            warnings.extend(unread_headings(table));
            let (criteria, places) = (numbered(n as usize)?, order.masks(n)?);
            Ok(Columns { form: Form::General, criteria, places })
        }
    }
}

fn of_compact_rows(table: &Table<'_>, warnings: &mut Vec<Warning>) -> Result<Columns> {
    let n = compact::criteria_count(table)?;
    if let Some(columns) = compact::by_name(table, n)? {
        return Ok(columns);
    }
    warnings.extend(unread_headings(table));
    let places = memory::collect(0..table.columns as u32)?;
    Ok(Columns { form: Form::TwoAdditive, criteria: numbered(n)?, places })
}

fn of_sample(table: &Table<'_>, order: Order) -> Result<Columns> {
    if table.rows == 0 {
        return Err(table.refusal("is empty; a metric needs at least 1 capacity".into()));
    }
    if let Some(columns) = general::by_name(table)? {
        return Ok(columns);
    }
    let width = table.columns;
    let starts_empty = width > 0 && (0..table.rows).all(|row| table.number(row, 0) == 0.0);
    // Two values are all that n = 1 has, or the singletons of n = 2.
    let n = if width == 2 && !starts_empty { 2 } else { width.max(2).next_power_of_two().ilog2() };
    if width == 0 || n > MAX_CRITERIA || (1 << n) - width > 2 {
        let allowed = "2^n, for an n from 1 to 20, or lack only the empty or the full set";
        return Err(table.wrong_width(allowed));
    }
    let masks = order.masks(n)?;
    let lacking = masks.len() - width;
    let lacks_empty = lacking == 2 || lacking == 1 && !starts_empty;
    let places = memory::copy(&masks[usize::from(lacks_empty)..][..width])?;
    Ok(Columns { form: Form::General, criteria: numbered(n as usize)?, places })
}

/// Headings such as "V1", "V2" and so on only count the columns. Others were meant to say something.
fn unread_headings(table: &Table<'_>) -> Option<Warning> {
    let number =
        |heading: &str| heading.matches(char::is_numeric).collect::<String>().parse::<u64>().ok();
    let counts_on =
        |pair: &[&str]| number(pair[0]).is_some_and(|one| one.checked_add(1) == number(pair[1]));
    let are_empty = table.headings.iter().all(|heading| heading.is_empty());
    if are_empty || table.headings.windows(2).all(counts_on) {
        return None;
    }
    let message = format!(
        "the column names of {}, such as {}, do not name subsets, so its values and any scores are \
         matched by position. Name the columns as in \"{{a,b}}\", or remove the names",
        table.title(),
        Quoted(table.headings.last()?)
    );
    Some(Warning::new(Topic::Table, message))
}
