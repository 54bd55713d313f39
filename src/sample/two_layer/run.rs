//! One run of the paper's `generate-linext`, in O(n) a step.

use std::hint::select_unpredictable as select;

use super::presence::Presence;
use crate::lattice::Layers;
use crate::rng::{Stream, scale};

/// What is left of one layer. The last node fills each gap.
type Layer<'a> = &'a mut [u32];

/// A linear extension that grows from both ends.
pub(super) struct Run<P, F> {
    pub(super) presence: P,
    pub(super) stream: Stream,
    /// The ranks that are still free.
    pub(super) ranks: std::ops::Range<usize>,
    /// Called with each rank and its node.
    pub(super) place: F,
}

impl<P: Presence, F: FnMut(usize, u32)> Run<P, F> {
    /// Ranks all nodes. `nodes` is working memory.
    ///
    /// Each height has a loop of its own, which keeps its layers in registers until one is empty.
    #[inline(always)]
    pub(super) fn finish<const MAX_LAYERS: usize>(
        mut self,
        n: usize,
        all: &Layers,
        nodes: &mut [u32],
    ) {
        nodes.copy_from_slice(&all.masks);
        let mut nodes = &mut nodes[1..];
        let mut layers: [Layer; MAX_LAYERS] = std::array::from_fn(|_| Layer::default());
        for (layer, &size) in layers.iter_mut().zip(&all.sizes[1..n]) {
            (*layer, nodes) = nodes.split_at_mut(size);
        }
        let mut left = &mut layers[..n - 1];
        loop {
            match left {
                [] => return,
                [[], rest @ ..] | [rest @ .., []] => left = rest,
                [only] => {
                    let mut a = std::mem::take(only);
                    while !a.is_empty() {
                        self.step::<false>(&mut a, &mut Layer::default());
                    }
                }
                [low, high] => {
                    let (mut a, mut b) = (std::mem::take(low), std::mem::take(high));
                    while !a.is_empty() && !b.is_empty() {
                        if b.len() <= a.len() {
                            self.step::<true>(&mut b, &mut a);
                        } else {
                            self.step::<false>(&mut a, &mut b);
                        }
                    }
                    (*low, *high) = (a, b);
                }
                [low, middle, high] => {
                    let (mut a, mut b, mut c) =
                        (std::mem::take(low), std::mem::take(middle), std::mem::take(high));
                    while !a.is_empty() && !c.is_empty() {
                        self.step::<true>(&mut c, &mut b);
                        self.step::<false>(&mut a, &mut b);
                    }
                    (*low, *middle, *high) = (a, b, c);
                }
                [low, above_low, .., below_high, high] => {
                    let (mut a, mut b) = (std::mem::take(low), std::mem::take(above_low));
                    let (mut c, mut d) = (std::mem::take(below_high), std::mem::take(high));
                    while !a.is_empty() && !d.is_empty() {
                        self.step::<true>(&mut d, &mut c);
                        self.step::<false>(&mut a, &mut b);
                    }
                    (*low, *above_low, *below_high, *high) = (a, b, c, d);
                }
            }
        }
    }

    /// Ranks a node of `outer`, or an isolated one of `inner`. Which it is cannot be predicted, so
    /// both are prepared and nothing branches on it.
    #[inline(always)]
    fn step<const FROM_TOP: bool>(&mut self, outer: &mut Layer, inner: &mut Layer) {
        let (h, k) = (outer.len(), inner.len());
        let (drawn, rest) = scale(self.stream.word(), h + k);
        let slot = scale(rest, h).0;
        let (mut node, mut filler, mut keep) = (outer[slot], outer[h - 1], false);
        if let Some(&inner_last) = inner.last() {
            let drawn_slot = &mut inner[drawn.min(k - 1)];
            let candidate = *drawn_slot;
            keep = (drawn < k) & self.presence.is_isolated::<FROM_TOP>(candidate as usize);
            *drawn_slot = select(keep, inner_last, candidate);
            (node, filler) = (select(keep, candidate, node), select(keep, node, filler));
        }
        outer[slot] = filler;
        *outer = &mut std::mem::take(outer)[..h - usize::from(!keep)];
        *inner = &mut std::mem::take(inner)[..k - usize::from(keep)];
        self.presence.remove(node as usize);
        if FROM_TOP {
            self.ranks.end -= 1;
            (self.place)(self.ranks.end, node);
        } else {
            (self.place)(self.ranks.start, node);
            self.ranks.start += 1;
        }
    }
}
