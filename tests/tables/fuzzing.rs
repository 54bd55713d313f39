//! Seeded damage to files and saved objects. Nothing may panic, and what is accepted must be sound.
//!
//! `CAPGEN_FUZZ_ROUNDS` makes the run longer.

use capgen::decision::{Argument, Constraints, Form, Scores};
use capgen::{ErrorKind, Sampler};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{arguments, assert_refused, state, table};

const FILES: [&str; 4] = [
    "name,price,fuel use\nCitroën,14000.5,yes\n\"B, Inc\",\"2,300\",no\nC,(6),yes\n",
    "sep=;\nTitle\n\nid;a;b\n;kg;%\n1;1.250,5 €;3e2\n2;7 €;−4\n\nNote\n",
    "\ta\tb\r\n1\t9\t3\r\n2\t6\t7\r\nTotal\t15\t10\r\n",
    "\"Title\n\"a\" \"b\"\n\"A\" 120,- $(3.50)\nB NA $-\nC 7 $2\n\nDraft\n",
];
const PIECES: [&str; 16] = [
    ",", ";", "\t", "\"", "\n", "\r", ".", " ", "e", "-", "9", "\0", "é", "NA", "1e308", "\u{FEFF}",
];

/// Gives `visit` each original with a few bytes changed, put in or cut out.
fn damage(originals: &[Vec<u8>], mut visit: impl FnMut(Vec<u8>)) {
    let rounds = std::env::var("CAPGEN_FUZZ_ROUNDS").map_or(20_000, |text| text.parse().unwrap());
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut below = |end: usize| (random.next_u64() % end as u64) as usize;
    for original in originals.iter().cycle().take(rounds) {
        let mut bytes = original.clone();
        for _ in 0..=below(4) {
            let at = below(bytes.len());
            match below(4) {
                0 => bytes[at] = below(256) as u8,
                1 => bytes[at] ^= 1 << below(3),
                2 => drop(bytes.splice(at..at, PIECES[below(PIECES.len())].bytes())),
                _ => drop(bytes.drain(at.max(1)..(at + 1 + below(6)).min(bytes.len()))),
            }
        }
        visit(bytes);
    }
}

#[test]
fn a_damaged_file_gives_scores_or_an_error() {
    let mut outcomes = [0; 2];
    damage(&FILES.map(Vec::from), |file| {
        let settings = [
            "",
            "missing=drop",
            "missing=worst best=8 clip=true",
            "skip=1 header=true",
            "exclude=C",
        ];
        let given = [
            vec![Argument::new("data", &file[..])],
            arguments(settings[file.len() % settings.len()]),
        ];
        let found = Scores::new(&given.concat(), &mut Vec::new());
        outcomes[usize::from(found.is_ok())] += 1;
        match found {
            Err(error) => assert_eq!(error.kind(), ErrorKind::InvalidArgument),
            Ok(scores) => {
                assert!(scores.values().iter().all(|score| (0.0..=1.0).contains(score)));
                assert!(
                    !scores
                        .report(&[])
                        .unwrap()
                        .contains(|sign: char| sign.is_control() && sign != '\n')
                );
                assert_eq!(Scores::load(&scores.save().unwrap()), Ok(scores));
            }
        }
    });
    assert!(outcomes.iter().all(|&count| count > 1000), "{outcomes:?}");
}

/// The saved bytes of a table, of statements and of samplers.
fn saved() -> Vec<Vec<u8>> {
    let scores = table("n,a,b,c\nP,1,2,3\nQ,3,1,2\n", "groups:G=a groups:G=b groups:H=G").unwrap();
    let settings = "grades:b=low grades:b=high exclude=R missing=worst best:a=2 clip=true";
    let amended = table("n,a,b\nP,1 kg,low\nQ,3 kg,\nR,9 kg,high\n", settings).unwrap();
    let mut said = Constraints::on(&scores, Form::General).unwrap();
    state(&mut said, "family", "family=belief").unwrap();
    let direct = Sampler::compatible(&said, 1).unwrap();
    state(&mut said, "importance", "more=H less=c").unwrap();
    state(&mut said, "preference", "better=P worse=Q within=G").unwrap();
    let named = Sampler::of_kind(
        "method",
        None,
        1,
        &arguments("n=2 method=minimals steps=3 criteria=x criteria=y"),
        &mut Vec::new(),
    );
    let samplers = [direct, named.unwrap(), Sampler::block_symmetric(&[2, 1], 1).unwrap()];
    [amended.save(), said.save()]
        .into_iter()
        .chain(samplers.iter().map(Sampler::save))
        .chain([scores.save()])
        .map(Result::unwrap)
        .collect()
}

/// Loads any of the three kinds, uses it, and saves it again.
fn reopened(bytes: &[u8]) -> capgen::Result<Vec<u8>> {
    match bytes.get(7..9) {
        Some(b"sc") => {
            Scores::load(bytes).and_then(|scores| scores.report(&[]).and_then(|_| scores.save()))
        }
        Some(b"co") => {
            Constraints::load(bytes).and_then(|said| said.report().and_then(|_| said.save()))
        }
        _ => Sampler::load(bytes, 1, &mut Vec::new()).and_then(|sampler| {
            assert!(sampler.description().starts_with("Sampler"));
            sampler.save()
        }),
    }
}

/// With a checksum that fits, so that damage reaches the checks behind it.
fn sealed(body: Vec<u8>) -> Vec<u8> {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    let checksum = body.iter().fold(0xCBF2_9CE4_8422_2325, mix);
    [body, checksum.to_le_bytes().to_vec()].concat()
}

#[test]
fn damaged_bytes_are_refused_and_forged_ones_do_no_harm() {
    let originals = saved();
    originals.iter().for_each(|bytes| assert_eq!(reopened(bytes).as_ref(), Ok(bytes)));
    damage(&originals, |bytes| assert!(originals.contains(&bytes) || reopened(&bytes).is_err()));
    let (bodies, mut accepted) =
        (originals.iter().map(|bytes| bytes[..bytes.len() - 8].to_vec()), 0);
    damage(&bodies.collect::<Vec<_>>(), |body| {
        if let Ok(bytes) = reopened(&sealed(body)) {
            assert_eq!(reopened(&bytes), Ok(bytes));
            accepted += 1;
        }
    });
    assert!(accepted > 100, "{accepted}");
}

#[test]
fn a_later_format_says_to_upgrade_and_another_minor_version_warns() {
    for mut bytes in saved() {
        let version = bytes.iter().position(|&byte| byte == b'\n').unwrap() - 1;
        bytes[version] = b'9';
        assert_refused(reopened(&bytes), "format 9, which a later release saved");
    }
    let mut bytes = saved().swap_remove(2);
    let minor = bytes.windows(2).position(|pair| pair == b"1.").unwrap() + 2;
    bytes[minor] = b'0';
    let mut warnings = Vec::new();
    Sampler::load(&sealed(bytes[..bytes.len() - 8].to_vec()), 0, &mut warnings).unwrap();
    assert!(warnings[0].message.starts_with("capgen 1.0 made this sampler"));
}
