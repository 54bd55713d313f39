//! Drawing capacities.

use crate::Sampler;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{exclusive, output, shared};
use crate::ffi::status::capgen_status;
use crate::lattice::checked_length;

/// An endless sequence of capacities, named by a seed.
///
/// Make one with capgen_sampler_new, or under statements with capgen_sampler_new_compatible.
/// Row i is the same, bit for bit, for every count, chunking, thread count, CPU and language.
/// Several threads may fill from one sampler at once.
pub struct capgen_sampler(pub(in crate::ffi) Sampler);

/// Limits the threads of later calls to at most 1024. No other call may be using the sampler.
///
/// The default, 0, means CAPGEN_NUM_THREADS, read at each call, or else the cores available.
/// Small jobs use one thread, and no thread outlives its call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_set_threads(
    sampler: *mut capgen_sampler,
    threads: u32,
) -> capgen_status {
    // SAFETY: the caller provides a live handle.
    guard(|| unsafe { exclusive("sampler", sampler) }?.0.set_threads(threads))
}

/// Gives the number of criteria, and the doubles in a row: 2^n, unless the form is compact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_shape(
    sampler: *const capgen_sampler,
    n: *mut u32,
    row_length: *mut usize,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides a live handle and room for both results.
        let (sampler, n, row_length) = unsafe {
            (
                &shared("sampler", sampler)?.0,
                exclusive("n", n)?,
                exclusive("row_length", row_length)?,
            )
        };
        (*n, *row_length) = (sampler.criteria(), sampler.row_length());
        Ok(())
    })
}

/// Gives the CAPGEN_FORM_ of the rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_form(
    sampler: *const capgen_sampler,
    out: *mut u32,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe {
        *exclusive("out", out)? = shared("sampler", sampler)?.0.form() as u32;
        Ok(())
    })
}

/// Gives a count that keeps all threads busy for a fraction of a second.
///
/// Fill in chunks of this many rows to keep your buffer small without losing speed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_chunk_length(
    sampler: *const capgen_sampler,
    out: *mut usize,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides a live handle and room for the result.
        let (sampler, out) = unsafe { (&shared("sampler", sampler)?.0, exclusive("out", out)?) };
        *out = sampler.chunk_length()?;
        Ok(())
    })
}

/// Writes rows `first` to `first + count - 1` of the sequence into `out`.
///
/// Of the rows before `first`, only those in its own batch of at most 512 may have to be drawn. So a
/// cluster can split one job. first + count is at most 2^64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_fill(
    sampler: *const capgen_sampler,
    first: u64,
    count: usize,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for `count` rows.
    guard(|| unsafe {
        let sampler = &shared("sampler", sampler)?.0;
        sampler.fill(first, output("out", out, checked_length(sampler.row_length(), count)?)?)
    })
}

/// Writes the linear extensions of the same rows into `out`, which holds count * (2^n - 2) masks.
///
/// Each lists the subsets other than the empty and the full set, by rising value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_fill_extensions(
    sampler: *const capgen_sampler,
    first: u64,
    count: usize,
    out: *mut u32,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for `count` extensions.
    guard(|| unsafe {
        let sampler = &shared("sampler", sampler)?.0;
        let length = checked_length(sampler.extension_length()?, count)?;
        sampler.fill_extensions(first, output("out", out, length)?)
    })
}
