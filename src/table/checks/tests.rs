//! Tables as people save them. A slash ends a line, and a bar a cell.

use super::Request;
use crate::Sampler;
use crate::table::Table;

/// The rows and columns that were found and the warnings, or else the error.
fn read(lines: &str, request: &Request<'_>) -> String {
    let mut rows = lines.split(" / ").map(|line| line.split('|').collect::<Vec<_>>());
    let headings = rows.next().unwrap();
    let cells: Vec<_> = rows.flatten().collect();
    let numbers: Vec<f64> = cells.iter().map(|cell| cell.parse().unwrap_or(f64::NAN)).collect();
    let text = |(&cell, number): (&&'_ str, &f64)| {
        if number.is_nan() { cell.to_owned() } else { String::new() }
    };
    let texts: Vec<_> = cells.iter().zip(&numbers).map(text).collect();
    let table = Table {
        rows: cells.len() / headings.len(),
        columns: headings.len(),
        numbers: &numbers,
        texts: &texts.iter().map(String::as_str).collect::<Vec<_>>(),
        headings: &headings,
        ..Table::default()
    };
    match table.read(request) {
        Ok(found) => format!("{:?} {:?}{}", found.rows, found.columns, found.warnings.join(" & ")),
        Err(error) => format!("error: {error}"),
    }
}

fn assert_says(cases: &[(&str, &str)], is_error: bool) {
    for (lines, words) in cases {
        let said = read(lines, &Request::default());
        assert!(
            said.contains(words) && said.starts_with("error") == is_error && !said.contains(" & "),
            "{lines}: {said}"
        );
    }
}

#[test]
fn clean_tables_get_no_message() {
    for (lines, found) in [
        ("name|a|b / A|9|3 / || / B|6|7", "[0, 2] [1, 2]"),
        ("a|b|name / 9|3|A / 6|7|B", "[0, 1] [0, 1]"),
        ("a|X|b|X.1 / 9||3| / 6||7|", "[0, 1] [0, 2]"),
        ("X|a|b / 1|9|3 / 2|6|7", "[0, 1] [1, 2]"),
        ("X.1|X|car|a|b / 1|4|A|9|3 / 2|7|B|6|7", "[0, 1] [3, 4]"),
        ("id|car|a|b / 17|A|9|3 / 12|B|6|7", "[0, 1] [2, 3]"),
        ("X|Y|Z / 1|3|2 / 2|1|2 / 3|2|1", "[0, 1, 2] [0, 1, 2]"),
        ("X2019|X2020 / 1|3 / 2|1", "[0, 1] [0, 1]"),
        ("car|a|b / Model 3|9|3 / A4|6|7 / 911|1|1", "[0, 1, 2] [1, 2]"),
        ("place|a|b / 1st|9|3 / 2nd|6|7", "[0, 1] [1, 2]"),
        ("day|a|b / 2020-01-05|9|3 / 2020-02-05|6|7", "[0, 1] [1, 2]"),
        ("model|a|b / 16 GB|9|3 / 32 GB|6|7", "[0, 1] [1, 2]"),
        ("who|weight|b / Max|9|3 / Average|5|5 / Min|6|7", "[0, 1, 2] [1, 2]"),
        ("who|a|b / best|9|8 / fair|5|4 / worst|2|3", "[0, 1, 2] [1, 2]"),
        ("a|b|c / 1|0|0 / 0|1|0 / 0|0|1 / 1|1|1", "[0, 1, 2, 3] [0, 1, 2]"),
        ("a|b / 0.9|0.05 / 0.8|0.02", "[0, 1] [0, 1]"),
    ] {
        assert_eq!(read(lines, &Request::default()), found, "{lines}");
    }
}

#[test]
fn likely_mistakes_get_one_warning() {
    assert_says(
        &[
            ("price|b / 30000|2 / 12000|5", "\"price\" (12000 to 30000) and \"b\" (2 to 5)"),
            ("a|b / 85|9 / 40|3 / 0|5", "scales far apart"),
            ("id|a|b / 101|9|3 / 205|6|7", "column \"id\" of table looks like row numbers"),
            (
                "k|a / 1|5 / 2|3 / 3|5 / 4|1 / 5|2 / 6|4",
                "column \"k\" of table looks like row numbers",
            ),
            (
                "X|a|b / 4|9|3 / 2|6|7",
                "[1, 2]column \"X\" of table looks like row numbers, and was left",
            ),
            (
                "n|a|b / Weights (%)|60|40 / A|9|3 / B|6|7",
                "\"Weights (%)\" of table looks like weights",
            ),
            ("a|b / 0.7|0.3 / 9|3 / 6|7", "row 1 of table looks like weights"),
            ("a|b / 9|3 / 6|7 / -1|1", "row 3 of table looks like directions"),
            ("n|a|b / A|9|3 / B|6|7 / TOTAL|15|10", "looks like totals"),
            (
                "n|a|b|c / A|9|3|1 / B|6|7|2 / Summe|15|10|3",
                "row \"Summe\" of table looks like totals",
            ),
            ("n|a|b / A|9|3 / B|6|8 / Mean|8|6", "looks like means"),
            ("a|b|c / 9|3|4 / 6|7|5 / 2|6|8 / 5.67|5.33|5.67", "row 4 of table looks like means"),
            ("n|a|b / A|9|3 / B|6|7 / max|9|7", "looks like the extremes"),
            ("a|b|all / 9|3|12 / 6|7|13 / 2|6|8", "column \"all\" of table looks like totals"),
            ("a|b|speed / 9|3| / 6|7|", "[0, 1]column \"speed\" of table is empty"),
            ("A|X9|X3 / B|6|7 / C|2|6", "look like the scores of an alternative"),
            ("car|a|b / 208|9|3 / Clio|6|7 / 308|2|6", "table[2, \"car\"] is \"Clio\""),
        ],
        false,
    );
}

#[test]
fn faults_name_their_place_and_remedy() {
    assert_says(
        &[
            ("cost|b / 9|3 / n/a|7 / 2|6", "table[2, \"cost\"] is \"n/a\""),
            ("cost|b / 9|3 / ?|7 / -|6", "table[2, \"cost\"] is \"?\""),
            ("cost|b / 9|3 / 6,5|7", "is \"6,5\"; it must be a finite number. For a decimal comma"),
            ("cost|b / 9 000|3 / 6 500|7", "between thousands"),
            ("mass|b / 9 kg|3 / 6.5 kg|7", "Remove \"kg\""),
            ("cost|b / $1,900|3 / $600|7", "Remove \"$\""),
            ("n|a|b / A|9|30% / B|6|70%", "table[\"A\", \"b\"] is \"30%\""),
            ("n|a|b / A|9| / B|6|7", "table[\"A\", \"b\"] is empty"),
            ("n|land|a / A|Peru|9 / B|Laos|6", "the arguments alternatives and criteria"),
            ("n|a|b / goal|min|max / A|9|3 / B|6|7", "row \"goal\" holds text"),
            ("a|b / 9|3 / 6|7 / -|+", "row 3 holds text"),
            ("n.a.b / A;9;3 / B;6;7", "semicolons as its separator"),
            ("n.a.b / A\t9\t3 / B\t6\t7", "tabs"),
            ("n.a.b / A,9,3 / B,6,7", "commas"),
            ("n|a|b / A|9|3 / |6|7", "the name of table[2] is \"\""),
            ("n|a|a / A|9|3 / B|6|7", "the heading \"a\" over column 3"),
        ],
        true,
    );
}

#[test]
fn names_are_matched_or_refused() {
    let lines = "car|X2nd.hand|fuel.use|land / A|9|3|Peru / B|6|7|Laos";
    let criteria = &["fuel use", "2nd hand"];
    let request = Request { measurements: true, criteria, ..Request::default() };
    assert_eq!(read(lines, &request), "[0, 1] [2, 1]");
    assert_eq!(read(lines, &Request { alternatives: &["B", "A"], ..request }), "[1, 0] [2, 1]");
    assert!(
        read(lines, &Request { alternatives: &["B", "C"], ..request }).contains("no row \"C\"")
    );
    assert_eq!(
        read(lines, &Request { alternatives: &["Laos", "Peru"], ..request }),
        "[1, 0] [2, 1]"
    );
    assert!(read(lines, &Request { measurements: false, ..request }).contains("column \"land\""));
    assert!(
        read(lines, &Request { criteria: &["fuel"], ..request }).contains("no column \"fuel\"")
    );
    assert_eq!(read("2|1 / 9|3", &Request { criteria: &["1", "2"], ..request }), "[0] [1, 0]");
}

/// A user who gets false alarms stops reading them.
#[test]
fn random_tables_on_one_scale_rarely_get_a_warning() {
    let mut values = vec![0.0; 4 * 20_000];
    Sampler::new(2, crate::Method::Exact, 1).unwrap().fill(0, &mut values).unwrap();
    let grades: Vec<_> = values.chunks(4).map(|row| (10.0 * row[1]).ceil()).collect();
    for rows in [3, 5, 10] {
        let tables = grades.chunks_exact(4 * rows);
        let warns = |numbers: &&[f64]| {
            let table = Table { rows, columns: 4, numbers, ..Table::default() };
            !table.read(&Request::default()).unwrap().warnings.is_empty()
        };
        assert!(100 * tables.clone().filter(warns).count() < tables.len(), "{rows} rows");
    }
}

#[test]
fn levels_are_given_or_the_columns_own() {
    let numbers = [300.0, 2.0, 100.0, 2.0, 150.0, 2.0];
    let table = Table { rows: 3, columns: 2, numbers: &numbers, ..Table::default() };
    let (own, costs) = (f64::NAN, [true, false]);
    let made = table.score(&costs, &[500.0, 1.0], &[own, 5.0]).unwrap();
    assert_eq!(made.scores, [0.5, 0.25, 1.0, 0.25, 0.875, 0.25]);
    assert!(made.description.starts_with("1: lower is better, from 500 (worst) to 100 (best)"));
    assert_eq!(table.score(&[false; 2], &made.worst, &made.best).unwrap().scores, made.scores);

    let refusal = |costs: [bool; 2], worst: [f64; 2], best: [f64; 2]| {
        table.score(&costs, &worst, &best).unwrap_err().to_string()
    };
    assert!(
        refusal(costs, [own; 2], [own; 2]).contains("column 2; they must be finite and differ")
    );
    assert!(refusal(costs, [0.0; 2], [400.0; 2]).contains("the lower, since it is in minimize"));
    assert!(refusal([false; 2], [400.0, 0.0], [own, 5.0]).contains("unless it is in minimize"));
    assert!(refusal(costs, [200.0, 0.0], [own, 5.0]).starts_with("table[1, 1] is 300"));

    let further = |numbers: &[f64], uncertain| {
        Table { rows: 1, columns: 2, numbers, ..Table::default() }.rescale(
            &made.worst,
            &made.best,
            uncertain,
        )
    };
    assert!(
        further(&[0.5, 1.0], false).is_err() && further(&[0.5, 1.0], true).unwrap().1.is_some()
    );
    assert_eq!(further(&[600.0, 3.0], true).unwrap(), (vec![-0.25, 0.5], None));
}
