//! Statements as bytes.
//!
//! The numbers are the form, the score table, and for each statement its kind, whether it is written
//! out, its arguments and its text. Loading makes each statement again, with all its checks.

use super::Constraints;
use super::constraints::{Content, kind_named};
use crate::capacity::Form;
use crate::saving::{Format, Numbers, Words};
use crate::table::Scores;
use crate::{ErrorKind, Result, memory};

const FORMAT: Format = Format { signature: b"capgen constraints 1\n", noun: "a set of statements" };

impl Constraints {
    /// The statements and their table as bytes, which [`Self::load`] reads in every later release.
    pub fn save(&self) -> Result<Vec<u8>> {
        let mut words = Words::default();
        self.write(&mut words)?;
        words.saved_as(&FORMAT)
    }

    /// The statements that [`Self::save`] wrote. Other bytes, or damaged ones, are refused.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        let mut numbers = FORMAT.open(bytes)?;
        let constraints = Self::read(&mut numbers)?;
        numbers.finish().map(|()| constraints)
    }

    pub(crate) fn write(&self, words: &mut Words) -> Result<()> {
        words.word(self.form() as u64)?;
        self.scores().write(words)?;
        words.list(&self.said, |words, said| {
            let (kind, arguments) = match &said.content {
                Content::Bound(kind, arguments) | Content::WrittenOut(kind, arguments) => {
                    (kind.name, memory::copy(arguments)?)
                }
                Content::Family(family) => ("family", family.as_numbers().to_vec()),
            };
            words.text(kind)?;
            words.word(matches!(said.content, Content::WrittenOut(..)).into())?;
            words.doubles(&arguments)?;
            words.text(&said.text)
        })
    }

    pub(crate) fn read(numbers: &mut Numbers<'_>) -> Result<Self> {
        let form = if numbers.flag()? { Form::TwoAdditive } else { Form::General };
        let mut read = || {
            let mut set = Self::on(&Scores::read(numbers)?, form)?;
            for _ in 0..numbers.read_length()? {
                let (kind, is_written_out, arguments) =
                    (numbers.text()?, numbers.flag()?, numbers.doubles()?);
                let content = if is_written_out {
                    Content::WrittenOut(kind_named(&kind)?, arguments)
                } else {
                    Content::new(&kind, &arguments)?
                };
                set.push(content, Some(numbers.text()?))?;
            }
            Ok(set)
        };
        read().map_err(|error: crate::Error| {
            if error.kind() == ErrorKind::OutOfMemory { error } else { numbers.refusal() }
        })
    }
}
