//! Units and directions are kept and compared.

use capgen::decision::acceptability::{Acceptability, Uncertainty};
use capgen::decision::{Scope, Scores, Source};
use capgen::{Method, Sampler};

use crate::{assert_reads, assert_refused, assert_warns, table, with_bounds};

#[test]
fn a_column_that_mixes_units_is_to_be_converted() {
    for cells in [["2.5 km", "800 m"], ["2.5", "800 m"], ["2 m", "800 ms"]] {
        let error =
            table(format!("site,way,rent\nA,{},9\nB,{},5\n", cells[0], cells[1]), "").unwrap_err();
        let message = error.to_string();
        assert!(
            message.contains("Convert all its numbers to one unit") && !message.contains("Remove"),
            "{message}"
        );
    }
    assert_reads("n,a,b\nA,5 €,1\nB,7 EUR,2\n", "", "a b / A 5 1 / B 7 2");
    assert_reads("n,a,b\nA,1 year,1\nB,3 years,2\n", "", "a b / A 1 1 / B 3 2");
    assert_warns("n,mass (kg),b\nA,900 g,1\nB,700 g,2\n", "", "is headed with the unit \"kg\"");
}

#[test]
fn bounds_in_another_unit_draw_a_warning_after_saving_too() {
    let bounds = |mass: [&str; 2]| format!("n,mass,b\nA,{},8\nB,{},12\n", mass[0], mass[1]);
    for file in ["n,mass,b\nA,900 g,8\nB,1200 g,12\n", "n,mass,b\n,g,\nA,900,8\nB,1200,12\n"] {
        let scores = Scores::load(&table(file, "minimize=mass").unwrap().save().unwrap()).unwrap();
        let warning = |mass| with_bounds(&scores, "lower", &bounds(mass), "").unwrap().0;
        assert!(
            warning(["0.8 kg", "1.1 kg"])
                .contains("\"mass\" in \"kg\", where the score table has it in \"g\"")
        );
        assert_eq!(warning(["800 g", "1100 g"]) + &warning(["800", "1100"]), "");
    }
    let percent = table("n,mass,b\nA,30%,8\nB,45%,12\n", "").unwrap();
    assert!(
        with_bounds(&percent, "lower", &bounds(["0.25", "0.4"]), "")
            .unwrap()
            .0
            .contains("in fractions")
    );
    let by_weight = table("n,price (€/kg),b\nA,3 €,8\nB,5 €,9\n", "").unwrap();
    assert_eq!(
        with_bounds(&by_weight, "lower", "n,price (€/kg),b\nA,2,8\nB,4,9\n", "").unwrap().0,
        ""
    );
    let rates = table(bounds(["0.6%", "2%"]), "").unwrap();
    assert_eq!(with_bounds(&rates, "lower", &bounds(["0.5", "0.9"]), "").unwrap().0, "");
    let fractions = table(bounds(["0.3", "0.45"]), "").unwrap();
    assert!(
        with_bounds(&fractions, "upper", &bounds(["35%", "50%"]), "")
            .unwrap()
            .0
            .contains("in fractions")
    );
}

#[test]
fn no_doubt_of_a_draw_is_left_out_in_silence() {
    let scores = table("n,mass,b\nA,900 g,8\nB,1200 g,12\n", "").unwrap();
    let sampler = Sampler::new(2, Method::Exact, 1).unwrap();
    let notices = |draws: &[&'static str]| {
        let source = |draw: &&'static str| Source::bytes("", draw.as_bytes(), Default::default());
        let uncertainty = Uncertainty::Draws(draws.iter().map(source).collect());
        let mut warnings = Vec::new();
        Acceptability::of_table(
            &sampler,
            Scope::default().scores(&scores),
            &uncertainty,
            &mut warnings,
        )
        .unwrap();
        warnings.iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    let (in_kilos, as_scores) = ("n,mass,b\nA,1 kg,8\nB,2 kg,9\n", "n,mass,b\nA,0,1\nB,1,0\n");
    let both = notices(&[in_kilos, as_scores, as_scores]);
    assert!(both.len() == 2 && both[1].starts_with("draw 2 looks like scores"), "{both:?}");
    let many = notices(&[in_kilos; 10]);
    assert!(many.len() == 4 && many[3].starts_with("10 draws have warnings"), "{many:?}");
}

#[test]
fn a_file_of_bounds_takes_the_arguments_that_its_notices_name() {
    let scores = table("n,a,b\nA,9,3\nB,6,7\n", "").unwrap();
    let file = "Low,case,draft\n\nn,a,b\nA,8,2\nB,5,6\n";
    assert!(with_bounds(&scores, "lower", file, "").unwrap().0.contains("skip as 2"));
    assert_eq!(with_bounds(&scores, "lower", file, "skip=2").unwrap().0, "");
    assert_eq!(with_bounds(&scores, "lower", "A,8,2\nB,5,6\n", "header=false").unwrap().0, "");
}

#[test]
fn a_line_of_directions_must_agree_with_minimize() {
    for line in
        [",lower is better,higher is better", ",(min),(max)", ",min,max", ",-,+", ",EUR (min),"]
    {
        let file = format!("car,price,q\n{line}\nA,4,3\nB,3,5\n");
        assert_refused(table(&file, ""), "lower is better on \"price\"");
        assert_eq!(table(&file, "minimize=price").unwrap().values(), [0.0, 0.0, 1.0, 1.0]);
    }
    assert_refused(table("car,p,q\n,max,max\nA,4,3\nB,3,5\n", "minimize=q"), "Take it out of");
    let sparse = "car,p,q\n,max,min\nA,4,3\nB,3,\nC,2,\nD,1,\nE,5,7\n";
    assert_refused(table(sparse, "missing=worst"), "lower is better on \"q\"");
    assert_warns("car,time,q\n,(min),\nA,4,3\nB,3,5\n", "", "may say that lower is better");
    assert_reads("car,time,way\n,min,km\nA,4,3\nB,3,5\n", "", "time way / A 4 3 / B 3 5");
}
