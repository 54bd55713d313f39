//! The least change that makes all statements hold.

use std::fmt;
use std::ops::Deref;

use super::report::{Caption, Page};
use crate::text::{display, joined_lines, significant};
use crate::{Result, memory};

/// By how much one statement falls short.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shortfall {
    /// Its text.
    pub statement: String,
    /// In its own unit. It is exactly 0 if the statement holds.
    pub amount: f64,
}

/// A [`Shortfall`] for each statement, in their order. To display it lists those to ask again.
#[derive(Clone, Debug, PartialEq)]
pub struct Repair(Vec<Shortfall>);

impl Repair {
    pub(crate) fn new<'a>(texts: impl Iterator<Item = &'a str>, amounts: &[f64]) -> Result<Self> {
        let shortfalls = texts.zip(amounts).map(|(text, &amount)| {
            Ok(Shortfall { statement: memory::string(text.chars())?, amount })
        });
        memory::gather(shortfalls).map(Self)
    }

    pub(crate) fn report(&self, caption: &Caption, page: Page) -> Result<String> {
        let short = (1..).zip(self.iter()).filter(|(_, shortfall)| shortfall.amount != 0.0);
        let count = short.clone().count();
        let title = if count == 0 {
            "All statements can hold, so there is nothing to repair."
        } else {
            "The least change that makes all statements hold relaxes these. Ask them again, or \
             remove them."
        };
        let mut lines = vec![title.to_owned()];
        let shown = page.top.unwrap_or(count);
        for (number, Shortfall { statement, amount }) in short.take(shown) {
            let statement = statement.replace(char::is_control, "");
            let amount = significant(*amount, 3);
            memory::push(&mut lines, format!("{number:3}. {statement}: short by {amount}"))?;
        }
        lines.extend((shown < count).then(|| format!("     and {} more", count - shown)));
        lines.extend(caption.line());
        joined_lines(&lines)
    }
}

impl Deref for Repair {
    type Target = [Shortfall];

    fn deref(&self) -> &[Shortfall] {
        &self.0
    }
}

impl fmt::Display for Repair {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(self.report(&Caption::default(), Page::default()), formatter)
    }
}
