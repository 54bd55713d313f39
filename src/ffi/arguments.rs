//! Named arguments.

use std::borrow::Cow;
use std::ptr::{self, null};

use libc::{c_char, c_int};

use super::pointers::{input, optional_string, shared, string};
use super::table::cells::{Cells, capgen_table};
use super::table::handle::capgen_scores;
use crate::named::{Argument, Value};
use crate::table::{MAX_FILE_BYTES, Table};
use crate::{Error, Result, memory};

/// The most bytes in a file. A program need read no more than one byte past that to have it refused.
pub const CAPGEN_MAX_FILE_BYTES: usize = 67108864;
const _: () = assert!(CAPGEN_MAX_FILE_BYTES == MAX_FILE_BYTES);
/// Far more than a thousand statements or a million draws take.
const MAX_ARGUMENTS: usize = 1 << 22;

// The structure is released, and has no field for its kind. So these texts stand for what it cannot
// say, and are known by their addresses.
static TRUE: [u8; 5] = *b"true\0";
static FALSE: [u8; 6] = *b"false\0";
static WAS_NULL: [u8; 5] = *b"NULL\0";

/// One element of a named argument. To give several, repeat the name.
///
/// Make it with one of the functions below, which check it. If you fill it in yourself, its value is
/// the first of `scores`, `table`, `file` and `text` that is not NULL, or else `number`. A name that
/// happens to be NULL, or a value that was forgotten, then means the number 0: the first alternative.
///
/// The page docs/arguments.md lists the arguments of each call, which refuses any other.
#[repr(C)]
pub struct capgen_argument {
    /// The argument, such as "minimize" or "better".
    pub name: *const c_char,
    /// What this element is for: the criterion of a level, the subject of a bound, the group of a
    /// member, the place in a ranking, or what a file or a new alternative is called. A label that has
    /// no use gives a warning, and in a report an error.
    pub label: *const c_char,
    /// A name or a word.
    pub text: *const c_char,
    /// An amount, or the index from 0 of a criterion or an alternative.
    pub number: f64,
    /// A score table.
    pub scores: *const capgen_scores,
    /// Cells.
    pub table: *const capgen_table,
    /// The contents of a file.
    pub file: *const u8,
    /// The bytes of that file.
    pub length: usize,
}

/// An element that is a name or a word.
///
/// This and the next six functions cannot fail and copy nothing. Where they are given NULL, the call
/// that gets their element refuses it.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_text(name: *const c_char, text: *const c_char) -> capgen_argument {
    unless_null(text, capgen_argument { text, ..capgen_number(name, 0.0) })
}

/// An element that is an amount, or the index from 0 of a criterion or an alternative.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_number(name: *const c_char, number: f64) -> capgen_argument {
    let (label, text) = (null(), null());
    capgen_argument {
        name,
        label,
        text,
        number,
        scores: null(),
        table: null(),
        file: null(),
        length: 0,
    }
}

/// An element that is true, or false for 0. It is never taken for a number or a name.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_flag(name: *const c_char, flag: c_int) -> capgen_argument {
    capgen_text(name, if flag == 0 { FALSE.as_ptr().cast() } else { TRUE.as_ptr().cast() })
}

/// An element that is the `length` bytes of a delimited file.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_file(
    name: *const c_char,
    length: usize,
    bytes: *const u8,
) -> capgen_argument {
    let file = if length == 0 { ptr::dangling() } else { bytes };
    unless_null(file, capgen_argument { file, length, ..capgen_number(name, 0.0) })
}

/// An element that is a table of cells.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_cells(name: *const c_char, table: *const capgen_table) -> capgen_argument {
    unless_null(table, capgen_argument { table, ..capgen_number(name, 0.0) })
}

/// An element that is a score table.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_scores_argument(
    name: *const c_char,
    scores: *const capgen_scores,
) -> capgen_argument {
    unless_null(scores, capgen_argument { scores, ..capgen_number(name, 0.0) })
}

/// The same element with a label, as in `capgen_labelled("price", capgen_number("worst", 60000))`.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_labelled(
    label: *const c_char,
    element: capgen_argument,
) -> capgen_argument {
    let label = if label.is_null() { WAS_NULL.as_ptr().cast() } else { label };
    capgen_argument { label, ..element }
}

fn unless_null<T>(value: *const T, element: capgen_argument) -> capgen_argument {
    if value.is_null() {
        capgen_argument { text: WAS_NULL.as_ptr().cast(), ..element }
    } else {
        element
    }
}

fn is(text: *const c_char, marker: &'static [u8]) -> bool {
    ptr::addr_eq(text, marker.as_ptr())
}

/// An element whose texts have been decoded.
struct Element<'a> {
    name: Cow<'a, str>,
    label: Cow<'a, str>,
    contents: Contents<'a>,
}

enum Contents<'a> {
    Text(Cow<'a, str>),
    /// Its place among the tables of the call.
    Table(usize),
    Other(Value<'a>),
}

impl<'a> Element<'a> {
    /// Requires an element as [`capgen_argument`] documents it. Its table is added to `tables`.
    unsafe fn new(given: &'a capgen_argument, tables: &mut Vec<Cells<'a>>) -> Result<Self> {
        // SAFETY: the caller vouches for all that the element points to.
        unsafe {
            let name = string("the name of an argument", given.name)?;
            if is(given.label, &WAS_NULL) {
                return Err(Error::argument(&format!("a label of {name}"), "NULL", "a text"));
            }
            let contents = if !given.scores.is_null() {
                Contents::Other(Value::Scores(&shared("scores", given.scores)?.0))
            } else if !given.table.is_null() {
                memory::push(tables, Cells::new(given.table)?)?;
                Contents::Table(tables.len() - 1)
            } else if !given.file.is_null() {
                Contents::Other(Value::File(input("file", given.file, given.length)?))
            } else if is(given.text, &WAS_NULL) {
                return Err(Error::argument(&name, "NULL", "a value, or be left out"));
            } else if is(given.text, &TRUE) || is(given.text, &FALSE) {
                Contents::Other(Value::Flag(is(given.text, &TRUE)))
            } else if !given.text.is_null() {
                Contents::Text(optional_string(given.text)?)
            } else {
                Contents::Other(Value::Number(given.number))
            };
            Ok(Self { name, label: optional_string(given.label)?, contents })
        }
    }

    fn argument<'t>(&'t self, tables: &'t [Table<'t>]) -> Argument<'t> {
        let value = match &self.contents {
            Contents::Text(text) => Value::Text(text),
            Contents::Table(place) => Value::Table(&tables[*place]),
            Contents::Other(value) => *value,
        };
        Argument::labelled(&self.name, &self.label, value)
    }
}

/// Requires `count` arguments as [`capgen_argument`] documents them.
pub(super) unsafe fn with_arguments<T>(
    count: usize,
    arguments: *const capgen_argument,
    work: impl FnOnce(&[Argument<'_>]) -> Result<T>,
) -> Result<T> {
    if count > MAX_ARGUMENTS {
        return Err(Error::limit(format!(
            "there are {count} arguments; there can be at most {MAX_ARGUMENTS}"
        )));
    }
    let mut cells = Vec::new();
    // SAFETY: the caller vouches for the arguments and for all that they point to.
    let elements = unsafe {
        let given = input("arguments", arguments, count)?;
        memory::gather(given.iter().map(|element| Element::new(element, &mut cells)))?
    };
    // Each of these lists borrows from the one before it.
    let texts = memory::gather(cells.iter().map(Cells::texts))?;
    let tables =
        memory::collect(cells.iter().zip(&texts).map(|(cells, texts)| cells.table(texts)))?;
    work(&memory::collect(elements.iter().map(|element| element.argument(&tables)))?)
}
