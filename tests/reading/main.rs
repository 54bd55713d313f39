//! Random tables in every combination of forms. Each gives the right table or a notice, and the
//! arguments that the notices name then give the right table.
//!
//! It needs nothing that release 1.2 lacks, so this folder can be run on that release too.
//! `CAPGEN_READING_CASES` makes the run longer, and `--nocapture` shows the shares.

mod forms;
mod user;
mod writing;

use std::collections::BTreeMap;

use capgen::decision::Argument;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::forms::Form;
use crate::user::{Answer, Outcome, Reader, library, try_out};
use crate::writing::Case;

const SEED: u64 = 1;
const FAULTS_SHOWN: usize = 6;

fn cases() -> impl Iterator<Item = Case> {
    let count = std::env::var("CAPGEN_READING_CASES").map_or(20_000, |text| text.parse().unwrap());
    let mut rng = ChaCha8Rng::seed_from_u64(SEED);
    (0..count).map(move |_| Case::new(Form::any(&mut rng), &mut rng))
}

/// Prints the share of each outcome, and describes the cases whose outcome is not `allowed`.
fn faults(
    cases: impl Iterator<Item = Case>,
    reader: Reader,
    allowed: &[Outcome],
) -> Vec<(Outcome, String)> {
    let mut counts = BTreeMap::new();
    let mut faults = Vec::new();
    for case in cases {
        let (outcome, said) = try_out(&case, reader);
        *counts.entry(outcome).or_insert(0) += 1;
        if !allowed.contains(&outcome) {
            faults.push((
                outcome,
                format!("{outcome:?}: {:?}\n{}{}\n", case.form, case.text, said.join("\n")),
            ));
        }
    }
    let total: u32 = counts.values().sum();
    assert!(total > 1000, "only {total} cases");
    for (outcome, count) in counts {
        println!(
            "{outcome:?}: {count} of {total}, {:.1}%",
            100.0 * f64::from(count) / f64::from(total)
        );
    }
    faults
}

fn assert_none(faults: &[(Outcome, String)]) {
    let shown: Vec<_> = faults.iter().take(FAULTS_SHOWN).map(|(_, text)| text.as_str()).collect();
    assert!(faults.is_empty(), "{} faults, such as\n{}", faults.len(), shown.join("\n"));
}

const HONEST: [Outcome; 3] = [Outcome::Right, Outcome::Warned, Outcome::Refused];

#[test]
fn no_file_is_misread_in_silence_and_all_advice_works() {
    assert_none(&faults(cases(), library, &HONEST));
}

#[test]
fn ordinary_files_are_read_without_a_notice() {
    let ordinary = cases().filter(|case| case.form.is_ordinary() && case.shows_mark);
    assert_none(&faults(ordinary, library, &[Outcome::Right]));
}

#[test]
fn a_reader_that_hides_its_doubts_or_ignores_its_own_advice_is_caught() {
    fn without_warnings(arguments: &[Argument<'_>]) -> Answer {
        let answer = library(arguments);
        if answer.table.is_some() { Answer { notices: Vec::new(), ..answer } } else { answer }
    }
    fn without_arguments(arguments: &[Argument<'_>]) -> Answer {
        library(&arguments[..1])
    }
    for (reader, outcome) in
        [(without_warnings as Reader, Outcome::Misread), (without_arguments, Outcome::Misadvised)]
    {
        assert!(faults(cases().take(2000), reader, &HONEST).iter().any(|fault| fault.0 == outcome));
    }
}
