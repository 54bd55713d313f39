//! Tables of cells, which go in as data and come out as results.

use std::borrow::Cow;
use std::ptr::null;

use libc::c_char;

use crate::ffi::pointers::{borrowed, destroy, exclusive, input, optional_string, shared, strings};
use crate::table::{Sheet, Table};
use crate::{Error, Result, memory};

/// A table of fewer than 2^31 rows and columns. Only `numbers` is needed; other pointers may be
/// NULL. A table that the library gives has names, and no `texts`.
#[repr(C)]
pub struct capgen_table {
    /// The number of rows: the alternatives.
    pub rows: usize,
    /// The number of columns: the criteria.
    pub columns: usize,
    /// A number for each cell, row after row. It is NaN for a cell that is empty or holds text.
    pub numbers: *const f64,
    /// The text of each cell, or "". "NA" and "missing" stand for a missing value.
    pub texts: *const *const c_char,
    /// The name of each row.
    pub row_names: *const *const c_char,
    /// The name of each column.
    pub headings: *const *const c_char,
    /// What messages call the table, or the analysis whose result it is.
    pub name: *const c_char,
}

/// Frees a table that the library gave. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_table_free(table: *mut capgen_table) {
    // SAFETY: the caller gives up a table from `give`, which is the first field of its owner.
    unsafe { destroy(table.cast::<Owner>()) }
}

/// A table, and all that it points to.
#[repr(C)]
struct Owner {
    table: capgen_table,
    numbers: Vec<f64>,
    names: String,
    pointers: Vec<*const c_char>,
}

/// Stores a new table in `*out`. `make` runs only once `out` has passed its checks.
pub(in crate::ffi) unsafe fn give(
    out: *mut *mut capgen_table,
    make: impl FnOnce() -> Result<Sheet>,
) -> Result<()> {
    // SAFETY: the caller vouches for one item.
    let out = unsafe { exclusive("out", out) }?;
    let Sheet { name, row_names, headings, numbers } = make()?;
    let (all, mut names) = ([&name].into_iter().chain(&row_names).chain(&headings), String::new());
    let starts = memory::gather(all.map(|name| {
        let start = names.len();
        memory::append(&mut names, name)
            .and_then(|()| memory::append(&mut names, "\0"))
            .map(|()| start)
    }))?;
    let pointers = memory::collect(starts.into_iter().map(|start| names[start..].as_ptr().cast()))?;
    let (rows, columns) = (row_names.len(), headings.len());
    let (row_names, headings) = (pointers[1..].as_ptr(), pointers[1 + rows..].as_ptr());
    let table = capgen_table {
        rows,
        columns,
        numbers: numbers.as_ptr(),
        texts: null(),
        row_names,
        headings,
        name: pointers[0],
    };
    *out = Box::into_raw(Box::new(Owner { table, numbers, names, pointers })).cast();
    Ok(())
}

/// A table whose texts have been decoded.
pub(in crate::ffi) struct Cells<'a> {
    table: &'a capgen_table,
    numbers: &'a [f64],
    name: Cow<'a, str>,
    /// The texts, the names of the rows and the headings.
    lists: [Vec<Cow<'a, str>>; 3],
}

impl Cells<'_> {
    /// Requires a table as [`capgen_table`] documents it.
    pub(in crate::ffi) unsafe fn new(table: *const capgen_table) -> Result<Self> {
        // SAFETY: the caller vouches for the table and for all that it points to.
        unsafe {
            let table = shared("table", table)?;
            let (rows, columns) = (table.rows, table.columns);
            if i32::try_from(rows.max(columns)).is_err() {
                return Err(Error::limit(format!(
                    "table has {rows} rows and {columns} columns; it must have fewer than 2^31 of each"
                )));
            }
            let numbers = input("numbers", table.numbers, rows.saturating_mul(columns))?;
            let list = |name, list: *const *const c_char, length| {
                strings(name, list, if list.is_null() { 0 } else { length })
            };
            let lists = [
                list("texts", table.texts, numbers.len())?,
                list("row_names", table.row_names, rows)?,
                list("headings", table.headings, columns)?,
            ];
            Ok(Self { table, numbers, name: optional_string(table.name)?, lists })
        }
    }

    pub(in crate::ffi) fn borrowed(&self) -> Result<[Vec<&str>; 3]> {
        Ok([borrowed(&self.lists[0])?, borrowed(&self.lists[1])?, borrowed(&self.lists[2])?])
    }

    pub(in crate::ffi) fn table<'t>(
        &'t self,
        [texts, row_names, headings]: &'t [Vec<&'t str>; 3],
    ) -> Table<'t> {
        let (rows, columns) = (self.table.rows, self.table.columns);
        Table { name: &self.name, rows, columns, numbers: self.numbers, texts, row_names, headings }
    }
}

/// Requires a table as [`capgen_table`] documents it.
pub(in crate::ffi) unsafe fn with_table<T>(
    table: *const capgen_table,
    work: impl FnOnce(&Table<'_>) -> Result<T>,
) -> Result<T> {
    // SAFETY: the caller vouches for the table.
    let cells = unsafe { Cells::new(table) }?;
    work(&cells.table(&cells.borrowed()?))
}
