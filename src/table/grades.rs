//! Verbal grades, which are evenly spaced. A grade is measured by its place among them, from 1.

use std::collections::HashMap;

use super::matching::{NameIndex, Named};
use super::names::{Names, cleaned, first_unfit};
use super::numeral::Numeral;
use crate::text::{Quoted, ROOM_FOR_NAMES, listed};
use crate::{Error, Result};

/// The grades of one criterion.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grading {
    pub(crate) criterion: String,
    pub(crate) grades: Names,
    /// Whether an ordered column has brought them along. They then run from low to high, and not from
    /// worst to best, and nobody has said that the column is a criterion.
    pub(crate) is_brought: bool,
}

/// Finds the place of a grade in constant time.
pub(super) struct Places<'a> {
    words: NameIndex<'a>,
    /// The grades that are plain numbers, by their bits, since 2 may be typed as "2.0" or "2,0".
    numbers: HashMap<u64, usize>,
    count: usize,
}

impl Grading {
    /// Refuses grades that are too few, empty or repeated.
    pub(crate) fn new(criterion: &str, grades: &[impl AsRef<str>]) -> Result<Self> {
        let argument = format!("grades of {}", Quoted(criterion));
        if grades.len() < 2 {
            return Err(Error::length(&argument, grades.len(), "at least 2, from worst to best"));
        }
        let grades = cleaned(grades.iter())?;
        if let Some(place) = first_unfit(0..grades.len(), |place| grades[place].as_str())? {
            let name = format!("one of the {argument}");
            let allowed = "neither empty nor repeated";
            return Err(Error::argument(&name, Quoted(&grades[place]), allowed));
        }
        Ok(Self { criterion: criterion.to_owned(), grades, is_brought: false })
    }

    /// The grades of an ordered column. They draw no error, since that column may go unused.
    pub(crate) fn brought(criterion: &str, grades: &[String]) -> Result<Self> {
        let grades = cleaned(grades.iter())?;
        Ok(Self { criterion: criterion.to_owned(), grades, is_brought: true })
    }
}

impl<'a> Places<'a> {
    pub(super) fn new(grades: &'a [String]) -> Result<Self> {
        let mut numbers = HashMap::new();
        numbers.try_reserve(grades.len()).map_err(|_| Error::OUT_OF_MEMORY)?;
        for (place, grade) in grades.iter().enumerate() {
            if let Some(number) = plain_number(grade) {
                numbers.entry(number.to_bits()).or_insert(place);
            }
        }
        let words = NameIndex::of(grades, Named::Alternatives)?;
        Ok(Self { words, numbers, count: grades.len() })
    }

    /// Whether one of the grades is this text, letter for letter.
    pub(super) fn has(&self, text: &str) -> bool {
        !text.is_empty() && self.words.exact_place(text).is_some()
    }

    /// The measurement of the grade that a text spells.
    pub(super) fn of_text(&self, text: &str) -> Result<Option<f64>> {
        let place = match (self.words.exact_place(text), plain_number(text)) {
            (Some(place), _) => Some(place),
            (None, Some(number)) => return Ok(self.of_number(number)),
            (None, None) => self.words.place(text)?,
        };
        Ok(place.map(measurement))
    }

    /// The measurement of the grade that is this number.
    pub(super) fn of_number(&self, number: f64) -> Option<f64> {
        self.numbers.get(&number.to_bits()).copied().map(measurement)
    }

    /// A number as a measurement, where it can mean nothing else because no grade is a number.
    pub(super) fn as_place(&self, number: f64) -> Option<f64> {
        let is_within = (1.0..=self.count as f64).contains(&number);
        (is_within && self.numbers.is_empty()).then_some(number)
    }

    /// What would do, in words.
    pub(super) fn allowed(&self) -> String {
        format!("one of the grades {}", listed(self.words.names(), ROOM_FOR_NAMES))
    }
}

/// The grade that has this measurement, if one does.
pub(super) fn grade_at(grades: &[String], measurement: f64) -> Option<&str> {
    let place = measurement.round();
    let is_whole = (measurement - place).abs() < 1e-9 && place >= 1.0;
    is_whole.then(|| grades.get(place as usize - 1))?.map(String::as_str)
}

fn measurement(place: usize) -> f64 {
    place as f64 + 1.0
}

/// "2-" is a grade of its own, and not the number -2.
fn plain_number(text: &str) -> Option<f64> {
    let numeral = Numeral::of(text).filter(|numeral| !numeral.is_open())?;
    text.ends_with(|sign: char| sign.is_ascii_digit())
        .then(|| numeral.any_value())
        .filter(|_| numeral.unit.is_empty())
}
