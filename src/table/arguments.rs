//! Named arguments, in which every language says the same things to the core.

use super::names::place_of;
use super::{Scores, Table};
use crate::text::{Quoted, listed, significant};
use crate::{Error, Result, Topic, memory};

/// The room in a message for a list of what is allowed.
const ROOM_FOR_NAMES: usize = 400;

/// One element of a named argument. To give several, repeat the name.
///
/// `docs/arguments.md` lists the arguments of each call. A call refuses any other.
#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    pub(crate) name: &'a str,
    pub(crate) label: &'a str,
    pub(crate) value: Value<'a>,
}

/// What an [`Argument`] holds.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A name or a word.
    Text(&'a str),
    /// An amount, or the index from 0 of a criterion or an alternative.
    Number(f64),
    /// Cells. A table without rows and columns stands for an argument with no elements.
    Table(&'a Table<'a>),
    /// The contents of a file.
    File(&'a [u8]),
    /// A score table.
    Scores(&'a Scores),
}

macro_rules! value_from {
    ($($variant:ident($type:ty)),*) => {$(
        impl<'a> From<$type> for Value<'a> {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }
    )*};
}
value_from!(Text(&'a str), Number(f64), Table(&'a Table<'a>), File(&'a [u8]), Scores(&'a Scores));

impl<'a> Argument<'a> {
    /// As in `Argument::new("minimize", "price")`.
    pub fn new(name: &'a str, value: impl Into<Value<'a>>) -> Self {
        Self::labelled(name, "", value)
    }

    /// An element that says what it is for, as in `Argument::labelled("worst", "price", 60000.0)`.
    pub fn labelled(name: &'a str, label: &'a str, value: impl Into<Value<'a>>) -> Self {
        Self { name, label, value: value.into() }
    }

    /// The error that it must be something else.
    pub(crate) fn refusal(&self, allowed: &str) -> Error {
        let value = match self.value {
            Value::Text(text) => Quoted(text).to_string(),
            Value::Number(number) => significant(number, 15),
            Value::Table(_) => "a table".into(),
            Value::File(_) => "a file".into(),
            Value::Scores(_) => "a score table".into(),
        };
        refusal(self.name, &value, allowed)
    }

    pub(crate) fn text(&self) -> Result<&'a str> {
        if let Value::Text(text) = self.value { Ok(text) } else { Err(self.refusal("a text")) }
    }

    pub(crate) fn number(&self) -> Result<f64> {
        if let Value::Number(x) = self.value { Ok(x) } else { Err(self.refusal("a number")) }
    }

    pub(crate) fn whole(&self, least: u64, most: u64) -> Result<u64> {
        match self.value {
            Value::Number(x) if x.fract() == 0.0 && (least as f64..=most as f64).contains(&x) => {
                Ok(x as u64)
            }
            Value::Number(x) if x < most as f64 && most >= u32::MAX.into() => {
                Err(self.refusal(&format!("a whole number, at least {least}")))
            }
            _ => Err(self.refusal(&format!("a whole number from {least} to {most}"))),
        }
    }

    pub(crate) fn flag(&self) -> Option<bool> {
        self.text().ok()?.to_ascii_lowercase().parse().ok()
    }

    /// The place of its word among the `choices`.
    pub(crate) fn choice<'c>(
        &self,
        choices: impl Iterator<Item = &'c str> + Clone,
    ) -> Result<usize> {
        let place = choices.clone().position(|choice| self.text() == Ok(choice));
        place.ok_or_else(|| {
            let quoted = choices.map(|choice| Quoted(choice).to_string());
            self.refusal(&format!("one of {}", listed(quoted, usize::MAX)))
        })
    }
}

pub(crate) fn refusal(name: &str, value: &str, allowed: &str) -> Error {
    Error::invalid(format!("{name} is {value}; it must be {allowed}")).about(Topic::Argument)
}

/// `what`, and then the names that would do.
pub(crate) fn among(what: &str, names: impl Iterator<Item = impl AsRef<str>>) -> String {
    format!("{what}: {}", listed(names, ROOM_FOR_NAMES))
}

/// The arguments of one call.
#[derive(Clone, Copy)]
pub(crate) struct Arguments<'a> {
    list: &'a [Argument<'a>],
    /// The number of the first criterion, alternative or statement: 1 in R and Julia.
    pub(crate) count_from: usize,
}

impl<'a> Arguments<'a> {
    /// Refuses a name that is not `known`, so that none is ignored.
    pub(crate) fn new(list: &'a [Argument<'a>], known: &[&str]) -> Result<Self> {
        let is_unknown = |one: &&Argument| one.name != "count_from" && !known.contains(&one.name);
        if let Some(stray) = list.iter().find(is_unknown) {
            return Err(Error::invalid(format!(
                "the argument {} has no use here; this call takes {}",
                Quoted(stray.name),
                if known.is_empty() { "none".into() } else { listed(known.iter(), usize::MAX) }
            ))
            .about(Topic::Argument));
        }
        let count_from = Self { list, count_from: 0 }.whole("count_from", 0, 1)?;
        Ok(Self { list, count_from: count_from.unwrap_or(0) as usize })
    }

    /// Whether it is there, if only with no elements.
    pub(crate) fn has(&self, name: &str) -> bool {
        self.list.iter().any(|one| one.name == name)
    }

    pub(crate) fn all<'n>(
        &self,
        name: &'n str,
    ) -> impl Iterator<Item = &'a Argument<'a>> + Clone + use<'a, 'n> {
        let is_empty = |value| matches!(value, Value::Table(Table { rows: 0, columns: 0, .. }));
        self.list.iter().filter(move |one| one.name == name && !is_empty(one.value))
    }

    pub(crate) fn one(&self, name: &str) -> Result<Option<&'a Argument<'a>>> {
        match self.all(name).count() {
            0 if !self.has(name) => Ok(None),
            1 => Ok(self.all(name).next()),
            count => Err(wrong_length(name, count, "one")),
        }
    }

    pub(crate) fn required(&self, name: &str, allowed: &str) -> Result<&'a Argument<'a>> {
        self.one(name)?.ok_or_else(|| refusal(name, "missing", allowed))
    }

    pub(crate) fn text(&self, name: &str) -> Result<Option<&'a str>> {
        self.one(name)?.map(Argument::text).transpose()
    }

    pub(crate) fn whole(&self, name: &str, least: u64, most: u64) -> Result<Option<u64>> {
        self.one(name)?.map(|one| one.whole(least, most)).transpose()
    }

    /// The most rows that a report is to show.
    pub(crate) fn top(&self, default: usize) -> Result<usize> {
        Ok(self.whole("top", 1, 1 << 53)?.map_or(default, |top| top as usize))
    }

    pub(crate) fn texts(&self, name: &str) -> Result<Vec<&'a str>> {
        memory::gather(self.all(name).map(Argument::text))
    }

    pub(crate) fn numbers(&self, name: &str) -> Result<Vec<f64>> {
        memory::gather(self.all(name).map(Argument::number))
    }

    /// The place among `names` that an element gives by name, or by a number below `numbered`.
    pub(crate) fn place(
        &self,
        element: &Argument<'_>,
        names: impl Iterator<Item = impl AsRef<str>> + Clone,
        numbered: usize,
    ) -> Option<usize> {
        match element.value {
            Value::Text(name) => place_of(name, names),
            Value::Number(x) => (0..numbered).find(|place| (place + self.count_from) as f64 == x),
            _ => None,
        }
    }
}

pub(crate) fn wrong_length(name: &str, count: usize, allowed: &str) -> Error {
    Error::invalid(format!("{name} has {count} elements; it must have {allowed}"))
        .about(Topic::Length)
}
