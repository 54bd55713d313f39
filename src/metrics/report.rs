//! An assessment in words, the same in every language.

use super::assessment::MAX_COUNT;
use super::rounding::DECIMAL_GRIDS;
use super::sample::layer_size;
use super::{Assessment, ConditionalTest, LEVEL, Measure, TOLERANCE, exact_centroid};
use crate::Result;
use crate::text::{significant, with_commas};

/// Smaller p-values may have underflowed.
const LEAST_P_VALUE: f64 = 1e-300;
/// A smaller loss of evidence is not worth a word.
const FULL_EVIDENCE: f64 = 0.99;

impl Assessment {
    /// A report for people to read: a heading, the verdict on the second line, and the measures.
    ///
    /// Later releases may word it differently, so a program should read the measures themselves.
    ///
    /// # Errors
    ///
    /// Only [`OutOfMemory`](crate::ErrorKind::OutOfMemory).
    pub fn report(&self) -> Result<String> {
        let mut paragraphs = vec![vec![format!(
            "Assessment of {} capacities on {} criteria",
            with_commas(self.count),
            self.n
        )]];
        if self.count > 0 {
            paragraphs[0].extend(self.verdict_lines()?);
            if self.n > 1 {
                paragraphs.push(self.cardinality_table()?);
            }
            paragraphs.push(self.measure_lines()?);
        }
        Ok(paragraphs.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n"))
    }

    fn verdict_lines(&self) -> Result<Vec<String>> {
        let test = self.positions.test(self.count)?;
        let judge = if test.overruled { "pooled" } else { "conditional" };
        let grounds = format!("at level {LEVEL} ({judge} test, p {})", p_value(test.p_value, "= "));
        let mut lines = vec![match (test.p_value < LEVEL, test.inconclusive) {
            (true, _) => format!("Uniformity is rejected {grounds}"),
            (_, true) => format!("The verdict is inconclusive {grounds}"),
            _ => format!("Uniformity is not rejected {grounds}"),
        }];
        if test.inconclusive {
            lines.push(advice(&test));
        }
        if test.resolution > TOLERANCE {
            let step = match self.positions.finest_grid {
                grid if DECIMAL_GRIDS.contains(&grid) || grid == 1 => test.resolution.to_string(),
                grid => format!("1/{grid}"),
            };
            lines.push(format!("The values look rounded to {step}; the tests allow for that."));
        }
        let [share, least] = [test.evidence, test.least_evidence].map(|share| 100.0 * share);
        let mut evidence =
            format!("{share:.0}% of the sample carried evidence for the conditional test");
        if test.least_evidence < FULL_EVIDENCE {
            evidence += &format!(", and {least:.0}% at the worst cardinality");
        }
        lines.push(evidence + ".");
        lines.push(format!("The pooled test alone has p {}.", p_value(test.pooled_p_value, "= ")));
        Ok(lines)
    }

    fn cardinality_table(&self) -> Result<Vec<String>> {
        let column = |heading: &str, values: Vec<f64>, digits: i32| -> Vec<String> {
            // All cells have the decimals that give the least its significant digits.
            let least = values.iter().copied().filter(|&value| value > 1e-9).fold(1.0, f64::min);
            let decimals = (digits - 1 - least.log10().floor() as i32) as usize;
            let cells = values.into_iter().map(|value| format!("{value:.decimals$}"));
            [heading.to_owned()].into_iter().chain(cells).collect()
        };
        let means = |values: Vec<f64>| {
            let sums = self.by_cardinality(&values, |sum, value| sum + value).into_iter();
            sums.zip(1..).map(|(sum, cardinality)| sum / layer_size(self.n, cardinality)).collect()
        };
        let largest =
            |measure| self.measure(measure).map(|all| self.by_cardinality(&all, f64::max));
        let has_law = self.length(Measure::KlDivergences) > 0;

        let mut columns = vec![
            column("cardinality", (1..self.n).map(f64::from).collect(), 1),
            column("mean", means(self.measure(Measure::Centroid)?), 4),
        ];
        if has_law {
            columns.push(column("exact mean", means(exact_centroid(self.n)?), 4));
        }
        columns.push(column("largest SE", largest(Measure::StandardErrors)?, 2));
        if has_law {
            columns.push(column("largest KL", largest(Measure::KlDivergences)?, 2));
        }
        columns.push(column("statistic", self.measure(Measure::Statistics)?, 2));
        let p_values = self.measure(Measure::PValues)?.into_iter().map(|p| p_value(p, ""));
        columns.push(["p-value".to_owned()].into_iter().chain(p_values).collect());

        let mut lines = vec![String::new(); self.n as usize];
        for cells in columns {
            let width = cells.iter().map(String::len).max().unwrap_or(0);
            lines
                .iter_mut()
                .zip(cells)
                .for_each(|(line, cell)| *line += &format!(" {cell:>width$}"));
        }
        Ok(lines)
    }

    /// Folds the values of the subsets of each cardinality from 1 to n − 1, starting from 0.
    fn by_cardinality(&self, values: &[f64], fold: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        let mut folded = vec![0.0; self.n as usize - 1];
        for (subset, &value) in values[..values.len() - 1].iter().enumerate().skip(1) {
            let layer = &mut folded[subset.count_ones() as usize - 1];
            *layer = fold(*layer, value);
        }
        folded
    }

    fn measure_lines(&self) -> Result<Vec<String>> {
        use Measure::*;
        let number = |measure| self.measure(measure).map(|values| significant(values[0], 3));
        let mut lines = Vec::new();
        let mut add = |label: &str, text: String| lines.push(format!("{label:30} {text}"));
        for (label, value, noise) in [
            ("Squared error of the centroid", SquaredError, SquaredErrorNoise),
            ("Total variation on extensions", TotalVariation, TotalVariationNoise),
        ] {
            if self.length(value) > 0 {
                add(label, format!("{} (noise alone: {})", number(value)?, number(noise)?));
            }
        }
        for (label, distance, index) in [
            ("Symmetry within a cardinality", CardinalityDistance, CardinalityIndex),
            ("Symmetry of complements", ComplementDistance, ComplementIndex),
        ] {
            add(label, format!("distance {}, index {}", number(distance)?, number(index)?));
        }
        let entropies = self.measure(WeightEntropies)?.into_iter().map(|one| format!("{one:.3}"));
        add("Entropy of the weights", entropies.collect::<Vec<_>>().join(" "));
        Ok(lines)
    }
}

/// What would make an inconclusive sample conclusive.
fn advice(test: &ConditionalTest) -> String {
    if test.needed_count > MAX_COUNT as f64 {
        return "Rounding or ties could hide a gross bias at any count: assess the values with more \
                digits."
            .into();
    }
    format!(
        "So few capacities could hide a gross bias: assess at least {}{}.",
        with_commas(test.needed_count as u64),
        if test.least_evidence < FULL_EVIDENCE { ", or keep more digits" } else { "" }
    )
}

/// `equals` goes before a p-value that is large enough to be shown.
fn p_value(p: f64, equals: &str) -> String {
    match p {
        ..LEAST_P_VALUE => format!("< {LEAST_P_VALUE:e}"),
        _ => format!("{equals}{}", significant(p, 2)),
    }
}
