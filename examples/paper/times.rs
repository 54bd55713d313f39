//! The time that each method takes for one of the paper's samples.

use std::time::Instant;

use capgen::{Method, Sampler};

use crate::experiment::{METHODS, SEED};
use crate::{Result, page, published};

const MAX_ROUNDS: usize = 9;
/// No further round starts after this long.
const PATIENCE_SECONDS: f64 = 2.0;

pub fn table() -> Result<String> {
    let mut rows = Vec::new();
    for (name, method) in METHODS {
        let paper = published::SECONDS.iter().find(|(published, _)| *published == name);
        let mut row = match paper {
            Some((_, [four, five])) => format!("{name} | {four} | {five}"),
            None => format!("{name} | |"),
        };
        for n in 4..=6 {
            row += &format!(" | {:.5}", best_seconds(n, method)?);
        }
        rows.push(row);
    }
    let heading = "method | paper: n = 4 | paper: n = 5 | n = 4 | n = 5 | n = 6";
    Ok(page::table(heading, &rows) + &format!("\nOur times are from this CPU: {}.\n", processor()))
}

fn best_seconds(n: u32, method: Method) -> Result<f64> {
    let mut sampler = Sampler::new(n, method, SEED)?;
    sampler.set_threads(1)?;
    let mut rows = vec![0.0; (published::COUNT as usize) << n];
    let (began, mut best) = (Instant::now(), f64::INFINITY);
    for _ in (0..MAX_ROUNDS).take_while(|_| began.elapsed().as_secs_f64() < PATIENCE_SECONDS) {
        let start = Instant::now();
        sampler.fill(0, &mut rows)?;
        best = best.min(start.elapsed().as_secs_f64());
    }
    Ok(best)
}

/// Its model on Linux, and elsewhere its architecture.
fn processor() -> String {
    let details = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = details.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    model.map_or(std::env::consts::ARCH, |(_, name)| name.trim()).into()
}
