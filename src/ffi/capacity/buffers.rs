//! Helpers for buffers of capacities.

use crate::ffi::guard::guard;
use crate::ffi::pointers::{exclusive, input, output};
use crate::ffi::status::capgen_status;
use crate::{
    buffer_length, cardinality_order, check_capacities, from_cardinality_order,
    to_cardinality_order,
};

/// The largest n for which a capacity is stored as 2^n values.
pub const CAPGEN_MAX_CRITERIA: u32 = 20;
const _: () = assert!(CAPGEN_MAX_CRITERIA == crate::MAX_CRITERIA);

/// Gives count * 2^n, the doubles in `count` capacities. Fails if their bytes would overflow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_buffer_length(
    n: u32,
    count: usize,
    out: *mut usize,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides room for the result.
        *unsafe { exclusive("out", out) }? = buffer_length(n, count)?;
        Ok(())
    })
}

/// Writes the 2^n masks in cardinality order: by size, then lexicographic, as in kappalab.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_cardinality_order(n: u32, out: *mut u32) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides the documented length.
        unsafe { output("out", out, buffer_length(n, 1)?) }?
            .copy_from_slice(&cardinality_order(n)?);
        Ok(())
    })
}

/// Rearranges `count` rows of 2^n values, in place, from mask order to cardinality order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_to_cardinality_order(
    n: u32,
    count: usize,
    rows: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented length.
    guard(|| to_cardinality_order(n, unsafe { output("rows", rows, buffer_length(n, count)?) }?))
}

/// Rearranges `count` rows of 2^n values, in place, from cardinality order to mask order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_from_cardinality_order(
    n: u32,
    count: usize,
    rows: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented length.
    guard(|| from_cardinality_order(n, unsafe { output("rows", rows, buffer_length(n, count)?) }?))
}

/// Checks that `count` rows of 2^n values are capacities, to within a `tolerance` in [0, 1).
///
/// If not, returns CAPGEN_NOT_A_CAPACITY, and the message names the first row and subsets at fault.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_check_capacities(
    n: u32,
    count: usize,
    rows: *const f64,
    tolerance: f64,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides the documented length.
        let rows = unsafe { input("rows", rows, buffer_length(n, count)?) }?;
        check_capacities(n, rows, tolerance)
    })
}
