//! Goodness of fit against exact laws.

/// The level of every statistical test, unless it states another.
pub const LEVEL: f64 = 1e-4;

/// The p-value of Pearson's test, by the Wilson-Hilferty approximation.
///
/// Cells that expect fewer than 10 are pooled. A count in a cell of probability 0 gives 0.
pub fn chi_square_p(counts: &[u64], probabilities: &[f64]) -> f64 {
    assert_eq!(counts.len(), probabilities.len());
    let total = counts.iter().sum::<u64>() as f64;
    let mut cells: Vec<(f64, f64)> = Vec::new();
    let mut pool = (0.0, 0.0);
    for (&count, &probability) in counts.iter().zip(probabilities) {
        if probability == 0.0 && count > 0 {
            return 0.0;
        }
        pool = (pool.0 + count as f64, pool.1 + probability * total);
        if pool.1 >= 10.0 {
            cells.push(std::mem::take(&mut pool));
        }
    }
    let last = cells.last_mut().unwrap();
    *last = (last.0 + pool.0, last.1 + pool.1);
    let statistic: f64 =
        cells.iter().map(|(seen, expected)| (seen - expected).powi(2) / expected).sum();
    let freedom = (cells.len() - 1) as f64;
    let variance = 2.0 / (9.0 * freedom);
    let z = ((statistic / freedom).cbrt() - 1.0 + variance) / variance.sqrt();
    libm::erfc(z / std::f64::consts::SQRT_2) / 2.0
}

/// The probability of each rank, from 0, for a given set of `cardinality`, out of a data file.
pub fn rank_law(csv: &str, n: u32, cardinality: u32) -> Vec<f64> {
    let mut law = vec![0.0; (1 << n) - 2];
    let prefix = format!("{n},{cardinality},");
    for (rank, probability) in
        csv.lines().filter_map(|line| line.strip_prefix(&prefix)?.split_once(','))
    {
        law[rank.parse::<usize>().unwrap() - 1] = probability.parse().unwrap();
    }
    assert!((law.iter().sum::<f64>() - 1.0).abs() < 1e-9);
    law
}

pub const UNIFORM_RANK_LAW: &str = include_str!("../data/uniform_rank_law.csv");
pub const TWO_LAYER_RANK_LAW: &str = include_str!("../data/two_layer_rank_law.csv");

/// Tests the rank of every subset against its law in `csv`, with Bonferroni's correction.
pub fn rank_law_p(csv: &str, n: u32, rows: &[f64]) -> f64 {
    let p = (1 << n) - 2;
    let mut counts = vec![vec![0; p]; p];
    for row in rows.chunks_exact(p + 2) {
        let values = &row[1..=p];
        for (counts, value) in counts.iter_mut().zip(values) {
            counts[values.iter().filter(|&other| other < value).count()] += 1;
        }
    }
    let tests = (1_u32..).zip(&counts);
    let p_values =
        tests.map(|(subset, counts)| chi_square_p(counts, &rank_law(csv, n, subset.count_ones())));
    p_values.fold(1.0, f64::min) * p as f64
}

/// Tests that the free values of the rows, with their subsets forgotten, are uniform on [0, 1].
/// They are independent if sorted uniforms were given out along any linear extension.
pub fn pooled_values_p(n: u32, rows: &[f64]) -> f64 {
    const BINS: usize = 256;
    let mut counts = [0; BINS];
    for value in rows.chunks_exact(1 << n).flat_map(|row| &row[1..row.len() - 1]) {
        counts[((value * BINS as f64) as usize).min(BINS - 1)] += 1;
    }
    chi_square_p(&counts, &[1.0 / BINS as f64; BINS])
}
