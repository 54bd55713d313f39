//! Which subset each column of a table of capacities stands for, as other programs head them.

use super::arguments::{Argument, Arguments};
use super::cells::Table;
use super::names::{Names, cleaned, numbered};
use crate::capacity::Form;
use crate::capacity::two_additive::{MAX_TWO_ADDITIVE_CRITERIA, pair_index, pairs};
use crate::text::Quoted;
use crate::{Error, MAX_CRITERIA, Result, Topic, Warning, cardinality_order, memory, progress};

/// What may stand between the two criteria of a pair.
const JOINTS: [&str; 9] = [",", ".", ", ", "..", "_", ":", "+", " ", ""];

/// The columns of a table with one set function a row.
pub(crate) struct Columns {
    pub(crate) form: Form,
    pub(crate) criteria: Names,
    /// The place of each column in a row of the core.
    pub(crate) places: Vec<u32>,
}

impl Columns {
    /// "as" is "general" for 2^n values, "any" for those or a compact row, and "sample" for 2^n values
    /// that may lack the empty and the full set. "order" is that of columns without subsets' names.
    pub(crate) fn new(
        table: &Table<'_>,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        table.check_shape()?;
        let arguments = Arguments::new(arguments, &["as", "order"])?;
        let choice = |name, choices: &[&str]| {
            arguments.one(name)?.map_or(Ok(0), |one| one.choice(choices.iter().copied()))
        };
        let (width, by_size) = (table.columns, choice("order", &["mask", "cardinality"])? == 1);
        let is_general = width.is_power_of_two() && (1..=MAX_CRITERIA).contains(&width.ilog2());
        let named = match choice("as", &["any", "general", "sample"])? {
            2 if table.rows == 0 => {
                return Err(table.refusal("is empty; a metric needs at least 1 capacity".into()));
            }
            2 => return by_name(table)?.map_or_else(|| of_sample(table, by_size), Ok),
            1 if !is_general => return Err(wrong_width(table, "2^n, for an n from 1 to 20")),
            _ if is_general => by_name(table)?,
            _ => compact(table)?,
        };
        match named {
            Some(named) if named.form.row_length(named.criteria.len() as u32)? == width => {
                Ok(named)
            }
            Some(_) => {
                Err(wrong_width(table, "2^n, those of the empty and the full set among them"))
            }
            None => {
                warnings.extend(unread_headings(table));
                let (form, n) = if is_general {
                    (Form::General, width.ilog2() as usize)
                } else {
                    (Form::TwoAdditive, (2 * width).isqrt())
                };
                let places = if by_size && is_general {
                    cardinality_order(n as u32)?
                } else {
                    memory::collect(0..width as u32)?
                };
                Ok(Self { form, criteria: numbered(n)?, places })
            }
        }
    }
}

/// As in "{cost,delay}".
pub(crate) fn subset_name(criteria: &[String], members: impl Iterator<Item = usize>) -> String {
    format!("{{{}}}", members.map(|member| &*criteria[member]).collect::<Vec<_>>().join(","))
}

/// The name of each value of a row.
pub(crate) fn value_names(criteria: &[String], form: Form) -> Result<Vec<String>> {
    let (n, length) = (criteria.len(), form.row_length(criteria.len() as u32)?);
    let mut compact = (0..n).zip(0..n).chain(pairs(n)).map(|(i, j)| 1 << i | 1 << j);
    memory::gather((0..length as u64).map(|place| {
        if place % 4096 == 0 {
            progress::checkpoint().and_then(|()| memory::require(memory::MARGIN))?;
        }
        let mask = if form == Form::General { place } else { compact.next().unwrap_or(0) };
        memory::string(subset_name(criteria, crate::lattice::members(mask)).chars())
    }))
}

fn wrong_width(table: &Table<'_>, allowed: &str) -> Error {
    table.refusal(format!("has {} values in a row; it must have {allowed}", table.columns))
}

fn of_sample(table: &Table<'_>, by_size: bool) -> Result<Columns> {
    let width = table.columns;
    let starts_empty = width > 0 && (0..table.rows).all(|row| table.number(row, 0) == 0.0);
    let n = if width == 2 && !starts_empty { 2 } else { width.max(2).next_power_of_two().ilog2() };
    if width == 0 || n > MAX_CRITERIA || (1 << n) - width > 2 {
        return Err(wrong_width(
            table,
            "2^n, for an n from 1 to 20, or lack only the empty or the full set",
        ));
    }
    let masks = if by_size { cardinality_order(n)? } else { memory::collect(0..1 << n)? };
    let lacks_empty = masks.len() - width > usize::from(starts_empty);
    let places = memory::copy(&masks[usize::from(lacks_empty)..][..width])?;
    Ok(Columns { form: Form::General, criteria: numbered(n as usize)?, places })
}

/// What is inside "{1, 2}", and inside the "X.1..2." that R's `read.csv` makes of it.
fn inside(heading: &str, separator: char) -> Option<&str> {
    match separator {
        ',' => Some(heading.strip_prefix('{')?.strip_suffix('}')?.trim()),
        _ => heading.strip_prefix("X.")?.strip_suffix('.'),
    }
}

/// `None` if the headings do not name subsets.
fn by_name(table: &Table<'_>) -> Result<Option<Columns>> {
    let headings = table.headings;
    for separator in [',', '.'] {
        let is_braced = |heading: &&str| inside(heading, separator).is_some();
        if !headings.iter().any(is_braced) {
            continue;
        }
        let members =
            |heading| inside(heading, separator).unwrap_or("").split(separator).map(str::trim);
        let found = if headings.iter().all(is_braced) {
            with_members(headings, separator, members)?
        } else {
            None
        };
        let mut sorted = memory::collect(0..headings.len())?;
        sorted.sort_unstable_by_key(|&column| (headings[column], column));
        let repeats = sorted
            .windows(2)
            .filter(|pair| headings[pair[0]] == headings[pair[1]])
            .map(|pair| pair[1]);
        let culprit =
            || headings.iter().position(|heading| !is_braced(heading)).or(repeats.clone().min());
        return found.map(Some).ok_or_else(|| {
            let look = culprit().map(|column| format!("; look at column {}", Quoted(headings[column])));
            Error::invalid(format!(
                "the column names of {} must name each subset once, as in \"{{1,2}}\", and only the \
                 empty and the full set may be left out{}",
                table.title(),
                look.unwrap_or_default()
            ))
            .about(Topic::Table)
            .at(None, culprit())
        });
    }
    // Two headings such as "V1" and "V2" would pass for the singletons.
    if headings.len() <= 2 {
        return Ok(None);
    }
    fn numbers(heading: &str) -> impl Iterator<Item = &str> {
        heading
            .trim_start_matches(|sign| !matches!(sign, '1'..='9'))
            .split(|sign: char| !sign.is_ascii_digit())
    }
    let digits = |heading| numbers(heading).flat_map(|number| number.split_inclusive(|_| true));
    for style in 0..3 {
        let found = match style {
            0 => with_members(headings, ' ', numbers)?,
            1 => with_members(headings, ' ', digits)?,
            _ => with_members(headings, '.', |heading| heading.split([',', '+']).map(str::trim))?,
        };
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(None)
}

/// The columns, if the headings list the `members` of every subset once.
///
/// The name of a criterion may hold the separator, so each is found as the shortest text that is left.
fn with_members<'a, Members: Iterator<Item = &'a str>>(
    headings: &[&'a str],
    separator: char,
    members: impl Fn(&'a str) -> Members,
) -> Result<Option<Columns>> {
    let parted = |&heading: &&'a str| {
        let members = members(heading).filter(|member| !member.is_empty());
        memory::string(
            [separator].into_iter().chain(members.flat_map(|one| one.chars().chain([separator]))),
        )
    };
    let texts = memory::gather(headings.iter().map(parted))?;
    let mut rests = memory::gather(texts.iter().map(|text| memory::string(text.chars())))?;
    let (mut found, mut masks) = (Vec::new(), memory::filled(headings.len(), 0_u32)?);
    while let Some(shortest) =
        rests.iter().filter(|rest| rest.len() > 1).min_by_key(|rest| rest.chars().count())
    {
        progress::checkpoint()?;
        let (shortest, mut holding) = (memory::string(shortest.chars())?, 0_usize);
        for (rest, mask) in rests.iter_mut().zip(&mut masks) {
            if let Some(start) = rest.find(&shortest) {
                rest.replace_range(start + 1..start + shortest.len(), "");
                (*mask, holding) = (*mask | 1 << found.len(), holding + 1);
            }
        }
        if found.len() == MAX_CRITERIA as usize || (2 * holding).abs_diff(headings.len()) > 1 {
            return Ok(None);
        }
        found.push(shortest);
    }
    let name = |bit: usize| &found[bit][1..found[bit].len() - 1];
    let are_numbers = (0..found.len()).all(|bit| name(bit).parse::<u64>().is_ok());
    let mut order: Vec<_> = (0..found.len()).collect();
    order.sort_by_cached_key(|&bit| match name(bit).parse::<u64>() {
        Ok(number) if are_numbers => number,
        _ => texts.iter().position(|text| *text == found[bit]).map_or(u64::MAX, |at| at as u64),
    });
    let reordered =
        |mask: u32| order.iter().rev().fold(0, |higher, &bit| higher << 1 | mask >> bit & 1);
    let places = memory::collect(masks.into_iter().map(reordered))?;
    let mut seen = memory::filled(1 << found.len(), 0_usize)?;
    places.iter().for_each(|&mask| seen[mask as usize] += 1);
    let is_complete = !found.is_empty()
        && seen.iter().all(|&times| times <= 1)
        && !seen[1..seen.len() - 1].contains(&0);
    let criteria = cleaned(order.iter().map(|&bit| name(bit)))?;
    Ok(is_complete.then_some(Columns { form: Form::General, criteria, places }))
}

/// `None` if the headings do not name each criterion and then each pair.
fn compact(table: &Table<'_>) -> Result<Option<Columns>> {
    let (n, headings) = ((2 * table.columns).isqrt(), table.headings);
    // A capacity that lacks the empty set can have the length of a compact one, but not its sum.
    let misses_one = |row: &[f64]| (row.iter().sum::<f64>() - 1.0).abs() > 0.01;
    if !(1..=MAX_TWO_ADDITIVE_CRITERIA as usize).contains(&n)
        || n * (n + 1) != 2 * table.columns
        || table.numbers.chunks(table.columns).any(misses_one)
    {
        return Err(wrong_width(
            table,
            "2^n, those of the empty and the full set among them, or n(n+1)/2 Moebius values that add up to 1",
        ));
    }
    let bare = |heading| inside(heading, ',').or(inside(heading, '.'));
    let is_braced = headings.iter().any(|heading| bare(heading).is_some());
    let labels: Vec<_> = headings.iter().map(|heading| bare(heading).unwrap_or(heading)).collect();
    let places_with = |joint: &str| {
        let (criteria, rest) = labels.split_at_checked(n).filter(|_| n > 1 || is_braced)?;
        let is_pair = |label: &str, i: usize, j: usize| {
            label.strip_prefix(criteria[i]).and_then(|rest| rest.strip_prefix(joint))
                == Some(criteria[j])
        };
        let place = |label: &&str| {
            let mut fitting =
                pairs(n).filter(|&(i, j)| is_pair(label, i, j) || is_pair(label, j, i));
            fitting
                .next()
                .filter(|_| fitting.next().is_none())
                .map(|(i, j)| pair_index(n, i, j) as u32)
        };
        let places: Vec<_> =
            (0..n as u32).map(Some).chain(rest.iter().map(place)).collect::<Option<_>>()?;
        let is_new =
            |at: usize| !places[..at].contains(&places[at]) && !labels[..at].contains(&labels[at]);
        (0..places.len()).all(is_new).then_some(places)
    };
    match JOINTS.into_iter().find_map(places_with) {
        Some(places) => Ok(Some(Columns {
            form: Form::TwoAdditive,
            criteria: cleaned(labels[..n].iter())?,
            places,
        })),
        None if is_braced => Err(Error::invalid(format!(
            "the column names of {} must name each criterion and then each pair, as in \"{{1,2}}\"",
            table.title()
        ))
        .about(Topic::Table)),
        None => Ok(None),
    }
}

/// Headings such as "V1", "V2" and so on only count the columns. Others were meant to say something.
fn unread_headings(table: &Table<'_>) -> Option<Warning> {
    let number =
        |heading: &str| heading.matches(char::is_numeric).collect::<String>().parse::<u64>().ok();
    let counts =
        |pair: &[&str]| number(pair[0]).is_some_and(|one| one.checked_add(1) == number(pair[1]));
    let says_nothing = table.headings.iter().all(|heading| heading.is_empty())
        || table.headings.windows(2).all(counts);
    let last = table.headings.last().filter(|_| !says_nothing)?;
    Some(Warning::new(
        Topic::Table,
        format!(
            "the column names of {}, such as {}, do not name subsets, so its values and any scores are \
         matched by position. Name the columns as in \"{{a,b}}\", or remove the names",
            table.title(),
            Quoted(last)
        ),
    ))
}
