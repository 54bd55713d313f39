//! The kinds of statement. Each is defined here once: its name, arguments, meaning and text.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::Constraints;
use super::grammar::Bound::{Above, Around, Below, Between};
use super::grammar::Kind;
use super::grammar::Quantity::{Integral, Interaction, Linear, Shapley, Value};
use crate::capacity::choquet::check_scores;
use crate::lattice::row_count;
use crate::{Error, Result};

#[rustfmt::skip]
pub(super) static KINDS: &[Kind] = &[
    Kind { name: "linear", text: "a linear function is",
           sum: &[(1.0, Linear)], bound: Between },
    Kind { name: "preference", text: "{} is preferred to {}",
           sum: &[(1.0, Integral("better")), (-1.0, Integral("worse"))], bound: Above },
    Kind { name: "indifference", text: "{} is as good as {}",
           sum: &[(1.0, Integral("first")), (-1.0, Integral("second"))], bound: Around },
    Kind { name: "importance", text: "{} is more important than {}",
           sum: &[(1.0, Shapley("more")), (-1.0, Shapley("less"))], bound: Above },
    Kind { name: "shapley_interval", text: "the Shapley value of {} is",
           sum: &[(1.0, Shapley("criterion"))], bound: Between },
    Kind { name: "positive_interaction", text: "{} interact positively",
           sum: &[(1.0, Interaction("first", "second"))], bound: Above },
    Kind { name: "negative_interaction", text: "{} interact negatively",
           sum: &[(1.0, Interaction("first", "second"))], bound: Below },
    Kind { name: "interaction_interval", text: "the interaction of {} is",
           sum: &[(1.0, Interaction("first", "second"))], bound: Between },
    Kind { name: "capacity_interval", text: "the value of {} is",
           sum: &[(1.0, Value)], bound: Between },
    Kind { name: "equal_importance", text: "{} is as important as {}",
           sum: &[(1.0, Shapley("first")), (-1.0, Shapley("second"))], bound: Around },
    Kind { name: "higher_interaction", text: "the interaction of {} is above that of {}",
           sum: &[(1.0, Interaction("first", "second")), (-1.0, Interaction("third", "fourth"))],
           bound: Above },
    Kind { name: "intensity", text: "{} is preferred to {} by more than {} is to {}",
           sum: &[(1.0, Integral("better")), (-1.0, Integral("worse")),
                  (-1.0, Integral("other_better")), (1.0, Integral("other_worse"))], bound: Above },
];

impl Constraints {
    /// `lower` ≤ Σ `coefficients[k]` · `row[k]` ≤ `upper`, for a row in the form of this set.
    pub fn add_linear(&mut self, coefficients: &[f64], lower: f64, upper: f64) -> Result<()> {
        self.add_vectors("linear", &[coefficients], &[lower, upper])
    }

    /// The Choquet integral of the scores `better` exceeds that of `worse` by at least `margin`.
    pub fn add_preference(&mut self, better: &[f64], worse: &[f64], margin: f64) -> Result<()> {
        self.add_vectors("preference", &[better, worse], &[margin])
    }

    /// The Choquet integrals of two alternatives differ by at most `tolerance`, which may be 0.
    pub fn add_indifference(
        &mut self,
        first: &[f64],
        second: &[f64],
        tolerance: f64,
    ) -> Result<()> {
        self.add_vectors("indifference", &[first, second], &[tolerance])
    }

    /// The Shapley value of criterion `more` exceeds that of `less` by at least `margin`.
    pub fn add_importance(&mut self, more: u32, less: u32, margin: f64) -> Result<()> {
        self.add("importance", &[more.into(), less.into(), margin])
    }

    /// The Shapley value of `criterion` lies from `lower` to `upper`.
    pub fn add_shapley_interval(&mut self, criterion: u32, lower: f64, upper: f64) -> Result<()> {
        self.add("shapley_interval", &[criterion.into(), lower, upper])
    }

    /// Two criteria are complementary: their interaction index is at least `margin`.
    pub fn add_positive_interaction(&mut self, first: u32, second: u32, margin: f64) -> Result<()> {
        self.add("positive_interaction", &[first.into(), second.into(), margin])
    }

    /// Two criteria are redundant: their interaction index is at most −`margin`.
    pub fn add_negative_interaction(&mut self, first: u32, second: u32, margin: f64) -> Result<()> {
        self.add("negative_interaction", &[first.into(), second.into(), margin])
    }

    /// The interaction index of two criteria lies from `lower` to `upper`.
    pub fn add_interaction_interval(
        &mut self,
        first: u32,
        second: u32,
        lower: f64,
        upper: f64,
    ) -> Result<()> {
        self.add("interaction_interval", &[first.into(), second.into(), lower, upper])
    }

    /// mu(`subset`) lies from `lower` to `upper`, where `subset` is a bit mask.
    pub fn add_capacity_interval(&mut self, subset: u64, lower: f64, upper: f64) -> Result<()> {
        self.add("capacity_interval", &[subset as f64, lower, upper])
    }

    /// The Shapley values of two criteria differ by at most `tolerance`, which may be 0.
    pub fn add_equal_importance(&mut self, first: u32, second: u32, tolerance: f64) -> Result<()> {
        self.add("equal_importance", &[first.into(), second.into(), tolerance])
    }

    /// The interaction index of `first` and `second` exceeds that of `third` and `fourth` by at
    /// least `margin`. Signs count: −0.1 is higher than −0.3.
    pub fn add_higher_interaction(
        &mut self,
        first: u32,
        second: u32,
        third: u32,
        fourth: u32,
        margin: f64,
    ) -> Result<()> {
        let [a, b, c, d] = [first, second, third, fourth].map(f64::from);
        self.add("higher_interaction", &[a, b, c, d, margin])
    }

    /// The lead of `better` over `worse` exceeds that of `other_better` over `other_worse` by at
    /// least `margin`. It does not say that either lead is positive.
    pub fn add_intensity(
        &mut self,
        better: &[f64],
        worse: &[f64],
        other_better: &[f64],
        other_worse: &[f64],
        margin: f64,
    ) -> Result<()> {
        self.add_vectors("intensity", &[better, worse, other_better, other_worse], &[margin])
    }

    /// Prefers each alternative to the next: `scores` has the n of each, from the best down.
    ///
    /// That is one statement for each step. If one is refused, none is added. The same scores may
    /// not stand twice: rank two alternatives that have them [by name](Self::state).
    pub fn add_ranking(&mut self, scores: &[f64], margin: f64) -> Result<()> {
        let n = self.criteria();
        self.require_ranking(row_count("scores", scores, n as usize)?)?;
        check_scores(n, "scores", scores)?;
        let ranked = scores.chunks(n as usize);
        refuse_repeat("scores", ranked.clone())?;
        let mut steps = ranked.clone().zip(ranked.skip(1));
        self.all_or_none(|set| {
            steps.try_for_each(|(better, worse)| set.add_preference(better, worse, margin))
        })
    }

    /// Like [`add_ranking`](Self::add_ranking), for criteria from the most important down.
    pub fn add_importance_ranking(&mut self, criteria: &[u32], margin: f64) -> Result<()> {
        self.require_ranking(criteria.len())?;
        refuse_repeat("criteria", criteria.iter())?;
        self.all_or_none(|set| {
            criteria.windows(2).try_for_each(|pair| set.add_importance(pair[0], pair[1], margin))
        })
    }
}

/// A ranking that names something twice is a slip, and would be a cycle.
pub(super) fn refuse_repeat(
    name: &str,
    ranked: impl Iterator<Item = impl PartialEq> + Clone,
) -> Result<()> {
    match ranked
        .clone()
        .enumerate()
        .position(|(place, one)| ranked.clone().take(place).any(|other| other == one))
    {
        None => Ok(()),
        Some(place) => Err(Error::invalid(format!(
            "{name} repeats itself at place {}; each may have one place only",
            place + 1
        ))),
    }
}
