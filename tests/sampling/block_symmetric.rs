//! Capacities that are symmetric within blocks.

use std::collections::BTreeMap;

use capgen::{Method, Sampler, check_capacities};

use crate::support::{LEVEL, chi_square_p, rows};

/// The subset with the first `counts[b]` criteria of each block b.
fn subset(sizes: &[u32], counts: impl Iterator<Item = u32>) -> usize {
    let starts = (0..sizes.len()).map(|block| sizes[..block].iter().sum::<u32>());
    starts.zip(counts).map(|(start, count)| ((1 << count) - 1) << start).sum()
}

#[test]
fn values_depend_only_on_the_count_in_each_block() {
    for sizes in [&[1][..], &[5], &[2, 3], &[3, 1, 2], &[10, 10]] {
        let n = sizes.iter().sum();
        let row = rows(&Sampler::block_symmetric(sizes, 1).unwrap(), 0, 1);
        check_capacities(n, &row, 0.0).unwrap();
        for (mask, &value) in row.iter().enumerate() {
            let mut rest = mask;
            let counts = sizes.iter().map(|&size| {
                let count = (rest % (1 << size)).count_ones();
                rest >>= size;
                count
            });
            assert_eq!(value, row[subset(sizes, counts)]);
        }
        let mut distinct = row;
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        assert_eq!(distinct.len() as u32, sizes.iter().map(|size| size + 1).product());
    }
}

#[test]
fn two_blocks_give_every_young_tableau_equally_often() {
    // The hook formula for a rectangle of 3 by 4 cells.
    let hooks: u64 = (0..3).flat_map(|row| (0..4).map(move |column| row + column + 1)).product();
    let tableaux = ((1..=12).product::<u64>() / hooks) as usize;
    let p = |sampler: Sampler| {
        let mut counts = BTreeMap::new();
        for row in rows(&sampler, 0, 100_000).chunks(32) {
            let mut cells: Vec<_> =
                (0..12).map(|cell| subset(&[2, 3], [cell / 4, cell % 4].into_iter())).collect();
            cells.sort_by(|&left, &right| row[left].total_cmp(&row[right]));
            *counts.entry(cells).or_insert(0) += 1;
        }
        let mut counts: Vec<_> = counts.into_values().collect();
        assert!(counts.len() <= tableaux);
        counts.resize(tableaux, 0);
        chi_square_p(&counts, &vec![1.0 / tableaux as f64; tableaux])
    };
    assert!(p(Sampler::block_symmetric(&[2, 3], 1).unwrap()) > LEVEL);
    // Reading the same twelve values off a general capacity is the tempting wrong way.
    assert!(p(Sampler::new(5, Method::Exact, 1).unwrap()) < LEVEL);
}
