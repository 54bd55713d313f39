//! The list of arguments of one call. No name and no label in it is ignored.

use super::argument::{Argument, Value};
use crate::table::Subject;
use crate::text::{Quoted, listed};
use crate::{Error, Result, Topic, Warning, memory};

/// Every call takes this one.
const COUNT_FROM: &str = "count_from";

/// What a call takes.
#[derive(Clone, Copy)]
pub(super) struct Signature<'a> {
    pub(super) names: &'a [&'a str],
    /// The names whose labels the call looks at itself.
    pub(super) labelled: &'a [&'a str],
}

#[derive(Clone, Copy)]
pub(super) struct Arguments<'a> {
    list: &'a [Argument<'a>],
    /// The number of the first criterion, alternative or statement: 1 in R and Julia.
    pub(super) count_from: usize,
}

impl<'a> Signature<'a> {
    /// That of a call which has no use for labels.
    pub(super) const fn plain(names: &'a [&'a str]) -> Self {
        Self { names, labelled: &[] }
    }

    fn check_name(&self, name: &str) -> Result<()> {
        if name == COUNT_FROM || self.names.contains(&name) {
            return Ok(());
        }
        let known = match self.names {
            [] => "none".into(),
            names => listed(names.iter(), usize::MAX),
        };
        let message =
            format!("the argument {} has no use here; this call takes {known}", Quoted(name));
        Err(Error::invalid(message).about(Topic::Argument))
    }

    fn uses_label_of(&self, element: &Argument<'_>) -> bool {
        element.has_rows() || self.labelled.contains(&element.name) && !element.is_void()
    }
}

impl<'a> Arguments<'a> {
    /// Refuses a name that the call does not take, and warns of a label that it will not look at.
    pub(super) fn new(
        list: &'a [Argument<'a>],
        signature: Signature<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let mut warned_of = Vec::new();
        for element in list {
            signature.check_name(element.name)?;
            let is_unused = element.has_telling_label() && !signature.uses_label_of(element);
            if is_unused && !warned_of.contains(&element.name) {
                warned_of.push(element.name);
                warnings.push(element.unused_label());
            }
        }
        let count_from = Self { list, count_from: 0 }.whole(COUNT_FROM, 0, 1)?.unwrap_or(0);
        Ok(Self { list, count_from: count_from as usize })
    }

    /// The same for a call that cannot warn, and so refuses such a label.
    pub(super) fn strict(list: &'a [Argument<'a>], signature: Signature<'_>) -> Result<Self> {
        without_warnings(|warnings| Self::new(list, signature, warnings))
    }

    /// Whether it is there, if only with no elements.
    pub(super) fn has(&self, name: &str) -> bool {
        self.list.iter().any(|element| element.name == name)
    }

    pub(super) fn all<'n>(
        &self,
        name: &'n str,
    ) -> impl Iterator<Item = &'a Argument<'a>> + Clone + use<'a, 'n> {
        self.list.iter().filter(move |element| element.name == name && !element.is_void())
    }

    pub(super) fn one(&self, name: &str) -> Result<Option<&'a Argument<'a>>> {
        match self.all(name).count() {
            0 if !self.has(name) => Ok(None),
            1 => Ok(self.all(name).next()),
            count => Err(Error::length(name, count, "one")),
        }
    }

    pub(super) fn required(&self, name: &str, allowed: &str) -> Result<&'a Argument<'a>> {
        self.one(name)?.ok_or_else(|| Error::argument(name, "missing", allowed))
    }

    pub(super) fn text(&self, name: &str) -> Result<Option<&'a str>> {
        self.one(name)?.map(Argument::text).transpose()
    }

    pub(super) fn number(&self, name: &str) -> Result<Option<f64>> {
        self.one(name)?.map(Argument::number).transpose()
    }

    pub(super) fn whole(&self, name: &str, least: u64, most: u64) -> Result<Option<u64>> {
        self.one(name)?.map(|element| element.whole(least, most)).transpose()
    }

    pub(super) fn flag(&self, name: &str) -> Result<Option<bool>> {
        self.one(name)?.map(Argument::flag).transpose()
    }

    pub(super) fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        self.one(name)?.map(|element| element.choice(choices)).transpose()
    }

    /// The most rows that a report is to show.
    pub(super) fn top(&self) -> Result<Option<usize>> {
        Ok(self.whole("top", 1, 1 << 53)?.map(|top| top as usize))
    }

    pub(super) fn texts(&self, name: &str) -> Result<Vec<&'a str>> {
        memory::gather(self.all(name).map(Argument::text))
    }

    pub(super) fn numbers(&self, name: &str) -> Result<Vec<f64>> {
        memory::gather(self.all(name).map(Argument::number))
    }

    /// What an element names or numbers, if it is a text or a number that counts.
    pub(super) fn subject(&self, element: &Argument<'_>) -> Option<Subject> {
        match element.value {
            Value::Text(name) => Some(name.into()),
            Value::Number(number) => self.index(number).map(Subject::Index),
            Value::Flag(_) | Value::Table(_) | Value::File(_) | Value::Scores(_) => None,
        }
    }

    /// The index from 0 that a number stands for.
    pub(super) fn index(&self, number: f64) -> Option<usize> {
        let index = number - self.count_from as f64;
        (number.fract() == 0.0 && index >= 0.0).then_some(index as usize)
    }
}

/// Runs `work` for a caller that has no list of warnings, so that the first becomes an error.
pub(super) fn without_warnings<T>(work: impl FnOnce(&mut Vec<Warning>) -> Result<T>) -> Result<T> {
    let mut warnings = Vec::new();
    let result = work(&mut warnings)?;
    match warnings.into_iter().next() {
        Some(warning) => Err(Error::invalid(warning.message).about(warning.topic)),
        None => Ok(result),
    }
}

/// The names of a list of C's constants, as [`Argument::choice`] takes them.
pub(super) fn as_choices<T: Copy>(list: &[(&'static std::ffi::CStr, T)]) -> Vec<(&'static str, T)> {
    list.iter().map(|&(name, choice)| (name.to_str().unwrap_or(""), choice)).collect()
}
