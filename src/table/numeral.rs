//! The one grammar of numbers, which docs/tables.md writes down. What is outside it is no number.

use super::punctuation::DecimalMark;
use super::units::{is_currency, is_money, is_unit, leading_currency};

/// Longer texts are no numbers, which keeps the work for a cell short.
const LONGEST: usize = 400;
const MINUS: [char; 3] = ['-', '−', '–'];
const DASHES: [char; 4] = ['-', '−', '–', '—'];
pub(super) const MARKS: [char; 2] = ['.', ','];

/// A number as it was typed, before its decimal mark is known.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    /// Its value if the decimal mark is a point, and if it is a comma.
    with_point: Option<f64>,
    with_comma: Option<f64>,
    /// Its unit or currency, or "".
    pub(super) unit: &'a str,
    pub(super) dash: Dash,
}

/// What a dash in a number is taken for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dash {
    /// It has none, or one that can only be a minus.
    Plain,
    /// No cents, as in "120,-".
    NoCents(DecimalMark),
    /// A minus, as ledgers write it. But "2-" is also a grade, and "120-" a price.
    AfterWhole,
    /// A minus. But a price list has "-,50" for fifty cents.
    BeforeCents,
}

/// What stands at one end of a number.
#[derive(Clone, Copy, PartialEq)]
enum Sign {
    None,
    Plus,
    Minus,
    Bracket,
}

impl<'a> Numeral<'a> {
    pub(super) fn of(text: &'a str) -> Option<Self> {
        // A tab within a cell shows that its line was parted at the wrong sign.
        if text.len() > LONGEST || text.trim().contains('\t') {
            return None;
        }
        let (opening, currency, rest) = split_opening(unguarded(text));
        let (digits, rest) = rest.split_at(length_of_digits(rest));
        let (no_cents, digits, rest) = split_no_cents(digits, rest);
        let (closing, unit) = split_closing(rest, opening)?;
        let unit = match (currency, unit) {
            (unit, "") | ("", unit) => unit,
            _ => return None,
        };
        // "10,good" is two cells, and "2. place" no measurement.
        if digits.ends_with(MARKS) && !unit.is_empty() && !is_currency(unit) {
            return None;
        }
        let factor = match (opening, closing) {
            (Sign::None | Sign::Plus, Sign::None) => 1.0,
            (Sign::Minus, Sign::None) | (Sign::None, Sign::Minus) => -1.0,
            (Sign::Bracket, Sign::Bracket) => -1.0,
            _ => return None,
        };
        if digits.is_empty() {
            // The accounting format shows 0 as a dash beside the currency.
            let is_zero = opening == Sign::Minus && is_money(unit);
            let zero = Some(0.0);
            let dash = Dash::Plain;
            return is_zero.then_some(Self { with_point: zero, with_comma: zero, unit, dash });
        }

        // Before a dash for no cents, every mark parts thousands.
        let reading = |mark: DecimalMark| {
            let has_decimals = no_cents.is_some() && digits.contains(mark.sign());
            value(digits, mark.sign()).filter(|_| !has_decimals).map(|value| factor * value)
        };
        let (with_point, with_comma) = (reading(DecimalMark::Point), reading(DecimalMark::Comma));
        let dash = no_cents.map_or(dash_beside(digits, opening, closing), Dash::NoCents);
        with_point.or(with_comma).and(Some(Self { with_point, with_comma, unit, dash }))
    }

    /// The one decimal mark under which it is a number.
    pub(super) fn clue(&self) -> Option<DecimalMark> {
        match (self.with_point, self.with_comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            (Some(_), Some(_)) | (None, None) => None,
        }
    }

    /// Whether it has two readings, as "1,250" does.
    pub(super) fn is_open(&self) -> bool {
        self.with_point.zip(self.with_comma).is_some_and(|(one, other)| one != other)
    }

    /// `None` if it is no number under that mark.
    pub(super) fn value(&self, mark: DecimalMark) -> Option<f64> {
        match mark {
            DecimalMark::Point => self.with_point,
            DecimalMark::Comma => self.with_comma,
        }
    }

    /// One of its readings, for those who only need to know about how it is written.
    pub(super) fn any_value(&self) -> f64 {
        self.with_point.or(self.with_comma).unwrap_or(f64::NAN)
    }
}

/// A finite number as programs write it.
pub(super) fn parse(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

/// Spreadsheets guard a number from being reformatted in two ways: as `="007"`, and as `'007`.
fn unguarded(text: &str) -> &str {
    let in_formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    in_formula.or(text.strip_prefix('\'')).unwrap_or(text).trim()
}

/// The sign and the currency that a text starts with, in either order, and the rest of it.
fn split_opening(text: &str) -> (Sign, &str, &str) {
    if text.starts_with(|sign: char| sign.is_ascii_digit()) {
        return (Sign::None, "", text);
    }
    let (currency, rest) = split_currency(text);
    let mut letters = rest.chars();
    let sign = match letters.next() {
        Some('+') => Sign::Plus,
        Some('(') => Sign::Bracket,
        Some(sign) if MINUS.contains(&sign) => Sign::Minus,
        _ => return (Sign::None, currency, rest),
    };
    let rest = letters.as_str().trim_start();
    let (currency, rest) =
        if currency.is_empty() { split_currency(rest) } else { (currency, rest) };
    (sign, currency, rest)
}

fn split_currency(text: &str) -> (&str, &str) {
    let currency = leading_currency(text).unwrap_or("");
    (currency, text[currency.len()..].trim_start())
}

/// Takes ",-" or ".--" off the end of a whole amount, and gives its mark.
fn split_no_cents<'a>(digits: &'a str, rest: &'a str) -> (Option<DecimalMark>, &'a str, &'a str) {
    let mark = DecimalMark::ALL.into_iter().find(|mark| digits.ends_with(mark.sign()));
    let Some(after_dash) = mark.and(rest.trim_start().strip_prefix(DASHES)) else {
        return (None, digits, rest);
    };
    (mark, &digits[..digits.len() - 1], after_dash.strip_prefix(DASHES).unwrap_or(after_dash))
}

/// The sign and the unit that follow the digits, in either order. `None` if anything else does.
fn split_closing(text: &str, opening: Sign) -> Option<(Sign, &str)> {
    let text = text.trim();
    // The dash of "5-star" is a hyphen, and no minus.
    let is_word = |rest: &str| rest.starts_with(char::is_alphabetic) && !is_currency(rest);
    if text.strip_prefix(MINUS).is_some_and(is_word) {
        return None;
    }
    // Without an opening bracket, a closing one is part of a unit such as "dB(A)".
    let (sign, signs) = match opening {
        Sign::Bracket => (Sign::Bracket, &[')'][..]),
        Sign::None | Sign::Plus | Sign::Minus => (Sign::Minus, &MINUS[..]),
    };
    let (sign, unit) = match text.strip_prefix(signs).or(text.strip_suffix(signs)) {
        Some(unit) => (sign, unit.trim()),
        None => (Sign::None, text),
    };
    (unit.is_empty() || is_unit(unit)).then_some((sign, unit))
}

fn dash_beside(digits: &str, opening: Sign, closing: Sign) -> Dash {
    let cents = digits.strip_prefix(MARKS);
    if closing == Sign::Minus && !digits.contains(MARKS) {
        Dash::AfterWhole
    } else if opening == Sign::Minus && cents.is_some_and(|cents| cents.len() == 2) {
        Dash::BeforeCents
    } else {
        Dash::Plain
    }
}

/// Plain digits, and the full-width ones of East Asian keyboards.
fn digit(letter: char) -> Option<char> {
    match letter {
        '0'..='9' => Some(letter),
        '０'..='９' => char::from_u32(u32::from(letter) - u32::from('０') + u32::from('0')),
        _ => None,
    }
}

/// The bytes of the digits, marks and exponent that a text starts with.
fn length_of_digits(text: &str) -> usize {
    let is_inside =
        |sign: char| digit(sign).is_some() || ".,．'’".contains(sign) || sign.is_whitespace();
    let rest = text.trim_start_matches(is_inside);
    match text[..text.len() - rest.len()].trim_end().len() {
        0 => 0,
        mantissa => mantissa + length_of_exponent(&text[mantissa..]),
    }
}

/// The bytes of an exponent such as "e-3" that a text starts with, or 0.
fn length_of_exponent(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let rest = digits.trim_start_matches(|sign: char| sign.is_ascii_digit());
    if rest.len() == digits.len() { 0 } else { text.len() - rest.len() }
}

/// The value under a decimal `mark`, if all other marks part thousands in one of the usual ways.
fn value(text: &str, mark: char) -> Option<f64> {
    let is_plain = |sign: char| sign.is_ascii_digit() || sign == '.' && mark == '.';
    if text.chars().all(is_plain) {
        return parse(text);
    }
    // Most cells have one mark, which is told here without the cost of all that follows.
    let are_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((whole, last)) = text.split_once(MARKS)
        && are_digits(whole)
        && are_digits(last)
    {
        let is_decimal = text[whole.len()..].starts_with(mark);
        let point = if is_decimal { "." } else { "" };
        return (is_decimal || are_thousands(&[whole, last]))
            .then(|| parse(&[whole, point, last].concat()))?;
    }
    let narrow = |sign| if sign == '．' { '.' } else { digit(sign).unwrap_or(sign) };
    let text: String = text.chars().map(narrow).collect();
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let groups: Vec<_> = match whole.chars().find(|sign| !sign.is_ascii_digit()) {
        Some(parting) => whole.split(parting).collect(),
        None => vec![whole],
    };
    if groups.len() > 1 && !(exponent.is_empty() && are_thousands(&groups)) {
        return None;
    }
    parse(&format!("{}.{fraction}{exponent}", groups.concat()))
}

/// As in 1 234 567, and in India's 12 34 567.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else { return false };
    let all_have =
        |digits: usize| first.len() <= digits && middle.iter().all(|group| group.len() == digits);
    groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && first.starts_with(|sign| ('1'..='9').contains(&sign))
        && last.len() == 3
        && (all_have(3) || all_have(2))
}
