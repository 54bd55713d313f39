//! The 2-additive sampler against rejection from a box.

use capgen::decision::expand_two_additive;
use capgen::{ErrorKind, Sampler, check_capacities};

use crate::helpers::{expand, same_law_p, uniforms};
use crate::support::{LEVEL, rows};

/// Uniform compact rows at n = 3, by the definition: the monotone points of a box.
fn by_rejection_from_a_box(count: usize) -> Vec<f64> {
    let mut uniform = uniforms(5);
    let candidates = std::iter::repeat_with(|| {
        let [m1, m2] = [(); 2].map(|()| uniform());
        let [m12, m13, m23] = [(); 3].map(|()| 2.0 * uniform() - 1.0);
        [m1, m2, 1.0 - m1 - m2 - m12 - m13 - m23, m12, m13, m23]
    });
    let monotone = |&[m1, m2, m3, m12, m13, m23]: &[f64; 6]| {
        let all = [0.0, m1, m2, m1 + m2 + m12, m3, m1 + m3 + m13, m2 + m3 + m23, 1.0];
        (0..8).all(|subset| (0..3).all(|i| all[subset] <= all[subset | 1 << i]))
    };
    candidates.filter(monotone).take(count).flatten().collect()
}

#[test]
fn is_uniform_on_the_polytope() {
    let oracle = by_rejection_from_a_box(50_000);
    let sample = rows(&Sampler::two_additive(3, 1).unwrap(), 0, 100_000);
    assert!(same_law_p(6, &sample, &oracle) > LEVEL);
    assert!(same_law_p(8, &expand(3, &sample), &expand(3, &oracle)) > LEVEL);

    // The tempting shortcut: Dirichlet weights on all nine vertices at once.
    let mut uniform = uniforms(6);
    let shortcut = std::iter::repeat_with(|| {
        let weights = [(); 9].map(|()| -uniform().ln());
        let [a, b, c, ab, ac, bc, x, y, z] = weights.map(|w| w / weights.iter().sum::<f64>());
        [a + x + y, b + x + z, c + y + z, ab - x, ac - y, bc - z]
    });
    let shortcut: Vec<_> = shortcut.take(50_000).flatten().collect();
    assert!(same_law_p(6, &shortcut, &oracle) < LEVEL);
}

#[test]
fn rows_are_exactly_capacities_whatever_the_chunking() {
    for n in [1, 2, 5, 12, 30, 64] {
        let sampler = Sampler::two_additive(n, 2).unwrap();
        let (sample, length) = (rows(&sampler, 0, 200), sampler.row_length());
        assert!(sample.chunks(length).all(|row| row.iter().sum::<f64>() == 1.0));
        assert_eq!(rows(&sampler, 77, 3), sample[77 * length..80 * length]);
        if n <= 12 {
            check_capacities(n, &expand(n, &sample), 0.0).unwrap();
        }
    }
}

#[test]
fn refuses_what_is_past_its_limits_or_no_capacity() {
    assert_eq!(Sampler::two_additive(0, 1).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(Sampler::two_additive(65, 1).unwrap_err().kind(), ErrorKind::LimitExceeded);
    let mut out = [7.0; 4];
    for (row, fault) in [([0.5, 0.5, 0.5], "add up to 1.5"), ([1.25, 0.25, -0.5], "criterion 2")] {
        let error = expand_two_additive(2, &row, &mut out).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotACapacity);
        assert!(error.to_string().contains(fault), "{error}");
    }
    assert_eq!(out, [7.0; 4]);
}
