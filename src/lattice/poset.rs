//! A partial order given by its cover relation.

use crate::{Result, memory};

/// Elements are numbered along a linear extension, from the least, 0, to the greatest.
pub(crate) struct Poset {
    /// The elements between the least and the greatest, in order.
    pub(crate) runs: Vec<Run>,
    /// The number of elements, the least and the greatest among them.
    pub(crate) size: usize,
    /// The most covers on a chain from the least element to the greatest.
    pub(crate) height: usize,
}

/// Consecutive elements with equal numbers of neighbours, so that loops over them are regular.
pub(crate) struct Run {
    pub(crate) below: usize,
    pub(crate) above: usize,
    /// For each element, those that it covers, then those that cover it.
    pub(crate) neighbours: Vec<u32>,
}

impl Poset {
    /// The order on `size` elements where `covers(element)` lists the elements just below it and
    /// those just above it.
    pub(crate) fn from_covers(
        size: usize,
        covers: impl Fn(usize) -> [Vec<u32>; 2],
    ) -> Result<Self> {
        let mut runs: Vec<Run> = Vec::new();
        let mut heights = memory::filled(size, 0)?;
        for element in 1..size - 1 {
            let [below, above] = covers(element);
            heights[element] =
                below.iter().map(|&lower| heights[lower as usize] + 1).max().unwrap_or(0);
            if runs.last().is_none_or(|run| (run.below, run.above) != (below.len(), above.len())) {
                memory::push(
                    &mut runs,
                    Run { below: below.len(), above: above.len(), neighbours: Vec::new() },
                )?;
            }
            let last = runs.len() - 1;
            for neighbour in below.into_iter().chain(above) {
                memory::push(&mut runs[last].neighbours, neighbour)?;
            }
        }
        Ok(Self { runs, size, height: heights.iter().max().map_or(0, |tallest| tallest + 1) })
    }

    /// For each element between the least and the greatest, those that it covers.
    #[inline]
    pub(crate) fn lower_covers(&self) -> impl Iterator<Item = &[u32]> {
        self.runs.iter().flat_map(|run| {
            run.neighbours
                .chunks_exact(run.below + run.above)
                .map(|neighbours| &neighbours[..run.below])
        })
    }

    /// Whether `values`, one for each element, never fall along the order.
    pub(crate) fn is_monotone(&self, values: &[f64]) -> bool {
        let mut inner = self.lower_covers().zip(&values[1..]);
        inner.all(|(below, &value)| below.iter().all(|&lower| values[lower as usize] <= value))
            && values.iter().all(|&value| value <= values[self.size - 1])
    }
}
