//! What a sampler draws, and how, in words.

use super::recipe::{METHODS, Recipe, block_sizes};
use super::{Diagnostics, Mixing, Sampler};
use crate::capacity::Form;
use crate::model::wording::collapse;
use crate::text::{criteria_line, listed};

impl Sampler {
    /// What it draws, its seed and its criteria, and then its [`report`](Self::report) if it has one.
    pub fn description(&self) -> String {
        let mut text =
            format!("Sampler of capacities: {}, seed {}\n", law(&self.recipe), self.seed());
        text += &criteria_line(self.scores().criteria());
        if let (Some(report), Some(statements)) = (self.report(), self.statements()) {
            text +=
                &format!("\n{report}{}", statements.lines(self.collapsed().unwrap_or_default()));
        }
        text
    }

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

fn law(recipe: &Recipe) -> String {
    match recipe {
        Recipe::Method { method, .. } => {
            format!("method {}", METHODS[*method as usize].0.to_string_lossy())
        }
        Recipe::TwoAdditive => "2-additive".into(),
        Recipe::BlockSymmetric { partition } => {
            let sizes = block_sizes(*partition).into_iter().map(|size| size.to_string());
            format!("symmetric in blocks of {}", listed(sizes, usize::MAX))
        }
        Recipe::Constrained(statements) | Recipe::Compatible(statements) => {
            let form = if statements.form() == Form::General { "" } else { "2-additive, " };
            let count = statements.statement_count();
            format!("{form}under {count} statement{}", if count == 1 { "" } else { "s" })
        }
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
