//! The question that does most to settle the winner.

use super::Acceptability;
use crate::Result;

impl Acceptability {
    /// The two alternatives to ask about in order to settle the winner, in the order of the table.
    ///
    /// They are the most frequent winners of which each has beaten the other, so either answer rules
    /// out one of them. `None` if one alternative always came first, alone or in a tie.
    pub fn deciding_question(&self) -> Result<Option<(usize, usize)>> {
        self.check_outputs(0, &[], &[])?;
        let winners = (0..self.alternatives()).filter(|&a| self.firsts(a) > 0);
        if winners.clone().any(|a| self.firsts(a) == self.count) {
            return Ok(None);
        }
        let pairs = winners.clone().flat_map(|a| winners.clone().map(move |b| (a, b)));
        let open = pairs.filter(|&(a, b)| a < b && self.wins(a, b).min(self.wins(b, a)) > 0);
        let stake =
            |&(a, b): &(usize, usize)| u128::from(self.firsts(a)) * u128::from(self.firsts(b));
        Ok(open.rev().max_by_key(stake))
    }
}
