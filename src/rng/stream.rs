//! The generator of one row, and the ways its words become numbers.

/// xoshiro256++, by Blackman and Vigna.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stream {
    pub(super) state: [u64; 4],
}

impl Stream {
    /// The all-zero state would be stuck, but has probability 2⁻²⁵⁶.
    #[inline(always)]
    pub(super) fn new(state: [u64; 4]) -> Self {
        Self { state }
    }

    /// The next 64 random bits.
    #[inline(always)]
    pub(crate) fn word(&mut self) -> u64 {
        let [a, b, c, d] = self.state;
        self.state = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 17), (d ^ b).rotate_left(45)];
        a.wrapping_add(d).rotate_left(23).wrapping_add(a)
    }

    /// Uniform on (0, 1).
    #[inline(always)]
    pub(crate) fn unit(&mut self) -> f64 {
        unit(self.word())
    }

    /// Uniform on `0..bound`, with each probability right to 2⁻⁶⁴.
    #[inline(always)]
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        scale(self.word(), bound).0
    }
}

/// The midpoint of one of 2⁵² equal cells of (0, 1), picked by the high bits of `word`.
#[inline(always)]
pub(crate) fn unit(word: u64) -> f64 {
    f64::from_bits(1.0_f64.to_bits() | word >> 12) - (1.0 - f64::EPSILON / 2.0)
}

/// Reads `word` as a fraction and multiplies it by `bound`: a uniform index, and the fraction that
/// is left, which can serve one more draw.
#[inline(always)]
pub(crate) fn scale(word: u64, bound: usize) -> (usize, u64) {
    let product = u128::from(word) * bound as u128;
    ((product >> 64) as usize, product as u64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_those_of_xoshiro256_plus_plus() {
        let mut stream = Stream::new([1, 2, 3, 4]);
        let words = [(); 5].map(|()| stream.word());
        assert_eq!(
            words,
            [41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205]
        );
    }

    #[test]
    fn unit_is_symmetric_and_avoids_both_ends() {
        assert_eq!(unit(0), f64::EPSILON / 2.0);
        assert_eq!(unit(u64::MAX), 1.0 - f64::EPSILON / 2.0);
    }
}
