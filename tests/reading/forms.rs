//! The ways in which people and programs write one table. Each is drawn apart from all others.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Title {
    None,
    Word,
    /// With commas and a year, and without quotes.
    Sentence,
    /// With a separator for each column, as a spreadsheet saves it.
    Padded,
    Comment,
    KeysAndValues,
    OpenQuote,
    /// A word over each column.
    LikeHeadings,
    /// A number under each heading.
    LikeRow,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Headings {
    Words,
    /// Some start with a digit or a "#", and hold commas.
    Odd,
    EmptyCorner,
    /// As R's `write.table` has them.
    OneShort,
    /// After a "#", as numpy has them.
    Commented,
    Years,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Units {
    None,
    InCells,
    Line,
    LineAfterBlank,
    /// Words that no list of units has.
    RareLine,
    /// As in "120,- €".
    DashForCents,
    Accounting,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notes {
    None,
    Source,
    /// Without a blank line above it.
    SourceRightBelow,
    Sentences,
    /// One word, as a name is.
    LikeName,
    KeyAndValue,
}

/// A column that is no criterion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unused {
    None,
    /// As in "03.2024".
    Months,
    /// As in "1.2".
    Items,
    /// With commas and semicolons.
    Descriptions,
    /// Marks of footnotes, without a heading.
    Marks,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Names {
    First,
    Last,
    AfterRowNumbers,
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub separator: char,
    pub decimal: char,
    /// What stands between thousands.
    pub grouping: &'static str,
    pub quotes_all_text: bool,
    pub line_end: &'static str,
    pub title: Title,
    pub has_blank_under_title: bool,
    pub headings: Headings,
    pub units: Units,
    pub notes: Notes,
    pub unused: Unused,
    pub names: Names,
    pub has_blanks_among_rows: bool,
}

pub fn pick<T: Copy>(rng: &mut ChaCha8Rng, choices: &[T]) -> T {
    choices[rng.random_range(0..choices.len())]
}

impl Form {
    /// Any combination that a writer can produce.
    pub fn any(rng: &mut ChaCha8Rng) -> Self {
        loop {
            let form = Self::draw(rng);
            if form.can_be_written() {
                return form;
            }
        }
    }

    fn draw(rng: &mut ChaCha8Rng) -> Self {
        let locales = [('.', ""), ('.', ","), ('.', "'"), (',', ""), (',', "."), (',', "\u{A0}")];
        let (decimal, grouping) = pick(rng, &locales);
        let titles = [
            Title::None,
            Title::Word,
            Title::Sentence,
            Title::Padded,
            Title::Comment,
            Title::KeysAndValues,
            Title::OpenQuote,
            Title::LikeHeadings,
            Title::LikeRow,
        ];
        let headings = [
            Headings::Words,
            Headings::Odd,
            Headings::EmptyCorner,
            Headings::OneShort,
            Headings::Commented,
            Headings::Years,
            Headings::None,
        ];
        let units = [
            Units::None,
            Units::InCells,
            Units::Line,
            Units::LineAfterBlank,
            Units::RareLine,
            Units::DashForCents,
            Units::Accounting,
        ];
        let notes = [
            Notes::None,
            Notes::Source,
            Notes::SourceRightBelow,
            Notes::Sentences,
            Notes::LikeName,
            Notes::KeyAndValue,
        ];
        let unused =
            [Unused::None, Unused::Months, Unused::Items, Unused::Descriptions, Unused::Marks];
        Self {
            separator: pick(rng, &[',', ';', '\t', '|', ' ']),
            decimal,
            grouping,
            quotes_all_text: rng.random(),
            line_end: pick(rng, &["\n", "\r\n"]),
            title: pick(rng, &titles),
            has_blank_under_title: rng.random(),
            headings: pick(rng, &headings),
            units: pick(rng, &units),
            notes: pick(rng, &notes),
            unused: pick(rng, &unused),
            names: pick(rng, &[Names::First, Names::Last, Names::AfterRowNumbers, Names::None]),
            has_blanks_among_rows: rng.random(),
        }
    }

    pub fn has_line_of_units(&self) -> bool {
        matches!(self.units, Units::Line | Units::LineAfterBlank | Units::RareLine)
    }

    fn can_be_written(&self) -> bool {
        let has_corner = matches!(self.names, Names::First | Names::AfterRowNumbers);
        let has_texts = matches!(self.unused, Unused::Descriptions | Unused::Marks);
        let fits_headings = match self.headings {
            Headings::Words | Headings::Odd | Headings::Years => true,
            Headings::EmptyCorner => has_corner,
            Headings::OneShort => has_corner && !self.has_line_of_units(),
            // Under any other separator, the "#" belongs to the first heading.
            Headings::Commented => self.separator == ' ',
            // Without headings no column can be chosen, and a title would be a row or the headings.
            Headings::None => {
                self.unused == Unused::None
                    && !self.has_line_of_units()
                    && self.names != Names::AfterRowNumbers
                    && !matches!(self.title, Title::LikeRow | Title::LikeHeadings)
            }
        };
        // Without a first column of names, any other text could be the names.
        fits_headings && (has_corner || !has_texts)
    }

    /// Whether nothing in it could mean two things, as long as its numbers show their decimal mark.
    pub fn is_ordinary(&self) -> bool {
        let has_sure_headings = match self.headings {
            Headings::Words | Headings::Odd | Headings::EmptyCorner => true,
            Headings::OneShort => self.quotes_all_text,
            Headings::Commented | Headings::Years | Headings::None => false,
        };
        let has_plain_margins = match self.separator {
            // Under spaces, any sentence may have a word for each column.
            ' ' => self.title == Title::None && matches!(self.notes, Notes::None | Notes::Source),
            _ => {
                !matches!(self.title, Title::LikeHeadings | Title::LikeRow)
                    && !matches!(self.notes, Notes::LikeName | Notes::KeyAndValue)
            }
        };
        has_sure_headings
            && has_plain_margins
            && self.units != Units::RareLine
            && self.names != Names::None
    }
}
