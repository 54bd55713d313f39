//! The number of linear extensions, by dynamic programming over the lattice of down-sets (De Loof,
//! De Meyer and De Baets), with one down-set for each class under permutations of the criteria.

use num_bigint::BigUint;

use super::exact_law::down_sets;
use crate::{Result, memory};

/// The number of linear extensions of the subsets of `n` criteria, in decimal. n up to 6.
///
/// ```
/// assert_eq!(capgen::metrics::extension_count(4)?, "1680384");
/// # Ok::<(), capgen::Error>(())
/// ```
///
/// # Errors
///
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
/// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past n = 6.
pub fn extension_count(n: u32) -> Result<String> {
    let down_sets = down_sets(n)?;
    // Two words each, since a `BigUint` for every class would abort where memory is short.
    let mut completions = memory::filled(down_sets.classes.len(), (0_u128, 1_u128))?;
    for (number, class) in down_sets.classes.iter().enumerate().rev().skip(1) {
        let parts = down_sets.steps(class).iter().map(|step| completions[usize::from(step.next)]);
        completions[number] = parts.fold((0, 0), |(high, low), (more_high, more_low)| {
            let (low, carry) = u128::overflowing_add(low, more_low);
            (high + more_high + u128::from(carry), low)
        });
    }
    let (high, low) = completions[0];
    Ok(((BigUint::from(high) << 128_u32) + low).to_string())
}
