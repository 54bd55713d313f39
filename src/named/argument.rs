//! One element of a named argument, and the types that it can be read as.

use crate::table::{Scores, Table};
use crate::text::{Quoted, listed, significant};
use crate::{Error, Result, Topic, Warning};

/// One element of a named argument. To give several, repeat the name.
///
/// This is how other languages call the core. A Rust program is better served by the types of
/// [`decision`](crate::decision). `docs/arguments.md` lists the arguments of each call, which refuses
/// any other.
#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    pub(super) name: &'a str,
    pub(super) label: &'a str,
    pub(super) value: Value<'a>,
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
    /// True or false. It is never taken for a number or a name.
    Flag(bool),
}

macro_rules! value_from {
    ($variant:ident, $type:ty) => {
        impl<'a> From<$type> for Value<'a> {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        }
    };
}
value_from!(Text, &'a str);
value_from!(Number, f64);
value_from!(Table, &'a Table<'a>);
value_from!(File, &'a [u8]);
value_from!(Scores, &'a Scores);
value_from!(Flag, bool);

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
    pub(super) fn refusal(&self, allowed: &str) -> Error {
        let shown = match self.value {
            Value::Text(text) => spelled(text),
            Value::Number(number) => significant(number, 15),
            Value::Flag(flag) => flag.to_string(),
            Value::Table(_) => "a table".into(),
            Value::File(_) => "a file".into(),
            Value::Scores(_) => "a score table".into(),
        };
        Error::argument(self.name, shown, allowed)
    }

    /// Whether it just says that its argument has no elements.
    pub(super) fn is_void(&self) -> bool {
        matches!(self.value, Value::Table(Table { rows: 0, columns: 0, .. }))
    }

    pub(super) fn is_file(&self) -> bool {
        matches!(self.value, Value::File(_))
    }

    /// Whether it is a table or a file, whose label is what messages call it.
    pub(super) fn has_rows(&self) -> bool {
        matches!(self.value, Value::Table(_) | Value::File(_) | Value::Scores(_)) && !self.is_void()
    }

    /// Whether its label says more than its name and its text do.
    pub(super) fn has_telling_label(&self) -> bool {
        let is_own_text = matches!(self.value, Value::Text(text) if text == self.label);
        !self.label.is_empty() && self.label != self.name && !is_own_text
    }

    /// The warning that nothing was made of its label.
    pub(super) fn unused_label(&self) -> Warning {
        let message = format!(
            "{} has an element named {}, and that name has no use here. Remove it, or check that \
             the element stands where you meant it to",
            self.name,
            Quoted(self.label)
        );
        Warning::new(Topic::Argument, message)
    }

    pub(super) fn text(&self) -> Result<&'a str> {
        let Value::Text(text) = self.value else { return Err(self.refusal("a text")) };
        Ok(text)
    }

    pub(super) fn number(&self) -> Result<f64> {
        let Value::Number(number) = self.value else { return Err(self.refusal("a number")) };
        Ok(number)
    }

    pub(super) fn whole(&self, least: u64, most: u64) -> Result<u64> {
        let number = self.number().unwrap_or(f64::NAN);
        if number.fract() == 0.0 && (least as f64..=most as f64).contains(&number) {
            return Ok(number as u64);
        }
        // A limit that only keeps the number within its type is not worth telling.
        if most >= u32::MAX.into() && number < most as f64 {
            return Err(self.refusal(&format!("a whole number, at least {least}")));
        }
        Err(self.refusal(&format!("a whole number from {least} to {most}")))
    }

    /// The words "true" and "false" are flags too, since release 1.2 had no others.
    pub(super) fn flag(&self) -> Result<bool> {
        if let Value::Flag(flag) = self.value {
            return Ok(flag);
        }
        let word = self.text().unwrap_or("").to_ascii_lowercase();
        word.parse().map_err(|_| self.refusal("true or false"))
    }

    /// What its word stands for among the `choices`.
    pub(super) fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        if let Some(&(_, choice)) = choices.iter().find(|(word, _)| self.text() == Ok(word)) {
            return Ok(choice);
        }
        let words = choices.iter().map(|(word, _)| spelled(word));
        Err(self.refusal(&format!("one of {}", listed(words, usize::MAX))))
    }
}

/// A text in quotes, with a tab as a program writes it, since that would print like a space.
fn spelled(text: &str) -> String {
    if text == "\t" { r#""\t""#.into() } else { Quoted(text).to_string() }
}
