//! Indices of the game whose players are disjoint sets of criteria, and in which a coalition is
//! worth the value of its union. They are not yet divided by the value of all players together.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Form;
use super::indices::index_coefficients;
use super::two_additive::pairs;
use crate::lattice::members;
use crate::{Result, memory};

/// The factor of each place of a row in the Shapley value of one of the `players`, which are bit
/// masks, or in the interaction index of two.
pub(crate) fn player_coefficients(
    n: u32,
    form: Form,
    players: &[u64],
    coalition: &[usize],
) -> Result<Vec<f64>> {
    match form {
        Form::General => general_coefficients(n, players, coalition),
        Form::TwoAdditive => memory::gather(
            compact_subsets(n).map(|subset| Ok(share_of(subset, players, coalition))),
        ),
    }
}

/// The factor of each place of a row in the value of a subset.
pub(crate) fn value_coefficients(n: u32, form: Form, subset: u64) -> Result<Vec<f64>> {
    // A lone player's Shapley value is its own value, less that of the empty set, which is 0.
    let mut coefficients = player_coefficients(n, form, &[subset], &[0])?;
    if form == Form::General {
        coefficients[0] = 0.0;
    }
    Ok(coefficients)
}

/// The factor of each coalition of players goes to the union of their criteria.
fn general_coefficients(n: u32, players: &[u64], coalition: &[usize]) -> Result<Vec<f64>> {
    let mut coefficients = memory::filled(Form::General.row_length(n)?, 0.0)?;
    let of_players = index_coefficients(players.len() as u32, Form::General, coalition)?;
    for (some, factor) in (0..).zip(of_players) {
        let union = members(some).fold(0, |union, player| union | players[player]);
        coefficients[union as usize] = factor;
    }
    Ok(coefficients)
}

/// The share of the Moebius value of a criterion or a pair that goes to the index of a coalition.
fn share_of(subset: u64, players: &[u64], coalition: &[usize]) -> f64 {
    let touches = |player: usize| subset & players[player] != 0;
    let is_among_players = subset & !players.iter().fold(0, |all, player| all | player) == 0;
    if !is_among_players || !coalition.iter().all(|&player| touches(player)) {
        return 0.0;
    }
    // In Shapley values, it is shared evenly among the players that it touches.
    let touched = (0..players.len()).filter(|&player| touches(player)).count();
    if touched == coalition.len() { 1.0 } else { 0.5 }
}

fn compact_subsets(n: u32) -> impl Iterator<Item = u64> {
    let n = n as usize;
    (0..n).zip(0..n).chain(pairs(n)).map(|(i, j)| 1 << i | 1 << j)
}
