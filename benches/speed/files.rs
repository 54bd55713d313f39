//! Reading a file into a score table, up to the limit of size and past it.

use std::fmt::Write;
use std::hint::black_box;

use capgen::decision::{Argument, MAX_FILE_BYTES, Scores};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::heap::peak_bytes;
use crate::timing::best_seconds;

const CRITERIA: usize = 64;
const LARGE: usize = 4096;

/// A European file has semicolons, decimal commas, quotes and a currency.
fn file(rows: usize, is_european: bool) -> Vec<u8> {
    let (mut rng, separator) = (ChaCha8Rng::seed_from_u64(1), if is_european { ';' } else { ',' });
    let mut text = String::from("offer");
    (0..CRITERIA).for_each(|column| write!(text, "{separator}criterion {column}").unwrap());
    for row in 0..rows {
        write!(text, "\r\noffer {row}").unwrap();
        for _ in 0..CRITERIA {
            let (whole, cents) = (rng.random_range(0..1000), rng.random_range(10..100));
            if is_european {
                write!(text, ";\"{whole},{cents} €\"").unwrap();
            } else {
                write!(text, ",{whole}.{cents}").unwrap();
            }
        }
    }
    text.into_bytes()
}

fn read(file: &[u8]) -> capgen::Result<Scores> {
    black_box(Scores::new(&[Argument::new("data", file)], &mut Vec::new()))
}

pub fn run() {
    println!(
        "\nFiles of {CRITERIA} criteria, with {LARGE} alternatives and with ten times as many\n"
    );
    println!(
        "| file | MB | seconds | peak MB | ten times: time | memory | refusal past the limit |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (name, is_european) in [("plain", false), ("European", true)] {
        let [large, larger] = [LARGE, 10 * LARGE].map(|rows| file(rows, is_european));
        let too_large = large.repeat(MAX_FILE_BYTES / large.len() + 1);
        let files = [large, larger, too_large];
        let times: [f64; 3] = best_seconds(|case| assert_eq!(read(&files[case]).is_ok(), case < 2));
        let peaks = [0, 1].map(|case| peak_bytes(|| drop(read(&files[case]))) as f64);
        println!(
            "| {name} | {:.1} | {:.3} | {:.0} | {:.1} × | {:.1} × | {:.1} µs |",
            files[0].len() as f64 / 1e6,
            times[0],
            peaks[0] / 1e6,
            times[1] / times[0],
            peaks[1] / peaks[0],
            times[2] * 1e6,
        );
    }
}
