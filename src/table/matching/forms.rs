//! The forms in which two spellings of one name are the same.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::{Result, memory};

/// In lower case, and with each accent joined to its letter.
pub(super) fn lowered(name: &str) -> Result<String> {
    memory::string(name.nfc().flat_map(char::to_lowercase))
}

/// The words in lower case, with the signs that carry meaning. Where nothing else parts two words, one
/// space does.
pub(super) fn folded(name: &str) -> Result<String> {
    let letters = memory::gather(lowered(name)?.chars().map(|letter| Ok(plain(letter))))?;
    let has_interval = has_interval(&letters);
    let mut form = String::new();
    let mut start = 0;
    for run in letters.chunk_by(|&one, &next| is_in_word(one) == is_in_word(next)) {
        let before = letters[..start].last().copied();
        start += run.len();
        let after = letters.get(start).copied();
        let kept = if is_in_word(run[0]) {
            memory::string(run.iter().copied())?
        } else {
            Gap { signs: run, before, after, has_interval }.folded()?
        };
        memory::append(&mut form, &kept)?;
    }
    Ok(form)
}

/// The folded form of a name that ends in a currency or a percent sign, without that sign.
pub(super) fn without_unit(name: &str) -> Result<Option<String>> {
    const UNITS: [char; 6] = ['%', '€', '$', '£', '¥', '₹'];
    let Some(rest) = name.trim_end_matches([')', ']', ' ']).strip_suffix(UNITS) else {
        return Ok(None);
    };
    // After a digit it belongs to the number, as in "top 5%".
    let rest = rest.trim_end_matches(['(', '[', ' ']);
    rest.ends_with(char::is_alphabetic).then(|| folded(rest)).transpose()
}

/// What R's `make.names` makes of a name, in lower case: "x2nd.hand" of "2nd hand".
///
/// `None` for an empty name. Unless a `bare_x` counts, also for one that R would only put an X before.
pub(super) fn as_r_heading(name: &str, bare_x: bool) -> Result<Option<String>> {
    let name = lowered(name)?;
    let is_allowed = |letter: char| is_in_word(letter) || matches!(letter, '.' | '_');
    let starts_well = match name.strip_prefix('.') {
        Some(rest) => !rest.starts_with(char::is_numeric),
        None => name.starts_with(char::is_alphabetic),
    };
    let gets_only_x = !starts_well && name.chars().all(is_allowed);
    if name.is_empty() || gets_only_x && !bare_x {
        return Ok(None);
    }
    let prefix = (!starts_well).then_some('x');
    let dotted = name.chars().map(|letter| if is_allowed(letter) { letter } else { '.' });
    memory::string(prefix.into_iter().chain(dotted)).map(Some)
}

/// The signs between two words, or at an end of a name.
struct Gap<'a> {
    signs: &'a [char],
    /// The letters on both sides.
    before: Option<char>,
    after: Option<char>,
    has_interval: bool,
}

impl Gap<'_> {
    fn folded(&self) -> Result<String> {
        let places = (0..self.signs.len()).filter(|&place| self.carries_meaning(place));
        let kept = memory::string(places.map(|place| self.signs[place]))?;
        Ok(if kept.is_empty() && self.parts_words() { " ".into() } else { kept })
    }

    /// Every sign does, but for those that are known as separators.
    fn carries_meaning(&self, place: usize) -> bool {
        let is_alone = self.signs.len() == 1;
        let leads_digits =
            place + 1 == self.signs.len() && self.after.is_some_and(char::is_numeric);
        let starts_number = leads_digits && (!is_alone || self.before.is_none());
        match self.signs[place] {
            '_' | ';' | '"' | '{' | '}' => false,
            '(' | ')' | '[' | ']' => self.has_interval,
            // As in "A-", "-5" and "1-5", but not in "X-ray" or "A - B".
            '-' => !self.parts_words() || self.parts_digits() || self.is_lopsided(place),
            // As in "1.5" and ".5", but not in "fuel.use" or "Inc.".
            '.' => is_alone && self.parts_digits() || starts_number,
            '/' | ':' => self.parts_digits(),
            ',' => false,
            // As in "A'", but not in "O'Neil".
            '\'' => !(is_alone && self.parts_words()),
            sign => !sign.is_whitespace(),
        }
    }

    fn parts_words(&self) -> bool {
        self.before.is_some() && self.after.is_some()
    }

    fn parts_digits(&self) -> bool {
        self.before.is_some_and(char::is_numeric) && self.after.is_some_and(char::is_numeric)
    }

    /// Whether a sign touches just one of the two words, and so belongs to it.
    fn is_lopsided(&self, place: usize) -> bool {
        (place == 0) != (place + 1 == self.signs.len())
    }
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || is_combining_mark(letter)
}

/// The keyboard's sign for one that typesetters use.
fn plain(letter: char) -> char {
    match letter {
        '‐' | '‑' | '–' | '—' | '−' => '-',
        '‘' | '’' => '\'',
        '“' | '”' | '„' => '"',
        other => other,
    }
}

/// Whether a bracket opens on a number, and a comma or a semicolon follows, as in "[0,5)".
fn has_interval(letters: &[char]) -> bool {
    let opens = |pair: &[char]| "([]".contains(pair[0]) && (pair[1].is_numeric() || pair[1] == '-');
    let start = letters.windows(2).position(opens);
    start.is_some_and(|start| letters[start..].iter().any(|letter| matches!(letter, ',' | ';')))
}
