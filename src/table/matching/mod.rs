//! The one rule by which a name that a user gives is matched to the names that there are.
//!
//! An exact match comes first. Then padding, case and separators are forgiven, then what R's `read.csv`
//! does to a heading, and last that a criterion is named without its unit. At each step, a name that
//! fits several things matches none.

mod forms;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::collections::HashMap;
use std::hash::Hash;

use self::forms::{as_r_heading, folded, lowered, without_unit};
use super::names::trimmed;
use crate::text::Quoted;
use crate::{Error, Result, memory, progress};

/// The names that are indexed between two checkpoints.
const NAMES_AT_ONCE: usize = 1024;

/// What the names are of. R makes "X5" of the heading "5", but an X5 is another car than a 5.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Named {
    /// "5" and "X5" are different things.
    Alternatives,
    /// The names may have come through R, so "5" finds "X5".
    Criteria,
    /// What is looked for may have come through R too, so each finds the other.
    Headings,
}

/// The names that fit.
#[derive(Clone, Copy)]
enum Fit {
    One(usize),
    Several,
}

/// Finds names in constant time each.
pub(crate) struct NameIndex<'a> {
    names: Vec<&'a str>,
    named: Named,
    exact: HashMap<&'a str, Fit>,
    /// Made for the first name that has no exact match.
    loose: OnceCell<Loose>,
}

/// The names by each of their other forms.
struct Loose {
    folded: HashMap<String, Fit>,
    lowered: HashMap<String, Fit>,
    as_r_headings: HashMap<String, Fit>,
    without_units: HashMap<String, Fit>,
}

/// Values that were given by name, in the order of the names.
pub(crate) struct Assigned<'a, T> {
    pub(crate) values: Vec<Option<T>>,
    /// The first label that names nothing, or what an earlier one named.
    pub(crate) stray: Option<&'a str>,
}

impl<'a> NameIndex<'a> {
    pub(crate) fn new(names: impl Iterator<Item = &'a str>, named: Named) -> Result<Self> {
        let names = memory::gather(names.map(|name| Ok(trimmed(name))))?;
        let exact = by_form(&names, |name| Ok(Some(name)))?;
        Ok(Self { names, named, exact, loose: OnceCell::new() })
    }

    pub(crate) fn of(names: &'a [String], named: Named) -> Result<Self> {
        Self::new(names.iter().map(String::as_str), named)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.names.iter().copied()
    }

    /// The place of the one name that fits.
    pub(crate) fn place(&self, wanted: &str) -> Result<Option<usize>> {
        Ok(self.fit(wanted)?.and_then(Fit::only))
    }

    /// The place of the one name that is the same, letter for letter.
    pub(crate) fn exact_place(&self, wanted: &str) -> Option<usize> {
        self.exact.get(trimmed(wanted))?.only()
    }

    /// Whether any name fits.
    pub(crate) fn has(&self, wanted: &str) -> Result<bool> {
        Ok(self.fit(wanted)?.is_some())
    }

    /// Puts each value at the place that its label names.
    pub(crate) fn assign<'l, T: Clone>(
        &self,
        labelled: impl Iterator<Item = (&'l str, T)>,
    ) -> Result<Assigned<'l, T>> {
        let mut values = memory::filled(self.names.len(), None)?;
        for (label, value) in labelled {
            match self.place(label)? {
                Some(place) if values[place].is_none() => values[place] = Some(value),
                _ => return Ok(Assigned { values, stray: Some(label) }),
            }
        }
        Ok(Assigned { values, stray: None })
    }

    /// The place among `names` of each of the `wanted`. A name that one of them has exactly, or has
    /// already taken, is no loose match for another.
    pub(crate) fn pair_off(
        wanted: &[&str],
        names: &[&'a str],
        named: Named,
    ) -> Result<Vec<Option<usize>>> {
        let all_wanted = NameIndex::new(wanted.iter().copied(), named)?;
        let is_free = |&place: &usize| !all_wanted.exact.contains_key(trimmed(names[place]));
        let free = memory::gather((0..names.len()).filter(is_free).map(Ok))?;
        let free_names = Self::new(free.iter().map(|&place| names[place]), named)?;
        let all_names = Self::new(names.iter().copied(), named)?;
        let mut is_taken = memory::filled(free.len(), false)?;
        memory::gather(wanted.iter().map(|name| {
            if let Some(place) = all_names.exact_place(name) {
                return Ok(Some(place));
            }
            let Some(place) = free_names.place(name)? else { return Ok(None) };
            let was_taken = std::mem::replace(&mut is_taken[place], true);
            Ok((!was_taken).then_some(free[place]))
        }))
    }

    fn fit(&self, wanted: &str) -> Result<Option<Fit>> {
        let wanted = trimmed(wanted);
        if let Some(&fit) = self.exact.get(wanted) {
            return Ok(Some(fit));
        }
        progress::checkpoint()?;
        let loose = self.loose()?;
        let folded = folded(wanted)?;
        if let Some(&fit) = loose.folded.get(&folded) {
            return Ok(Some(fit));
        }
        if let Some(&fit) = loose.as_r_headings.get(&lowered(wanted)?) {
            return Ok(Some(fit));
        }
        let heading = as_r_heading(wanted, self.named != Named::Alternatives)?;
        if let Some(&fit) = heading.and_then(|heading| loose.lowered.get(&heading)) {
            return Ok(Some(fit));
        }
        Ok(loose.without_units.get(&folded).copied())
    }

    fn loose(&self) -> Result<&Loose> {
        if let Some(loose) = self.loose.get() {
            return Ok(loose);
        }
        let has_words = |form: &String| !form.is_empty();
        let loose = Loose {
            folded: by_form(&self.names, |name| Ok(Some(folded(name)?).filter(has_words)))?,
            lowered: by_form(&self.names, |name| lowered(name).map(Some))?,
            as_r_headings: by_form(&self.names, |name| {
                as_r_heading(name, self.named == Named::Headings)
            })?,
            without_units: match self.named {
                Named::Alternatives => HashMap::new(),
                Named::Criteria | Named::Headings => by_form(&self.names, without_unit)?,
            },
        };
        Ok(self.loose.get_or_init(|| loose))
    }
}

impl Fit {
    fn only(self) -> Option<usize> {
        match self {
            Self::One(place) => Some(place),
            Self::Several => None,
        }
    }
}

impl<T: Clone> Assigned<'_, T> {
    /// The values, with `default` where none was given. Refuses a stray label of the `argument`.
    pub(crate) fn or_default(
        self,
        default: T,
        argument: &str,
        allowed: impl FnOnce() -> String,
    ) -> Result<Vec<T>> {
        if let Some(label) = self.stray {
            return Err(Error::argument(
                &format!("a name of {argument}"),
                Quoted(label),
                &allowed(),
            ));
        }
        memory::collect(self.values.into_iter().map(|value| value.unwrap_or(default.clone())))
    }
}

/// The names that have a `form`, by that form.
fn by_form<'a, Form: Hash + Eq>(
    names: &[&'a str],
    form: impl Fn(&'a str) -> Result<Option<Form>>,
) -> Result<HashMap<Form, Fit>> {
    let mut fits = HashMap::new();
    fits.try_reserve(names.len()).map_err(|_| Error::OUT_OF_MEMORY)?;
    for (place, name) in names.iter().enumerate() {
        if (place + 1) % NAMES_AT_ONCE == 0 {
            progress::report("matching names", f64::NAN)?;
            memory::require(memory::MARGIN)?;
        }
        if let Some(form) = form(name)? {
            fits.entry(form).and_modify(|fit| *fit = Fit::Several).or_insert(Fit::One(place));
        }
    }
    Ok(fits)
}
