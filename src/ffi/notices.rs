//! Gives the failure and the warnings of a thread's last call.

use std::ptr::null;

use libc::c_char;

use super::guard::guard;
use super::last_call::{Notice, read_failure, read_notice};
use super::pointers::exclusive;
use super::status::{CAPGEN_OK, capgen_status};

/// A warning or a failure.
#[repr(C)]
pub struct capgen_notice {
    /// What it is, and the remedy. NULL if there is no such notice.
    pub message: *const c_char,
    /// What it is about: "argument", "length", "table", "columns", "reading", "form", "order",
    /// "scale", "collapsed" or "other". Later releases may add topics.
    pub topic: *const c_char,
    /// The row at fault from 0, which in a file is its line, or else -1.
    pub row: i64,
    /// The column at fault from 0, or else -1.
    pub column: i64,
    /// The number of statements that it is about, such as those that conflict or collapse.
    pub statement_count: usize,
    /// Their indices, from 0.
    pub statements: *const u16,
}

impl From<Notice<'_>> for capgen_notice {
    fn from(notice: Notice<'_>) -> Self {
        let (row, column) = notice.place;
        Self {
            message: notice.message.as_ptr().cast(),
            topic: notice.topic.name().as_ptr(),
            row: row.map_or(-1, |row| row as i64),
            column: column.map_or(-1, |column| column as i64),
            statement_count: notice.statements.len(),
            statements: notice.statements.as_ptr(),
        }
    }
}

/// What is given past the last notice.
fn no_notice() -> capgen_notice {
    capgen_notice { message: null(), ..Notice::plain(&[]).into() }
}

/// The message of this thread's last failure, or "" if it has had none. Never NULL.
///
/// The text stays as it is until this thread's next failure.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_last_error() -> *const c_char {
    read_failure(|failure| failure.message.as_ptr().cast())
}

/// Gives a notice of this thread's last call that returned a status, other than this function.
///
/// The warnings come first, from `index` 0 on, and then the failure if there was one. A warning says
/// that a result is probably not what was meant, so show it to the user. Past the last notice,
/// `message` is NULL. The pointers last until the thread's next such call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_last_notice(
    index: usize,
    out: *mut capgen_notice,
) -> capgen_status {
    // SAFETY: the caller provides room for the result.
    let out = match unsafe { exclusive("out", out) } {
        Ok(out) => out,
        Err(error) => return guard(|| Err(error)),
    };
    *out = read_notice(index, |notice| notice.into()).unwrap_or_else(no_notice);
    CAPGEN_OK
}
