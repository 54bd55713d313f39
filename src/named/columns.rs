//! Reads the headings of a table of capacities.

use super::argument::Argument;
use super::arguments::{Arguments, Signature};
use crate::table::Table;
use crate::table::columns::{Columns, Order, Rows};
use crate::{Result, Warning};

const ROWS: [(&str, Rows); 3] =
    [("any", Rows::Any), ("general", Rows::General), ("sample", Rows::Sample)];
const ORDERS: [(&str, Order); 2] = [("mask", Order::Mask), ("cardinality", Order::Cardinality)];

pub(crate) fn read(
    table: &Table<'_>,
    arguments: &[Argument<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<Columns> {
    let arguments = Arguments::new(arguments, Signature::plain(&["as", "order"]), warnings)?;
    let order = arguments.choice("order", &ORDERS)?.unwrap_or(Order::Mask);
    let rows = arguments.choice("as", &ROWS)?.unwrap_or(Rows::Any);
    Columns::new(table, rows, order, warnings)
}
