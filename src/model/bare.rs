//! Statements by bare numbers: an alternative is its scores, and a criterion its index.

use super::Constraints;
use super::grammar::whole;
use super::kinds::definition_named;
use super::ranking::Ranked;
use super::said::Content;
use super::stating::{Frame, Operand};
use crate::capacity::choquet::check_scores;
use crate::lattice::row_count;
use crate::table::scores::outsiders::Mention;
use crate::{Error, Result, Warning, memory};

impl Constraints {
    /// Adds a statement of any kind: `add("importance", &[0.0, 2.0, 0.1])` is
    /// `add_importance(0, 2, 0.1)`. `arguments` holds all its numbers, one after another.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`], and it refuses an unknown kind.
    pub fn add(&mut self, kind: &str, arguments: &[f64]) -> Result<()> {
        self.push(Content::new(kind, arguments)?)
    }

    /// `lower` ≤ Σ `coefficients[k]` · `row[k]` ≤ `upper`, for a row in the form of this set.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_linear(&mut self, coefficients: &[f64], lower: f64, upper: f64) -> Result<()> {
        self.add_vectors("linear", &[coefficients], &[lower, upper])
    }

    /// The Choquet integral of the scores `better` exceeds that of `worse` by at least `margin`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for a slice of the wrong length, an
    /// index past the criteria, or a number that does not suit its place, such as NaN or a negative
    /// margin. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if the set is full. Every `add_`
    /// function fails so, and none for a contradiction.
    pub fn add_preference(&mut self, better: &[f64], worse: &[f64], margin: f64) -> Result<()> {
        self.add_vectors("preference", &[better, worse], &[margin])
    }

    /// The Choquet integrals of two alternatives differ by at most `tolerance`, which may be 0.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_indifference(
        &mut self,
        first: &[f64],
        second: &[f64],
        tolerance: f64,
    ) -> Result<()> {
        self.add_vectors("indifference", &[first, second], &[tolerance])
    }

    /// The Shapley value of criterion `more` exceeds that of `less` by at least `margin`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_importance(&mut self, more: u32, less: u32, margin: f64) -> Result<()> {
        self.add("importance", &[more.into(), less.into(), margin])
    }

    /// The Shapley value of `criterion` lies from `lower` to `upper`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_shapley_interval(&mut self, criterion: u32, lower: f64, upper: f64) -> Result<()> {
        self.add("shapley_interval", &[criterion.into(), lower, upper])
    }

    /// Two criteria are complementary: their interaction index is at least `margin`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_positive_interaction(&mut self, first: u32, second: u32, margin: f64) -> Result<()> {
        self.add("positive_interaction", &[first.into(), second.into(), margin])
    }

    /// Two criteria are redundant: their interaction index is at most −`margin`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_negative_interaction(&mut self, first: u32, second: u32, margin: f64) -> Result<()> {
        self.add("negative_interaction", &[first.into(), second.into(), margin])
    }

    /// The interaction index of two criteria lies from `lower` to `upper`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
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
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_capacity_interval(&mut self, subset: u64, lower: f64, upper: f64) -> Result<()> {
        self.add("capacity_interval", &[subset as f64, lower, upper])
    }

    /// The [orness](crate::decision::orness) lies from `lower` to `upper`.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_orness_interval(&mut self, lower: f64, upper: f64) -> Result<()> {
        self.add("orness_interval", &[lower, upper])
    }

    /// The Shapley values of two criteria differ by at most `tolerance`, which may be 0.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
    pub fn add_equal_importance(&mut self, first: u32, second: u32, tolerance: f64) -> Result<()> {
        self.add("equal_importance", &[first.into(), second.into(), tolerance])
    }

    /// The interaction index of `first` and `second` exceeds that of `third` and `fourth` by at
    /// least `margin`. Signs count: −0.1 is higher than −0.3.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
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
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`].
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
    /// not stand twice: [`rank`](Self::rank) two alternatives that have them by name.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_preference`], and it refuses fewer than two alternatives.
    pub fn add_ranking(&mut self, scores: &[f64], margin: f64) -> Result<()> {
        let n = self.criteria();
        self.require_room_to_rank(row_count("scores", scores, n as usize)?)?;
        check_scores(n, "scores", scores)?;
        let place = |scores: &[f64]| {
            vec![Operand::Alternative(Mention { scores: scores.to_vec(), name: String::new() })]
        };
        let places = memory::collect(scores.chunks(n as usize).map(place))?;
        self.add_places(
            Ranked::Alternatives,
            &places,
            |_| margin,
            Frame::default(),
            &mut Vec::new(),
        )
    }

    /// Like [`add_ranking`](Self::add_ranking), for criteria from the most important down.
    ///
    /// # Errors
    ///
    /// Those of [`Self::add_ranking`].
    pub fn add_importance_ranking(&mut self, criteria: &[u32], margin: f64) -> Result<()> {
        self.require_room_to_rank(criteria.len())?;
        let n = self.criteria();
        let place = |&criterion: &u32| {
            let node = whole("criteria", criterion.into(), n.into(), "the index of a criterion,")?;
            Ok(vec![Operand::Node(node)])
        };
        let places = memory::gather(criteria.iter().map(place))?;
        self.add_places(Ranked::Criteria, &places, |_| margin, Frame::default(), &mut Vec::new())
    }

    /// A warning if the scores in some statement look like measurements of its table.
    ///
    /// The methods that take bare scores have no list to add a warning to, so ask here afterwards.
    pub fn warnings(&self) -> Vec<Warning> {
        self.doubt_from(0).into_iter().collect()
    }

    /// The same for the statements from the index `first` on.
    pub(crate) fn doubt_from(&self, first: usize) -> Option<Warning> {
        (first..self.statement_count()).find_map(|index| {
            let title = format!("an alternative of statement {}", index + 1);
            let scores = self.said[index].content.scores(self.shape());
            let warning = self.scores().doubt_of_bare_scores(&title, scores)?;
            Some(Warning { statements: vec![index], ..warning })
        })
    }

    /// Adds a statement whose quantities each take a vector, which must have the right length.
    fn add_vectors(&mut self, kind: &str, vectors: &[&[f64]], amounts: &[f64]) -> Result<()> {
        let mut arguments = Vec::new();
        for ((name, quantity), vector) in definition_named(kind)?.subjects().zip(vectors) {
            let (given, length) = (vector.len(), quantity.width(self.shape()));
            if given != length {
                return Err(Error::invalid(format!(
                    "{name} has {given} values; it must have {length}"
                )));
            }
            memory::reserve(&mut arguments, length + amounts.len())?;
            arguments.extend_from_slice(vector);
        }
        arguments.extend_from_slice(amounts);
        self.add(kind, &arguments)
    }
}
