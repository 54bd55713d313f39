//! What a score table gives: its parts, its report, and Shapley values under its names.

use super::argument::Argument;
use super::arguments::{Arguments, Signature, without_warnings};
use crate::capacity::Form;
use crate::table::scores::Extent;
use crate::table::subsets::value_names;
use crate::table::{Scores, Sheet};
use crate::{Result, Warning, memory};

#[derive(Clone, Copy)]
enum Part {
    Scores,
    Levels,
    Subsets(Form),
    Parents,
}

const PARTS: [(&str, Part); 5] = [
    ("scores", Part::Scores),
    ("levels", Part::Levels),
    ("general", Part::Subsets(Form::General)),
    ("two_additive", Part::Subsets(Form::TwoAdditive)),
    ("parents", Part::Parents),
];
/// A double has no more decimals that could be exact.
const MOST_DIGITS: u64 = 22;

impl Scores {
    /// A part of it, with names.
    ///
    /// "scores" has the alternatives by the criteria. "levels" has a row for each criterion, whose name
    /// describes it, and the columns "worst" and "best"; a table of plain scores has no such rows.
    /// "general" and "two_additive" have just headings: the subset of each value of a capacity.
    /// "parents" has a row for each group, and as its text the group of which its Shapley value is a
    /// share, or "".
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an unknown part.
    pub fn part(&self, part: &str) -> Result<Sheet> {
        match Argument::new("part", part).choice(&PARTS)? {
            Part::Scores => {
                Sheet::new(part, self.alternatives(), self.criteria(), memory::copy(self.values())?)
            }
            Part::Levels => {
                let levels = self.levels().unwrap_or_default().iter();
                let ends = levels.flat_map(|level| [level.worst, level.best]).collect();
                Sheet::new(part, self.level_lines(), ["worst", "best"], ends)
            }
            Part::Subsets(form) => Sheet::of_headings(part, value_names(self.criteria(), form)?),
            Part::Parents => self.parents(part),
        }
    }

    fn parents(&self, name: &str) -> Result<Sheet> {
        let nodes = self.groups().group_nodes();
        let gaps = nodes.clone().map(|_| f64::NAN).collect();
        let sheet = Sheet::new(name, nodes.clone().map(|node| self.name(node)), ["parent"], gaps)?;
        sheet.with_notes(nodes.map(|node| Some(self.name(self.groups().parent(node)?))))
    }

    /// What displaying it gives, for the arguments "top" and "digits".
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an argument that it does not
    /// take, or one outside its range.
    pub fn report(&self, arguments: &[Argument<'_>]) -> Result<String> {
        let arguments = Arguments::strict(arguments, Signature::plain(&["top", "digits"]))?;
        let default = Extent::default();
        let digits = arguments.whole("digits", 0, MOST_DIGITS)?;
        self.text(Extent {
            top: arguments.top()?.unwrap_or(default.top),
            digits: digits.map_or(default.digits, |digits| digits as usize),
        })
    }

    /// [`Self::shapley_values`], with "within" as a named argument.
    ///
    /// # Errors
    ///
    /// Those of [`Self::shapley_values`], and
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for any other argument.
    pub fn shapley(
        &self,
        form: Form,
        capacities: &[f64],
        arguments: &[Argument<'_>],
    ) -> Result<Sheet> {
        without_warnings(|warnings| self.shapley_warning(form, capacities, arguments, warnings))
    }

    /// The same for a caller that takes warnings.
    pub(crate) fn shapley_warning(
        &self,
        form: Form,
        capacities: &[f64],
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Sheet> {
        let arguments = Arguments::new(arguments, Signature::plain(&["within"]), warnings)?;
        self.shapley_values(form, capacities, arguments.text("within")?)
    }
}
