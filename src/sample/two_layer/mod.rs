//! The 2-layer method of Grabisch, Labreuche and Sun, *An approximation algorithm for random
//! generation of capacities*.
//!
//! It builds a linear extension from both ends. Each step looks only at the outer layer of the
//! nodes that are left and the layer next to it. `reference.rs` states it plainly; `run.rs` is
//! the same, with the same bits, in O(n) a step.

mod presence;
#[cfg(test)]
mod reference;
mod run;
#[cfg(test)]
mod tests;

use self::presence::{Bytes, Word};
use self::run::Run;
use super::ranked::Extensions;
use crate::lattice::Layers;
use crate::rng::Lanes;
use crate::{MAX_CRITERIA, Result, memory};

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
    fn draw<const LANES: usize>(
        &self,
        Scratch { nodes, present }: &mut Scratch,
        streams: &mut impl Lanes<LANES>,
        count: usize,
        subsets: &mut [[u32; LANES]],
    ) {
        for lane in 0..count.min(LANES) {
            let (n, stream, ranks) = (self.n, streams.stream(lane), 0..subsets.len());
            let place = |rank: usize, node: u32| subsets[rank][lane] = node;
            if n <= Word::MAX_CRITERIA {
                let run = Run { presence: Word::full(n), stream, ranks, place };
                run.finish::<{ Word::MAX_CRITERIA }>(n, &self.layers, nodes);
            } else {
                let run = Run { presence: Bytes::full(n, present), stream, ranks, place };
                run.finish::<{ MAX_CRITERIA as usize }>(n, &self.layers, nodes);
            }
        }
    }
}
