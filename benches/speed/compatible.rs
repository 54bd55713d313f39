//! The compatible sampler under rankings of alternatives and in families, and the search for a conflict.

use capgen::Sampler;
use capgen::decision::{Constraints, Diagnostics, Family, Form, choquet, shapley};

use crate::heap::peak_bytes;
use crate::rankings::Ranking;
use crate::timing::{
    best_seconds, fill_floor, median_seconds, quartiles, reference_scale, rounds, seconds,
    set_threads, speed_up,
};

const COUNT: usize = 10_000;

pub fn rankings() {
    println!(
        "\n{COUNT} rows with set-up, in reference seconds. The autocorrelation time is the worst among the"
    );
    println!("values, the Shapley values and the statements. Memory is the peak on two threads.\n");
    println!(
        "| ranking | way | one thread | target | speed-up on two | autocorrelation time | MB |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (name, target) in [
        ("two_additive_6_15", 0.05),
        ("two_additive_10_50", 0.25),
        ("two_additive_15_30", 0.6),
        ("two_additive_20_40", 2.0),
        ("two_additive_30_60", 8.0),
        ("general_6_20", 0.5),
        ("general_8_50", 0.6),
        ("general_10_20", 1.2),
        ("general_10_63", 8.0),
    ] {
        let ranking = Ranking::read(name);
        println!("| {name} | {} |", measure(&ranking.constraints(), &ranking.scores, target));
    }
}

pub fn families() {
    println!("\n{COUNT} rows of a family with set-up, in reference seconds.\n");
    println!(
        "| family | n | way | one thread | target | speed-up on two | autocorrelation time | MB |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    for (family, n, target) in [(Family::Supermodular, 7, 3.0), (Family::KAdditive(3), 8, 2.0)] {
        println!(
            "| {family} | {n} | {} |",
            measure(&within(n, Form::General, family), &[], target)
        );
    }

    println!("\nDirect draws on one thread, as multiples of the floor. The target is 5.\n");
    println!("| form | n | additive | belief |\n|---|---|---|---|");
    set_threads(1);
    let general = [3, 6, 10].map(|n| (Form::General, n));
    for (form, n) in general.into_iter().chain([3, 30].map(|n| (Form::TwoAdditive, n))) {
        let samplers = [Family::KAdditive(1), Family::Belief]
            .map(|family| Sampler::compatible(&within(n, form, family), 1).unwrap());
        let mut buffer = vec![1.0; (1_usize << 22).next_multiple_of(samplers[0].row_length())];
        let [additive, belief, floor] = best_seconds(|case| match samplers.get(case) {
            Some(sampler) => sampler.fill(0, &mut buffer).unwrap(),
            None => fill_floor(&mut buffer),
        });
        println!("| {form:?} | {n} | {:.1} | {:.1} |", additive / floor, belief / floor);
    }
}

pub fn conflicts() {
    println!(
        "\nA minimal conflict, once the last alternative is also preferred to the middle one.\n"
    );
    println!(
        "| ranking | reference seconds | statements named | a repair instead |\n|---|---|---|---|"
    );
    for name in ["general_8_50", "general_10_63", "two_additive_30_100"] {
        let (constraints, mut named) = (Ranking::read(name).contradicted(), 0);
        let mut shortfalls = vec![0.0; constraints.statement_count()];
        let times = median_seconds(|case| match case {
            0 => named = constraints.conflict().unwrap().len(),
            _ => constraints.repair(&mut shortfalls).unwrap(),
        });
        let scale = reference_scale();
        let [conflict, repair] = times.map(|time| time * scale);
        println!("| {name} | {conflict:.2} | {named} | {repair:.2} |");
    }
}

/// The most statements that the largest n takes, and the slowest families.
pub fn limits() {
    println!(
        "\n{COUNT} rows with set-up on two threads, under the longest rankings and in the slowest families.\n\
         Times are in reference seconds. The target for the supermodular set-up is 20.\n"
    );
    println!(
        "| model | n | way | set-up | rows | autocorrelation time | MB |\n|---|---|---|---|---|---|---|"
    );
    set_threads(2);
    let ranked = |n, form, statements: usize| {
        let ranking = Ranking::random(n, form, statements + 1);
        (format!("{form:?}, {statements} statements"), ranking.constraints(), ranking.scores)
    };
    for (name, constraints, scores) in [
        ranked(10, Form::General, 256),
        ranked(30, Form::TwoAdditive, 500),
        ("supermodular".into(), within(10, Form::General, Family::Supermodular), Vec::new()),
        ("submodular".into(), within(10, Form::General, Family::Submodular), Vec::new()),
    ] {
        let (n, form) = (constraints.criteria(), constraints.form());
        let (mut rows, mut made, mut times) =
            (vec![1.0; COUNT * form.row_length(n).unwrap()], None, [0.0; 2]);
        let scale = reference_scale();
        let bytes = peak_bytes(|| {
            times[0] = seconds(|| made = Some(Sampler::compatible(&constraints, 1).unwrap()));
            times[1] = seconds(|| made.as_ref().unwrap().fill(0, &mut rows).unwrap());
        });
        let (way, time) = (way(&made.unwrap()), worst_time(n, form, &rows, &scores));
        println!(
            "| {name} | {n} | {way} | {:.0} | {:.0} | {time:.2} | {} |",
            times[0] * scale,
            times[1] * scale,
            bytes >> 20
        );
    }
}

fn within(n: u32, form: Form, family: Family) -> Constraints {
    let mut constraints = Constraints::new(n, form).unwrap();
    constraints.add_family(family).unwrap();
    constraints
}

fn way(sampler: &Sampler) -> &'static str {
    match sampler.diagnostics() {
        Some(Diagnostics::Billiard(_)) => "billiard",
        Some(Diagnostics::Chain(_)) => "sweeps",
        _ => "exact",
    }
}

/// The cells of a table's row, from the way to the memory.
fn measure(constraints: &Constraints, scores: &[f64], target: f64) -> String {
    let (n, form) = (constraints.criteria(), constraints.form());
    let (mut rows, mut taken, mut bytes) = (vec![1.0; COUNT * form.row_length(n).unwrap()], "", 0);
    let scale = reference_scale();
    let [one, two] = rounds(|case| {
        set_threads(case + 1);
        bytes = peak_bytes(|| {
            let sampler = Sampler::compatible(constraints, 1).unwrap();
            sampler.fill(0, &mut rows).unwrap();
            taken = way(&sampler);
        });
    });
    let time = worst_time(n, form, &rows, scores);
    format!(
        "{taken} | {:.2} | {target} | {} | {time:.2} | {}",
        quartiles(one.clone())[1] * scale,
        speed_up(&one, &two),
        bytes.div_ceil(1 << 20)
    )
}

fn worst_time(n: u32, form: Form, rows: &[f64], scores: &[f64]) -> f64 {
    let (mut importance, alternatives) = (vec![0.0; COUNT * n as usize], scores.len() / n as usize);
    shapley(n, form, rows, &mut importance).unwrap();
    let mut integrals = vec![0.0; COUNT * alternatives];
    choquet(n, form, rows, scores, &mut integrals).unwrap();
    let of_rows = integrals.chunks(alternatives.max(1));
    let slacks: Vec<_> =
        of_rows.flat_map(|row| row.windows(2).map(|pair| pair[0] - pair[1])).collect();
    let columns = [rows, &importance, &slacks].into_iter().flat_map(|table| {
        let width = table.len() / COUNT;
        (0..width)
            .map(move |column| table[column..].iter().step_by(width).copied().collect::<Vec<_>>())
    });
    columns.map(autocorrelation_time).fold(0.0, f64::max)
}

/// By Geyer's initial monotone sequence, apart from the library's own code. A constant gets 0.
fn autocorrelation_time(mut series: Vec<f64>) -> f64 {
    let mean = series.iter().sum::<f64>() / COUNT as f64;
    series.iter_mut().for_each(|value| *value -= mean);
    let sum = |lag: usize| series.iter().zip(&series[lag..]).map(|(a, b)| a * b).sum::<f64>();
    let pairs =
        (0..COUNT - 1).step_by(2).map(|lag| sum(lag) + sum(lag + 1)).take_while(|&pair| pair > 0.0);
    let monotone = pairs.scan(f64::INFINITY, |ceiling, pair| {
        *ceiling = pair.min(*ceiling);
        Some(*ceiling)
    });
    if sum(0) > 1e-20 { 2.0 * monotone.sum::<f64>() / sum(0) - 1.0 } else { 0.0 }
}
