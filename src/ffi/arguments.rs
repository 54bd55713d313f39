//! Named arguments.

use libc::c_char;

use super::pointers::{input, optional_string, shared, string};
use super::table::cells::{Cells, capgen_table};
use super::table::scores::capgen_scores;
use crate::table::{Argument, MAX_FILE_BYTES, Value};
use crate::{Error, Result, memory};

/// The most bytes in a file. A program need read no more than one byte past that to have it refused.
pub const CAPGEN_MAX_FILE_BYTES: usize = 67108864;
const _: () = assert!(CAPGEN_MAX_FILE_BYTES == MAX_FILE_BYTES);
/// Far more than a thousand statements or a million draws take.
const MAX_ARGUMENTS: usize = 1 << 22;

/// One element of a named argument. To give several, repeat the name. Leave unused fields zero.
///
/// Its value is the first of `scores`, `table`, `file` and `text` that is not NULL, or else `number`.
/// The page docs/arguments.md lists the arguments of each call, which refuses any other.
#[repr(C)]
pub struct capgen_argument {
    /// The argument, such as "minimize" or "better".
    pub name: *const c_char,
    /// What this element is for: the criterion of a level, the group of a member, the place in a
    /// ranking, or what messages call a file.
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
    // SAFETY: the caller vouches for the arguments and for all that they point to.
    unsafe {
        let given = input("arguments", arguments, count)?;
        let texts = memory::gather(given.iter().map(|one| {
            Ok([
                string("the name of an argument", one.name)?,
                optional_string(one.label)?,
                optional_string(one.text)?,
            ])
        }))?;
        let has_table = |one: &&capgen_argument| one.scores.is_null() && !one.table.is_null();
        let cells =
            memory::gather(given.iter().filter(has_table).map(|one| Cells::new(one.table)))?;
        let borrowed = memory::gather(cells.iter().map(Cells::borrowed))?;
        let tables =
            memory::collect(cells.iter().zip(&borrowed).map(|(cells, texts)| cells.table(texts)))?;
        let mut tables = tables.iter();
        let list = memory::gather(given.iter().zip(&texts).map(|(one, [name, label, text])| {
            let value = match has_table(&one).then(|| tables.next()).flatten() {
                Some(table) => Value::Table(table),
                None if !one.scores.is_null() => Value::Scores(&shared("scores", one.scores)?.0),
                None if !one.file.is_null() => Value::File(input("file", one.file, one.length)?),
                None if !one.text.is_null() => Value::Text(text),
                None => Value::Number(one.number),
            };
            Ok(Argument::labelled(name, label, value))
        }))?;
        work(&list)
    }
}
