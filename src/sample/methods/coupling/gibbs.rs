//! Gibbs sweeps over the monotone maps from a poset to a grid, with one row in each vector lane.
//!
//! An update puts an element at a + ⌊u (b − a + 1)⌋, between its floor a and its ceiling b. A run
//! starts with cheaper bounds, which count in coarse cells of h true cells each, so that both fit in
//! 32 bits. Let A and B be the coarse cells of a bound's floor and ceiling, and f the first 16 bits
//! of u. The new coarse cell is A + ⌊f (B − A) / 2¹⁶⌋ for the lower bound, and
//! B − ⌊(2¹⁶ − 1 − f) (B − A) / 2¹⁶⌋ for the upper.
//!
//! The lower bound stands for the first true cell within its coarse one, and the upper for the last,
//! so b − a is h (B − A) in both. The true update lies at least ⌊u (b − a)⌋ above a, and at least
//! ⌊(1 − u) (b − a)⌋ below b. Since f / 2¹⁶ ≤ u < (f + 1) / 2¹⁶, neither coarse step is longer than
//! that. So the bounds still enclose every chain, and give the same state once they have met on the
//! true grid.

use std::cell::Cell;

use fearless_simd::prelude::*;

use crate::lattice::Poset;
use crate::rng::{NarrowLanes, scale_lanes};
use crate::{Result, memory};

/// The bits of a cell of the coarse grid, which is half a lane.
const COARSE_BITS: u32 = 16;
const LOW_HALF: u32 = u16::MAX as u32;

/// The cells of one element in the lower and in the upper chain.
pub(super) type Bounds<S> = [Cell<<S as Simd>::u32s>; 2];

pub(super) fn bounds<S: Simd>(simd: S, poset: &Poset) -> Result<Vec<Bounds<S>>> {
    memory::filled(poset.size, [0; 2].map(|cell| Cell::new(S::u32s::splat(simd, cell))))
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// Both chains are on a coarse grid, and share the first vector: the lower has the low halves.
    Coarse,
    Apart,
    /// The chains have met in all lanes, so only the lower one is run.
    Coalesced,
}

/// The bounding chains, from the least and from the greatest map. They sandwich every other, and
/// *coalesce* when they meet.
pub(super) struct BoundingChains<'a, S: Simd> {
    simd: S,
    poset: &'a Poset,
    grid_bits: u32,
    bounds: &'a [Bounds<S>],
    /// A reference, unlike an index, costs a sweep no scaling and no check. Each run is backwards: read
    /// in step with `bounds`, its loads could keep waiting for stores to the same place in another page.
    neighbours: Vec<&'a Bounds<S>>,
    phase: Phase,
}

impl<'a, S: Simd> BoundingChains<'a, S> {
    pub(super) fn new(
        simd: S,
        poset: &'a Poset,
        grid_bits: u32,
        bounds: &'a [Bounds<S>],
    ) -> Result<Self> {
        let mut neighbours = Vec::new();
        memory::reserve(&mut neighbours, poset.runs.iter().map(|run| run.neighbours.len()).sum())?;
        for run in &poset.runs {
            neighbours
                .extend(run.neighbours.iter().rev().map(|&element| &bounds[element as usize]));
        }
        Ok(Self { simd, poset, grid_bits, bounds, neighbours, phase: Phase::Coarse })
    }

    /// Forgets all sweeps, and starts on the coarse grid.
    pub(super) fn restart(&mut self) {
        let last = (1 << self.grid_bits.min(COARSE_BITS)) - 1;
        self.bounds.iter().for_each(|[both, _]| both.set(self.splat(last << COARSE_BITS)));
        self.bounds[0][0].set(self.splat(0));
        self.bounds[self.poset.size - 1][0].set(self.splat(last << COARSE_BITS | last));
        self.phase = Phase::Coarse;
    }

    /// Moves to the true grid: the lower chain to the first cell within its coarse one, and the upper
    /// chain to the last.
    pub(super) fn refine(&mut self) {
        let shift = self.grid_bits.saturating_sub(COARSE_BITS);
        self.simd.vectorize(
            #[inline(always)]
            || {
                for [lower, upper] in self.bounds {
                    upper.set(lower.get() >> COARSE_BITS << shift | ((1 << shift) - 1));
                    lower.set((lower.get() & LOW_HALF) << shift);
                }
            },
        );
        self.bounds[0][1].set(self.splat(0));
        self.bounds[self.poset.size - 1][0].set(self.splat((1 << self.grid_bits) - 1));
        self.phase = Phase::Apart;
    }

    fn splat(&self, cell: u32) -> S::u32s {
        S::u32s::splat(self.simd, cell)
    }

    pub(super) fn have_coalesced(&self) -> bool {
        self.phase == Phase::Coalesced
    }

    /// The cell of each element in one lane, once the chains have met.
    pub(super) fn cells(&self, lane: usize) -> impl Iterator<Item = u32> {
        self.bounds.iter().map(move |[lower, _]| lower.get()[lane])
    }

    /// The lanes in which an element shares its cell with one below it, once the chains have met.
    pub(super) fn lanes_with_ties(&self) -> u64 {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut ties = S::mask32s::splat(self.simd, false);
                for (below, [own, _]) in self.poset.lower_covers().zip(&self.bounds[1..]) {
                    for &lower in below {
                        ties |= own.get().simd_eq(self.bounds[lower as usize][0].get());
                    }
                }
                ties.to_bitmask()
            },
        )
    }

    pub(super) fn run(&mut self, sweeps: usize, mut random: NarrowLanes<S>) {
        for _ in 0..sweeps {
            match self.phase {
                Phase::Coarse => self.sweep::<Coarse>(&mut random),
                Phase::Coalesced => self.sweep::<Fine<1>>(&mut random),
                Phase::Apart => {
                    self.sweep::<Fine<2>>(&mut random);
                    let agree = |[lower, upper]: &Bounds<S>| {
                        lower.get().as_slice() == upper.get().as_slice()
                    };
                    if self.bounds.iter().all(agree) {
                        self.phase = Phase::Coalesced;
                    }
                }
            }
        }
    }

    /// Redraws each element between its neighbours.
    fn sweep<U: Update>(&self, random: &mut NarrowLanes<S>) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                let mut lanes = *random;
                let (mut elements, mut rest) = (&self.bounds[1..], &self.neighbours[..]);
                for run in &self.poset.runs {
                    let neighbours;
                    (neighbours, rest) = rest.split_at(run.neighbours.len());
                    // Loops of a known length take a third less time. These counts of neighbours are
                    // those of most subsets from n = 7 to 12.
                    macro_rules! unrolled {
                        ($($below:literal: $($above:literal)*;)*) => {
                            match (run.below, run.above) {
                                $($(($below, $above) => {
                                    U::update_run(elements, neighbours, ($below, $above), &mut lanes)
                                })*)*
                                counts => U::update_run(elements, neighbours, counts, &mut lanes),
                            }
                        };
                    }
                    unrolled! {
                        1: 6 7;
                        2: 5 6 7 8;
                        3: 4 5 6 7 8 9;
                        4: 3 4 5 6 7 8;
                        5: 2 3 4 5 6 7;
                        6: 1 2 3 4 5 6;
                        7: 1 2 3 4 5;
                        8: 2 3 4;
                        9: 3;
                    }
                    elements = &elements[neighbours.len() / (run.below + run.above)..];
                }
                *random = lanes;
            },
        );
    }
}

/// The Gibbs update of one phase.
trait Update {
    /// Puts `own` at `fraction` / 2³² of the way from the highest `below` to the lowest `above`.
    fn update<S: Simd>(
        own: &Bounds<S>,
        below: &[&Bounds<S>],
        above: &[&Bounds<S>],
        fraction: S::u32s,
    );

    #[inline(always)]
    fn update_run<S: Simd>(
        elements: &[Bounds<S>],
        neighbours: &[&Bounds<S>],
        (below, above): (usize, usize),
        random: &mut NarrowLanes<S>,
    ) {
        for (own, neighbours) in elements.iter().zip(neighbours.rchunks_exact(below + above)) {
            Self::update::<S>(own, &neighbours[above..], &neighbours[..above], random.words());
        }
    }
}

struct Fine<const CHAINS: usize>;

impl<const CHAINS: usize> Update for Fine<CHAINS> {
    #[inline(always)]
    fn update<S: Simd>(
        own: &Bounds<S>,
        below: &[&Bounds<S>],
        above: &[&Bounds<S>],
        fraction: S::u32s,
    ) {
        let (floors, ceilings) = extremes::<S, S::u32s, CHAINS>(below, above);
        for chain in 0..CHAINS {
            // This rises with both floor and ceiling, which keeps the chains in order.
            let width = ceilings[chain] - floors[chain] + 1;
            own[chain].set(floors[chain] + scale_lanes::<S, _, S::u64s>(fraction, width));
        }
    }
}

struct Coarse;

impl Update for Coarse {
    /// The lower chain steps up from its floor, and the upper down from its ceiling. Both steps are
    /// rounded down, so the two enclose what the fine update would give.
    #[inline(always)]
    fn update<S: Simd>(
        own: &Bounds<S>,
        below: &[&Bounds<S>],
        above: &[&Bounds<S>],
        fraction: S::u32s,
    ) {
        let ([floors], [ceilings]) = extremes::<S, S::u16s, 1>(below, above);
        let shares: S::u16s = (fraction >> COARSE_BITS | !fraction & !LOW_HALF).bitcast();
        let mut steps = ceilings - floors;
        for half in 0..S::u16s::LEN {
            steps[half] =
                ((u32::from(steps[half]) * u32::from(shares[half])) >> COARSE_BITS) as u16;
        }
        let (lower, upper): (S::u32s, S::u32s) =
            ((floors + steps).bitcast(), (ceilings - steps).bitcast());
        own[0].set(lower & LOW_HALF | upper & !LOW_HALF);
    }
}

/// The highest of `below` and the lowest of `above`, in the lanes of `V`, for the first vectors of each.
#[inline(always)]
fn extremes<S: Simd, V: SimdInt<S, ByteVector = S::u8s>, const VECTORS: usize>(
    below: &[&Bounds<S>],
    above: &[&Bounds<S>],
) -> ([V; VECTORS], [V; VECTORS]) {
    let mut floors: [V; VECTORS] = std::array::from_fn(|at| below[0][at].get().bitcast());
    let mut ceilings: [V; VECTORS] = std::array::from_fn(|at| above[0][at].get().bitcast());
    for bounds in &below[1..] {
        for at in 0..VECTORS {
            floors[at] = floors[at].max(bounds[at].get().bitcast::<V>());
        }
    }
    for bounds in &above[1..] {
        for at in 0..VECTORS {
            ceilings[at] = ceilings[at].min(bounds[at].get().bitcast::<V>());
        }
    }
    (floors, ceilings)
}
