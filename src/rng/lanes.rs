//! The generators of several rows side by side, one in each vector lane.

use fearless_simd::prelude::*;
use fearless_simd::u64x8;

use super::Stream;
use super::key::Streams;

/// The [`Stream`]s of `LANES` consecutive rows.
pub(crate) trait Lanes<const LANES: usize>: Copy {
    /// The next word of each row.
    fn words(&mut self) -> [u64; LANES];

    /// The stream of one row, to go on with alone.
    fn stream(&self, lane: usize) -> Stream;
}

impl Lanes<1> for Stream {
    #[inline(always)]
    fn words(&mut self) -> [u64; 1] {
        [self.word()]
    }

    #[inline(always)]
    fn stream(&self, _: usize) -> Stream {
        *self
    }
}

/// xoshiro256++ in each of eight 64-bit lanes.
#[derive(Clone, Copy)]
pub(crate) struct WideLanes<S: Simd>([u64x8<S>; 4]);

impl<S: Simd> WideLanes<S> {
    #[inline(always)]
    pub(crate) fn new(simd: S, streams: &mut Streams) -> Self {
        let mut state = [[0; 8]; 4];
        for lane in 0..8 {
            for (part, word) in state.iter_mut().zip(streams.next_stream().state) {
                part[lane] = word;
            }
        }
        let [a, b, c, d] = state;
        Self([a.simd_into(simd), b.simd_into(simd), c.simd_into(simd), d.simd_into(simd)])
    }
}

impl<S: Simd> Lanes<8> for WideLanes<S> {
    #[inline(always)]
    fn words(&mut self) -> [u64; 8] {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 17), rotate_left(d ^ b, 45)];
        (rotate_left(a + d, 23) + a).into()
    }

    #[inline(always)]
    fn stream(&self, lane: usize) -> Stream {
        let [a, b, c, d] = &self.0;
        Stream::new([a[lane], b[lane], c[lane], d[lane]])
    }
}

/// xoshiro128++ in each 32-bit lane, started from the first 128 bits that ChaCha gives its row.
#[derive(Clone, Copy)]
pub(crate) struct NarrowLanes<S: Simd>([S::u32s; 4]);

impl<S: Simd> NarrowLanes<S> {
    #[inline(always)]
    pub(crate) fn new(simd: S, streams: &mut Streams) -> Self {
        let mut state = [S::u32s::splat(simd, 0); 4];
        for lane in 0..S::u32s::LEN {
            let words = streams.next_stream().state;
            for (index, part) in state.iter_mut().enumerate() {
                part[lane] = (words[index / 2] >> (index % 2 * 32)) as u32;
            }
        }
        Self(state)
    }

    /// The next 32 bits of each row.
    #[inline(always)]
    pub(crate) fn words(&mut self) -> S::u32s {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), rotate_left(d ^ b, 11)];
        rotate_left(a + d, 7) + a
    }

    #[cfg(test)]
    pub(crate) fn first_lane_everywhere(self, simd: S) -> Self {
        Self(self.0.map(|part| S::u32s::splat(simd, part[0])))
    }
}

#[inline(always)]
fn rotate_left<S: Simd, V: SimdInt<S>>(words: V, bits: u32) -> V {
    words << bits | words >> (8 * size_of::<V::Element>() as u32 - bits)
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};

    use super::*;

    fn first_words<S: Simd>(simd: S) -> [u32; 5] {
        let mut lanes = NarrowLanes::<S>([1, 2, 3, 4].map(|part| S::u32s::splat(simd, part)));
        [(); 5].map(|()| lanes.words()[0])
    }

    #[test]
    fn narrow_words_are_those_of_xoshiro128_plus_plus() {
        let words = dispatch!(Level::new(), simd => first_words(simd));
        assert_eq!(words, [641, 1573767, 3222811527, 3517856514, 836907274]);
    }
}
