//! Numbers as people and spreadsheets write them.

use crate::table::punctuation::DecimalMark;
use crate::table::spelling::{CURRENCIES, Spelling, parse};

/// Longer texts are no numbers, which keeps the work for a cell short.
const LONGEST: usize = 400;

/// A number as it was typed, before its decimal mark is known.
#[derive(Clone, Copy)]
pub(super) struct Typed<'a> {
    /// Its value if the decimal mark is a point, and if it is a comma.
    with_point: Option<f64>,
    with_comma: Option<f64>,
    /// Its unit or currency, or "".
    pub(super) unit: &'a str,
}

pub(super) const MARKS: [char; 2] = ['.', ','];

impl<'a> Typed<'a> {
    pub(super) fn of(field: &'a str) -> Option<Self> {
        if field.len() > LONGEST {
            return None;
        }
        let field = unguarded(field);
        // Accountants write a negative number in brackets.
        let in_brackets = field.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let field = in_brackets.unwrap_or(field);
        let (before, number, after) = split_at_number(field)?;

        let mut signs = before.chars().chain(after.chars()).filter(|&sign| is_sign(sign));
        let sign = if in_brackets.is_some() { Some('-') } else { signs.next() };
        // "5+" is an open class, and not a number.
        if signs.next().is_some() || after.contains('+') {
            return None;
        }
        let unit = match (unsigned(before), unsigned(after)) {
            ("", "") => "",
            (unit, "") if is_currency(unit) => unit,
            ("", unit) if is_currency(unit) || is_unit(unit, field) => unit,
            _ => return None,
        };
        let factor = if sign.is_some_and(|sign| sign != '+') { -1.0 } else { 1.0 };
        let reading = |mark: DecimalMark| Some(factor * value(number, mark.sign())?);
        let (with_point, with_comma) = (reading(DecimalMark::Point), reading(DecimalMark::Comma));
        with_point.or(with_comma).and(Some(Self { with_point, with_comma, unit }))
    }

    /// The one decimal mark under which it is a number.
    pub(super) fn clue(&self) -> Option<DecimalMark> {
        match (self.with_point, self.with_comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            (Some(_), Some(_)) | (None, None) => None,
        }
    }

    /// `None` if the decimal mark matters and is not known, or does not fit.
    pub(super) fn value(&self, mark: Option<DecimalMark>) -> Option<f64> {
        match mark {
            Some(DecimalMark::Point) => self.with_point,
            Some(DecimalMark::Comma) => self.with_comma,
            None if self.with_point == self.with_comma => self.with_point,
            None => None,
        }
    }
}

/// Spreadsheets guard a number from being reformatted in two ways: as `="007"`, and as `'007`.
fn unguarded(field: &str) -> &str {
    let in_formula = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    in_formula.or(field.strip_prefix('\'')).unwrap_or(field)
}

/// What stands before the first number of a field, that number, and what stands after it.
fn split_at_number(field: &str) -> Option<(&str, &str, &str)> {
    let first_digit = field.find(|letter| digit(letter).is_some())?;
    let start = first_digit - usize::from(field[..first_digit].ends_with(MARKS));
    let (before, rest) = field.split_at(start);
    let (number, after) = rest.split_at(length_of_number(rest));
    Some((before, number, after))
}

fn unsigned(text: &str) -> &str {
    text.trim_matches(|sign: char| is_sign(sign) || sign.is_whitespace())
}

fn is_sign(sign: char) -> bool {
    "+-−–".contains(sign)
}

/// Plain digits, and the full-width ones of East Asian keyboards.
fn digit(letter: char) -> Option<char> {
    match letter {
        '0'..='9' => Some(letter),
        '０'..='９' => char::from_u32(u32::from(letter) - u32::from('０') + u32::from('0')),
        _ => None,
    }
}

pub(super) fn is_currency(unit: &str) -> bool {
    CURRENCIES.contains(&unit) || unit.chars().count() == 1 && "%$€£¥₹₩₽₺".contains(unit)
}

fn is_unit(unit: &str, field: &str) -> bool {
    let is_word = unit.starts_with(|sign: char| {
        sign.is_alphabetic() || sign == '°' || is_currency(sign.encode_utf8(&mut [0; 4]))
    });
    is_word
        && !unit.contains([',', ';', '|', '\t'])
        && matches!(Spelling::of_text(field), Spelling::Unit(_))
}

/// The bytes of the digits, marks and exponent that a text starts with.
fn length_of_number(text: &str) -> usize {
    let is_inside = |sign: char| {
        digit(sign).is_some() || ".,．'’".contains(sign) || sign.is_whitespace() && sign != '\t'
    };
    let rest = text.trim_start_matches(is_inside);
    let mantissa = text[..text.len() - rest.len()].trim_end().len();
    mantissa + length_of_exponent(&text[mantissa..])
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
