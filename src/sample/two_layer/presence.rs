//! Which nodes have no rank yet, kept so that a node's isolation is quick to tell.

/// A set of nodes that starts as all but ∅ and N.
pub(super) trait Presence {
    /// Whether no node just above `node` is left, or else none just below. If `node` itself is
    /// gone, the answer has no meaning.
    fn is_isolated<const ABOVE: bool>(&self, node: usize) -> bool;

    fn remove(&mut self, node: usize);
}

/// One bit for each node.
pub(super) struct Word(u64);

/// For each node, the nodes just below it and those just above it.
static NEIGHBOURS: [[u64; 64]; 2] = {
    let mut neighbours = [[0; 64]; 2];
    let mut pair = 0;
    while pair < 64 * Word::MAX_CRITERIA {
        let (node, other) = (pair % 64, (pair % 64) ^ (1 << (pair / 64)));
        neighbours[(other > node) as usize][node] |= 1 << other;
        pair += 1;
    }
    neighbours
};

impl Word {
    pub(super) const MAX_CRITERIA: usize = 6;

    #[inline(always)]
    pub(super) fn full(n: usize) -> Self {
        Self(u64::MAX >> (65 - (1 << n)) & !1)
    }
}

impl Presence for Word {
    #[inline(always)]
    fn is_isolated<const ABOVE: bool>(&self, node: usize) -> bool {
        self.0 & NEIGHBOURS[usize::from(ABOVE)][node % 64] == 0
    }

    #[inline(always)]
    fn remove(&mut self, node: usize) {
        self.0 &= !(1 << (node % 64));
    }
}

/// One byte for each node.
pub(super) struct Bytes<'a> {
    n: usize,
    present: &'a mut [u8],
}

impl<'a> Bytes<'a> {
    #[inline(always)]
    pub(super) fn full(n: usize, present: &'a mut [u8]) -> Self {
        present.fill(1);
        (present[0], present[(1 << n) - 1]) = (0, 0);
        Self { n, present }
    }
}

impl Presence for Bytes<'_> {
    #[inline(always)]
    fn is_isolated<const ABOVE: bool>(&self, node: usize) -> bool {
        // The loop runs equally long for a whole layer, so its end is well predicted.
        let mut criteria = if ABOVE { node ^ ((1 << self.n) - 1) } else { node };
        let mut any = 0;
        while criteria != 0 {
            any |= self.present[node ^ (criteria & criteria.wrapping_neg())];
            criteria &= criteria - 1;
        }
        any == 0
    }

    #[inline(always)]
    fn remove(&mut self, node: usize) {
        self.present[node] = 0;
    }
}
