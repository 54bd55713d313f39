use super::*;
use crate::polytope::walk::testing::{draws, slanted_simplex};
use crate::rng::{Key, Purpose, Stream};

/// One sweep of one chain, with every slack computed afresh.
fn plain_sweep(region: &Region, directions: &[Terms], point: &mut [f64], stream: &mut Stream) {
    for pass in 0..=MIRRORINGS {
        for direction in directions {
            let mut dense = vec![0.0; point.len()];
            direction.iter().for_each(|&(variable, amount)| dense[variable] = amount);
            let (mut back, mut forth) = (f64::INFINITY, f64::INFINITY);
            for facet in &region.facets {
                let (slack, rate) =
                    (facet.slack(point), crate::polytope::dot(&facet.linear.terms, &dense));
                if rate > RESIDUE {
                    back = back.min(slack / rate);
                } else if rate < -RESIDUE {
                    forth = forth.min(slack / -rate);
                }
            }
            let step = if pass == 0 { stream.unit() * (back + forth) - back } else { forth - back };
            point.iter_mut().zip(dense).for_each(|(value, amount)| *value += step * amount);
        }
    }
}

#[test]
fn every_code_path_gives_the_same_bits_and_follows_the_plain_sweep() {
    let (region, start) = slanted_simplex(5, false);
    let mut directions = region.basis.directions().unwrap();
    directions
        .sort_by_key(|one| HitAndRun::new(&region, std::slice::from_ref(one)).unwrap().lines[0]);
    let runs = simd::all_levels().map(|level| {
        let walk = HitAndRun { level, ..HitAndRun::new(&region, &directions).unwrap() };
        draws(&walk, &start, 40)
    });
    assert!(runs.iter().all(|run| *run == runs[0]));

    let mut streams = Key::new(1, Purpose::Walk, 0).streams(0);
    for chain in runs[0].chunks(40) {
        let mut point = start.clone();
        plain_sweep(&region, &directions, &mut point, &mut streams.next_stream());
        assert!(point.iter().zip(&chain[0]).all(|(plain, fast)| (plain - fast).abs() < 1e-9));
        assert_ne!(point, start);
    }
}
