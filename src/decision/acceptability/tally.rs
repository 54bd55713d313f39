//! Counts and sums. All are integers, so no result depends on the order in which rows arrive.

use std::ops::AddAssign;

use crate::{Result, memory};

/// The most rows of a [`Batch`]: their sums stay below 2⁶³.
pub(super) const BATCH_ROWS: usize = 4096;
/// Sums are in these units.
pub(super) const UNIT: f64 = 1.0 / (1_u64 << 50) as f64;

/// What some rows have shown about m alternatives.
pub(super) struct Tally<Count, Sum> {
    /// At a · m + r, how often alternative a had rank r, both from 0.
    pub(super) ranks: Vec<Count>,
    /// At a(a − 1)/2 + b, for b < a, how often a beat b and how often b beat a.
    pub(super) wins: Vec<[Count; 2]>,
    /// For each alternative, the sum of the rows under which it came first, and then the sum of
    /// their squares. Many alternatives never come first, and theirs stay empty.
    pub(super) sums: Vec<Vec<Sum>>,
}

/// The narrow tally of one thread.
pub(super) type Batch = Tally<u32, i64>;
/// The tally of any number of rows.
pub(super) type Totals = Tally<u64, i128>;

impl<Count: Copy + Default + AddAssign, Sum: Copy + Default + AddAssign> Tally<Count, Sum> {
    pub(super) fn new(alternatives: usize) -> Result<Self> {
        Ok(Self {
            ranks: memory::filled(alternatives * alternatives, Count::default())?,
            wins: memory::filled(alternatives * (alternatives - 1) / 2, [Count::default(); 2])?,
            sums: memory::filled(alternatives, Vec::new())?,
        })
    }

    /// Moves everything out of `other`. On failure, neither has changed in value.
    pub(super) fn absorb<C, S>(&mut self, other: &mut Tally<C, S>) -> Result<()>
    where
        C: Default + Into<Count>,
        S: Default + Into<Sum>,
    {
        for (sums, others) in self.sums.iter_mut().zip(&other.sums) {
            if sums.len() < others.len() {
                *sums = memory::filled(others.len(), Sum::default())?;
            }
        }
        move_into(&mut self.ranks, &mut other.ranks);
        move_into(self.wins.as_flattened_mut(), other.wins.as_flattened_mut());
        self.sums.iter_mut().zip(&mut other.sums).for_each(|(to, from)| move_into(to, from));
        Ok(())
    }
}

impl Batch {
    #[inline(always)]
    pub(super) fn add_winning_row(&mut self, alternative: usize, row: &[f64]) -> Result<()> {
        let sums = &mut self.sums[alternative];
        if sums.is_empty() {
            *sums = memory::filled(2 * row.len(), 0)?;
        }
        let (sums, squares) = sums.split_at_mut(row.len());
        for ((sum, square), &value) in sums.iter_mut().zip(squares).zip(row) {
            *sum += in_units(value);
            *square += in_units(value * value);
        }
        Ok(())
    }
}

fn move_into<To: AddAssign, From: Default + Into<To>>(to: &mut [To], from: &mut [From]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to += std::mem::take(from).into());
}

/// Rounds a value in [−1, 1]: the doubles from 4 to 8 are one [`UNIT`] apart.
#[inline(always)]
fn in_units(value: f64) -> i64 {
    (value + 6.0).to_bits() as i64 - 6.0_f64.to_bits() as i64
}
