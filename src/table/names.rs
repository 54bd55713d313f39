//! The one rule by which a name that a user gives is matched to the names that there are.

use std::sync::Arc;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{Result, memory};

/// At the edge of a name these tell things apart, as in "A+", "A-" and "C#".
const TELLING_SIGNS: &str = "+-−#*'";

/// Shared, since every copy of a table has the same.
pub(crate) type Names = Arc<Vec<String>>;

/// Without padding, invisible marks included.
pub(crate) fn trimmed(name: &str) -> &str {
    name.trim_matches(|sign: char| sign.is_whitespace() || "\u{FEFF}\u{200B}".contains(sign))
}

/// Names as they are kept: trimmed, and with each accent joined to its letter.
pub(crate) fn cleaned(names: impl Iterator<Item = impl AsRef<str>>) -> Result<Names> {
    let clean = |name: &str| match trimmed(name) {
        name if is_nfc(name) => memory::string(name.chars().filter(|&letter| letter != '\0')),
        name => memory::string(name.nfc().filter(|&letter| letter != '\0')),
    };
    Ok(Arc::new(memory::gather(names.map(|name| clean(name.as_ref())))?))
}

/// "1", "2" and so on, which is what unnamed things are called.
pub(crate) fn numbered(count: usize) -> Result<Names> {
    let names = (1..=count).map(|number| number.to_string());
    // Every sampler names its criteria. So few fit in the margin of memory, and need no checks.
    if count <= 64 { Ok(Arc::new(names.collect())) } else { cleaned(names) }
}

pub(crate) fn are_numbered(names: impl Iterator<Item = impl AsRef<str>>) -> bool {
    names.zip(1_usize..).all(|(name, number)| name.as_ref().parse() == Ok(number))
}

/// The runs of letters and digits.
pub(super) fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Whether two names differ only in padding, in case, in what parts their words, or by what R's
/// `make.names` does: "2nd hand" and "X2nd.hand".
pub(crate) fn are_alike(one: &str, other: &str) -> bool {
    fn stem(name: &str) -> &str {
        name.strip_prefix('X').filter(|rest| !rest.starts_with(char::is_alphabetic)).unwrap_or(name)
    }
    fn letters(name: &str) -> impl Iterator<Item = char> {
        let mut after_word = false;
        name.trim_matches(is_sign).nfc().flat_map(char::to_lowercase).filter_map(move |letter| {
            let follows_word = std::mem::replace(&mut after_word, !is_sign(letter));
            if is_sign(letter) { follows_word.then_some(' ') } else { Some(letter) }
        })
    }
    fn edges(name: &str) -> [&str; 2] {
        let (start, end) = (name.trim_start_matches(is_sign), name.trim_end_matches(is_sign));
        [&name[..name.len() - start.len()], &name[end.len()..]]
    }
    let (one, other) = (trimmed(one), trimmed(other));
    let telling =
        |edge: &str| edge.matches(|sign| TELLING_SIGNS.contains(sign)).collect::<String>();
    let agree = |(one, other): (&str, &str)| {
        one.contains('.') || other.contains('.') || telling(one) == telling(other)
    };
    // "X1" is what R makes of "1", but "X-ray" is not what it makes of "ray".
    let pairs = [(one, other), (stem(one), other), (one, stem(other))];
    one == other
        || pairs.into_iter().any(|(one, other)| {
            words(one).next().is_some()
                && letters(one).eq(letters(other))
                && edges(one).into_iter().zip(edges(other)).all(agree)
        })
}

fn is_sign(letter: char) -> bool {
    !letter.is_alphanumeric() && !unicode_normalization::char::is_combining_mark(letter)
}

/// The place of the one name that is `wanted`, or else of the one that is alike.
pub(crate) fn place_of(
    wanted: &str,
    names: impl Iterator<Item = impl AsRef<str>> + Clone,
) -> Option<usize> {
    let only = |fits: &dyn Fn(&str) -> bool| {
        let mut fitting = names.clone().enumerate().filter(|(_, name)| fits(name.as_ref()));
        fitting.next().map(|(place, _)| fitting.next().is_none().then_some(place))
    };
    only(&|name| trimmed(name) == trimmed(wanted))
        .or_else(|| only(&|name| are_alike(name, wanted)))?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn padding_dots_and_accents_are_forgiven_and_nothing_that_tells_names_apart() {
        for (one, other) in [
            (" Ash\u{A0}", "Ash"),
            ("fuel use", "fuel.use"),
            ("price (EUR)", "price..EUR."),
            ("2nd hand", "X2nd.hand"),
            ("A+", "A."),
            ("FUEL USE", "fuel use"),
            ("Citroe\u{308}n", "Citroën"),
        ] {
            assert!(are_alike(one, other) && are_alike(other, one), "{one}");
        }
        for (one, other) in
            [("A+", "A-"), ("C", "C++"), ("-5", "5"), ("X-ray", "ray"), ("ab", "a b"), ("+", "-")]
        {
            assert!(!are_alike(one, other) && !are_alike(other, one), "{one}");
        }
        let names = ["a b", "a.b", "c d", "e", "e"];
        let places = ["a.b", "a_b", "c.d", "e"].map(|name| place_of(name, names.iter()));
        assert_eq!(places, [Some(1), None, Some(2), None]);
    }
}
