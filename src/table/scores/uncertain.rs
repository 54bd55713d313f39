//! Bounds and draws of the scores of a table. If that has levels, they are measurements.

use super::levels::Beyond;
use super::table::Scores;
use crate::table::checks::Request;
use crate::table::names::borrowed;
use crate::table::source::Source;
use crate::text::Quoted;
use crate::{Error, Result, Topic, Warning};

/// The share of their size by which rounding may part two plain scores that should be equal.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

impl Scores {
    /// The scores of bounds or of a draw, with the rows and columns of this table.
    ///
    /// Messages call it `role`, unless it has a title.
    pub(crate) fn uncertain(
        &self,
        role: &str,
        source: &Source<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<f64>> {
        let (criteria, alternatives) = (borrowed(&self.criteria)?, borrowed(&self.alternatives)?);
        let request = Request {
            measurements: true,
            name_column: "",
            criteria: &criteria,
            alternatives: &alternatives,
        };
        // Bounds without headings have the columns of the user's own table, in its order.
        let mut columns: Vec<_> = (0..criteria.len()).collect();
        columns.sort_by_key(|&column| self.given_order[column]);
        let headings: Vec<_> = columns.iter().map(|&column| criteria[column]).collect();
        let mut found = self.find_beside(role, source, request, &headings, warnings)?;

        // One warning serves all draws.
        let has_warned = warnings.iter().any(|warning| warning.topic == Topic::Scale);
        if !has_warned && let Some(levels) = self.levels() {
            let doubt =
                found.with_cells(|table| Ok(table.looks_scored(levels, Beyond::Allowed)))?;
            warnings.extend(doubt.map(|message| Warning::new(Topic::Scale, message)));
        }
        self.rescale_beside(&mut found, Beyond::Allowed)
    }

    /// Makes each lower score the lesser: the lower measurement of a cost is its upper score.
    pub(crate) fn order_bounds(&self, lower: &mut [f64], upper: &mut [f64]) -> Result<()> {
        let n = self.criteria.len();
        for (cell, (low, high)) in lower.iter_mut().zip(upper).enumerate() {
            let (row, column) = (cell / n, cell % n);
            let level = self.levels().map(|levels| levels[column]);
            if level.is_some_and(|level| level.is_cost()) {
                std::mem::swap(low, high);
            }
            let noise = level.map_or(ROUNDING * low.abs(), |level| level.noise());
            if *low > *high + noise {
                let fault = format!(
                    "lower exceeds upper at [{}, {}]; swap the two",
                    Quoted(&self.alternatives[row]),
                    Quoted(&self.criteria[column])
                );
                return Err(Error::invalid(fault).at(row, column));
            }
            *low = low.min(*high);
        }
        Ok(())
    }
}
