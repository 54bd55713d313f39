use super::*;
use crate::polytope::dot;
use crate::polytope::matrix::add_multiple;
use crate::polytope::walk::metric::Metric;
use crate::polytope::walk::testing::{draws, slanted_simplex, two_additive};
use crate::rng::{Key, Purpose};
use crate::statistics::{LEVEL, chi_square_p};

const FLIGHT_TIME: f64 = 6.0;

fn directions(region: &Region, start: &[f64]) -> Matrix {
    let mut metric = Metric::new(region).unwrap();
    let point = Matrix::from_rows((1, start.len()), 0.0, |_, row| row.copy_from_slice(start));
    metric.fit_dikin(region, &point.unwrap()).unwrap();
    metric.directions
}

fn fitted(region: &Region, start: &[f64]) -> Billiard {
    Billiard::new(region, &directions(region, start), FLIGHT_TIME).unwrap()
}

/// One flight, which finds each hit by bisection. Gives its number of reflections.
fn plain_flight(
    region: &Region,
    directions: &Matrix,
    point: &mut Vec<f64>,
    (mut in_metric, mut left): (Vec<f64>, f64),
) -> usize {
    for reflections in 0.. {
        let mut velocity = vec![0.0; point.len()];
        for (own, &amount) in in_metric.iter().enumerate() {
            add_multiple(&mut velocity, amount, directions.row(own));
        }
        let at = |time: f64| -> Vec<f64> {
            point.iter().zip(&velocity).map(|(x, v)| x + time * v).collect()
        };
        if region.contains(&at(left), 0.0) {
            *point = at(left);
            return reflections;
        }
        let (mut inside, mut outside) = (0.0_f64, left);
        for _ in 0..60 {
            let middle = inside.midpoint(outside);
            *(if region.contains(&at(middle), 0.0) { &mut inside } else { &mut outside }) = middle;
        }
        let beyond = at(outside);
        let facet = region.facets.iter().find(|facet| facet.slack(&beyond) <= 0.0).unwrap();
        let mut normal = facet.linear.terms.clone();
        normal.extend(
            facet.hinges.iter().filter(|&&hinge| beyond[hinge] < 0.0).map(|&hinge| (hinge, 1.0)),
        );
        let normal: Vec<_> =
            (0..directions.rows()).map(|own| dot(&normal, directions.row(own))).collect();
        let amount = -2.0 * inner_product(&normal, &in_metric) / inner_product(&normal, &normal);
        add_multiple(&mut in_metric, amount, &normal);
        (*point, left) = (at(inside), left - inside);
    }
    unreachable!()
}

#[test]
fn every_code_path_gives_the_same_bits_and_follows_the_plain_flight() {
    let regions = [slanted_simplex(5, false), slanted_simplex(5, true)];
    for (region, start) in regions.into_iter().chain([2, 5, 10].map(two_additive)) {
        let runs = simd::all_levels()
            .map(|level| draws(&Billiard { level, ..fitted(&region, &start) }, &start, 200));
        assert!(runs.iter().all(|run| *run == runs[0]));

        // The walk is chaotic, so each plain flight starts where the fast one before it ended.
        let (directions, mut stream) =
            (directions(&region, &start), Key::new(1, Purpose::Walk, 0).streams(0).next_stream());
        let (mut point, mut reflections) = (start, 0);
        for launched in runs[0].chunks(WIDTH) {
            let mut normals = vec![0.0; directions.rows() * WIDTH];
            fill_normal(&mut stream, &mut normals);
            for (lane, fast) in launched.iter().enumerate() {
                let in_metric = normals[lane..].iter().step_by(WIDTH).copied().collect();
                let time = FLIGHT_TIME * (1.0 + JITTER * (2.0 * stream.unit() - 1.0));
                reflections += plain_flight(&region, &directions, &mut point, (in_metric, time));
                assert!(point.iter().zip(fast).all(|(plain, fast)| (plain - fast).abs() < 1e-8));
                point[..fast.len()].copy_from_slice(fast);
            }
        }
        assert!(reflections > 500, "{reflections}");
    }
}

#[test]
fn is_uniform_unless_it_reflects_in_another_metric_than_that_of_its_velocities() {
    const BINS: usize = 20;
    let (region, start) = slanted_simplex(5, false);
    // The gap below the k-th largest of five Dirichlet(1) weights, times k, is Beta(1, 4).
    let law: Vec<_> = (0..BINS)
        .map(|bin| [bin, bin + 1].map(|edge| (1.0 - edge as f64 / BINS as f64).powi(4)))
        .map(|[above, beyond]| above - beyond)
        .collect();
    let p_value = |walk: &Billiard| {
        let mut counts = [[0; BINS]; 5];
        for point in draws(walk, &start, 200_000).iter().step_by(10) {
            for (k, counts) in counts.iter_mut().enumerate() {
                let gap = point[k] - point.get(k + 1).unwrap_or(&0.0);
                counts[((k + 1) as f64 * gap * BINS as f64) as usize] += 1;
            }
        }
        5.0 * counts.iter().map(|counts| chi_square_p(counts, &law)).fold(1.0, f64::min)
    };
    let right = fitted(&region, &start);
    assert!(p_value(&right) > LEVEL);

    let unfitted = Metric::new(&region).unwrap().directions;
    let Billiard { gram, squared_lengths, .. } =
        Billiard::new(&region, &unfitted, FLIGHT_TIME).unwrap();
    assert!(p_value(&Billiard { gram, squared_lengths, ..right }) < LEVEL);
}
