//! Each family against its exact law or against plain rejection, and a rival that fails.

use capgen::decision::Family::{
    Belief, KAdditive, KInteractive, KTolerant, Plausibility, Submodular, Supermodular,
};
use capgen::decision::{Constraints, Family, Form, conjugate, from_moebius, to_moebius};
use capgen::{ErrorKind, Method, Sampler, check_capacities};

use crate::helpers::{assert_close, checked_rows, exact, expand, same_law_p, shapley, uniforms};
use crate::laws::{by_plain_rejection, law_p};
use crate::support::{LEVEL, chi_square_p, rows};

const COUNT: usize = 20_000;

fn within(n: u32, form: Form, families: &[Family]) -> Constraints {
    let mut constraints = Constraints::new(n, form).unwrap();
    families.iter().for_each(|&family| constraints.add_family(family).unwrap());
    constraints
}

fn general(n: u32, families: &[Family], way: &str) -> Vec<f64> {
    checked_rows(Sampler::compatible, &within(n, Form::General, families), way, COUNT)
}

fn transformed(
    n: u32,
    transform: fn(u32, &mut [f64]) -> capgen::Result<()>,
    rows: &[f64],
) -> Vec<f64> {
    let mut rows = rows.to_vec();
    transform(n, &mut rows).unwrap();
    rows
}

/// Belief functions whose Moebius values on the sets of up to `k` criteria are `weight` over their sum.
fn normalised(n: u32, k: u32, weight: fn(f64) -> f64) -> Vec<f64> {
    let mut uniform = uniforms(5);
    let mut row = || {
        let weights = (0..1_u32 << n).map(|subset| {
            if (1..=k).contains(&subset.count_ones()) { weight(uniform()) } else { 0.0 }
        });
        let weights: Vec<_> = weights.collect();
        weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect::<Vec<_>>()
    };
    transformed(n, from_moebius, &(0..COUNT).flat_map(|_| row()).collect::<Vec<_>>())
}

#[test]
fn belief_functions_and_their_conjugates_are_dirichlet_and_not_normalised_uniforms() {
    let cases: [(&[Family], u32, bool); 8] = [
        (&[KAdditive(1)], 1, false),
        (&[Supermodular, Plausibility], 1, false),
        (&[Belief], 4, false),
        (&[Belief, KAdditive(3), Supermodular], 3, false),
        (&[KAdditive(2), Supermodular], 2, false),
        (&[Plausibility], 4, true),
        (&[KAdditive(3), Plausibility], 3, true),
        (&[Submodular, KAdditive(2)], 2, true),
    ];
    for (families, k, is_conjugate) in cases {
        let mut samples = vec![general(4, families, "direct")];
        if k <= 2 {
            let compact = within(4, Form::TwoAdditive, families);
            samples.push(expand(4, &checked_rows(Sampler::compatible, &compact, "direct", COUNT)));
        }
        for sample in samples {
            let sample = if is_conjugate { transformed(4, conjugate, &sample) } else { sample };
            assert!(transformed(4, to_moebius, &sample).iter().all(|&mass| mass >= 0.0));
            assert!(
                same_law_p(16, &sample, &normalised(4, k, |u| -u.ln())) > LEVEL,
                "{families:?}"
            );
            assert!(same_law_p(16, &sample, &normalised(4, k, |u| u)) < LEVEL, "{families:?}");
        }
    }
}

#[test]
fn two_additive_and_n_additive_capacities_have_the_laws_of_their_own_samplers() {
    let two_additive = expand(4, &rows(&exact(4, Form::TwoAdditive, 2), 0, COUNT));
    let unrestricted = rows(&exact(4, Form::General, 2), 0, COUNT);
    for (k, right, wrong) in [(2, &two_additive, &unrestricted), (4, &unrestricted, &two_additive)]
    {
        let sample = general(4, &[KAdditive(k)], "direct");
        assert!(law_p(4, Form::General, &sample, right) > LEVEL);
        assert!(law_p(4, Form::General, &sample, wrong) < LEVEL);
    }
}

#[test]
fn three_additive_capacities_are_the_limit_of_those_with_a_small_last_moebius_value() {
    let nearly = |width: f64| {
        by_plain_rejection(4, Form::General, 10_000, |row| {
            transformed(4, to_moebius, row)[15].abs() < width
        })
    };
    let sample = general(4, &[KAdditive(3)], "chain");
    assert!(transformed(4, to_moebius, &sample).chunks(16).all(|masses| masses[15].abs() < 1e-12));
    assert!(law_p(4, Form::General, &sample, &nearly(0.02)) > LEVEL);
    assert!(law_p(4, Form::General, &sample, &nearly(f64::INFINITY)) < LEVEL);
}

/// Whether a singleton is Beta(1, 2^n − 2), and the mean of each size within 4 standard errors of the
/// exact one, which gives a level of about 10⁻⁴ for each.
fn has_supermodular_law(n: u32, sample: &[f64], means: &[f64]) -> bool {
    let mut counts = [0; 20];
    let above = |value: f64| (1.0 - value).powi((1 << n) - 2);
    sample.chunks(1 << n).for_each(|row| counts[((20.0 * above(row[1])) as usize).min(19)] += 1);
    let fits = |(size, exact): (usize, &f64)| {
        let values: Vec<_> =
            sample.chunks(1 << n).map(|row| row[(2 << size) - 1] - exact).collect();
        values.iter().sum::<f64>().abs()
            < 4.0 * values.iter().map(|gap| gap * gap).sum::<f64>().sqrt()
    };
    chi_square_p(&counts, &[0.05; 20]) > LEVEL && means.iter().enumerate().all(fits)
}

#[test]
fn supermodular_and_submodular_capacities_have_the_exact_means() {
    let cases: [(u32, &[f64]); 3] = [
        (3, &[1.0 / 7.0, 19.0 / 42.0]),
        (4, &[1.0 / 15.0, 3701.0 / 16560.0, 569.0 / 1080.0]),
        (5, &[1.0 / 31.0]),
    ];
    for (n, means) in cases {
        assert!(has_supermodular_law(n, &general(n, &[Supermodular], "chain"), means), "n = {n}");
        let conjugates = transformed(n, conjugate, &general(n, &[Submodular], "chain"));
        assert!(has_supermodular_law(n, &conjugates, means), "n = {n}");
    }
    // Belief functions are supermodular, and even have the right singletons.
    assert!(!has_supermodular_law(4, &general(4, &[Belief], "direct"), cases[1].1));
}

#[test]
fn tolerant_and_interactive_capacities_match_rejection_from_a_cube() {
    let mut uniform = uniforms(6);
    let interactive = KInteractive { k: 2, level: 0.6 };
    for (family, level) in [(KTolerant(3), 1.0), (interactive, 0.6)] {
        let value = |subset: u32, free: f64| {
            [0.0, level * free, level * free, level, 1.0][subset.count_ones() as usize]
        };
        let candidates = std::iter::repeat_with(|| {
            (0..16).map(|subset| value(subset, uniform())).collect::<Vec<_>>()
        });
        let is_monotone =
            |row: &Vec<f64>| (0..16).all(|at| (0..4).all(|i| row[at] <= row[at | 1 << i]));
        let oracle: Vec<_> = candidates.filter(is_monotone).take(5_000).flatten().collect();
        assert!(same_law_p(16, &general(4, &[family], "direct"), &oracle) > LEVEL);

        // The same polytope, stated so that it takes a walk.
        let mut stated = within(4, Form::General, &[]);
        [7, 11, 13, 14]
            .into_iter()
            .for_each(|subset| stated.add_capacity_interval(subset, level, level).unwrap());
        assert!(
            same_law_p(16, &checked_rows(Sampler::compatible, &stated, "chain", COUNT), &oracle)
                > LEVEL
        );

        let cut_off = rows(&Sampler::new(4, Method::Exact, 1).unwrap(), 0, COUNT);
        let cut_off: Vec<_> = (0..).zip(cut_off).map(|(at, free)| value(at % 16, free)).collect();
        check_capacities(4, &cut_off, 0.0).unwrap();
        assert!(same_law_p(16, &cut_off, &oracle) < LEVEL);
    }
    let rising = general(5, &[KInteractive { k: 1, level: 0.4 }], "direct");
    assert_close(&[rising[3], rising[7], rising[15], rising[31]], &[0.4, 0.6, 0.8, 1.0], 1e-15);
}

#[test]
fn under_statements_each_family_matches_rejection_from_its_own_sampler() {
    let scores = [[0.9, 0.2, 0.5, 0.4], [0.3, 0.8, 0.4, 0.6]];
    let families =
        [KAdditive(1), KAdditive(2), KAdditive(3), Supermodular, Submodular, Belief, Plausibility];
    let general = families.into_iter().chain([KTolerant(3), KInteractive { k: 2, level: 0.8 }]);
    let compact = [KAdditive(1), Belief, Submodular].map(|family| (Form::TwoAdditive, family));
    for (form, family) in general.map(|family| (Form::General, family)).chain(compact) {
        let source =
            rows(&Sampler::compatible(&within(4, form, &[family]), 2).unwrap(), 0, 200_000);
        let all = || source.chunks(form.row_length(4).unwrap());
        for width in [0.3, 0.004] {
            let mut constraints = within(4, form, &[family]);
            constraints.add_preference(&scores[0], &scores[1], 0.0).unwrap();
            constraints.add_shapley_interval(2, 0.24, 0.24 + width).unwrap();
            let holds = |row: &&[f64]| {
                let integral = |scores| crate::helpers::choquet(4, form, row, scores)[0];
                (0.24..=0.24 + width).contains(&shapley(4, form, row)[2])
                    && integral(&scores[0]) >= integral(&scores[1])
            };
            let oracle: Vec<_> = all().filter(holds).take(10_000).flatten().copied().collect();
            let sample = rows(&Sampler::compatible(&constraints, 1).unwrap(), 0, 10_000);
            assert!(law_p(4, form, &sample, &oracle) > LEVEL, "{family}, {form:?}, {width}");
            assert!(law_p(4, form, &sample, &source[..source.len() / 20]) < LEVEL);
        }
    }
}

#[test]
fn families_combine_down_to_one_capacity_or_to_a_conflict() {
    let single = general(3, &[KTolerant(1), Submodular], "single_point");
    assert_close(&single[..8], &[0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], 1e-15);
    let tolerant = general(4, &[KTolerant(3), KAdditive(2)], "chain");
    assert!(tolerant.chunks(16).all(|row| (row[7] - 1.0).abs() < 1e-12 && row[1] < 1.0));

    let mut constraints = within(4, Form::General, &[KAdditive(3), Belief]);
    constraints.add_importance(0, 1, 0.0).unwrap();
    constraints.add_negative_interaction(0, 1, 0.01).unwrap();
    assert_eq!(constraints.conflict().unwrap(), [1, 3]);
    assert_eq!(
        within(3, Form::General, &[Submodular, KTolerant(2), Belief]).conflict().unwrap(),
        [1, 2]
    );
    let levels = [0.3, 0.4].map(|level| KInteractive { k: 1, level });
    assert_eq!(
        Sampler::compatible(&within(3, Form::General, &levels), 1).unwrap_err().conflict(),
        [0, 1]
    );
}

#[test]
fn what_a_sampler_does_not_take_is_refused_with_the_remedy() {
    let old = Sampler::constrained(&within(3, Form::General, &[Belief]), 1).unwrap_err();
    assert!(
        old.kind() == ErrorKind::InvalidArgument && old.to_string().contains("compatible_sampler")
    );
}
