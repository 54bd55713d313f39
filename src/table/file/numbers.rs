//! Numbers as people and spreadsheets write them.

use crate::table::spelling::{CURRENCIES, Spelling};

/// Longer texts are no numbers, which keeps the work for a cell short.
const LONGEST: usize = 400;

/// A number as it was typed, before its decimal mark is known.
#[derive(Clone, Copy)]
pub(super) struct Typed<'a> {
    /// Its value if the decimal mark is a point, and if it is a comma.
    pub(super) readings: [Option<f64>; 2],
    /// Its unit or currency, or "".
    pub(super) unit: &'a str,
}

pub(super) const MARKS: [char; 2] = ['.', ','];

impl<'a> Typed<'a> {
    pub(super) fn of(field: &'a str) -> Option<Self> {
        if field.len() > LONGEST {
            return None;
        }
        // Spreadsheets guard a number from being reformatted in two ways.
        let guarded = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        let field = guarded.or(field.strip_prefix('\'')).unwrap_or(field);
        let bracketed = field.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let (field, mut signs) = (bracketed.unwrap_or(field), usize::from(bracketed.is_some()));
        let start = field.find(|letter| digit(letter).is_some())?;
        let start = start - usize::from(field[..start].ends_with(MARKS));
        let end = start + length_of_number(&field[start..]);
        let mut is_negative = bracketed.is_some();
        let mut unsigned = |part: &'a str| {
            signs += part.matches(is_sign).count();
            is_negative |= part.contains(|sign| is_sign(sign) && sign != '+');
            part.trim_matches(|sign: char| is_sign(sign) || sign.is_whitespace())
        };
        let unit = match (unsigned(&field[..start]), unsigned(&field[end..])) {
            ("", "") => "",
            (unit, "") if is_currency(unit) => unit,
            ("", unit) if is_currency(unit) || is_unit(unit, field) => unit,
            _ => return None,
        };
        let value =
            |mark| value(&field[start..end], mark).map(|x| if is_negative { -x } else { x });
        let readings = MARKS.map(value);
        // "5+" is an open class, and not a number.
        (signs <= 1 && !field[end..].contains('+') && readings != [None; 2])
            .then_some(Self { readings, unit })
    }

    /// The one decimal mark under which it is a number.
    pub(super) fn clue(&self) -> Option<usize> {
        self.readings.iter().position(Option::is_some).filter(|_| self.readings.contains(&None))
    }

    /// `None` if the decimal mark matters and is not known, or does not fit.
    pub(super) fn value(&self, mark: Option<usize>) -> Option<f64> {
        let [with_point, with_comma] = self.readings;
        mark.map_or(with_point.filter(|_| with_point == with_comma), |mark| self.readings[mark])
    }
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
    let exponent = text[mantissa..]
        .strip_prefix(['e', 'E'])
        .map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
    let after = exponent.filter(|rest| rest.starts_with(|sign: char| sign.is_ascii_digit()));
    after.map_or(mantissa, |rest| {
        text.len() - rest.trim_start_matches(|sign: char| sign.is_ascii_digit()).len()
    })
}

/// The value under a decimal `mark`, if all other marks part thousands in one of the usual ways.
fn value(text: &str, mark: char) -> Option<f64> {
    if text.bytes().all(|byte| byte.is_ascii_digit() || char::from(byte) == mark && mark == '.') {
        return text.parse().ok().filter(|x: &f64| x.is_finite());
    }
    let text: String = text
        .chars()
        .map(|sign| digit(sign).unwrap_or(if sign == '．' { '.' } else { sign }))
        .collect();
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let mut partings = whole.chars().filter(|sign| !sign.is_ascii_digit());
    let groups: Vec<_> = whole.split(|sign: char| !sign.is_ascii_digit()).collect();
    let is_sound = match (partings.next(), &groups[..]) {
        (Some(parting), [first, middle @ .., last]) => {
            // In India, the groups before the last have two digits.
            let all_have = |digits: usize| {
                first.len() <= digits && middle.iter().all(|group| group.len() == digits)
            };
            partings.all(|other| other == parting)
                && first.starts_with(|sign| ('1'..='9').contains(&sign))
                && last.len() == 3
                && exponent.is_empty()
                && (all_have(3) || all_have(2))
        }
        _ => true,
    };
    let plain = format!("{}.{fraction}{exponent}", groups.concat());
    plain.parse().ok().filter(|x: &f64| is_sound && x.is_finite())
}
