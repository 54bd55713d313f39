//! The whole assessment of a sample.

use std::ffi::c_char;

use super::measures::MEASURES;
use crate::ffi::constants::chosen;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{
    check_length, create, destroy, exclusive, input, output, shared, write_text,
};
use crate::ffi::saving::{write_bytes, write_length};
use crate::ffi::status::capgen_status;
use crate::ffi::table::cells::{capgen_table, give};
use crate::metrics::{Assessment, assess};
use crate::{Error, buffer_length};

/// Every measure of a sample of up to 2^40 capacities, in constant memory.
///
/// Its measures are the same, bit for bit, however the sample is cut, ordered and merged. It takes
/// 2^n * (8 * bins + 48) bytes, and up to 15 MB besides. Several threads may read it at once, but
/// none while another adds to it: give each thread its own, and merge them.
pub struct capgen_assessment(Assessment);

/// Assesses `count` capacities, at least one. Equals capgen_assessment_new and _add.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assess(
    n: u32,
    count: usize,
    samples: *const f64,
    bins: usize,
    out: *mut *mut capgen_assessment,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard(|| unsafe {
        let samples = input("samples", samples, buffer_length(n, count)?)?;
        create(out, || assess(n, samples, bins).map(capgen_assessment))
    })
}

/// Makes an assessment of no capacities yet. Free it with capgen_assessment_free.
///
/// Each histogram has `bins` bins, at most 2^16, and 2^n * bins is at most 2^25.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_new(
    n: u32,
    bins: usize,
    out: *mut *mut capgen_assessment,
) -> capgen_status {
    // SAFETY: the caller provides room for one pointer.
    guard(|| unsafe { create(out, || Assessment::new(n, bins).map(capgen_assessment)) })
}

/// Adds `count` capacities. If one is refused, none is added; the message counts rows in this call.
///
/// Nor is any added if the call is interrupted. With a progress callback, a call for over 2^21
/// values therefore takes the memory of a second assessment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_add(
    assessment: *mut capgen_assessment,
    count: usize,
    samples: *const f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and `count` rows.
    guard(|| unsafe {
        let assessment = &mut exclusive("assessment", assessment)?.0;
        assessment.add(input("samples", samples, buffer_length(assessment.criteria(), count)?)?)
    })
}

/// Adds all that `other` has seen, which is another assessment with the same n and bins.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_merge(
    assessment: *mut capgen_assessment,
    other: *const capgen_assessment,
) -> capgen_status {
    guard(|| {
        if !other.is_null() && std::ptr::eq(assessment, other) {
            return Err(Error::invalid("other is the assessment itself; it must be another one"));
        }
        // SAFETY: the caller provides two live handles, and they differ.
        unsafe { exclusive("assessment", assessment)?.0.merge(&shared("other", other)?.0) }
    })
}

/// Writes a report for people to read: a heading, the verdict on the second line, and the measures.
///
/// `*length` gets its bytes, without the closing zero. If `size` is 0 that is all, and otherwise
/// `out` holds `size` bytes, which must be more. Later releases may word the report differently.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_report(
    assessment: *const capgen_assessment,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle, `size` bytes and room for the length.
    guard(|| unsafe {
        write_text(&shared("assessment", assessment)?.0.report()?, size, out, length)
    })
}

/// Gives the main measures by cardinality, as a table with names. Free it with capgen_table_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_summary(
    assessment: *const capgen_assessment,
    out: *mut *mut capgen_table,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for one pointer.
    guard(|| unsafe { give(out, || shared("assessment", assessment)?.0.summary()) })
}

/// Gives the number of criteria, of bins, and of capacities so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_shape(
    assessment: *const capgen_assessment,
    n: *mut u32,
    bins: *mut usize,
    count: *mut u64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the three results.
    guard(|| unsafe {
        let assessment = &shared("assessment", assessment)?.0;
        let outputs = (exclusive("n", n)?, exclusive("bins", bins)?, exclusive("count", count)?);
        (*outputs.0, *outputs.1, *outputs.2) =
            (assessment.criteria(), assessment.bins(), assessment.count());
        Ok(())
    })
}

/// Gives the number of values in a CAPGEN_MEASURE_, or 0 if n is past that measure's limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_length(
    assessment: *const capgen_assessment,
    measure: u32,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe {
        *exclusive("out", out)? =
            shared("assessment", assessment)?.0.length(chosen("measure", &MEASURES, measure)?);
        Ok(())
    })
}

/// Writes the values of a CAPGEN_MEASURE_ into `out`, which holds exactly that `length`.
///
/// No value is NaN. Fails if there are no capacities yet, or if n is past the measure's limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_measure(
    assessment: *const capgen_assessment,
    measure: u32,
    length: usize,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe {
        let values =
            shared("assessment", assessment)?.0.measure(chosen("measure", &MEASURES, measure)?)?;
        check_length(length, values.len())?;
        output("out", out, length)?.copy_from_slice(&values);
        Ok(())
    })
}

/// Gives the number of bytes that capgen_assessment_save would now write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_saved_length(
    assessment: *const capgen_assessment,
    out: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe { write_length(&shared("assessment", assessment)?.0, out) })
}

/// Writes the assessment into `out`, which holds exactly that `length`, for another process to load.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_save(
    assessment: *const capgen_assessment,
    length: usize,
    out: *mut u8,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented length.
    guard(|| unsafe { write_bytes(&shared("assessment", assessment)?.0, length, out) })
}

/// Makes an assessment from the `length` bytes that were saved. Damaged bytes are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_load(
    length: usize,
    bytes: *const u8,
    out: *mut *mut capgen_assessment,
) -> capgen_status {
    // SAFETY: the caller provides the documented length and room for one pointer.
    guard(|| unsafe {
        create(out, || Assessment::load(input("bytes", bytes, length)?).map(capgen_assessment))
    })
}

/// Frees an assessment. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_assessment_free(assessment: *mut capgen_assessment) {
    // SAFETY: the caller gives up a live handle.
    unsafe { destroy(assessment) }
}
