//! What the elements of a statement are about: alternatives, criteria, a subset or coefficients.

use super::argument::{Argument, Value};
use super::arguments::Arguments;
use crate::model::Constraints;
use crate::model::grammar::Quantity;
use crate::model::stating::{Frame, Operand};
use crate::table::matching::{NameIndex, Named};
use crate::table::names::cleaned;
use crate::table::scores::directory::Directory;
use crate::table::scores::outsiders::Mention;
use crate::table::subsets::value_names;
use crate::table::{Subject, Table};
use crate::text::Quoted;
use crate::{Error, Result, Warning, memory};

/// The arguments of one call that makes statements, and the set that they are for.
pub(super) struct Call<'a> {
    pub(super) set: &'a Constraints,
    pub(super) arguments: Arguments<'a>,
    directory: Directory<'a>,
}

/// An element, and what it stands for. Only a table stands for more or less than one thing.
pub(super) struct Given<'a> {
    pub(super) element: &'a Argument<'a>,
    pub(super) operands: Vec<Operand>,
}

/// Refuses a number of subjects that would make too many statements.
pub(super) type Admit<'a> = &'a dyn Fn(usize) -> Result<()>;

impl<'a> Call<'a> {
    pub(super) fn new(set: &'a Constraints, arguments: Arguments<'a>) -> Result<Self> {
        Ok(Self { set, arguments, directory: Directory::new(set.scores())? })
    }

    pub(super) fn frame(&self) -> Result<Frame> {
        let within = self.set.scores().group(self.arguments.text("within")?)?;
        Ok(Frame { within, relative: self.arguments.flag("relative")? })
    }

    /// What the argument `name` stands for, with an operand for each statement that it makes.
    pub(super) fn operands(
        &self,
        name: &str,
        quantity: Quantity,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Operand>> {
        // A single subject may serve no statement at all.
        let admit = |count: usize| if count > 1 { self.set.require_room(count) } else { Ok(()) };
        let mut given = match quantity {
            Quantity::Integral(_) => match self.labelled_row(name)? {
                Some(row) => return Ok(vec![self.directory.alternative(name, &row, warnings)?]),
                None => self.alternatives(name, &admit, warnings)?,
            },
            Quantity::Shapley(_) | Quantity::Interaction(..) => self.criteria(name, &admit)?,
            Quantity::Value => return Ok(vec![self.subset(name, warnings)?]),
            Quantity::Linear => return Ok(vec![self.coefficients(name)?]),
            Quantity::Orness => return Ok(Vec::new()),
        };
        self.use_labels(&mut given, warnings)?;
        memory::gather(given.into_iter().flat_map(|given| given.operands).map(Ok))
    }

    pub(super) fn alternatives(
        &self,
        name: &str,
        admit: Admit<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Given<'a>>> {
        let elements = self.elements(name)?;
        admit(elements.clone().count())?;
        let mut count = 0;
        memory::gather(elements.map(|element| {
            let mentions = self.mentions(element, |rows| admit(count + rows), warnings)?;
            count += mentions.len();
            let operands = memory::collect(mentions.into_iter().map(Operand::Alternative))?;
            Ok(Given { element, operands })
        }))
    }

    pub(super) fn criteria(&self, name: &str, admit: Admit<'_>) -> Result<Vec<Given<'a>>> {
        let elements = self.elements(name)?;
        admit(elements.clone().count())?;
        memory::gather(elements.map(|element| {
            Ok(Given { element, operands: vec![Operand::Node(self.node(element)?)] })
        }))
    }

    /// A label names a single new alternative. On a name or a number it must say the same as that.
    pub(super) fn use_labels(
        &self,
        given: &mut [Given<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let mut unused = None;
        for Given { element, operands } in given {
            if !element.has_telling_label() || element.is_file() {
                continue;
            }
            if element.has_rows() {
                if let [Operand::Alternative(mention)] = &mut operands[..] {
                    mention.name.clone_from(&cleaned([element.label].iter())?[0]);
                }
            } else if self.named_by(element.label, &operands[0])?.as_ref() != Some(&operands[0]) {
                unused = unused.or(Some(*element));
            }
        }
        warnings.extend(unused.map(Argument::unused_label));
        Ok(())
    }

    /// What a label names, among the things of the same sort as `operand`.
    pub(super) fn named_by(&self, label: &str, operand: &Operand) -> Result<Option<Operand>> {
        let subject = Subject::from(label);
        Ok(match operand {
            Operand::Alternative(_) => {
                let row = self.directory.row(&subject)?;
                row.map(|row| Operand::Alternative(self.set.scores().mention(row)))
            }
            Operand::Node(_) => self.directory.node(&subject)?.map(Operand::Node),
            Operand::Subset(_) | Operand::Coefficients(_) => None,
        })
    }

    fn elements<'n>(
        &self,
        name: &'n str,
    ) -> Result<impl Iterator<Item = &'a Argument<'a>> + Clone + use<'a, 'n>> {
        if !self.arguments.has(name) {
            return Err(Error::argument(name, "missing", "given for this kind of statement"));
        }
        Ok(self.arguments.all(name))
    }

    /// The elements as one new alternative, if each criterion labels one. A vector of numbers cannot
    /// hold a grade, so this is how a table with grades takes a list such as price = 9, fit = "good".
    fn labelled_row(&self, name: &str) -> Result<Option<Subject>> {
        let scores = self.set.scores();
        if !scores.has_grades() {
            return Ok(None);
        }
        let cell = |element: &Argument<'_>| match element.value {
            Value::Text(text) => Some(text.to_owned()),
            Value::Flag(flag) => Some(flag.to_string()),
            Value::Number(number) | Value::Table(&Table { numbers: &[number], .. }) => {
                Some(number.to_string())
            }
            Value::Table(_) | Value::File(_) | Value::Scores(_) => None,
        };
        let labelled = self.elements(name)?.map(|element| (element.label, cell(element)));
        let assigned = NameIndex::of(scores.criteria(), Named::Criteria)?.assign(labelled)?;
        let cells: Option<Vec<_>> = assigned.values.into_iter().map(Option::flatten).collect();
        Ok(cells.filter(|_| assigned.stray.is_none()).map(Subject::Cells))
    }

    /// One alternative of the table, or the rows of another.
    fn mentions(
        &self,
        element: &Argument<'a>,
        admit: impl FnOnce(usize) -> Result<()>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Mention>> {
        let (name, scores) = (element.name, self.set.scores());
        match element.value {
            Value::Text(_) | Value::Number(_) | Value::Flag(_) => {
                Ok(vec![scores.mention(self.row(element)?)])
            }
            Value::Scores(other) => scores.mentions_of(name, other, admit, warnings),
            Value::Table(_) | Value::File(_) => {
                // A number is a place in a ranking, and would be a poor title.
                let title = if element.label.parse::<f64>().is_ok() { "" } else { element.label };
                let source = self.arguments.source(&Argument { label: title, ..*element })?;
                self.directory.mentions_in(name, &source, admit, warnings)
            }
        }
    }

    fn row(&self, element: &Argument<'_>) -> Result<usize> {
        let row = match self.arguments.subject(element) {
            Some(subject) => self.directory.row(&subject)?,
            None => None,
        };
        row.ok_or_else(|| element.refusal(&self.directory.allowed_alternatives()))
    }

    fn node(&self, element: &Argument<'_>) -> Result<usize> {
        let node = match self.arguments.subject(element) {
            Some(subject) => self.directory.node(&subject)?,
            None => None,
        };
        node.ok_or_else(|| element.refusal(&self.directory.allowed_nodes()))
    }

    /// All elements together make one subset.
    fn subset(&self, name: &str, warnings: &mut Vec<Warning>) -> Result<Operand> {
        let mut subset = 0;
        let mut members = Vec::new();
        for element in self.elements(name)? {
            let node = self.node(&Argument { name: "a member of subset", ..*element })?;
            subset |= self.set.scores().groups().mask(Some(node));
            if element.has_telling_label() {
                memory::push(&mut members, Given { element, operands: vec![Operand::Node(node)] })?;
            }
        }
        self.use_labels(&mut members, warnings)?;
        Ok(Operand::Subset(subset))
    }

    /// One for each value of a row, or some that are labelled with the names of subsets.
    fn coefficients(&self, name: &str) -> Result<Operand> {
        let labels = self.elements(name)?.map(|element| element.label);
        let (numbers, length) = (self.arguments.numbers(name)?, self.set.row_length());
        if labels.clone().all(str::is_empty) {
            if numbers.len() != length {
                let allowed = format!("{length} numbers, or numbers that are named by subsets");
                return Err(Error::length(name, numbers.len(), &allowed));
            }
            return Ok(Operand::Coefficients(numbers));
        }
        let subsets = value_names(self.set.scores().criteria(), self.set.form())?;
        let assigned = NameIndex::of(&subsets, Named::Headings)?.assign(labels.zip(numbers))?;
        let allowed =
            || format!("a subset such as {}, and not repeated", Quoted(&subsets[length - 1]));
        assigned.or_default(0.0, name, allowed).map(Operand::Coefficients)
    }
}
