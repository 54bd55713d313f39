//! The grammar of numbers, and the evidence for a decimal mark.

use capgen::decision::Scores;

use crate::{assert_reads, assert_refused, assert_warns, read, table};

/// A table of the one cell, on levels that are far apart.
fn of_cell(cell: &str, decimal: char) -> (Option<Scores>, String) {
    let file = format!("name\ta\nA\t{cell}\n");
    read(file, &format!("separator=\t decimal={decimal} worst=-16777216 best=16777216"))
}

#[test]
fn each_form_of_the_grammar_has_its_value() {
    let with_point = [
        ("12", 12.0),
        ("+.5", 0.5),
        ("−2.5e2", -250.0),
        ("1,234,567.5", 1_234_567.5),
        ("12,34,567", 1_234_567.0),
        ("1'250", 1250.0),
        ("１２", 12.0),
        ("=\"007\"", 7.0),
        ("'5", 5.0),
        ("CHF 120.–", 120.0),
        ("Fr. 1'200.--", 1200.0),
        ("Rs.500", 500.0),
        ("-$5", -5.0),
        ("$-5", -5.0),
        ("$(950.00)", -950.0),
        ("($950.00)", -950.0),
        ("(5)%", -5.0),
        ("$ -", 0.0),
        ("12.50-", -12.5),
        ("70 dB(A)", 70.0),
        ("5 man-days", 5.0),
        ("6.5 l/100km", 6.5),
        ("80 m2", 80.0),
        ("3 tCH4", 3.0),
        ("3 mmH2O", 3.0),
    ];
    let with_comma = [
        ("120,- €", 120.0),
        ("1.250,-", 1250.0),
        ("-120,-", -120.0),
        ("1 250,5", 1250.5),
        ("- €", 0.0),
        ("(2,5 €)", -2.5),
    ];
    for (decimal, cases) in [('.', &with_point[..]), (',', &with_comma)] {
        for &(cell, value) in cases {
            let (scores, notices) = of_cell(cell, decimal);
            let found = scores.map(|scores| (2.0 * scores.values()[0] - 1.0) * 16_777_216.0);
            assert_eq!((found, &*notices), (Some(value), ""), "{cell}");
        }
    }
}

#[test]
fn a_cell_outside_the_grammar_is_refused() {
    let cells = [
        "1h30",
        "1H30",
        "4K7",
        "2.5-star",
        "2x4",
        "5+",
        ">5",
        "~5",
        "1-5",
        "1/2",
        "12:30",
        "1.2.3",
        "12,34",
        "--5",
        "(-5)",
        "(5",
        "-5-",
        "$5k",
        "3rd",
        "5 km or so",
        "1.5.-",
        "-%",
        "1e999",
        "0x10",
    ];
    for cell in cells {
        let (scores, notices) =
            read(format!("name\ta\tb\nA\t{cell}\t1\nB\t{cell}\t2\n"), "decimal=. worst=-9 best=99");
        assert!(scores.is_none() && notices.contains(cell), "{cell}: {notices}");
    }
}

#[test]
fn a_column_of_words_with_digits_may_be_meant_as_numbers() {
    assert_refused(table("n,a,b\nA,5 Mio €,1\nB,3 Mio €,2\n", ""), "write it as one number");
}

#[test]
fn the_cheapest_offer_wins_with_a_dash_for_no_cents() {
    let file = "offer;price;q\nA;120,- €;3\nB;300.- €;5\nC;149,90 €;4\n";
    assert_reads(file, "minimize=price", "price q / A 120 3 / B 300 5 / C 149.9 4");
}

#[test]
fn a_dash_that_may_be_no_minus_draws_a_warning() {
    assert_warns("pupil;mark;q\nA;2-;3\nB;1;5\n", "", "the argument grades");
    assert_warns("offer;price;q\nA;-,50 €;3\nB;2,20 €;5\n", "", "read as a negative number");
    assert_reads("n,a,b\nA,-.25,3\nB,.5,5\n", "", "a b / A -0.25 3 / B 0.5 5");
}

#[test]
fn only_the_criteria_settle_the_decimal_mark() {
    let expected = "price q / A 12500 2 / B 9900 3 / C 980 5";
    let dated = "car;price;q;of\nA;12.500;2;03.2024\nB;9.900;3;11.2023\nC;980;5;01.2024\n";
    assert_refused(table(dated, "criteria=price criteria=q"), "the argument decimal");
    assert_reads(dated, "criteria=price criteria=q decimal=,", expected);
    assert_refused(
        table("Pos.;price;q\n1.1;12.500;2\n1.2;980;3\n", "alternatives=Pos."),
        "the argument decimal",
    );
    let with_mean = "car;price;q\nA;12.500;2\nB;9.900;3\nC;980;5\nMean;7793.3;3.3\n";
    assert_refused(table(with_mean, "exclude=Mean"), "the argument decimal");
    assert_reads("car;price;q\nA;12.500;2,0\nB;9.900;3\nC;980;5\n", "", expected);
}

#[test]
fn a_file_that_only_an_unused_column_explains_is_still_read() {
    let file = "car;price;fuel\nA;12.500;5,5\nB;980;6,1\n";
    let (scores, notices) = read(file, "criteria=price");
    assert_eq!(scores.unwrap().part("levels").unwrap().numbers, [980.0, 12500.0]);
    assert!(notices.contains("the argument decimal"), "{notices}");
}

#[test]
fn two_plausible_readings_draw_a_warning_that_decimal_settles() {
    let german = "car,price,q\nA,950,2\nB,26.000,5\nC,41.500,3\n";
    assert_warns(german, "", "is \"26.000\", and was read as 26, but could be 26000");
    assert_reads(german, "decimal=,", "price q / A 950 2 / B 26000 5 / C 41500 3");
    assert_warns("site;yield;q\nA;2,5;4\nB;2.125;5\nC;3,5;6\n", "", "but could be 2.125");

    let alike = "car,price,q\nB,26.000,5\nC,41.500,3\n";
    assert_reads(alike, "", "price q / B 26 5 / C 41.5 3");
    assert_warns(alike, "worst:price=50000 best:price=0", "the argument decimal");
    let levels = "worst:price=30000 best:price=0 clip=true";
    assert_warns(format!("{alike}D,95.000,4\n"), levels, "the argument decimal");
    assert_warns(
        format!("{alike}D,,4\n"),
        &format!("{levels} missing=worst"),
        "the argument decimal",
    );
    assert_reads("n,a\nA,1.125\nB,1.375\nC,900.125\n", "", "a / A 1.125 / B 1.375 / C 900.125");
    assert_reads(
        "n,a,b\nA,1.125,0.5\nB,2,0.25\nC,3.375,1\n",
        "",
        "a b / A 1.125 0.5 / B 2 0.25 / C 3.375 1",
    );
}
