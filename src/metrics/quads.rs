//! A row as vectors of four subsets, which differ only in the first two criteria.

use fearless_simd::prelude::*;
use fearless_simd::{f64x4, u64x4};

pub(super) type Quad = [f64; 4];

/// How many of the first two criteria the subset of each lane has.
pub(super) const LANE_CARDINALITIES: [usize; 4] = [0, 1, 1, 2];

/// The vector whose lane i is lane `lanes[i]` of `quad`.
#[inline(always)]
pub(super) fn pick<S: Simd>(simd: S, quad: &Quad, lanes: [usize; 4]) -> f64x4<S> {
    f64x4::load_array(simd, [quad[lanes[0]], quad[lanes[1]], quad[lanes[2]], quad[lanes[3]]])
}

/// ⌊`places`⌋, moved into 0..`bins`.
#[inline(always)]
pub(super) fn bins_of<S: Simd>(places: f64x4<S>, bins: usize) -> [usize; 4] {
    // Doubles from 2⁵² to 2⁵³ are whole numbers. Unlike a cast, this is vectorised on every CPU.
    const WHOLE: f64 = (1_u64 << 52) as f64;
    let whole: u64x4<S> = (places.max(0.0).min((bins - 1) as f64).floor() + WHOLE).to_bits();
    (whole ^ WHOLE.to_bits()).to_array().map(|bin| bin as usize)
}
