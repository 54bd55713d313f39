//! The choice of vector instructions. Every choice gives the same bits.

use std::env;

use fearless_simd::Level;

use crate::{Error, Result};

const SIMD_VARIABLE: &str = "CAPGEN_SIMD";

/// The widest instructions that the CPU has and `CAPGEN_SIMD` allows.
///
/// Pass it to `fearless_simd::dispatch!`, around a function marked `#[inline(always)]`.
pub(crate) fn level() -> Result<Level> {
    let ceiling = env::var_os(SIMD_VARIABLE).unwrap_or_default();
    ceiling.to_str().and_then(at_most).ok_or_else(|| {
        Error::invalid(format!(
            "{SIMD_VARIABLE} is {ceiling:?}; it must be avx512, avx2 or portable"
        ))
    })
}

fn at_most(ceiling: &str) -> Option<Level> {
    let best = Level::new();
    match ceiling {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        "avx2" => Some(best.as_avx2().map_or(best, Level::Avx2)),
        "portable" => Some(Level::baseline()),
        _ => ["", "avx512", "avx2"].contains(&ceiling).then_some(best),
    }
}

/// Every code path that this CPU can run.
#[cfg(test)]
pub(crate) fn all_levels() -> [Level; 3] {
    ["avx512", "avx2", "portable"].map(|ceiling| at_most(ceiling).unwrap())
}
