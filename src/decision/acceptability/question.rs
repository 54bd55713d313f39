//! The question that does most to settle the winner.

use super::Acceptability;
use crate::Result;

impl Acceptability {
    /// The two alternatives to ask about in order to settle the winner, in the order of the table.
    ///
    /// They are the most frequent winners of which each has beaten the other, so either answer rules
    /// out one of them. `None` if one alternative always came first, alone or in a tie.
    ///
    /// With uncertain scores, it passes over a pair that the statements order at the scores of the table.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if no capacity has been added.
    pub fn deciding_question(&self) -> Result<Option<(usize, usize)>> {
        self.check_outputs(0, &[], &[])?;
        let winners = (0..self.alternatives()).filter(|&a| self.firsts(a) > 0);
        if winners.clone().any(|a| self.firsts(a) == self.count) {
            return Ok(None);
        }
        let pairs = winners.clone().flat_map(|a| winners.clone().map(move |b| (a, b)));
        let open = pairs.filter(|&(a, b)| a < b && self.is_open(a, b));
        let stake =
            |&(a, b): &(usize, usize)| u128::from(self.firsts(a)) * u128::from(self.firsts(b));
        Ok(open.rev().max_by_key(stake))
    }

    /// Whether an answer about a and b could rule out capacities, where a < b.
    pub(super) fn is_open(&self, a: usize, b: usize) -> bool {
        let is_ordered = self.survey.as_ref().is_some_and(|survey| survey.is_ordered(b, a));
        self.wins(a, b).min(self.wins(b, a)) > 0 && !is_ordered
    }
}
