//! Capacity arithmetic. It takes any finite set function, and does not check monotonicity.

#![allow(
    dead_code,
    reason = "the constants are for the header, and a test matches them to their table"
)]

use std::ffi::CStr;

use crate::decision::{self, Form};
use crate::ffi::constants::chosen;
use crate::ffi::guard::guard;
use crate::ffi::pointers::{input, output};
use crate::ffi::status::capgen_status;
use crate::lattice::checked_length;
use crate::{Result, buffer_length};

/// A row is the 2^n values of a capacity, indexed by bit mask. n up to 20.
pub const CAPGEN_FORM_GENERAL: u32 = 0;
/// A row is the n(n+1)/2 Moebius values m_1..m_n, m_12, m_13, .., m_1n, m_23, ... n up to 64.
pub const CAPGEN_FORM_TWO_ADDITIVE: u32 = 1;

pub(in crate::ffi) const FORMS: [(&CStr, Form); 2] =
    [(c"general", Form::General), (c"two_additive", Form::TwoAdditive)];

/// The form that `number` names, and `count` rows in that form.
pub(in crate::ffi) unsafe fn rows_in_form<'a>(
    n: u32,
    number: u32,
    count: usize,
    capacities: *const f64,
) -> Result<(Form, &'a [f64])> {
    let form = chosen("form", &FORMS, number)?;
    let length = checked_length(form.row_length(n)?, count)?;
    // SAFETY: the caller provides `count` rows.
    Ok((form, unsafe { input("capacities", capacities, length) }?))
}

type Integral = fn(u32, Form, &[f64], &[f64], &mut [f64]) -> Result<()>;

/// Requires n scores for each alternative, and room for its integral under each of the rows.
unsafe fn integrals(
    integral: Integral,
    n: u32,
    (form, capacities): (Form, &[f64]),
    alternative_count: usize,
    scores: *const f64,
    out: *mut f64,
) -> Result<()> {
    let count = capacities.len() / form.row_length(n)?;
    // SAFETY: the caller vouches for both lengths.
    unsafe {
        let scores = input("scores", scores, alternative_count.saturating_mul(n as usize))?;
        let out = output("out", out, checked_length(alternative_count, count)?)?;
        integral(n, form, capacities, scores, out)
    }
}

/// Gives the Choquet integral of n scores, which may be negative or tied, under one capacity.
///
/// Like all the arithmetic, it takes any finite set function: see capgen_check_capacities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_choquet(
    n: u32,
    capacity: *const f64,
    scores: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let capacity = input("capacity", capacity, buffer_length(n, 1)?)?;
        let scores = input("scores", scores, n as usize)?;
        decision::choquet(n, Form::General, capacity, scores, output("out", out, 1)?)
    })
}

/// Writes the Choquet integrals of several alternatives under `count` rows of a CAPGEN_FORM_.
///
/// `scores` holds n values for each alternative. out[c * alternative_count + a] gets the integral
/// of alternative a under capacity c.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_choquet_batch(
    n: u32,
    form: u32,
    count: usize,
    capacities: *const f64,
    alternative_count: usize,
    scores: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let rows = rows_in_form(n, form, count, capacities)?;
        integrals(decision::choquet, n, rows, alternative_count, scores, out)
    })
}

/// Like capgen_choquet_batch, for the Sugeno integral: the greatest min(mu(S), the least score in S).
///
/// It compares scores with the values of a capacity, so they must be from 0 to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sugeno_batch(
    n: u32,
    form: u32,
    count: usize,
    capacities: *const f64,
    alternative_count: usize,
    scores: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let rows = rows_in_form(n, form, count, capacities)?;
        integrals(decision::sugeno, n, rows, alternative_count, scores, out)
    })
}

/// Writes the orness of each of `count` rows of a CAPGEN_FORM_. n is at least 2.
///
/// That is the mean, over the sizes 1 to n - 1, of the mean value of the subsets of that size. It is 0
/// for the minimum, 1/2 for any weighted mean, and 1 for the maximum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_orness_batch(
    n: u32,
    form: u32,
    count: usize,
    capacities: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let (form, capacities) = rows_in_form(n, form, count, capacities)?;
        decision::orness(n, form, capacities, output("out", out, count)?)
    })
}

/// Writes the n Shapley values of one capacity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_shapley(
    n: u32,
    capacity: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let capacity = input("capacity", capacity, buffer_length(n, 1)?)?;
        decision::shapley(n, Form::General, capacity, output("out", out, n as usize)?)
    })
}

/// Writes the n Shapley values of each of `count` rows of a CAPGEN_FORM_.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_shapley_batch(
    n: u32,
    form: u32,
    count: usize,
    capacities: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let (form, capacities) = rows_in_form(n, form, count, capacities)?;
        decision::shapley(n, form, capacities, output("out", out, count * n as usize)?)
    })
}

/// Writes the n(n-1)/2 interaction indices I_12, I_13, .., I_1n, I_23, ... of one capacity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_interactions(
    n: u32,
    capacity: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let capacity = input("capacity", capacity, buffer_length(n, 1)?)?;
        decision::interactions(n, Form::General, capacity, output("out", out, pair_count(n))?)
    })
}

/// Writes the n(n-1)/2 interaction indices of each of `count` rows of a CAPGEN_FORM_.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_interactions_batch(
    n: u32,
    form: u32,
    count: usize,
    capacities: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let (form, capacities) = rows_in_form(n, form, count, capacities)?;
        decision::interactions(n, form, capacities, output("out", out, count * pair_count(n))?)
    })
}

fn pair_count(n: u32) -> usize {
    (n * (n - 1) / 2) as usize
}

/// Replaces each of `count` rows of 2^n values, in place, by its Moebius transform.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_to_moebius(n: u32, count: usize, rows: *mut f64) -> capgen_status {
    // SAFETY: the caller provides the documented length.
    guard(|| decision::to_moebius(n, unsafe { output("rows", rows, buffer_length(n, count)?) }?))
}

/// Replaces each of `count` rows of 2^n Moebius values, in place, by its set function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_from_moebius(
    n: u32,
    count: usize,
    rows: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented length.
    guard(|| decision::from_moebius(n, unsafe { output("rows", rows, buffer_length(n, count)?) }?))
}

/// Replaces each of `count` rows of 2^n values, in place, by its conjugate mu(N) - mu(N minus S).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_conjugate(n: u32, count: usize, rows: *mut f64) -> capgen_status {
    // SAFETY: the caller provides the documented length.
    guard(|| decision::conjugate(n, unsafe { output("rows", rows, buffer_length(n, count)?) }?))
}

/// Writes the 2^n values of each of `count` rows of CAPGEN_FORM_TWO_ADDITIVE. n up to 20.
///
/// Each row must be a capacity to within 1e-9, and its expansion is one exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_expand_two_additive(
    n: u32,
    count: usize,
    compact: *const f64,
    out: *mut f64,
) -> capgen_status {
    // SAFETY: the caller provides the documented lengths.
    guard(|| unsafe {
        let out = output("out", out, buffer_length(n, count)?)?;
        let compact = input("compact", compact, count * Form::TwoAdditive.row_length(n)?)?;
        decision::expand_two_additive(n, compact, out)
    })
}
