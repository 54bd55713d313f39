//! Tables that hold a capacity in each row.

use super::cells::{capgen_table, give, with_table};
use crate::ffi::arguments::{capgen_argument, with_arguments};
use crate::ffi::capacity::arithmetic::FORMS;
use crate::ffi::guard::guard_warning;
use crate::ffi::pointers::output;
use crate::ffi::status::capgen_status;
use crate::named::columns;
use crate::table::Sheet;

/// Reads the headings of a table with one capacity a row, such as "{1,2}", "X.1.2." or "mu12".
///
/// `places` gets the place of each column in a row of this library. `out` gets a table without rows
/// whose headings are the criteria, and whose name is the form; free it with capgen_table_free. The
/// argument "as" is "general", "any" to allow compact rows too, or "sample" to allow rows that lack the
/// empty or the full set. "order" is "mask" or "cardinality", for columns that name no subsets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_read_columns(
    table: *const capgen_table,
    count: usize,
    arguments: *const capgen_argument,
    places: *mut u32,
    out: *mut *mut capgen_table,
) -> capgen_status {
    // SAFETY: the caller provides the table, the arguments and the documented room.
    guard_warning(|warnings| unsafe {
        give(out, || {
            let found = with_table(table, |table| {
                with_arguments(count, arguments, |all| columns::read(table, all, warnings))
            })?;
            let form = FORMS[found.form as usize].0.to_string_lossy();
            let sheet = Sheet::of_headings(&form, found.criteria.to_vec())?;
            output("places", places, found.places.len())?.copy_from_slice(&found.places);
            Ok(sheet)
        })
    })
}
