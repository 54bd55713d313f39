//! The scores of the alternatives, prepared as linear functions of a capacity.

use super::performances::{Kind, Performances};
use crate::capacity::Form;
use crate::capacity::choquet::choquet_terms;
use crate::decision::ties::tie_margin;
use crate::{Error, Result, memory};

const MAX_ALTERNATIVES: usize = 4096;
/// The values of all central capacities together.
const MAX_CENTRAL_VALUES: usize = 1 << 26;

/// Everything about the alternatives that does not depend on the capacity.
///
/// Uncertain scores are prepared anew for each capacity, so their three lists stay empty.
pub(super) struct Prepared {
    pub(super) scores: Performances,
    pub(super) form: Form,
    pub(super) row_length: usize,
    /// The places of a row that some integral reads.
    pub(super) places: Vec<usize>,
    /// For each alternative in turn, its terms: an index into `places`, and a factor.
    pub(super) terms: Vec<(usize, f64)>,
    /// The margin for ties of each alternative.
    pub(super) margins: Vec<f64>,
    /// Every integral lies between these two.
    pub(super) bounds: (f64, f64),
}

impl Prepared {
    pub(super) fn new(form: Form, scores: Performances) -> Result<Self> {
        let (scores, empty) = (scores.checked()?, (f64::INFINITY, f64::NEG_INFINITY));
        let bounds = scores.values.iter().fold(empty, |(low, high), x| (x.min(low), x.max(high)));
        let row_length = form.row_length(scores.n)?;
        let (places, terms, margins) = Default::default();
        let mut prepared = Self { scores, form, row_length, places, terms, margins, bounds };
        if prepared.scores.kind == Kind::Fixed {
            prepared.prepare()?;
        }
        Ok(prepared)
    }

    fn prepare(&mut self) -> Result<()> {
        let (alternatives, term_count) =
            (self.scores.values.chunks_exact(self.scores.n as usize), self.term_count());
        memory::reserve(&mut self.terms, term_count)?;
        for scores in alternatives.clone() {
            choquet_terms(self.form, scores, |place, factor| self.terms.push((place, factor)));
        }
        self.places = memory::collect(self.terms.iter().map(|&(place, _)| place))?;
        self.places.sort_unstable();
        self.places.dedup();
        for (place, _) in &mut self.terms {
            *place = self.places.partition_point(|other| other < place);
        }
        self.margins = memory::collect(alternatives.map(tie_margin))?;
        Ok(())
    }

    pub(super) fn alternatives(&self) -> usize {
        self.scores.alternatives
    }

    /// The terms of all integrals together.
    pub(super) fn term_count(&self) -> usize {
        self.alternatives()
            * if self.form == Form::General { self.scores.n as usize } else { self.row_length }
    }

    /// A rough time to draw a table of uncertain scores and find its terms.
    pub(super) fn nanoseconds_to_prepare(&self) -> f64 {
        (10 * self.scores.cells() + self.term_count()) as f64
    }
}

/// Refuses a number of alternatives that is past a limit, before any score is read.
pub(crate) fn check_alternatives(alternatives: usize, row_length: usize) -> Result<()> {
    let most = MAX_ALTERNATIVES.min(MAX_CENTRAL_VALUES / row_length);
    let refusal = || {
        format!(
            "scores has {alternatives} alternatives; it must have from 1 to {most}, \
             for capacities of {row_length} values"
        )
    };
    match alternatives {
        0 => Err(Error::invalid(refusal())),
        _ if alternatives > most => Err(Error::limit(refusal())),
        _ => Ok(()),
    }
}
