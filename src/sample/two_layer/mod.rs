//! The 2-layer method of Grabisch, Labreuche and Sun, *An approximation algorithm for random
//! generation of capacities*.

mod reference;

use super::generator::{Generator, Worker};
use crate::Result;
use crate::rng::{Key, Purpose};

pub(super) struct TwoLayer {
    n: u32,
    key: Key,
}

impl TwoLayer {
    pub(super) fn new(n: u32, seed: u64) -> Self {
        Self { n, key: Key::new(seed, Purpose::TwoLayer, n) }
    }
}

impl Generator for TwoLayer {
    fn batch_length(&self) -> usize {
        1
    }

    fn nanoseconds_per_row(&self) -> f64 {
        f64::from(6 << self.n)
    }

    fn worker(&self) -> Result<Worker<'_>> {
        Ok(Box::new(|first, out| {
            let mut streams = self.key.streams(first);
            for row in out.chunks_exact_mut(1 << self.n) {
                row.copy_from_slice(&reference::capacity(self.n, streams.next_stream()));
            }
            Ok(())
        }))
    }
}
