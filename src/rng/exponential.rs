//! Exponential variates that are the same on every platform.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2};

use super::unit;

/// −ln u for the uniform u that `word` names.
///
/// The platform's `ln` varies in its last bits and does not vectorise. This uses only the four
/// IEEE operations, no branch and no fused multiply-add.
#[inline(always)]
pub(crate) fn exponential(word: u64) -> f64 {
    const TWO_TO_52: f64 = (1_u64 << 52) as f64;
    // u = m / 2^halvings, with m in [1/√2, √2).
    let bits = unit(word).to_bits();
    let halvings = (FRAC_1_SQRT_2.to_bits() + (1 << 52) - 1 - bits) >> 52;
    let m = f64::from_bits(bits + (halvings << 52));
    // AVX2 cannot convert a 64-bit integer, but it can do this.
    let halvings = f64::from_bits(TWO_TO_52.to_bits() | halvings) - TWO_TO_52;

    // ln m = 2 atanh s = 2 (s + s³/3 + s⁵/5 + …), where s² < 0.0295.
    let s = (m - 1.0) / (m + 1.0);
    let z = s * s;
    let z2 = z * z;
    let z4 = z2 * z2;
    let low = (2.0 / 3.0 + z * (2.0 / 5.0)) + z2 * (2.0 / 7.0 + z * (2.0 / 9.0));
    let high = (2.0 / 11.0 + z * (2.0 / 13.0)) + z2 * (2.0 / 15.0 + z * (2.0 / 17.0));
    let tail = low + z4 * (high + z4 * (2.0 / 19.0));
    halvings * LN_2 - s * (2.0 + z * tail)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::{Key, Purpose};

    #[test]
    fn agrees_with_the_logarithm_to_a_few_roundings() {
        let mut stream = Key::new(1, Purpose::Pilot, 1).streams(0).next_stream();
        for round in 0..200_000 {
            let small = stream.word() >> (round % 64);
            for word in [small, !small] {
                let expected = -unit(word).ln();
                assert!(
                    (exponential(word) / expected - 1.0).abs() < 4.0 * f64::EPSILON,
                    "{word:#x}"
                );
            }
        }
    }
}
