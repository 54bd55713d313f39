//! Where the table stands in a file: below any title, and above any notes.

use super::numbers::Typed;
use super::records::{Record, Records};
use crate::table::arguments::Arguments;
use crate::table::names::{are_alike, are_numbered};
use crate::table::spelling::{Spelling, heads_names, is_among};
use crate::table::{Request, Table};
use crate::text::Quoted;
use crate::{Error, Result, Topic, memory};

const DIRECTIONS: &[&str] = &[
    "min", "max", "minimize", "maximize", "minimise", "maximise", "cost", "benefit", "+", "low",
    "high", "lower", "higher", "up", "down", "↑", "↓",
];

pub(super) struct Outline<'a> {
    pub(super) header: Option<Record>,
    pub(super) rows: &'a [Record],
    pub(super) columns: usize,
    pub(super) assumed: Vec<String>,
}

/// A record among the others.
#[derive(Clone, Copy)]
struct Lines<'a>(&'a Records);

impl Lines<'_> {
    fn numbers(self, record: &Record) -> usize {
        self.0.fields(record).filter(|field| Typed::of(field).is_some()).count()
    }

    fn filled(self, record: &Record) -> usize {
        self.0.fields(record).filter(|field| !field.is_empty()).count()
    }

    fn first(self, record: &Record) -> String {
        Quoted(self.0.fields(record).find(|field| !field.is_empty()).unwrap_or("")).to_string()
    }

    /// Whether it has a cell over each of the `typical` record, but perhaps the first.
    fn spans(self, record: &Record, typical: &Record) -> bool {
        let cells = self.0.fields(record).chain(std::iter::repeat("")).zip(self.0.fields(typical));
        let mut above =
            cells.filter(|(_, below)| !below.is_empty()).map(|(own, _)| !own.is_empty());
        let corner = above.next() == Some(true);
        above.clone().all(|is_filled| is_filled) && (corner || above.next().is_some())
    }
}

impl<'a> Outline<'a> {
    pub(super) fn new(
        file: &Table<'_>,
        records: &'a Records,
        separator: u8,
        arguments: &Arguments<'_>,
        request: &Request<'_>,
    ) -> Result<Self> {
        let (lines, all) = (Lines(records), &records.list[..]);
        let typical = typical_row(lines)?
            .ok_or_else(|| file.refusal("is empty; it must hold a table".into()))?;
        check_quotes(file, records, separator, typical)?;
        let is_comment = |record: &Record| {
            records.fields(record).next().is_some_and(|first| first.starts_with("# "))
        };
        let spans = |record| lines.spans(record, typical) && !is_comment(record);
        let mut start = all.iter().position(spans).unwrap_or(0);
        let has_header = has_header(file, lines, (&all[start], typical), arguments, request)?;
        // A line that is as wide as the table may still be a title, if headings follow it.
        while has_header
            && all.get(start + 1).is_some_and(|next| {
                next.follows_blank
                    && spans(next)
                    && lines.numbers(next) == 0
                    && lines.numbers(typical) > 0
            })
        {
            start += 1;
        }
        if !has_header
            && let Some(above) = all[..start]
                .last()
                .filter(|above| !all[start].follows_blank && lines.numbers(above) > 0)
        {
            return Err(refusal_of_line(
                file,
                above.line,
                "lacks cells that the lines below it have. Fill them in, or remove it".into(),
            ));
        }
        let header = has_header.then_some(all[start]);
        let mut rows = &all[start + usize::from(has_header)..];
        let mut assumed =
            Vec::from_iter((start > 0).then(|| format!("a title above line {}", all[start].line)));
        assumed.extend((!has_header).then(|| "no headings".to_owned()));

        if let [first, rest @ ..] = rows
            && has_header
            && !rest.is_empty()
            && holds_units(lines, first, typical)
        {
            assumed.push(format!("units on line {}", first.line));
            rows = rest;
        }
        // Notes have one cell a line, and a blank line before them. A name alone might be an alternative.
        let notes = rows
            .iter()
            .rev()
            .take_while(|record| lines.filled(record) == 1 && lines.numbers(record) == 0)
            .count();
        let notes = (rows.len() - notes..rows.len()).find(|&row| {
            row > 0
                && (rows[row].follows_blank
                    || is_comment(&rows[row])
                    || lines.first(&rows[row]) == "\"```\"")
        });
        if let Some(row) = notes.filter(|_| lines.filled(typical) > 1) {
            assumed.push(format!("notes from line {} on", rows[row].line));
            rows = &rows[..row];
        }

        let width = header.unwrap_or(*typical).width as usize;
        if let Some(long) = rows.iter().find(|record| records.fields(record).len() > width) {
            return Err(refusal_of_line(
                file,
                long.line,
                format!(
                    "has {} cells, where the table has {width} columns. Put quotes around a cell that \
                 holds the separator, or give the argument separator",
                    records.fields(long).len()
                ),
            ));
        }
        let columns = rows.iter().chain(&header).map(|record| records.fields(record).len()).max();
        Ok(Self { header, rows, columns: columns.unwrap_or(0), assumed })
    }

    /// An error about a row, with the line of the file as its place.
    pub(super) fn with_line(&self, error: Error) -> Error {
        let (Some(row), column) = error.place() else { return error };
        error.at(self.rows[row].line as usize - 1, column)
    }
}

/// Of the records with the most numbers, the one with the median number of cells.
fn typical_row(lines: Lines<'_>) -> Result<Option<&Record>> {
    let all = &lines.0.list;
    let mut counted =
        memory::collect(all.iter().take(1000).map(|record| (lines.numbers(record), record)))?;
    counted.sort_by_key(|&(numbers, record)| (numbers, lines.filled(record)));
    // A title has a date at most, and a line with a stray separator more than the others.
    let most = counted.last().map_or(0, |last| last.0);
    let rich = &counted[counted.partition_point(|&(numbers, _)| numbers < most - most / 3)..];
    let widest = rich.iter().map(|(_, record)| lines.filled(record)).max().unwrap_or(0);
    let mut wide = rich.iter().filter(|(_, record)| lines.filled(record) >= widest - widest / 4);
    Ok(wide.nth(wide.clone().count().saturating_sub(1) / 2).map(|typical| typical.1))
}

/// A quote that is not closed swallows the lines after it, and their alternatives.
fn check_quotes(
    file: &Table<'_>,
    records: &Records,
    separator: u8,
    typical: &Record,
) -> Result<()> {
    let swallows = |field: &str| {
        field.contains('\n')
            && field.bytes().filter(|&byte| byte == separator).count() + 1
                >= typical.width.max(2) as usize
    };
    match records.list.iter().find(|record| records.fields(record).any(swallows)) {
        None => Ok(()),
        Some(record) => Err(refusal_of_line(
            file,
            record.line,
            "opens a quote that takes in the lines after it. Close it, or remove it".into(),
        )),
    }
}

/// Whether the `first` line of the table holds headings. Numbers there may be years or an alternative.
fn has_header(
    file: &Table<'_>,
    lines: Lines<'_>,
    (first, typical): (&Record, &Record),
    arguments: &Arguments<'_>,
    request: &Request<'_>,
) -> Result<bool> {
    if let Some(given) = arguments.one("header")? {
        return given.flag().ok_or_else(|| given.refusal("true or false"));
    }
    let mut fields = lines.0.fields(first);
    let is_asked_for = |field: &str| {
        !field.is_empty()
            && (are_alike(request.name_column, field)
                || !are_numbered(request.criteria.iter())
                    && request.criteria.iter().any(|name| are_alike(name, field)))
    };
    let over_numbers =
        fields.clone().zip(lines.0.fields(typical)).filter(|(_, below)| Typed::of(below).is_some());
    let is_heading = |field| {
        Typed::of(field).is_none_or(|typed| !typed.unit.is_empty())
            && Spelling::of_text(field) != Spelling::Missing
    };
    let (headings, all) = over_numbers.fold((0, 0), |(headings, all), (own, below)| {
        let has_its_unit =
            Typed::of(own).zip(Typed::of(below)).is_some_and(|(own, its)| own.unit == its.unit);
        (headings + usize::from(is_heading(own) && !has_its_unit), all + 1)
    });
    let corner = fields.clone().zip(lines.0.fields(typical)).find(|(_, below)| !below.is_empty());
    let heads_its_column =
        corner.is_some_and(|(own, _)| own.is_empty() || heads_names(own) && !own.contains(' '));
    if 2 * headings >= all || heads_its_column || fields.any(is_asked_for) {
        return Ok(true);
    }
    Err(refusal_of_line(
        file,
        first.line,
        format!(
            "starts with {} and has numbers, so it may hold headings or an alternative. Give the \
         argument header, as true for headings and false if there are none",
            lines.first(first)
        ),
    ))
}

/// Whether a line has no name, and short words or nothing over the numbers. Directions are no units.
fn holds_units(lines: Lines<'_>, record: &Record, typical: &Record) -> bool {
    let cells = lines.0.fields(record).zip(lines.0.fields(typical));
    let is_unit = |own: &str| own.chars().count() <= 16 && !is_among(own, DIRECTIONS);
    let fits = |(own, below): (&str, &str)| match Typed::of(below) {
        Some(_) => is_unit(own),
        None => {
            own.is_empty() || own.starts_with(['(', '[']) || is_among(own, &["unit", "units", "-"])
        }
    };
    lines.numbers(record) == 0
        && lines.numbers(typical) < lines.filled(typical)
        && cells.into_iter().all(fits)
}

fn refusal_of_line(table: &Table<'_>, line: u32, fault: String) -> Error {
    Error::invalid(format!("line {line} of {} {fault}", table.title()))
        .about(Topic::Table)
        .at(line as usize - 1, None)
}
