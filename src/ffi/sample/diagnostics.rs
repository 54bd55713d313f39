//! What a sampler under statements reports of itself.

use std::ffi::{CStr, c_char};

use super::sampler::capgen_sampler;
use crate::decision::{Diagnostics, Mixing};
use crate::ffi::guard::guard;
use crate::ffi::pointers::{exclusive, output, shared, write_text};
use crate::ffi::status::capgen_status;
use crate::{Error, Result};

/// Rejection from an exact sampler. Rows are independent and exactly uniform.
pub const CAPGEN_WAY_REJECTION: u32 = 0;
/// Sweeps of coordinate hit-and-run, a Markov chain that passed its pilot. Rows are nearly independent.
pub const CAPGEN_WAY_CHAIN: u32 = 1;
/// The statements leave one capacity, and every row is that capacity.
pub const CAPGEN_WAY_SINGLE_POINT: u32 = 2;
/// The exact sampler of a family. Rows are independent and exactly uniform.
pub const CAPGEN_WAY_DIRECT: u32 = 3;
/// Flights of the billiard walk, a Markov chain that passed its pilot. Rows are nearly independent.
pub const CAPGEN_WAY_BILLIARD: u32 = 4;

pub(in crate::ffi) const WAY_NAMES: &[&CStr] =
    &[c"rejection", c"chain", c"single_point", c"direct", c"billiard"];

/// Of rejection: the share of the pilot's candidates that satisfied the statements.
pub const CAPGEN_DIAGNOSTIC_ACCEPTANCE_RATE: u32 = 0;
/// Of a chain: the worst split R-hat of its pilot, from chains that started far apart.
pub const CAPGEN_DIAGNOSTIC_R_HAT: u32 = 1;
/// Of a chain: the least bulk effective size of the pilot's draws. Rows are thinned further.
pub const CAPGEN_DIAGNOSTIC_EFFECTIVE_SAMPLE_SIZE: u32 = 2;
/// Of a chain: the sweeps or flights that it discards.
pub const CAPGEN_DIAGNOSTIC_BURN_IN: u32 = 3;
/// Of a chain: the sweeps or flights from one row to the next.
pub const CAPGEN_DIAGNOSTIC_THINNING: u32 = 4;
/// Of a chain of a compatible sampler: the least tail effective size of the pilot's draws.
pub const CAPGEN_DIAGNOSTIC_TAIL_EFFECTIVE_SAMPLE_SIZE: u32 = 5;

pub(in crate::ffi) const DIAGNOSTIC_NAMES: &[&CStr] = &[
    c"acceptance_rate",
    c"r_hat",
    c"effective_sample_size",
    c"burn_in",
    c"thinning",
    c"tail_effective_sample_size",
];

unsafe fn diagnostics_of(sampler: *const capgen_sampler) -> Result<Diagnostics> {
    // SAFETY: the caller provides a live handle.
    unsafe { shared("sampler", sampler) }?.0.diagnostics().ok_or_else(no_statements)
}

fn no_statements() -> Error {
    Error::invalid(
        "sampler has no statements; only a compatible or constrained sampler has diagnostics",
    )
}

/// Gives the CAPGEN_WAY_ that a sampler under statements took.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_way(
    sampler: *const capgen_sampler,
    out: *mut u32,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and room for the result.
    guard(|| unsafe {
        *exclusive("out", out)? = match diagnostics_of(sampler)? {
            Diagnostics::Rejection { .. } => CAPGEN_WAY_REJECTION,
            Diagnostics::Chain(_) => CAPGEN_WAY_CHAIN,
            Diagnostics::SinglePoint => CAPGEN_WAY_SINGLE_POINT,
            Diagnostics::Direct => CAPGEN_WAY_DIRECT,
            Diagnostics::Billiard(_) => CAPGEN_WAY_BILLIARD,
        };
        Ok(())
    })
}

/// Gives a CAPGEN_DIAGNOSTIC_ of a sampler under statements, or NaN if it belongs to another way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_diagnostic(
    sampler: *const capgen_sampler,
    diagnostic: u32,
    out: *mut f64,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides a live handle and room for the result.
        let (diagnostics, out) = unsafe { (diagnostics_of(sampler)?, exclusive("out", out)?) };
        let of_chain = |figure: fn(Mixing) -> f64| match diagnostics {
            Diagnostics::Chain(mixing) | Diagnostics::Billiard(mixing) => figure(mixing),
            _ => f64::NAN,
        };
        *out = match diagnostic {
            CAPGEN_DIAGNOSTIC_ACCEPTANCE_RATE => match diagnostics {
                Diagnostics::Rejection { acceptance_rate } => acceptance_rate,
                _ => f64::NAN,
            },
            CAPGEN_DIAGNOSTIC_R_HAT => of_chain(|mixing| mixing.r_hat),
            CAPGEN_DIAGNOSTIC_EFFECTIVE_SAMPLE_SIZE => {
                of_chain(|mixing| mixing.effective_sample_size)
            }
            CAPGEN_DIAGNOSTIC_BURN_IN => of_chain(|mixing| mixing.burn_in as f64),
            CAPGEN_DIAGNOSTIC_THINNING => of_chain(|mixing| mixing.thinning as f64),
            CAPGEN_DIAGNOSTIC_TAIL_EFFECTIVE_SAMPLE_SIZE => {
                of_chain(|mixing| mixing.tail_effective_sample_size.unwrap_or(f64::NAN))
            }
            _ => {
                return Err(Error::invalid(format!(
                    "diagnostic is {diagnostic}; it must be a CAPGEN_DIAGNOSTIC_ constant, 0 to 5"
                )));
            }
        };
        Ok(())
    })
}

/// Gives the statements of a compatible sampler whose inequality can hold only as an equality.
///
/// That is seldom meant: it comes of a cycle of preferences, or of preferring a dominated
/// alternative. Writes their number to `length`, and their indices from 0 to `indices`, which has
/// room for as many as there were statements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_collapsed(
    sampler: *const capgen_sampler,
    length: *mut usize,
    indices: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    guard(|| unsafe {
        let collapsed = shared("sampler", sampler)?.0.collapsed().ok_or_else(|| {
            Error::invalid(
                "sampler is not a compatible sampler; only that looks for collapsed statements",
            )
        })?;
        let length = exclusive("length", length)?;
        output("indices", indices, collapsed.len())?.copy_from_slice(collapsed);
        *length = collapsed.len();
        Ok(())
    })
}

/// A few lines on the way and the pilot of a sampler under statements, for a person to read.
///
/// If statements have collapsed, the last line says so. `size`, `out` and `length` are as for
/// capgen_scores_report.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_sampler_report(
    sampler: *const capgen_sampler,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> capgen_status {
    // SAFETY: the caller provides a live handle and the documented room.
    guard(|| unsafe {
        let report = shared("sampler", sampler)?.0.report().ok_or_else(no_statements)?;
        write_text(&report, size, out, length)
    })
}
