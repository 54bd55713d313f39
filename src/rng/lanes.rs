//! The generators of several rows side by side, one in each vector lane.

use fearless_simd::prelude::*;

use super::Stream;
use super::key::Streams;

/// The [`Stream`]s of `LANES` rows, laid out so that the compiler steps them as vectors.
pub(crate) struct WideLanes<const LANES: usize>([[u64; LANES]; 4]);

impl<const LANES: usize> WideLanes<LANES> {
    #[inline(always)]
    pub(crate) fn new(streams: &mut Streams) -> Self {
        let mut lanes = Self([[0; LANES]; 4]);
        for lane in 0..LANES {
            lanes.set(lane, streams.next_stream());
        }
        lanes
    }

    /// The next word of each row.
    #[inline(always)]
    pub(crate) fn words(&mut self) -> [u64; LANES] {
        let mut words = [0; LANES];
        for (lane, word) in words.iter_mut().enumerate() {
            let mut stream = self.stream(lane);
            *word = stream.word();
            self.set(lane, stream);
        }
        words
    }

    /// The stream of one row, to go on with alone.
    #[inline(always)]
    pub(crate) fn stream(&self, lane: usize) -> Stream {
        let [a, b, c, d] = &self.0;
        Stream::new([a[lane], b[lane], c[lane], d[lane]])
    }

    #[inline(always)]
    fn set(&mut self, lane: usize, stream: Stream) {
        let [a, b, c, d] = &mut self.0;
        [a[lane], b[lane], c[lane], d[lane]] = stream.state;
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
        self.0 = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), Self::rotate_left(d ^ b, 11)];
        Self::rotate_left(a + d, 7) + a
    }

    #[cfg(test)]
    pub(crate) fn first_lane_everywhere(self, simd: S) -> Self {
        Self(self.0.map(|part| S::u32s::splat(simd, part[0])))
    }

    #[inline(always)]
    fn rotate_left(words: S::u32s, bits: u32) -> S::u32s {
        words << bits | words >> (32 - bits)
    }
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
