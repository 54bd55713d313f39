//! Writes a random table in a form, and keeps the truth about it.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use crate::forms::{Form, Headings, Names, Notes, Title, Units, Unused, pick};

const NAMES: [&str; 8] =
    ["Alder", "Birch & Co", "Cedar, Inc", "Model 3", "Elm", "Škoda", "Oak", "Yew"];
const WORDS: [&str; 5] = ["price", "fuel use", "range", "comfort", "noise"];
const ODD_WORDS: [&str; 5] = ["# of seats", "0-100 km/h, s", "fuel, l", "2nd hand", "CO2"];
const YEARS: [&str; 5] = ["2019", "2020", "2021", "2022", "2023"];
const UNITS: [&str; 5] = ["€", "kg", "%", "km/h", "m2"];
const RARE_UNITS: [&str; 5] = ["Punkte", "Sterne", "per night", "Stufe", "beds"];
/// The range of a column in units of its last digit, and its decimals.
const SCALES: [(i64, i64, u32); 7] = [
    (1, 10, 0),
    (10, 100, 1),
    (-500, 500, 2),
    (1, 9000, 3),
    (100, 1000, 0),
    (500, 60_000, 0),
    (5000, 400_000, 2),
];

/// A file, what it holds, and the arguments that would say how it is written.
pub struct Case {
    pub form: Form,
    pub text: String,
    /// `None` where the file has no names for them.
    pub alternatives: Option<Vec<String>>,
    pub criteria: Option<Vec<String>>,
    /// The numbers of each criterion.
    pub columns: Vec<Vec<f64>>,
    /// Whether some number has a decimal mark that can be nothing else.
    pub shows_mark: bool,
    pub lines_above: usize,
    pub name_column: Option<String>,
    /// The first cell of each line below the headings that is no alternative, and has one.
    pub strays: Vec<String>,
}

/// One column as it is written.
struct Column {
    heading: String,
    unit: String,
    cells: Vec<String>,
    is_text: bool,
}

impl Case {
    pub fn new(form: Form, rng: &mut ChaCha8Rng) -> Self {
        // Over two bare columns, a key and its value would be the headings.
        let is_bare = form.headings == Headings::None && form.names == Names::None;
        let least = if is_bare && form.title == Title::KeysAndValues { 3 } else { 2 };
        let (rows, n) = (rng.random_range(3..=NAMES.len()), rng.random_range(least..=WORDS.len()));
        let headings = match form.headings {
            Headings::Odd => ODD_WORDS,
            Headings::Years => YEARS,
            _ => WORDS,
        };
        let mut case = Self {
            form,
            text: String::new(),
            alternatives: (form.names != Names::None).then(|| owned(&NAMES[..rows])),
            criteria: (form.headings != Headings::None).then(|| owned(&headings[..n])),
            columns: Vec::new(),
            shows_mark: false,
            lines_above: 0,
            name_column: None,
            strays: Vec::new(),
        };
        let mut columns: Vec<_> =
            (0..n).map(|place| case.criterion(place, headings[place], rows, rng)).collect();
        if let Some(column) = unused_column(form.unused, rows) {
            columns.insert(rng.random_range(1..=n), column);
        }
        case.add_names(&mut columns, rows, rng);
        case.write(&columns, rng);
        case
    }

    fn criterion(
        &mut self,
        place: usize,
        heading: &str,
        rows: usize,
        rng: &mut ChaCha8Rng,
    ) -> Column {
        let is_price =
            place == 0 && matches!(self.form.units, Units::DashForCents | Units::Accounting);
        let (low, high, decimals) =
            if is_price { (-200_000, 400_000, 2) } else { pick(rng, &SCALES) };
        let mut steps: Vec<_> = (0..rows).map(|_| rng.random_range(low..high)).collect();
        if is_price {
            steps = steps.iter().map(|&cents| pick(rng, &[cents, cents / 100 * 100, 0])).collect();
        }
        if steps[0] == steps[1] {
            steps[1] += 1;
        }
        self.columns
            .push(steps.iter().map(|&step| step as f64 / 10_f64.powi(decimals as i32)).collect());
        self.shows_mark |= matches!(decimals, 1 | 2) && !is_price;

        let form = self.form;
        let cell = |&step: &i64| match form.units {
            Units::InCells => format!("{} {}", number(&form, step, decimals), UNITS[place]),
            Units::DashForCents if is_price && step % 100 == 0 => {
                format!("{}{}- €", number(&form, step / 100, 0), form.decimal)
            }
            Units::DashForCents if is_price => format!("{} €", number(&form, step, 2)),
            Units::Accounting if is_price && step == 0 => " $-   ".into(),
            Units::Accounting if is_price && step < 0 => format!(" $({})", number(&form, -step, 2)),
            Units::Accounting if is_price => format!(" ${} ", number(&form, step, 2)),
            _ => number(&form, step, decimals),
        };
        let unit = if form.units == Units::RareLine { RARE_UNITS[place] } else { UNITS[place] };
        Column {
            heading: heading.into(),
            unit: unit.into(),
            cells: steps.iter().map(cell).collect(),
            is_text: false,
        }
    }

    fn add_names(&mut self, columns: &mut Vec<Column>, rows: usize, rng: &mut ChaCha8Rng) {
        let heading = pick(rng, &["name", "offer", "supplier"]);
        let names = text_column(heading, owned(&NAMES[..rows]));
        match self.form.names {
            Names::First => columns.insert(0, names),
            Names::Last => columns.push(names),
            Names::AfterRowNumbers => {
                let numbers = text_column("", (1..=rows).map(|row| row.to_string()).collect());
                columns.splice(0..0, [numbers, names]);
            }
            Names::None => return,
        }
        let lacks_corner = matches!(self.form.headings, Headings::EmptyCorner | Headings::OneShort);
        let lacks_heading =
            lacks_corner && self.form.names == Names::First || self.criteria.is_none();
        self.name_column = (!lacks_heading).then(|| heading.into());
    }

    fn write(&mut self, columns: &[Column], rng: &mut ChaCha8Rng) {
        let form = self.form;
        let mut lines = title(&form, columns.len());
        if form.title != Title::None && form.has_blank_under_title {
            lines.push(String::new());
        }
        self.lines_above = lines.len();

        let mut headings: Vec<_> =
            columns.iter().map(|column| (column.heading.as_str(), true)).collect();
        match form.headings {
            Headings::EmptyCorner => headings[0].0 = "",
            Headings::OneShort => drop(headings.remove(0)),
            Headings::Commented => headings.insert(0, ("#", false)),
            _ => {}
        }
        if form.headings != Headings::None {
            lines.push(line(&form, headings));
        }
        if form.units == Units::LineAfterBlank {
            lines.push(String::new());
        }
        if form.has_line_of_units() {
            lines.push(line(&form, columns.iter().map(|column| (column.unit.as_str(), true))));
        }
        for row in 0..columns[0].cells.len() {
            if row > 0 && form.has_blanks_among_rows && rng.random_ratio(1, 3) {
                lines.push(String::new());
            }
            lines.push(line(
                &form,
                columns.iter().map(|column| (column.cells[row].as_str(), column.is_text)),
            ));
        }

        let notes = notes(&form);
        if !notes.is_empty() && form.notes != Notes::SourceRightBelow {
            lines.push(String::new());
        }
        self.strays =
            notes.iter().map(|note| note.split(form.separator).next().unwrap().into()).collect();
        if form.units == Units::RareLine && form.names == Names::None {
            self.strays.push(RARE_UNITS[0].into());
        }
        lines.extend(notes);
        self.text = lines.join(form.line_end) + form.line_end;
    }
}

fn title(form: &Form, width: usize) -> Vec<String> {
    let separator = form.separator.to_string();
    let joined = |cells: &[&str]| cells[..width].join(&separator);
    match form.title {
        Title::None => vec![],
        Title::Word => vec!["Offers".into()],
        Title::Sentence => vec!["Offers of March, provisional, 2024".into()],
        Title::Padded => vec![format!("Offers{}", separator.repeat(width - 1))],
        Title::Comment => vec!["# saved by the office, do not edit".into()],
        Title::KeysAndValues => {
            vec![format!("Exported{separator}2024-05-01"), format!("Pages{separator}1")]
        }
        Title::OpenQuote => vec!["\"Spring offers".into()],
        Title::LikeHeadings => {
            vec![joined(&["Cars", "March", "draft", "north", "old", "ours", "final", "copy"])]
        }
        Title::LikeRow => vec![joined(&["Limit", "7", "3", "8", "2", "9", "4", "6"])],
    }
}

fn notes(form: &Form) -> Vec<String> {
    match form.notes {
        Notes::None => vec![],
        Notes::Source | Notes::SourceRightBelow => vec!["Source: own data, rounded, 2020".into()],
        Notes::Sentences => {
            owned(&["Prices include tax, delivery and fitting.", "* as of 3 May, or later"])
        }
        Notes::LikeName => vec!["Provisional".into()],
        Notes::KeyAndValue => vec![format!("Tax{}19", form.separator)],
    }
}

fn unused_column(unused: Unused, rows: usize) -> Option<Column> {
    let cells = |cell: fn(usize) -> String| (0..rows).map(cell).collect();
    Some(match unused {
        Unused::None => return None,
        Unused::Months => text_column("since", cells(|row| format!("0{}.2024", row + 1))),
        Unused::Items => {
            text_column("place", cells(|row| format!("{}.{}", 1 + row / 2, 1 + row % 2)))
        }
        Unused::Descriptions => {
            text_column("about", cells(|row| format!("dry, light; {row} left")))
        }
        Unused::Marks => text_column("", cells(|row| if row == 0 { "" } else { "x" }.into())),
    })
}

fn text_column(heading: &str, cells: Vec<String>) -> Column {
    Column { heading: heading.into(), unit: String::new(), cells, is_text: true }
}

/// `step` is the number without its decimal mark.
fn number(form: &Form, step: i64, decimals: u32) -> String {
    let scale = 10_i64.pow(decimals);
    let (whole, fraction) = (step.abs() / scale, step.abs() % scale);
    let mut text = String::from(if step < 0 { "-" } else { "" });
    text += &match whole {
        ..1000 => whole.to_string(),
        _ => format!("{}{}{:03}", whole / 1000, form.grouping, whole % 1000),
    };
    if decimals > 0 {
        text += &format!("{}{fraction:0width$}", form.decimal, width = decimals as usize);
    }
    text
}

/// Each cell comes with whether it is text.
fn line<'a>(form: &Form, cells: impl IntoIterator<Item = (&'a str, bool)>) -> String {
    let written = cells.into_iter().map(|(cell, is_text)| {
        let needs_quotes =
            cell.contains(form.separator) || cell.is_empty() && form.separator == ' ';
        if needs_quotes || is_text && form.quotes_all_text {
            format!("\"{cell}\"")
        } else {
            cell.into()
        }
    });
    written.collect::<Vec<_>>().join(&form.separator.to_string())
}

fn owned(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.into()).collect()
}
