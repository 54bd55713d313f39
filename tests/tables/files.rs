//! Each way to save one table gives that table, and what a file leaves open is refused.

use capgen::ErrorKind;
use capgen::decision::{MAX_FILE_BYTES, Scores};

use crate::{assert_refused, table};

const CLEAN: &str = "name,price,fuel use,lift\nCitroën,14000.5,-5.25,yes\nŠkoda €,2300,7.5,no\nVan Dyk,41000,6,yes\n";

fn contents(scores: &Scores) -> (Vec<String>, Vec<String>, Vec<f64>, Vec<f64>) {
    let levels = scores.part("levels").unwrap().numbers;
    (scores.alternatives().to_vec(), scores.criteria().to_vec(), scores.values().to_vec(), levels)
}

#[test]
fn every_form_gives_the_clean_table_without_a_warning() {
    let expected = contents(&table(CLEAN, "minimize=price").unwrap());
    assert_eq!(expected.3, [41000.0, 2300.0, -5.25, 7.5, 0.0, 1.0]);
    let german = CLEAN.replace(',', ";").replace('.', ",");
    let lines = |change: fn(&str) -> String| {
        CLEAN.lines().map(|line| change(line) + "\n").collect::<String>()
    };
    let texts = [
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\n \n,,,\n"),
        CLEAN.trim_end().into(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace(',', ",\t"),
        CLEAN.replace("yes", "TRUE").replace("no", "FALSE").replace('ë', "e\u{308}"),
        CLEAN
            .replace("14000.5", "\"14,000.5\"")
            .replace("2300", "\"2,300\"")
            .replace("-5.25", "(5.25)"),
        CLEAN
            .replace("14000.5", "$14000.5")
            .replace("2300", "$2.3e3")
            .replace("41000", "$41'000")
            .replace('-', "−"),
        german.replace("14000", "14.000").replace("2300", "2.300"),
        german.replace("14000", "14\u{A0}000"),
        format!("sep=;\n{german}"),
        format!("\u{FEFF}Offers, 2024\n\n{CLEAN}\nSource: our own\n"),
        format!("Exported;2024-05-01\nRows;3\n{german}\x1A"),
        format!("# a, b, c, d, e\n,cost,use,\n{CLEAN}"),
        CLEAN.replace("lift\n", "lift\n,EUR,l/100km,\n"),
        lines(|line| format!(",{line},,")),
        CLEAN.replace("lift\n", "lift,Remarks\n").replace("no\n", "no,checked\n"),
        lines(|line| format!(" \"{}\" ", line.replace(',', "\" , \""))),
        CLEAN
            .lines()
            .zip(["", "1", "2", "3"])
            .map(|(line, number)| format!("{number},{line}\n"))
            .collect(),
    ];
    let utf16 = |unit: fn(u16) -> [u8; 2], mark: &str| {
        (mark.to_owned() + CLEAN).encode_utf16().flat_map(unit).collect()
    };
    let windows = |letter| match letter {
        'Š' => 0x8A,
        '€' => 0x80,
        _ => letter as u8,
    };
    let encoded = [
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
        german.chars().map(windows).collect(),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let found = table(&file, "minimize=price").map(|scores| contents(&scores));
        assert_eq!(found.as_ref(), Ok(&expected), "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn the_report_says_what_was_assumed_and_names_stay_as_typed() {
    let scores =
        table("Bids\nid\tprice (€)\tshare\n007\t1,5\t30%\n1.10\t2\t45%\n", "alternatives=id")
            .unwrap();
    assert_eq!(
        (scores.alternatives().join(" "), &*scores.criteria()[0]),
        ("007 1.10".into(), "price (€)")
    );
    assert_eq!(
        scores.report(&[]).unwrap().lines().next().unwrap(),
        "Read as UTF-8, with tabs between cells; a decimal comma; numbers as typed before or after \
         \"%\" in \"share\"; a title above line 2"
    );
    let hostile =
        table("name,a\n\"\x1B[31mred\nline\",1\n宽,2\n", "").unwrap().report(&[]).unwrap();
    assert!(hostile.ends_with(" [31mred line 0.000\n宽            1.000"), "{hostile}");
}

#[test]
fn what_is_ambiguous_is_refused_until_an_argument_settles_it() {
    for (file, words, setting, worst) in [
        ("n,a\nA,\"1,250\"\nB,2000\n", "data[\"A\", \"a\"] is \"1,250\"", "decimal=.", 1250.0),
        ("n;a\nA;1,250\nB;2\n", "the argument decimal", "decimal=,", 1.25),
        ("a;b\n1.250;1\n2.500;2\n", "the argument decimal", "decimal=,", 1250.0),
        ("A,9,3\nB,6,7\n", "the argument header", "header=false", 6.0),
        ("land,2019,2020\nPeru,3,1\nLaos,4,2\n", "the argument header", "header=true", 3.0),
    ] {
        assert_refused(table(file, ""), words);
        assert_eq!(table(file, setting).unwrap().part("levels").unwrap().numbers[0], worst);
    }
}

#[test]
fn faults_are_named_with_their_place() {
    for (file, words, place) in [
        (&b"PK\x03\x04"[..], "save the table as CSV", (None, None)),
        (b"\x1F\x8B\x08\x01\x02\x03", "no text", (None, None)),
        (b" \n", "is empty", (None, None)),
        (b"T\n\nn,a,b\nA,1,2\nB,3,\n", "data[\"B\", \"b\"] is empty", (Some(4), Some(2))),
        (b"n,a,b\nA,1,2\nB,2,1\nC\n", "data[\"C\", \"a\"] is empty", (Some(3), Some(1))),
        (b"n,a,b\nA,1,2\nB,1,250,3\nC,2,1\n", "line 3 of data has 4 cells", (Some(2), None)),
        (b"n,a,b\n\"A,1,2\n\"B,3,4\nC,2,1\n", "line 2 of data opens a quote", (Some(1), None)),
        (b"n;a\nA;1,5\nB;2,5\nC;3.5\n", "data[\"C\", \"a\"] is \"3.5\"", (Some(3), Some(1))),
        (b"n,a\nA,30%\nB,0.4\n", "mixes units", (Some(1), Some(1))),
        (b"n,a,b\n,min,max\nA,1,2\nB,2,1\n", "the argument minimize", (Some(1), Some(1))),
    ] {
        let error = table(file, "").unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.place(), place, "{error}");
    }
}

#[test]
fn limits_are_kept() {
    let wide = "a,".repeat(9000) + "\n" + &("1,".repeat(9000) + "\n") + &"1\n".repeat(2000);
    for file in [vec![b'1'; MAX_FILE_BYTES + 1], wide.into_bytes()] {
        assert_eq!(table(file, "").unwrap_err().kind(), ErrorKind::LimitExceeded);
    }
}
