//! The failure and the warnings of a thread's last call.
//!
//! They live in plain arrays, which need no allocation to write and no destructor at the thread's end.

use std::cell::RefCell;
use std::io::Write;

use libc::c_char;

use super::guard::guard;
use super::pointers::{exclusive, output};
use super::status::{CAPGEN_OK, capgen_status};
use crate::model::MAX_STATEMENTS;
use crate::{Error, Topic, Warning};

pub(super) const MESSAGE_BYTES: usize = 4096;
const MAX_WARNINGS: usize = 12;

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
    /// The number of statements that conflict or collapse.
    pub statement_count: usize,
    /// Their indices, from 0.
    pub statements: *const u16,
}

struct Statements {
    count: usize,
    indices: [u16; MAX_STATEMENTS],
}

impl Statements {
    const NONE: Self = Self { count: 0, indices: [0; MAX_STATEMENTS] };

    fn set(&mut self, indices: &[usize]) {
        self.count = indices.len();
        self.indices.iter_mut().zip(indices).for_each(|(slot, &index)| *slot = index as u16);
    }
}

struct Notices {
    /// These three are of the last failure, even if calls have succeeded since.
    message: [u8; MESSAGE_BYTES],
    conflict: Statements,
    failure: (Topic, Option<usize>, Option<usize>),
    has_failed: bool,
    /// The warnings, one after another, and where each starts.
    warnings: [u8; 2 * MESSAGE_BYTES],
    starts: [(usize, Topic); MAX_WARNINGS],
    warning_count: usize,
    collapsed: Statements,
}

thread_local! {
    static LAST: RefCell<Notices> = const {
        RefCell::new(Notices {
            message: [0; _],
            conflict: Statements::NONE,
            failure: (Topic::Other, None, None),
            has_failed: false,
            warnings: [0; _],
            starts: [(0, Topic::Other); _],
            warning_count: 0,
            collapsed: Statements::NONE,
        })
    };
}

/// The message of this thread's last failure, or "" if it has had none. Never NULL.
///
/// The text stays as it is until this thread's next failure.
#[unsafe(no_mangle)]
pub extern "C" fn capgen_last_error() -> *const c_char {
    LAST.with_borrow(|last| last.message.as_ptr().cast())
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
    LAST.with_borrow(|last| {
        let (message, (topic, row, column), statements) =
            match last.starts[..last.warning_count].get(index) {
                Some(&(start, topic)) => {
                    let statements = (topic == Topic::Collapsed).then_some(&last.collapsed);
                    (last.warnings[start..].as_ptr(), (topic, None, None), statements)
                }
                None if last.has_failed && index == last.warning_count => {
                    (last.message.as_ptr(), last.failure, Some(&last.conflict))
                }
                None => (std::ptr::null(), (Topic::Other, None, None), None),
            };
        let [row, column] = [row, column].map(|place| place.map_or(-1, |place| place as i64));
        let statements = statements.map_or(&[][..], |all| &all.indices[..all.count]);
        let (statement_count, statements) = (statements.len(), statements.as_ptr());
        *out = capgen_notice {
            message: message.cast(),
            topic: topic.name().as_ptr(),
            row,
            column,
            statement_count,
            statements,
        };
    });
    CAPGEN_OK
}

/// Gives the statements that this thread's last failure named, if it was CAPGEN_INFEASIBLE.
///
/// Writes their number to `length`, which is 0 after any other failure, and their indices from 0
/// to `indices`, which has room for as many as there were statements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_last_conflict(
    length: *mut usize,
    indices: *mut usize,
) -> capgen_status {
    guard(|| {
        LAST.with_borrow(|Notices { conflict, .. }| {
            // SAFETY: the caller provides the documented room.
            let (length, indices) = unsafe {
                (exclusive("length", length)?, output("indices", indices, conflict.count)?)
            };
            *length = conflict.count;
            indices.iter_mut().zip(conflict.indices).for_each(|(slot, index)| *slot = index.into());
            Ok(())
        })
    })
}

/// Keeps what a call has to say. Warnings that find no room are dropped.
pub(super) fn record(warnings: &[Warning], failure: Option<&Error>) {
    LAST.with_borrow_mut(|last| {
        (last.warning_count, last.has_failed) = (0, failure.is_some());
        let mut start = 0;
        for warning in warnings.iter().take(MAX_WARNINGS) {
            let Some(room) = last.warnings.get_mut(start..).filter(|room| room.len() > 200) else {
                break;
            };
            last.starts[last.warning_count] = (start, warning.topic);
            last.warning_count += 1;
            start += write_cut(room, &warning.message) + 1;
            if warning.topic == Topic::Collapsed {
                last.collapsed.set(&warning.statements);
            }
        }
        if let Some(error) = failure {
            write_cut(&mut last.message, error);
            last.conflict.set(error.conflict());
            last.failure = (error.topic(), error.place().0, error.place().1);
        }
    });
}

/// Writes a message and its closing zero, and gives its length. One that is too long is cut.
fn write_cut(room: &mut [u8], message: &impl std::fmt::Display) -> usize {
    let most = room.len() - 1;
    let mut rest = &mut room[..most];
    let _ = write!(rest, "{message}");
    let written = most - rest.len();
    let length = str::from_utf8(&room[..written]).map_or_else(|cut| cut.valid_up_to(), str::len);
    room[length] = 0;
    length
}
