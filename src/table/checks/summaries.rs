//! How a row or a column gives itself away as a summary of the others.

use crate::table::cells::range;

pub(super) const TOTALS: &[&str] =
    &["total", "totals", "sum", "subtotal", "grandtotal", "totalscore"];
/// A rounded total or mean is off by at most this share of the spread of its terms.
pub(super) const ROUNDING: f64 = 0.01;
/// What arithmetic alone can do to one.
const NOISE: f64 = 1e-12;
/// A value halfway between two others is no mean, and fewer sums than these could hold by chance.
const LEAST_TERMS_OF_MEAN: usize = 3;
const LEAST_TELLING_SUMS: usize = 3;

/// Whether the letters of `name` spell a word of the list, as those of "Weight (%)" do.
pub(super) fn is_named(name: &str, list: &[&str]) -> bool {
    let letters = name.chars().filter(|letter| letter.is_alphanumeric());
    let letters = letters.map(|letter| letter.to_ascii_lowercase());
    list.iter().any(|word| letters.clone().eq(word.chars()))
}

/// "totals" if each value is the total of its terms, and "means" if each is their mean.
pub(super) fn summary_of(
    values_and_terms: impl Iterator<Item = (f64, impl Iterator<Item = f64> + Clone)>,
) -> Option<&'static str> {
    let (mut are_totals, mut are_means) = (true, true);
    let mut telling_sums = 0;
    for (value, terms) in values_and_terms {
        let (low, high) = range(terms.clone());
        let count = terms.clone().count();
        let sum: f64 = terms.clone().sum();
        let is_near =
            |exact: f64| (value - exact).abs() <= ROUNDING * (high - low) + NOISE * exact.abs();
        are_totals &= is_near(sum);
        are_means &= count >= LEAST_TERMS_OF_MEAN && is_near(sum / count as f64);
        if !are_totals && !are_means {
            return None;
        }
        // Equal terms, or one among zeros, fit too easily.
        if low < high && terms.filter(|&term| term != 0.0).count() >= 2 {
            telling_sums += 1;
        }
    }
    (telling_sums >= LEAST_TELLING_SUMS).then_some(if are_totals { "totals" } else { "means" })
}
