//! Units and currencies. They are kept as typed and compared, and never converted.

/// What may stand before a number as well as after it. Each comes before any that it starts with.
const CURRENCIES: &[&str] = &[
    "EUR", "USD", "GBP", "CHF", "JPY", "CNY", "INR", "R$", "US$", "Rs.", "Rs", "Fr.", "$", "€",
    "£", "¥", "₹", "₩", "₽", "₺", "%",
];
/// The spellings of one unit.
const SYNONYMS: &[&[&str]] = &[
    &["€", "EUR", "Euro", "euro", "euros"],
    &["$", "USD", "US$", "dollars"],
    &["£", "GBP"],
    &["₹", "INR", "Rs", "Rs."],
    &["CHF", "Fr."],
    &["%", "percent", "pct"],
];
/// Words that are hardly ever anything but a unit.
const FAMILIAR: &[&str] = &[
    "mm", "cm", "m", "km", "in", "inch", "inches", "ft", "mi", "miles", "sqm", "sqft", "ha", "mg",
    "g", "kg", "t", "lb", "lbs", "oz", "ml", "l", "ms", "s", "sec", "min", "minutes", "h", "hrs",
    "hours", "d", "days", "weeks", "months", "yr", "yrs", "years", "w", "kw", "mw", "wh", "kwh",
    "mwh", "mah", "hp", "ps", "nm", "db", "hz", "mhz", "ghz", "mb", "gb", "tb", "mph", "mpg",
    "rpm", "ppm", "pts", "points", "stars", "pcs",
];
/// The most letters in the unit of a number, as in "l/100km".
pub(super) const LONGEST_UNIT: usize = 8;

/// The currency that a text starts with.
pub(super) fn leading_currency(text: &str) -> Option<&str> {
    let currency = CURRENCIES.iter().find(|&currency| text.starts_with(currency))?;
    Some(&text[..currency.len()])
}

/// The percent sign counts as one, since it too may stand on either side of its number.
pub(super) fn is_currency(text: &str) -> bool {
    CURRENCIES.contains(&text)
}

/// A currency other than the percent sign.
pub(super) fn is_money(text: &str) -> bool {
    is_currency(text) && text != "%"
}

/// Whether it may follow a number: a currency, or one short word that does not go on with the number.
pub(super) fn is_unit(text: &str) -> bool {
    let starts_well = text.starts_with(|sign: char| sign.is_alphabetic() || "°‰".contains(sign))
        || leading_currency(text).is_some();
    starts_well
        && !ends_ordinal(text)
        && text.chars().count() <= LONGEST_UNIT
        && !text.contains(|sign: char| sign.is_whitespace() || ",;|+".contains(sign))
        && owns_its_digits(text)
}

/// As the "rd" of "3rd" does.
pub(super) fn ends_ordinal(text: &str) -> bool {
    ["st", "nd", "rd", "th"].iter().any(|end| text.eq_ignore_ascii_case(end))
}

/// The digits of "l/100km", "m2", "s-1" and "CH4" belong to the unit. Those of "1h30" are minutes.
fn owns_its_digits(unit: &str) -> bool {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let has_several_letters = unit.chars().filter(|sign| sign.is_alphabetic()).count() > 1;
    let mut rest = unit;
    while let Some(start) = rest.find(is_digit) {
        let (letters, from_digits) = rest.split_at(start);
        rest = from_digits.trim_start_matches(is_digit);
        let digits = &from_digits[..from_digits.len() - rest.len()];
        let is_power = matches!(digits, "1" | "2" | "3" | "4")
            && letters.ends_with(['m', 't', 'n', 's', 'd', 'O', 'o', '^', '-']);
        let counts_atoms =
            digits.len() == 1 && has_several_letters && letters.ends_with(char::is_uppercase);
        if !(is_power || counts_atoms || letters.ends_with('/')) {
            return false;
        }
    }
    true
}

/// Whether two texts spell one unit. Case counts, since "mW" is not "MW".
pub(super) fn are_same(one: &str, other: &str) -> bool {
    one == other
        || is_plural_of(one, other)
        || is_plural_of(other, one)
        || SYNONYMS.iter().any(|all| all.contains(&one) && all.contains(&other))
}

/// "years" is that of "year", but "ms" is not that of "m".
fn is_plural_of(plural: &str, word: &str) -> bool {
    word.len() > 2 && plural.strip_suffix('s') == Some(word)
}

/// Whether the unit of some numbers is plainly not the one `above` them. "€" fits "€/kg" and "1000 €".
pub(super) fn contradict(own: &str, above: &str) -> bool {
    let mut parts = above.split(['/', ' ']).chain([above]);
    is_familiar(own) && is_familiar(above) && !parts.any(|part| are_same(own, part))
}

/// Whether a text is plainly a unit, even without a number before it.
pub(super) fn is_familiar(text: &str) -> bool {
    // It may be a multiple, as "1000 t" is, or a rate.
    let first = text.split('/').next().unwrap_or("");
    let bare = first.trim_matches(|sign: char| sign.is_numeric() || sign == ' ');
    is_currency(bare)
        || bare.starts_with(['°', '‰'])
        || SYNONYMS.iter().any(|all| all.contains(&bare))
        || FAMILIAR.iter().any(|unit| bare.eq_ignore_ascii_case(unit))
}

pub(super) fn is_bracketed(text: &str) -> bool {
    text.starts_with(['(', '['])
}

/// What stands between the brackets that a text ends with, as "kg" does in "weight (kg)".
pub(super) fn in_brackets(text: &str) -> Option<&str> {
    let (_, inside) = text.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
    Some(inside.trim())
}
