//! The 2-layer method of Grabisch, Labreuche and Sun, *An approximation algorithm for random
//! generation of capacities*.
//!
//! It builds a linear extension from both ends. Each step looks only at the outer layer of the
//! nodes that are left and the layer next to it. `reference.rs` states it plainly; this is the
//! same, with the same bits, in O(n) a step.

mod presence;
#[cfg(test)]
mod reference;
#[cfg(test)]
mod tests;

use self::presence::{Bytes, Presence, Word};
use super::ranked::Extensions;
use crate::lattice::Layers;
use crate::rng::{Lanes, Stream, scale};
use crate::{Result, memory};

pub(super) struct TwoLayer {
    n: usize,
    layers: Layers,
}

pub(super) struct Scratch {
    nodes: Vec<u32>,
    present: Vec<u8>,
}

impl TwoLayer {
    pub(super) fn new(n: u32) -> Result<Self> {
        Ok(Self { n: n as usize, layers: Layers::new(n)? })
    }

    /// The paper's `generate-linext`. Calls `place(rank, node)` once for each node.
    #[inline(always)]
    fn draw(
        &self,
        nodes: &mut [u32],
        presence: impl Presence,
        stream: Stream,
        mut place: impl FnMut(usize, usize),
    ) {
        nodes.copy_from_slice(&self.layers.masks);
        let mut left =
            Left { nodes, starts: &self.layers.starts, sizes: self.layers.sizes, presence, stream };
        let (mut low, mut high) = (1, self.n - 1);
        let (mut bottom, mut top) = (0, (1 << self.n) - 2);
        while bottom < top {
            while left.sizes[low] == 0 {
                low += 1;
            }
            while left.sizes[high] == 0 {
                high -= 1;
            }
            let height = high - low + 1;
            if height > 2 || height == 2 && left.sizes[high] <= left.sizes[low] {
                top -= 1;
                place(top, left.take::<true>(high));
                if height == 2 {
                    continue;
                }
            }
            place(bottom, left.take::<false>(low));
            bottom += 1;
        }
    }
}

/// The paper's H: the first `sizes[c]` nodes from `starts[c]` on, for each cardinality c.
struct Left<'a, P> {
    nodes: &'a mut [u32],
    starts: &'a [usize; 32],
    sizes: [usize; 32],
    presence: P,
    stream: Stream,
}

impl<P: Presence> Left<'_, P> {
    /// Takes a node out of the layer `outer` or the one next to it.
    #[inline(always)]
    fn take<const FROM_TOP: bool>(&mut self, outer: usize) -> usize {
        use std::hint::select_unpredictable as select;
        let inner = if FROM_TOP { outer - 1 } else { outer + 1 };
        let (h, k) = (self.sizes[outer], self.sizes[inner]);
        let (drawn, rest) = scale(self.stream.word(), h + k);
        let inner_slot = self.starts[inner] + select(drawn < k, drawn, 0);
        let outer_slot = self.starts[outer] + scale(rest, h).0;
        let keep =
            (drawn < k) & self.presence.is_isolated::<FROM_TOP>(self.nodes[inner_slot] as usize);
        let slot = select(keep, inner_slot, outer_slot);
        let last = select(keep, self.starts[inner] + k, self.starts[outer] + h) - 1;
        self.sizes[inner] = k - usize::from(keep);
        self.sizes[outer] = h - usize::from(!keep);
        let node = self.nodes[slot] as usize;
        self.nodes[slot] = self.nodes[last];
        self.presence.remove(node);
        node
    }
}

impl Extensions for TwoLayer {
    type Scratch = Scratch;

    fn scratch(&self) -> Result<Scratch> {
        Ok(Scratch {
            nodes: memory::filled(1 << self.n, 0)?,
            present: memory::filled(1 << self.n, 0)?,
        })
    }

    fn nanoseconds(&self) -> f64 {
        ((self.n.max(6) - 2) << self.n) as f64
    }

    #[inline(always)]
    fn place<const LANES: usize>(
        &self,
        Scratch { nodes, present }: &mut Scratch,
        streams: &mut impl Lanes<LANES>,
        values: &[[f64; LANES]],
        rows: &mut [f64],
    ) {
        for (lane, row) in (0..LANES).zip(rows.chunks_exact_mut(1 << self.n)) {
            let place = |rank: usize, node: usize| row[node] = values[rank][lane];
            if self.n <= Word::MAX_CRITERIA {
                self.draw(nodes, Word::full(self.n), streams.stream(lane), place);
            } else {
                self.draw(nodes, Bytes::full(self.n, present), streams.stream(lane), place);
            }
        }
    }
}
