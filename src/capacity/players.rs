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
    let union = |some: u64| members(some).fold(0, |union, player| union | players[player]);
    if form == Form::General {
        let mut coefficients = memory::filled(form.row_length(n)?, 0.0)?;
        let of_players = index_coefficients(players.len() as u32, form, coalition)?;
        (0..)
            .zip(of_players)
            .for_each(|(some, factor)| coefficients[union(some) as usize] = factor);
        return Ok(coefficients);
    }
    // A Moebius value is shared evenly among the players that it touches.
    let (all, one) = (players.iter().fold(0, |all, player| all | player), players[coalition[0]]);
    memory::gather(compact_subsets(n).map(|subset| {
        Ok(match coalition {
            &[_, other] => f64::from(subset & one != 0 && subset & players[other] != 0),
            _ if subset & !all != 0 || subset & one == 0 => 0.0,
            _ if subset & !one == 0 => 1.0,
            _ => 0.5,
        })
    }))
}

/// The factor of each place of a row in the value of a subset.
pub(crate) fn value_coefficients(n: u32, form: Form, subset: u64) -> Result<Vec<f64>> {
    player_coefficients(n, form, &[subset], &[0]).map(|mut coefficients| {
        // The empty set is worth 0.
        coefficients[0] *= f64::from(form != Form::General);
        coefficients
    })
}

fn compact_subsets(n: u32) -> impl Iterator<Item = u64> {
    let n = n as usize;
    (0..n).zip(0..n).chain(pairs(n)).map(|(i, j)| 1 << i | 1 << j)
}
