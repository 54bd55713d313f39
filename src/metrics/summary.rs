//! An assessment by cardinality.

use super::{Assessment, Measure, exact_centroid};
use crate::Result;
use crate::table::Sheet;

impl Assessment {
    /// A row for each cardinality from 1 to n − 1.
    ///
    /// Its columns are "mean", "largest_standard_error", "statistic" and "p_value", and for n up to 6
    /// also "exact_mean" and "largest_kl_divergence".
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if there are no capacities yet.
    pub fn summary(&self) -> Result<Sheet> {
        let n = self.criteria();
        let has_exact_law = self.length(Measure::KlDivergences) > 0;
        let of_tests = |measure| if n > 1 { self.measure(measure) } else { Ok(Vec::new()) };

        let mut columns = vec![("mean", means(n, &self.measure(Measure::Centroid)?))];
        if has_exact_law {
            columns.push(("exact_mean", means(n, &exact_centroid(n)?)));
        }
        let errors = self.measure(Measure::StandardErrors)?;
        columns.push(("largest_standard_error", maxima(n, &errors)));
        if has_exact_law {
            let divergences = self.measure(Measure::KlDivergences)?;
            columns.push(("largest_kl_divergence", maxima(n, &divergences)));
        }
        columns.push(("statistic", of_tests(Measure::Statistics)?));
        columns.push(("p_value", of_tests(Measure::PValues)?));

        let row = |row: usize| columns.iter().map(move |(_, values)| values[row]);
        let numbers = (0..n as usize - 1).flat_map(row).collect();
        let headings = columns.iter().map(|(heading, _)| heading);
        Sheet::new("summary", (1..n).map(|size| size.to_string()), headings, numbers)
    }
}

/// For each cardinality from 1 to n − 1, the mean of the values of its subsets.
fn means(n: u32, values: &[f64]) -> Vec<f64> {
    let mean = |size| of_size(values, size).sum::<f64>() / of_size(values, size).count() as f64;
    (1..n).map(mean).collect()
}

/// The same for the largest. It is NaN only if all are.
fn maxima(n: u32, values: &[f64]) -> Vec<f64> {
    (1..n).map(|size| of_size(values, size).fold(f64::NAN, f64::max)).collect()
}

fn of_size(values: &[f64], size: u32) -> impl Iterator<Item = f64> {
    let subsets = (0..values.len()).filter(move |subset| subset.count_ones() == size);
    subsets.map(|subset| values[subset])
}
