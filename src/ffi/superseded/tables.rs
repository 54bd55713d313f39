//! Tables as bare numbers, whose scale no analysis can check.

use libc::c_char;

use crate::ffi::guard::guard;
use crate::ffi::pointers::{input, optional_string, output, shared, strings, write_text};
use crate::ffi::status::capgen_status;
use crate::ffi::table::cells::{capgen_table, with_table};
use crate::memory;
use crate::table::Request;
use crate::table::names::borrowed;

/// The place that capgen_read_table gives to the column of names.
pub const CAPGEN_NAME_COLUMN: i32 = -1;

/// What is known of a table beforehand; all zeros if nothing is. Names that are "1", "2" and so on
/// count as no names.
#[repr(C)]
pub struct capgen_table_request {
    /// Nonzero if it holds measurements. Those may be on any scales, and beside other columns.
    pub measurements: u8,
    /// The heading of the column that names the alternatives, or NULL to look for one.
    pub name_column: *const c_char,
    /// The number of criteria that it must have.
    pub criterion_count: usize,
    /// Their names.
    pub criteria: *const *const c_char,
    /// The number of alternatives that it must have, if it goes with another table.
    pub alternative_count: usize,
    /// Their names.
    pub alternatives: *const *const c_char,
}

/// Superseded by capgen_scores_new, whose table remembers its names and its scale.
///
/// Turns a table of measurements into scores, from 0 at each column's worst level to 1 at its best.
///
/// `minimize`, `worst` and `best` have a value for each column, of which there are at most 64. A
/// level that is NaN is replaced by the column's own least or greatest value, so the scores then
/// depend on which alternatives are listed. A column is a cost if its `minimize` is nonzero, or if
/// its best level is given below its worst. A measurement beyond the levels is refused.
///
/// `scores` gets a value for each cell. `description` says what was done, a line for each column.
/// `*length` gets its bytes without the closing zero; `size` must exceed that, or be 0 for no text.
/// The levels are written in either case, and a second call on them gives the same description.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_score_table(
    table: *const capgen_table,
    minimize: *const u8,
    worst: *mut f64,
    best: *mut f64,
    scores: *mut f64,
    size: usize,
    description: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides the documented table and lengths.
    guard(|| unsafe {
        with_table(table, |table| {
            let minimize = input("minimize", minimize, table.columns)?;
            let minimize = memory::collect(minimize.iter().map(|&flag| flag != 0))?;
            let worst = output("worst", worst, table.columns)?;
            let best = output("best", best, table.columns)?;
            let scores = output("scores", scores, table.numbers.len())?;
            let made = table.score(&minimize, worst, best)?;
            write_text(&made.description, size, description, length)?;
            worst.copy_from_slice(&made.worst);
            best.copy_from_slice(&made.best);
            scores.copy_from_slice(&made.scores);
            Ok(())
        })
    })
}

/// Superseded by capgen_scores_new, whose table remembers its names and its scale.
///
/// Writes the scores of further measurements, on the levels that capgen_score_table gave.
///
/// One beyond the levels is refused. If `uncertain` is nonzero, as for bounds and draws, it scores
/// below 0 or above 1 instead. `warning` is empty unless the numbers look like scores already; it
/// is written like the description of capgen_score_table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_rescale(
    table: *const capgen_table,
    worst: *const f64,
    best: *const f64,
    uncertain: u8,
    scores: *mut f64,
    size: usize,
    warning: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides the documented table and lengths.
    guard(|| unsafe {
        with_table(table, |table| {
            let worst = input("worst", worst, table.columns)?;
            let best = input("best", best, table.columns)?;
            let scores = output("scores", scores, table.numbers.len())?;
            let (made, doubt) = table.rescale(worst, best, uncertain != 0)?;
            write_text(&doubt.unwrap_or_default(), size, warning, length)?;
            scores.copy_from_slice(&made);
            Ok(())
        })
    })
}

/// Superseded by capgen_scores_new, whose table remembers its names and its scale.
///
/// Finds the scores in a table as a user saved it, and checks it for the usual mistakes.
///
/// `row_places` and `column_places` get, for each row and column, its place among the alternatives
/// or the criteria, from 1. It is 0 for one that is left out, as blank ones and row numbers are, or
/// CAPGEN_NAME_COLUMN. `warnings` has a line for each likely mistake; it is written like the
/// description of capgen_score_table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_read_table(
    table: *const capgen_table,
    request: *const capgen_table_request,
    row_places: *mut i32,
    column_places: *mut i32,
    size: usize,
    warnings: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides the documented table, request and lengths.
    guard(|| unsafe {
        let request = shared("request", request)?;
        let criteria = strings("criteria", request.criteria, request.criterion_count)?;
        let alternatives =
            strings("alternatives", request.alternatives, request.alternative_count)?;
        let request = Request {
            measurements: request.measurements != 0,
            name_column: &optional_string(request.name_column)?,
            criteria: &borrowed(&criteria)?,
            alternatives: &borrowed(&alternatives)?,
        };
        with_table(table, |table| {
            let row_places = output("row_places", row_places, table.rows)?;
            let column_places = output("column_places", column_places, table.columns)?;
            let layout = table.read(&request)?;
            write_text(&layout.warnings.join("\n"), size, warnings, length)?;
            write_places(row_places, &layout.rows);
            write_places(column_places, &layout.columns);
            if let Some(column) = layout.name_column {
                column_places[column] = CAPGEN_NAME_COLUMN;
            }
            Ok(())
        })
    })
}

fn write_places(places: &mut [i32], kept: &[usize]) {
    places.fill(0);
    kept.iter().zip(1..).for_each(|(&index, place)| places[index] = place);
}
