use super::{NameIndex, Named};

fn finds(wanted: &str, name: &str, named: Named) -> bool {
    NameIndex::new([name].into_iter(), named).unwrap().place(wanted).unwrap().is_some()
}

#[test]
fn padding_case_separators_and_the_dots_of_r_are_forgiven() {
    for (one, other) in [
        (" Ash\u{A0}", "Ash"),
        ("FUEL USE", "fuel use"),
        ("fuel use", "fuel.use"),
        ("fuel-use", "fuel_use"),
        ("price (EUR)", "price_eur"),
        ("price (€)", "price...."),
        ("2nd hand", "X2nd.hand"),
        ("A+", "A."),
        ("<5 km", "< 5 KM"),
        ("1-5", "1 – 5"),
        ("A-1", "a 1"),
        ("{1,2}", "{1, 2}"),
        ("{1,2}", "X.1.2."),
        ("O'Neil, Inc.", "O’Neil Inc"),
        ("Citroe\u{308}n", "Citroën"),
    ] {
        for named in [Named::Alternatives, Named::Criteria, Named::Headings] {
            assert!(finds(one, other, named) && finds(other, one, named), "{one}");
        }
    }
}

#[test]
fn no_sign_that_carries_meaning_is_forgiven() {
    for (one, other) in [
        (">5 km", "<5 km"),
        ("≤5 km", "5 km"),
        ("price ($)", "price (€)"),
        ("top 5%", "top 5"),
        ("Hotel ★★★★★", "Hotel ★★★"),
        ("A+", "A-"),
        ("A+B", "A-B"),
        ("A- bond", "A bond"),
        ("A'", "A"),
        ("C", "C++"),
        ("-5", "5"),
        ("at -5 °C", "at 5 °C"),
        (".5", "5"),
        ("1.5 l", "1-5 l"),
        ("1/5 l", "1 5 l"),
        ("[0,5)", "(0,5]"),
        ("X-ray", "ray"),
        ("ab", "a b"),
        ("+", "-"),
        ("", "X"),
        ("()", "{}"),
    ] {
        for named in [Named::Alternatives, Named::Criteria, Named::Headings] {
            assert!(!finds(one, other, named) && !finds(other, one, named), "{one}");
        }
    }
}

#[test]
fn a_criterion_may_be_named_without_its_unit_but_not_with_one_that_it_lacks() {
    for (bare, name) in [("price", "Price (€)"), ("share", "share %"), ("net cost", "net_cost [$]")]
    {
        assert!(finds(bare, name, Named::Criteria) && finds(bare, name, Named::Headings), "{name}");
        assert!(!finds(name, bare, Named::Criteria) && !finds(bare, name, Named::Alternatives));
    }
    let both = NameIndex::new(["price (€)", "price ($)"].into_iter(), Named::Criteria).unwrap();
    assert_eq!(both.place("price").unwrap(), None);
}

#[test]
fn only_a_heading_can_have_got_an_x_from_r() {
    let both_ways = |named| [finds("5", "X5", named), finds("X5", "5", named)];
    assert_eq!(both_ways(Named::Alternatives), [false, false]);
    assert_eq!(both_ways(Named::Criteria), [true, false]);
    assert_eq!(both_ways(Named::Headings), [true, true]);
}

#[test]
fn a_name_that_fits_several_things_matches_none() {
    let names = ["a b", "a.b", "c d", "e", "e", "<5", ">5"];
    let index = NameIndex::new(names.into_iter(), Named::Headings).unwrap();
    let places = ["a.b", "a_b", "c.d", "e", "X.5"].map(|name| index.place(name).unwrap());
    assert_eq!(places, [Some(1), None, Some(2), None, None]);
}

#[test]
fn no_name_is_paired_off_twice() {
    let places = NameIndex::pair_off(&["A", "a", "b", "B "], &["a", "B.", "c"], Named::Headings);
    assert_eq!(places.unwrap(), [None, Some(0), Some(1), None]);
}
