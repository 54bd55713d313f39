//! Statements as a list of numbers, and conflicts apart from their notice.

use libc::c_char;

use crate::ffi::guard::guard;
use crate::ffi::last_call::read_failure;
use crate::ffi::model::constraints::capgen_constraints;
use crate::ffi::model::statements::add;
use crate::ffi::pointers::{exclusive, input, output, string};
use crate::ffi::status::capgen_status;

/// Superseded by capgen_constraints_state, which takes each argument by its name.
///
/// Does what capgen_constraints_add_<kind> does, for programs that hold statements as data.
///
/// `arguments` has all `length` numbers of that call, one after another, those of its arrays too.
/// The kind "importance" with {0, 2, 0.1} says that criterion 0 exceeds criterion 2 by 0.1.
/// The two rankings are no kinds of their own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constraints_add(
    constraints: *mut capgen_constraints,
    kind: *const c_char,
    length: usize,
    arguments: *const f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, a string that ends, and `length` numbers.
    unsafe {
        add(constraints, |set| {
            set.add(&string("kind", kind)?, input("arguments", arguments, length)?)
        })
    }
}

/// Superseded by capgen_last_notice, whose notice of a failure has its `statements`.
///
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
        read_failure(|failure| {
            let conflict = failure.statements;
            // SAFETY: the caller provides the documented room.
            let (length, indices) = unsafe {
                (exclusive("length", length)?, output("indices", indices, conflict.len())?)
            };
            *length = conflict.len();
            indices.iter_mut().zip(conflict).for_each(|(slot, &index)| *slot = index.into());
            Ok(())
        })
    })
}
