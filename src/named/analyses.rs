//! What the statements say of a score table, as sheets.

use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::{elements, tables};
use crate::decision::{IndexRange, Leads, NecessaryPreferences, Repair, Scope};
use crate::model::Constraints;
use crate::table::{Scores, Sheet};
use crate::{Result, Warning, memory};

pub(super) const NECESSARY_PREFERENCES: &str = "necessary_preferences";
pub(super) const LEAD_RANGES: &str = "lead_ranges";
pub(super) const SHAPLEY_RANGES: &str = "shapley_ranges";
pub(super) const REPAIR: &str = "repair";
/// The text of a shortfall that is more than the margin of its statement.
pub(super) const EXCEEDS_MARGIN: &str = "exceeds its margin";
const ENDS: [&str; 2] = ["least", "greatest"];

#[derive(Clone, Copy)]
enum Analysis {
    NecessaryPreferences,
    LeadRanges,
    ShapleyRanges,
    InteractionRanges,
    GreatestMargin,
    Repair,
    Conflict,
    Collapsed,
    Statements,
    Elements,
}

const ANALYSES: [(&str, Analysis); 10] = [
    (NECESSARY_PREFERENCES, Analysis::NecessaryPreferences),
    (LEAD_RANGES, Analysis::LeadRanges),
    (SHAPLEY_RANGES, Analysis::ShapleyRanges),
    ("interaction_ranges", Analysis::InteractionRanges),
    ("greatest_margin", Analysis::GreatestMargin),
    (REPAIR, Analysis::Repair),
    ("conflict", Analysis::Conflict),
    ("collapsed", Analysis::Collapsed),
    ("statements", Analysis::Statements),
    ("elements", Analysis::Elements),
];

impl Analysis {
    fn signature(self) -> Signature<'static> {
        Signature::plain(match self {
            Self::NecessaryPreferences | Self::LeadRanges => &["scores", "within"],
            Self::ShapleyRanges => &["within"],
            Self::InteractionRanges
            | Self::GreatestMargin
            | Self::Repair
            | Self::Conflict
            | Self::Collapsed
            | Self::Statements
            | Self::Elements => &[],
        })
    }
}

/// What "scores" and "within" give, for a [`Scope`] to borrow.
pub(super) struct GivenScope<'a> {
    scores: Option<Scores>,
    within: Option<&'a str>,
}

impl<'a> GivenScope<'a> {
    /// A plain table is read for the criteria of `own`.
    pub(super) fn new(
        arguments: &Arguments<'a>,
        own: &Scores,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let scores = match arguments.one("scores")? {
            Some(&Argument { value: Value::Scores(scores), label: "", .. }) => Some(scores.clone()),
            Some(element) => Some(tables::scores_in(element, arguments, own.criteria(), warnings)?),
            None => None,
        };
        Ok(Self { scores, within: arguments.text("within")? })
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        Scope { scores: self.scores.as_ref(), within: self.within }
    }
}

impl Constraints {
    /// The result of an `analysis`, as a sheet of that name. [`Sheet::report`] puts it in words.
    ///
    /// | analysis | rows | columns | with types |
    /// |---|---|---|---|
    /// | `necessary_preferences` | alternatives | the [sign](crate::decision::necessary_preferences) against each | [`Self::necessary_preferences`] |
    /// | `lead_ranges` | alternatives | least, greatest | [`Self::leads`] |
    /// | `shapley_ranges` | criteria and groups, or the members of a group | least, greatest | [`Self::shapley_ranges`] |
    /// | `interaction_ranges` | pairs of criteria | least, greatest | [`Self::interaction_ranges`] |
    /// | `greatest_margin` | one | margin | [`Self::greatest_margin`] |
    /// | `repair` | statements, named by their text | shortfall | [`Self::shortfalls`] |
    /// | `conflict`, `collapsed`, `statements` | those statements | their index | [`Self::conflict`], [`Self::collapsed`] |
    /// | `elements` | the arguments of each statement | statement, label, value | [`Self::statements`] |
    ///
    /// The first two take "scores", which by default is the table of the statements, and the first
    /// three "within". Another scale, and statements that collapse, are added to `warnings`.
    ///
    /// The [`texts`](Sheet::texts) of a range name the group of which it is a share. That of a shortfall
    /// is "exceeds its margin" if it does.
    ///
    /// # Errors
    ///
    /// Those of the method with types, and [`InvalidArgument`](crate::ErrorKind::InvalidArgument)
    /// for an unknown analysis or argument.
    pub fn analyse(
        &self,
        analysis: &str,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Sheet> {
        let name = analysis;
        let analysis = Argument::new("analysis", name).choice(&ANALYSES)?;
        let arguments = Arguments::new(arguments, analysis.signature(), warnings)?;
        let given = GivenScope::new(&arguments, self.scores(), warnings)?;
        let of_statements = |indices: Vec<usize>| {
            let texts = indices.iter().map(|&index| self.text_of(index));
            let numbers = indices.iter().map(|index| (index + arguments.count_from) as f64);
            Sheet::new(name, texts, ["index"], numbers.collect())
        };
        match analysis {
            Analysis::NecessaryPreferences => {
                of_signs(&self.necessary_preferences(given.scope(), warnings)?)
            }
            Analysis::LeadRanges => of_leads(&self.leads(given.scope(), warnings)?),
            Analysis::ShapleyRanges => {
                of_ranges(name, &self.shapley_ranges(given.within, warnings)?)
            }
            Analysis::InteractionRanges => of_ranges(name, &self.interaction_ranges(warnings)?),
            Analysis::GreatestMargin => {
                Sheet::new(name, ["greatest"], ["margin"], vec![self.greatest_margin()?])
            }
            Analysis::Repair => of_repair(&self.shortfalls()?),
            Analysis::Conflict => of_statements(self.conflict()?),
            Analysis::Collapsed => of_statements(self.collapsed()?),
            Analysis::Statements => of_statements((0..self.statement_count()).collect()),
            Analysis::Elements => elements::sheet(name, self, arguments.count_from),
        }
    }
}

fn of_signs(preferences: &NecessaryPreferences) -> Result<Sheet> {
    let names = preferences.alternatives();
    let signs = memory::collect(preferences.signs.iter().map(|&sign| f64::from(sign)))?;
    Ok(Sheet::new(NECESSARY_PREFERENCES, names, names, signs)?.sealed())
}

fn of_leads(leads: &Leads) -> Result<Sheet> {
    let names = leads.iter().map(|lead| &lead.alternative);
    let ends = leads.iter().flat_map(|lead| [lead.least, lead.greatest]);
    Ok(Sheet::new(LEAD_RANGES, names, ENDS, ends.collect())?.sealed())
}

fn of_ranges(name: &str, ranges: &[IndexRange]) -> Result<Sheet> {
    let ends = ranges.iter().flat_map(|range| [range.least, range.greatest]);
    let sheet = Sheet::new(name, ranges.iter().map(|range| &range.name), ENDS, ends.collect())?;
    sheet.with_notes(ranges.iter().map(|range| range.parent.as_deref()))
}

fn of_repair(repair: &Repair) -> Result<Sheet> {
    let texts = repair.iter().map(|shortfall| &shortfall.statement);
    let amounts = repair.iter().map(|shortfall| shortfall.amount);
    let notes = repair.iter().map(|shortfall| shortfall.exceeds_margin.then_some(EXCEEDS_MARGIN));
    Sheet::new(REPAIR, texts, ["shortfall"], amounts.collect())?.sealed().with_notes(notes)
}
