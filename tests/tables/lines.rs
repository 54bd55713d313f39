//! Every line of a file is accounted for, and the advice on a doubtful one gives the right table.

use crate::{assert_reads, assert_refused, assert_warns, measured, read, table};

const ROWS: &str = "A,10,2\nB,40,3\nC,30,5\n";
const TABLE: &str = "price range / A 10 2 / B 40 3 / C 30 5";

#[test]
fn ordinary_lines_above_the_rows_draw_no_notice() {
    for top in [
        "car,price,range\n\n,EUR,km",
        "car,price,range\nunit,Taler,Meilen",
        "car,price,range\n,(max),higher is better",
        "car,price,range\n---,---,---",
        "\"Spring offers\n\ncar,price,range",
        "\"Spring offers\n\"car\",\"price\",\"range\"",
        "# of model,price,range",
        "Cars, March, provisional\n\ncar,price,range",
        "Exported,2024-05-01\nRows,3\ncar,price,range",
        "car,Cost,\n,price,range",
        "car,Data,Data\n,price,range",
        "price,range",
        "\"price\",\"range\"",
    ] {
        for settings in ["", "header=true"] {
            assert_reads(&format!("{top}\n{ROWS}"), settings, TABLE);
        }
    }
}

#[test]
fn a_title_does_not_decide_how_the_table_is_parted() {
    let expected = "1 2 / A 7 2 / B 4 3";
    assert_reads("\"Offers\nA \" $7 \" 2\nB \" $4 \" 3\n", "header=false", expected);
    assert_refused(table("Pages,1\n7,2,A\n4,3,B\n", ""), "the argument skip");
    assert_reads("Pages,1\n7,2,A\n4,3,B\n", "header=false skip=1", expected);
    assert_reads("Version 1.2\n\nx,y\n10,4\n9,5\n", "", "x y / 1 10 4 / 2 9 5");
    let bare = "Offers of March, provisional, 2024\n\n643,5\n177,6\n";
    assert_warns(bare, "", "the argument header");
    assert_reads(bare, "header=false skip=2", "1 2 / 1 643 5 / 2 177 6");
    let prices = "# ours, do not edit\n\n2019\t2020\n3,- €\t763\n0,- €\t740\n";
    assert_reads(prices, "header=true", "2019 2020 / 1 3 763 / 2 0 740");
}

#[test]
fn ordinary_notes_draw_no_notice() {
    for notes in
        ["Source: ours", "\nPrices include tax, and delivery", "\n* list price", "\nNotes\nDraft"]
    {
        assert_reads(&format!("car,price,range\n{ROWS}{notes}\n"), "", TABLE);
    }
}

#[test]
fn footnotes_and_lists_of_numbers_do_not_upset_a_small_table() {
    let list = "Codes: 1, 2, 3, 4, 5, 6, 7, 8, 9";
    let rows = "car;price;range\nModel A;10;2\nModel B;40;3\n";
    let expected = "price range / Model A 10 2 / Model B 40 3";
    let footnoted = "p\tq\n8 €\t2\n5 €\t7\n\n(1) provisional\n(2) estimated\n";
    assert_reads(footnoted, "", "p q / 1 8 2 / 2 5 7");
    for notes in [list, "(1) provisional", "n = 12"] {
        assert_reads(&format!("{list}\n{rows}\n{notes}\n"), "", expected);
    }
    assert_reads(&format!("{}\nNotes\n{list}\n", rows.replace(';', ",")), "skip=0", expected);
}

#[test]
fn headings_may_look_like_units_or_measurements() {
    let (file, expected) = ("points,stars\n7,2\n4,3\n", "points stars / 1 7 2 / 2 4 3");
    let titled = format!("Table 3. Offers, 2023/24\n\n{file}");
    assert_eq!(measured(&read(titled, "").0.unwrap()), expected);
    let dated = format!("Updated,2024-01-01\n\n{file}");
    assert_eq!(measured(&read(dated, "").0.unwrap()), expected);
    for doubtful in [format!("Updated,2024-01-01\n{file}"), format!("Cars,draft\n\n{file}")] {
        let lines_above = doubtful.lines().count() - file.lines().count();
        assert_warns(&doubtful, "", &format!("give the argument skip as {lines_above}"));
        assert_reads(&doubtful, &format!("skip={lines_above}"), expected);
    }
    let races = read("runner,100m,400m\nA,10 s,47 s\nB,11 s,45 s\n", "").0.unwrap();
    assert_eq!(measured(&races), "100m 400m / A 10 47 / B 11 45");
}

#[test]
fn a_last_row_with_values_is_no_note_for_the_way_it_starts() {
    let file = "x,y,colour,i\n1,2,#A9D0E4,5\n3,4,#AED3E6,6\n,,#D7624E,7\n";
    assert_reads(file, "criteria=i", "i / #A9D0E4 5 / #AED3E6 6 / #D7624E 7");
    for names in [["#1", "#2", "#3"], ["a) Elm", "b) Oak", "c) Yew"]] {
        let file = format!("n,a,b\n{},1,2\n{},2,1\n{},,\n", names[0], names[1], names[2]);
        assert_refused(table(file, ""), &format!("[\"{}\", \"a\"] is empty", names[2]));
    }
    assert_refused(
        table("car,a,b\nJuke,1,2\nLeaf,2,1\nNote,3,\n", ""),
        "[\"Note\", \"b\"] is empty",
    );
}

#[test]
fn a_line_that_could_be_more_is_quoted_until_an_argument_settles_it() {
    for (top, bottom, quoted, advice, settings) in [
        ("Cars,March,draft\n\ncar,price,range", "", "Cars,March,draft", "skip as 2", "skip=2"),
        ("Limit,7,3\n\ncar,price,range", "", "Limit,7,3", "skip as 2", "skip=2"),
        ("Cars,March,draft\n,price,range", "", ",price,range", "skip as 1", "skip=1"),
        ("car,price,range\n,Taler,Meilen", "", ",Taler,Meilen", "give it as 0", "skip=0"),
        ("car,price,range\n\n,Taler,Meilen", "", "car,price,range", "give it as 0", "skip=0"),
        ("car,price,range", "\nDacia,,", "Dacia,,", "argument exclude", "exclude=Dacia"),
        ("car,price,range", "\nD,ask,ask", "D,ask,ask", "argument exclude", "exclude=D"),
    ] {
        let file = format!("{top}\n{ROWS}{bottom}");
        assert_warns(&file, "", &format!("\"{quoted}\""));
        assert_warns(&file, "", advice);
        assert_reads(&file, settings, TABLE);
    }
}

#[test]
fn a_line_of_words_among_the_rows_is_refused_with_both_remedies() {
    let file = format!("Cars,March,draft\ncar,price,range\n{ROWS}");
    assert_refused(table(&file, ""), "give the argument skip as 1");
    assert_reads(&file, "skip=1", TABLE);
    let file = format!("car,price,range\ngoal,max,max\n{ROWS}");
    assert_refused(table(&file, ""), "the argument exclude");
    assert_reads(&file, "exclude=goal", TABLE);
    assert_refused(
        table("car,price,towbar\n\nA,-,yes\nB,4,no\nC,3,yes\n", ""),
        "[\"A\", \"price\"] is \"-\"",
    );
}

#[test]
fn a_promise_of_headings_never_costs_an_alternative() {
    let side_note = "car,p,q,,\nA,1,2,,\nB,4,3,,\nC,3,5,VAT,0.19\nD,2,7,,\n";
    assert_refused(table(side_note, "header=true"), "no heading over column 4");
    assert_reads(
        side_note,
        "header=true criteria=p criteria=q",
        "p q / A 1 2 / B 4 3 / C 3 5 / D 2 7",
    );
    let marks = "site,cost,,noise\nA,9,,8\nB,5,x,1\nC,4,x,7\n";
    assert_reads(marks, "criteria=cost criteria=noise", "cost noise / A 9 8 / B 5 1 / C 4 7");
    assert_refused(
        table("site,cost,,noise\nA,ask,x,8\nB,5,x,1\nC,4,x,7\n", "header=true"),
        "no heading",
    );
    assert_reads("# of seats,q\n4,2\n5,3\n", "header=true", "# of seats q / 1 4 2 / 2 5 3");
    assert_warns(ROWS, "header=true", "\"A,10,2\", was taken for the headings");
    assert_reads("A,x,2\nB,40,3\nC,30,5\n", "header=true", "x 2 / B 40 3 / C 30 5");
    let miscounted = "Title\ncar,p,q\nA,1,2\nB,4,3\nC,3,5\n";
    assert_warns(miscounted, "header=true skip=2", "correct the argument skip");
    assert_reads("size,36,38\nB,4,3\nC,3,5\n", "header=true", "36 38 / B 4 3 / C 3 5");
}

#[test]
fn a_promise_may_mean_the_line_that_was_taken_for_a_title() {
    let rising = "A,1,2\nB,4,3\nC,3,5\n";
    for top in ["price", "car price range", "car;price;range"] {
        assert_warns(
            format!("{top}\n{rising}"),
            "header=true",
            "\"A,1,2\", was taken for the headings",
        );
    }
    let sizes = "size,36,38\nB,4,3\nC,3,5\n";
    let expected = "36 38 / B 4 3 / C 3 5";
    assert_reads(&format!("Shoes\n\n{sizes}"), "header=true", expected);
    let named = format!("Shoes\n{}", sizes.replace("size", "name"));
    assert_reads(&named, "header=true", expected);
}

#[test]
fn a_row_that_is_written_unlike_the_others_is_not_passed_over_in_silence() {
    for row in ["D;1;2", "D\t1\t2", "\"D,1,2\"", "D;1;2,,"] {
        assert_warns(format!("car,price,range\n{ROWS}\n{row}\n"), "", "on line 6");
        assert_warns(format!("car,price,range\n{ROWS}\nNotes\n{row}\n"), "", "on line 7");
        assert_warns(format!("{row}\n{ROWS}"), "header=false", "on line 1");
    }
    let spaced = ROWS.replace(',', " ");
    assert_warns(format!("car p q\n{spaced}\nModel S 1 2\n"), "", "\"Model S 1 2\" on line 6");
    assert_warns(format!("Model S 1 2\n{spaced}"), "header=false", "\"Model S 1 2\" on line 1");
    assert_warns("n,p,q,r\nA,1,2,3\nB,3,5,1\n\nC, 4, , \n", "", "could be alternatives");
}

#[test]
fn a_first_row_without_measurements_is_no_title_in_silence() {
    let file = format!("Z,,\n{ROWS}");
    assert_warns(&file, "header=false", "\"Z,,\" on line 1");
    assert_refused(table(&file, "header=false skip=0"), "[\"Z\", 2] is empty");
    assert_reads(&file, "header=false skip=1", "1 2 / A 10 2 / B 40 3 / C 30 5");
}

#[test]
fn measurements_with_units_are_no_line_of_units() {
    assert_refused(table("p,q\n900 g,3 kg\n1,2\n4,3\n", ""), "mixes units");
    assert_warns(format!("car,price,range\n,50%,50%\n{ROWS}"), "", "\",50%,50%\"");
    assert_reads(&format!("car,price,range\n,1000 €,1000 km\n{ROWS}"), "", TABLE);
}

#[test]
fn headings_may_follow_the_hash_of_a_comment() {
    let (file, expected) = ("# p q\n1 2\n4 3\n", "p q / 1 1 2 / 2 4 3");
    assert_warns(file, "", "\"# p q\", was taken for the headings");
    assert_reads(file, "header=true", expected);
    assert_reads(file, "criteria=p criteria=q", expected);
    assert_reads("# name p q\nA 1 2\nB 4 3\n", "", "p q / A 1 2 / B 4 3");
}

#[test]
fn a_first_row_is_not_taken_for_headings_in_silence() {
    for first in ["ID,1.5,2", "NO,12,40"] {
        assert_warns(format!("{first}\nSE,14,1\nDK,25,7\n"), "", "the argument header");
    }
    assert_reads("id,1,2\nA,14,1\nB,25,7\n", "", "1 2 / A 14 1 / B 25 7");
    assert_reads("id,1.5,2\nA,14,1\nB,25,7\n", "header=true", "1.5 2 / A 14 1 / B 25 7");
    for file in ["A,900 g,3\nB,1.2 kg,5\nC,1.5 kg,4\n", "A,yes,no\nB,no,no\nC,no,yes\n"] {
        assert_refused(table(file, ""), "the argument header");
    }
    assert_warns("A,ask,3\nB,4,5\nC,2,1\n", "", "the argument header");
    assert_warns(format!("Cars,March,draft\nland,2019,2020\n{ROWS}"), "", "skip as 1");
}

#[test]
fn headings_that_may_lack_their_last_cell_are_not_shifted_in_silence() {
    let file = "car,price,range\nA,10,2,ok\nB,40,3,old\nC,30,5,new\n";
    assert_warns(file, "criteria=price", "the argument alternatives");
    assert_reads(file, "criteria=price criteria=range alternatives=car", TABLE);
    assert_warns("car,price,range\nA,1,250,2\nB,4,900,3\n", "", "parted in two");
    assert_warns("car,price,range\nA,1,5,2\nB,4,9,3\n", "", "has one cell too few");
    assert_warns(
        "speed cost noise\nModel 3 1 2\nGolf 7 3 1\nKa 1 5 4\n",
        "",
        "\"speed cost noise\"",
    );
    assert_reads(
        "\"p\"\t\"q\"\n\"A\"\t\t\n\"B\"\t5\t1\n\"C\"\t3\t9\n",
        "missing=drop",
        "p q / B 5 1 / C 3 9",
    );
}

#[test]
fn the_separator_is_that_of_the_tables_own_lines() {
    let rows = "A;9,5;6,5\nB;8,2;7,1\n";
    for file in [
        format!("car;0-100 km/h, s;fuel, l\n{rows}"),
        format!("Cars, March, provisional\n\ncar;0-100 km/h;fuel\n{rows}"),
        format!("name;2021;2022\n{rows}\nSource: own data, rounded, provisional\n"),
        "car speed fuel\nA   9,5  6,5 \nB 8,2\t7,1\nC 9 7\n".into(),
    ] {
        assert_eq!(
            table(&file, "").unwrap().part("levels").unwrap().numbers,
            [8.2, 9.5, 6.5, 7.1],
            "{file}"
        );
    }
    let tabs = "kind,place\t2019\t2020\nK,A\t12\t14\nK,B\t22\t21\n";
    assert_reads(tabs, "header=true", "2019 2020 / K,A 12 14 / K,B 22 21");
}

#[test]
fn spaces_part_cells_but_cannot_show_an_empty_one() {
    assert_reads("\"price\" \"range\"\n\"A\" 10 2\n\"B\" 40 3\n\"C\" 30 5\n", "", TABLE);
    assert_refused(table("car p q\nA 1 2\nB 3\nC 4 5\n", "missing=worst"), "write NA in its place");
    assert_warns("Model 3,5\nModel 4,2\n", "header=false", "the argument separator");
    assert_refused(table(ROWS, "separator=x"), "one of \"\\t\", \";\"");
}

#[test]
fn a_cell_may_have_several_lines_unless_they_are_rows() {
    let top = "car,price,range,notes\nA,10,2,";
    let valid = format!("{top}\"Cheap, small, noisy, but nimble.\nAsk.\"\nB,40,3,ok\nC,30,5,\n");
    assert_reads(&valid, "", TABLE);
    assert_warns(format!("{top}\"\nB,40,3,\"\nC,30,5,\n"), "", "could be alternatives");
}

#[test]
fn skip_counts_every_line() {
    let file = format!("sep=,\n\"A title\nof two lines\"\n\ncar,price,range\n{ROWS}");
    assert_reads(&file, "skip=4", TABLE);
    assert!(table(&file, "skip=4").unwrap().to_string().contains("all above line 5 skipped"));
    assert_refused(table(&file, "skip=8"), "skip is 8; it must be less than 8");
    assert_refused(table(&file, "skip=-1"), "a whole number");
    let error = table("x\ny\nn,a,b\nA,1,2\nB,3,\n", "skip=2").unwrap_err();
    assert_eq!(error.place(), (Some(4), Some(2)));
}

#[test]
fn another_encoding_is_named_as_the_cause() {
    let cyrillic = b"\xE0\xE2\xF2\xEE;\xF6\xE5\xED\xE0;b\nA;900;2\nB;2600;5\n";
    let polish = b"city;a;b\nWroc\xB3aw;900;2\nB;2600;5\n";
    let mixed = b"car;a;b\nCitro\xC3\xABn;900;2\nCitro\xEBn;2600;5\n";
    for file in [&cyrillic[..], polish, mixed] {
        assert_warns(file, "", "Save it as UTF-8");
        assert_refused(table(file, "criteria=price"), "encoding");
        assert_eq!(read(file, "encoding=windows-1252").1, "");
    }
    let western = b"caf\xE9;kWh/m\xB2a;\x80\nGr\xF6\xDFe;900;2\n\xDE\xFD\xF0a;2600;5\n";
    assert_eq!(table(western, "").unwrap().alternatives(), ["Größe", "Þýða"]);
    assert_refused(table(western, "encoding=UTF-8"), "not in the encoding UTF-8");
    assert_refused(table(western, "encoding=KOI8-R"), "Save any other file as UTF-8");
}

#[test]
fn the_only_column_of_text_names_the_alternatives() {
    assert_reads("price,car,range\n10,A,2\n40,B,3\n30,C,5\n", "", TABLE);
    assert_reads("price,range,car\n10 g,2,A\n40 g,3,B\n30 g,5,C\n", "", TABLE);
    for column in [["good", "poor"], ["Peru", "Peru"]] {
        let file = format!("price,x\n10,{}\n40,{}\n", column[0], column[1]);
        assert_refused(table(file, ""), "the argument grades");
    }
    assert_refused(
        table("p,car,land\n1,A,Peru\n2,B,Laos\n", ""),
        "arguments alternatives and criteria",
    );
    assert_warns("memory,price\n16 GB,100\n32 GB,200\n", "", "could hold the names");
}
