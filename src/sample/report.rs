//! How a sampler under statements draws, in words.

use super::{Diagnostics, Mixing, Sampler};
use crate::model::wording::collapse;

impl Sampler {
    /// A few lines on the way of a sampler under statements, and on its pilot. `None` for any other.
    ///
    /// If statements have [`collapsed`](Self::collapsed), the last line says so.
    pub fn report(&self) -> Option<String> {
        let way = match self.diagnostics()? {
            Diagnostics::Rejection { acceptance_rate } => {
                format!("rejection, which keeps {:.1}%", 100.0 * acceptance_rate)
            }
            Diagnostics::Chain(mixing) => chain("Markov chain", "sweeps", mixing),
            Diagnostics::Billiard(mixing) => chain("billiard walk", "flights", mixing),
            Diagnostics::SinglePoint => "the statements leave a single capacity".to_owned(),
            Diagnostics::Direct => "direct, from the exact law".to_owned(),
        };
        let collapse = collapse(self.collapsed().unwrap_or_default());
        Some(format!("Way: {way}{}", collapse.map(|line| format!("\n{line}")).unwrap_or_default()))
    }
}

fn chain(name: &str, steps: &str, mixing: Mixing) -> String {
    let Mixing { r_hat, effective_sample_size, burn_in, thinning, .. } = mixing;
    let rest = match mixing.tail_effective_sample_size {
        Some(tail) => format!("in the bulk and {tail:.0} in the tails"),
        None => "of 2048".to_owned(),
    };
    format!(
        "{name}, with a burn-in of {burn_in} {steps} and {thinning} from row to row\n\
         Pilot: R-hat {r_hat:.3}, effective sample size {effective_sample_size:.0} {rest}"
    )
}
