//! An assessment by cardinality.

use super::{Assessment, Measure, exact_centroid};
use crate::Result;
use crate::table::Sheet;

impl Assessment {
    /// A row for each cardinality from 1 to n − 1.
    ///
    /// Its columns are "mean", "largest_standard_error", "statistic" and "p_value", and for n up to 6
    /// also "exact_mean" and "largest_kl_divergence".
    pub fn summary(&self) -> Result<Sheet> {
        let sizes = 1..self.criteria();
        let by_size = |values: Vec<f64>, reduce: fn(&mut dyn Iterator<Item = f64>) -> f64| {
            let of_size = |size| {
                values.iter().zip(0_u32..).filter(move |(_, mask)| mask.count_ones() == size)
            };
            sizes.clone().map(|size| reduce(&mut of_size(size).map(|(&value, _)| value))).collect()
        };
        let mean = |values: &mut dyn Iterator<Item = f64>| {
            let (sum, count) =
                values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
            sum / count
        };
        let largest = |values: &mut dyn Iterator<Item = f64>| values.fold(f64::NAN, f64::max);
        let mut columns: Vec<(_, Vec<f64>)> = vec![
            ("mean", by_size(self.measure(Measure::Centroid)?, mean)),
            ("largest_standard_error", by_size(self.measure(Measure::StandardErrors)?, largest)),
        ];
        if self.length(Measure::KlDivergences) > 0 {
            columns.insert(1, ("exact_mean", by_size(exact_centroid(self.criteria())?, mean)));
            columns.push((
                "largest_kl_divergence",
                by_size(self.measure(Measure::KlDivergences)?, largest),
            ));
        }
        for (heading, measure) in
            [("statistic", Measure::Statistics), ("p_value", Measure::PValues)]
        {
            columns.push((
                heading,
                if sizes.is_empty() { Vec::new() } else { self.measure(measure)? },
            ));
        }
        let numbers =
            (0..sizes.len()).flat_map(|row| columns.iter().map(move |column| column.1[row]));
        let names = sizes.clone().map(|size| size.to_string());
        Sheet::new("summary", names, columns.iter().map(|column| column.0), numbers.collect())
    }
}
