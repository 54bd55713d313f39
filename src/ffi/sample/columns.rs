//! Drawing capacities into columns.

use super::sampler::capgen_sampler;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{input, output, shared};
use crate::ffi::status::capgen_status;
use crate::lattice::checked_length;
use crate::memory;

/// Like capgen_sampler_fill, but writes value j of row `first + i` to `columns[j][i]`.
///
/// `columns` holds one pointer for each value of a row, each to `count` doubles that overlap no
/// others. This fills a column-major matrix or a data frame, in any order, with no second copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_fill_columns(
    sampler: *const capgen_sampler,
    first: u64,
    count: usize,
    columns: *const *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, and a separate buffer for each value of a row.
    guard(|| unsafe {
        let sampler = &shared("sampler", sampler)?.0;
        if checked_length(sampler.row_length(), count)? == 0 {
            return Ok(());
        }
        let mut buffers = Vec::new();
        for &column in input("columns", columns, sampler.row_length())? {
            memory::push(&mut buffers, output("a pointer in columns", column, count)?)?;
        }
        sampler.fill_columns(first, &mut buffers)
    })
}
