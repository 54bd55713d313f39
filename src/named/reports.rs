//! The report and the summary of a result that its host has kept as plain numbers.

use super::analyses::{EXCEEDS_MARGIN, LEAD_RANGES, NECESSARY_PREFERENCES, REPAIR, SHAPLEY_RANGES};
use super::argument::{Argument, Value};
use super::arguments::{Arguments, Signature};
use super::tables::table_of_criteria;
use crate::decision::acceptability::Acceptability;
use crate::decision::results::{
    Caption, Findings, Page, RankShares, Summary, plain_report, share_name,
};
use crate::decision::{Leads, NecessaryPreferences, Relation, Repair};
use crate::table::Sheet;
use crate::table::names::copied;
use crate::text::printable;
use crate::{Error, Result, Topic, memory};

const RANKS: &str = "ranks";

/// The results that have a report of their own.
#[derive(Clone, Copy)]
enum Kind {
    Ranks,
    NecessaryPreferences,
    Leads,
    Repair,
    ShapleyRanges,
}

const KINDS: [(&str, Kind); 5] = [
    (RANKS, Kind::Ranks),
    (NECESSARY_PREFERENCES, Kind::NecessaryPreferences),
    (LEAD_RANGES, Kind::Leads),
    (REPAIR, Kind::Repair),
    (SHAPLEY_RANGES, Kind::ShapleyRanges),
];

/// A host passes "edited" if its user has changed the numbers.
const OF_ANY: Signature<'_> = Signature::plain(&["top", "criteria", "within", "edited"]);
/// "count" is the number of capacities, and "confidence" has a share for each alternative. "question"
/// has the share of wins of each of two alternatives, labelled with its name. "totals" is the saved
/// analysis, which tells that and more.
const OF_RANKS: Signature<'_> = Signature {
    names: &[
        "top",
        "criteria",
        "within",
        "edited",
        "count",
        "confidence",
        "question",
        "width",
        "totals",
    ],
    labelled: &["question", "confidence"],
};
const WIDEST_PAGE: u64 = 1 << 20;

type Figures = fn(&Sheet) -> Result<Sheet>;

impl Sheet {
    /// The result of [an analysis](crate::decision::Constraints::analyse), for a person to read.
    ///
    /// The argument "top" is the most rows to show. "criteria", which is a score table or names, and
    /// "within" are repeated in a line of their own. Numbers that were changed get no verdict.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for an argument that it does not
    /// take, or a sheet that lacks the shape of the result that it is named for.
    pub fn report(&self, arguments: &[Argument<'_>]) -> Result<String> {
        let signature = if self.name == RANKS { OF_RANKS } else { OF_ANY };
        let arguments = Arguments::strict(arguments, signature)?;
        let (page, caption) = (page(&arguments)?, caption(&arguments)?);
        let kind = self.kind()?;
        let totals = totals(&arguments)?;
        let is_edited = match &totals {
            Some(analysis) => !analysis.has_ranks(&self.numbers, count(&arguments)?),
            None => self.is_edited(),
        };
        if is_edited || arguments.flag("edited")? == Some(true) {
            let note = "These numbers were changed after the analysis, so they give no verdict.";
            return plain_report(self, Some(note), &caption, page);
        }
        match kind {
            Some(Kind::Ranks) => {
                self.rank_shares(&arguments, totals.as_ref(), caption)?.report(page)
            }
            Some(Kind::NecessaryPreferences) => self.preferences(caption)?.report(page),
            Some(Kind::Leads) => {
                let ends = self.numbers.chunks(2).map(|ends| (ends[0], ends[1]));
                Leads::new(&self.row_names, ends, caption)?.report(page)
            }
            Some(Kind::Repair) => self.repair()?.report(&caption, page),
            Some(Kind::ShapleyRanges) => plain_report(&self.with_parents()?, None, &caption, page),
            None => plain_report(self, None, &caption, page),
        }
    }

    /// A row for each alternative of "ranks" or "necessary_preferences".
    ///
    /// Of ranks, it has the share that is "first", the "expected_rank", and the "best_rank" and the
    /// "worst_rank" that were seen. Of necessary preferences, it counts the others that one is
    /// "above", "below" or "tied" with, and those that are "open".
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for any other sheet.
    pub fn summary(&self) -> Result<Self> {
        self.kind()?;
        let summaries: [(&str, Figures); 2] = [
            (RANKS, Self::summary_of_ranks),
            (NECESSARY_PREFERENCES, Self::summary_of_preferences),
        ];
        let summary =
            Argument::new("the name of the result", self.name.as_str()).choice(&summaries)?;
        summary(self)
    }

    /// Refuses one that is not whole. Its fields are public, and a host may have cut it.
    fn kind(&self) -> Result<Option<Kind>> {
        let kind = KINDS.iter().find(|(name, _)| *name == self.name).map(|&(_, kind)| kind);
        let (rows, columns) = (self.row_names.len(), self.headings.len());
        let fits = match kind {
            Some(Kind::Ranks | Kind::NecessaryPreferences) => rows == columns && rows > 0,
            Some(Kind::Leads) => columns == 2 && rows > 0,
            Some(Kind::Repair) => columns == 1,
            Some(Kind::ShapleyRanges) | None => true,
        };
        if !fits || self.numbers.len() != rows * columns {
            let fault = format!(
                "the result has {rows} rows and {columns} columns; it must be whole, as {} gave it",
                printable(&self.name)
            );
            return Err(Error::invalid(fault).about(Topic::Length));
        }
        Ok(kind)
    }

    /// Ranges under names that say of which group each is a share.
    fn with_parents(&self) -> Result<Self> {
        let names = self.row_names.iter().enumerate().map(|(row, name)| {
            let parent = self.texts.get(row * self.headings.len());
            share_name(name, parent.map(String::as_str).filter(|parent| !parent.is_empty()))
        });
        Self::new(&self.name, names, &self.headings, memory::copy(&self.numbers)?)
    }

    fn repair(&self) -> Result<Repair> {
        Repair::new(self.row_names.iter().enumerate().map(|(row, statement)| {
            let exceeds_margin = self.texts.get(row).is_some_and(|text| text == EXCEEDS_MARGIN);
            (statement.as_str(), self.numbers[row], exceeds_margin)
        }))
    }

    fn preferences(&self, caption: Caption) -> Result<NecessaryPreferences> {
        let sign = |&number: &f64| if number >= 0.0 { i8::from(number > 0.0) } else { -1 };
        let signs = memory::collect(self.numbers.iter().map(sign))?;
        NecessaryPreferences::new(&self.row_names, signs, caption)
    }

    fn rank_shares(
        &self,
        arguments: &Arguments<'_>,
        totals: Option<&Acceptability>,
        caption: Caption,
    ) -> Result<RankShares> {
        let findings = match totals {
            Some(analysis) => analysis.findings(&self.row_names)?,
            None => Findings { question: question(arguments)?, ..Findings::default() },
        };
        Ok(RankShares {
            alternatives: copied(&self.row_names)?,
            shares: memory::copy(&self.numbers)?,
            count: count(arguments)?,
            confidence: confidence(arguments, &self.row_names)?,
            caption,
            findings,
        })
    }

    fn summary_of_ranks(&self) -> Result<Self> {
        self.summary_with(["first", "expected_rank", "best_rank", "worst_rank"], |row| {
            let Summary { first, expected_rank, best_rank, worst_rank } =
                Summary::of(self.row(row));
            [first, expected_rank, best_rank, worst_rank]
        })
    }

    fn summary_of_preferences(&self) -> Result<Self> {
        let preferences = self.preferences(Caption::default())?;
        let relations = [Relation::Above, Relation::Below, Relation::Tied, Relation::Open];
        self.summary_with(["above", "below", "tied", "open"], |row| {
            relations.map(|relation| preferences.count(row, relation) as f64)
        })
    }

    fn summary_with(
        &self,
        headings: [&str; 4],
        figures: impl Fn(usize) -> [f64; 4],
    ) -> Result<Self> {
        let numbers = memory::gather((0..self.row_names.len()).flat_map(figures).map(Ok))?;
        Self::new("summary", &self.row_names, headings, numbers)
    }
}

pub(super) fn page(arguments: &Arguments<'_>) -> Result<Page> {
    let width = arguments.whole("width", 1, WIDEST_PAGE)?.map(|width| width as usize);
    Ok(Page { top: arguments.top()?, width })
}

fn count(arguments: &Arguments<'_>) -> Result<u64> {
    arguments.required("count", "the number of capacities")?.whole(1, 1 << 53)
}

fn totals(arguments: &Arguments<'_>) -> Result<Option<Acceptability>> {
    let Some(element) = arguments.one("totals")? else { return Ok(None) };
    let Value::File(bytes) = element.value else {
        return Err(element.refusal("the bytes of a saved analysis"));
    };
    Acceptability::load(bytes).map(Some)
}

fn caption(arguments: &Arguments<'_>) -> Result<Caption> {
    let criteria = match table_of_criteria(arguments)? {
        Some(scores) => scores.criteria().to_vec(),
        None => copied(&arguments.texts("criteria")?)?,
    };
    Ok(Caption { criteria, within: arguments.text("within")?.map(str::to_owned) })
}

/// A label can only repeat the name of the alternative at its place.
fn confidence(arguments: &Arguments<'_>, alternatives: &[String]) -> Result<Option<Vec<f64>>> {
    let factors = arguments.numbers("confidence")?;
    if factors.is_empty() {
        return Ok(None);
    }
    if factors.len() != alternatives.len() {
        return Err(Error::length("confidence", factors.len(), "one for each alternative"));
    }
    let mut elements = arguments.all("confidence").zip(alternatives);
    match elements.find(|(element, name)| element.has_telling_label() && element.label != *name) {
        Some((element, _)) => {
            Err(element.refusal("in the order of the alternatives, unlike its label"))
        }
        None => Ok(Some(factors)),
    }
}

fn question(arguments: &Arguments<'_>) -> Result<Option<[(String, f64); 2]>> {
    let answer =
        |element: &Argument<'_>| Ok::<_, Error>((element.label.to_owned(), element.number()?));
    match memory::gather(arguments.all("question").map(Ok))?[..] {
        [] => Ok(None),
        [one, other] => Ok(Some([answer(one)?, answer(other)?])),
        ref answers => Err(Error::length("question", answers.len(), "two")),
    }
}
