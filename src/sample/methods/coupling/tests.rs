//! The branches of the coupling that real settings rarely take.

use super::*;
use crate::rng::Purpose;
use crate::simd;
use crate::statistics::{LEVEL, UNIFORM_RANK_LAW, pooled_values_p, rank_law_p};

fn lattice(n: u32) -> Coupling {
    let profiles = Profiles::new(&vec![1; n as usize]).unwrap();
    Coupling::new(profiles, Key::new(1, Purpose::Exact, n), Level::new())
}

/// Each batch gets a worker of its own, so none learns how far back to start.
fn rows(coupling: &Coupling, count: usize) -> Vec<f64> {
    let mut rows = vec![f64::NAN; count * coupling.element_of_subset.len()];
    let batches = rows.chunks_mut(MAX_LANES * coupling.element_of_subset.len());
    for (first, batch) in (0..).step_by(MAX_LANES).zip(batches) {
        coupling.worker().unwrap()(first, batch).unwrap();
    }
    rows
}

#[test]
fn no_bit_depends_on_the_code_path_or_on_how_far_back_a_run_starts() {
    for n in [1, 2, 4, 7, 8] {
        let expected = rows(&lattice(n), 37);
        for (level, first_depth) in simd::all_levels().into_iter().zip([1, 200, 7]) {
            assert!(
                rows(&Coupling { level, first_depth, ..lattice(n) }, 37) == expected,
                "n = {n}"
            );
        }
    }
}

/// The coarse chains must enclose the fine ones at every sweep. A bound that failed only now and then
/// would seldom change a row, since the sweeps that follow forget it.
#[test]
fn the_coarse_chains_enclose_the_fine_ones() {
    fn check<S: Simd>(simd: S, coupling: &Coupling, sweeps: usize) {
        let random = NarrowLanes::new(simd, &mut coupling.key.streams(0));
        let [coarse, fine] = [true, false].map(|is_coarse| {
            let bounds = gibbs::bounds(simd, &coupling.poset).unwrap();
            let mut chains =
                BoundingChains::new(simd, &coupling.poset, coupling.grid_bits, &bounds).unwrap();
            chains.restart();
            chains.run(if is_coarse { sweeps } else { 0 }, random);
            chains.refine();
            chains.run(if is_coarse { 0 } else { sweeps }, random);
            let upper = usize::from(!chains.have_coalesced());
            bounds.iter().map(|both| [both[0].get(), both[upper].get()]).collect::<Vec<_>>()
        });
        for ([least, greatest], [lower, upper]) in coarse.into_iter().zip(fine) {
            assert!((least.simd_le(lower) & upper.simd_le(greatest)).all_true());
        }
    }
    for (n, grid_bits) in [(2, 31), (3, 5), (3, 16), (4, 17), (7, 18), (8, 31)] {
        for sweeps in [1, 2, 3, 10, 30, 100] {
            let coupling = Coupling { grid_bits, ..lattice(n) };
            dispatch!(coupling.level, simd => check(simd, &coupling, sweeps));
        }
    }
}

#[test]
fn the_law_holds_when_nearly_every_run_must_go_further_back() {
    fn failures<S: Simd>(simd: S, coupling: &Coupling) -> usize {
        let bounds = gibbs::bounds(simd, &coupling.poset).unwrap();
        let mut batches = Batches::new(coupling, simd, &bounds, 0.0).unwrap();
        (0..100)
            .filter(|batch| {
                batches.run_from(coupling.first_depth, 0, batch * 16).unwrap().is_none()
            })
            .count()
    }
    let coupling = Coupling { block_sweeps: 1, first_depth: 16, ..lattice(4) };
    assert!(dispatch!(coupling.level, simd => failures(simd, &coupling)) > 90);
    let rows = rows(&coupling, 100_000);
    assert!(rank_law_p(UNIFORM_RANK_LAW, 4, &rows) > LEVEL);
    assert!(pooled_values_p(4, &rows) > LEVEL);
}

#[test]
fn the_law_holds_on_a_grid_so_coarse_that_many_rows_are_drawn_afresh() {
    let coupling = Coupling { grid_bits: 5, ..lattice(4) };
    let rows = rows(&coupling, 100_000);
    assert!(rank_law_p(UNIFORM_RANK_LAW, 4, &rows) > LEVEL);
    assert!(pooled_values_p(4, &rows) > LEVEL);
}

/// The classic mistake: run forwards, and stop as soon as the chains of a row meet.
#[test]
fn the_same_tests_reject_stopping_a_forward_run() {
    fn forward<S: Simd>(simd: S, coupling: &Coupling) -> Vec<f64> {
        let bounds = gibbs::bounds(simd, &coupling.poset).unwrap();
        let mut chains =
            BoundingChains::new(simd, &coupling.poset, coupling.grid_bits, &bounds).unwrap();
        let mut streams = coupling.key.streams(0);
        let mut rows = Vec::new();
        for _ in 0..100_000 {
            chains.restart();
            chains.refine();
            while !chains.have_coalesced() {
                chains.run(1, NarrowLanes::new(simd, &mut streams).first_lane_everywhere(simd));
            }
            let mut stream = streams.next_stream();
            let width = 1.0 / f64::from(1 << coupling.grid_bits);
            let values: Vec<_> =
                chains.cells(0).map(|cell| (f64::from(cell) + stream.unit()) * width).collect();
            rows.extend(coupling.element_of_subset.iter().map(|&element| values[element as usize]));
        }
        rows
    }
    let coupling = lattice(4);
    let rows = dispatch!(coupling.level, simd => forward(simd, &coupling));
    assert!(rank_law_p(UNIFORM_RANK_LAW, 4, &rows).min(pooled_values_p(4, &rows)) < LEVEL);
}
