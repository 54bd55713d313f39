//! The lines between the headings and the rows. They hold units, directions or more headings.

use super::line::Line;
use super::shape::is_year;
use crate::table::directions::{Direction, direction};
use crate::table::numeral::Numeral;
use crate::table::punctuation::DecimalMark;
use crate::table::spelling::{is_among, marks_gap};
use crate::table::units::{in_brackets, is_bracketed, is_familiar};

/// What stands in the place of a name on such a line.
const LABELS: &[&str] = &["unit", "units", "direction", "directions", "-"];
/// The numbers that may stand before a unit there.
const MULTIPLES: [f64; 2] = [1e3, 1e6];

/// What a subheading holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    UnitsOrDirections,
    /// The headings under a merged cell.
    MoreHeadings,
    /// Words that are taken for units, for want of better.
    Unknown,
}

pub(super) fn role(line: &Line<'_>, headings: &Line<'_>) -> Role {
    // A merged cell leaves a column without a heading, or repeats that of its neighbour.
    let above = headings.cells().chain(std::iter::repeat(""));
    let neighbours = above.clone().zip(above.skip(1));
    let mut cells = line.cells().skip(1).zip(neighbours).skip(line.shape.corner);
    if is_plainly_subheading(line) {
        Role::UnitsOrDirections
    } else if cells
        .any(|(own, (left, above))| !own.is_empty() && (above.is_empty() || above == left))
    {
        Role::MoreHeadings
    } else {
        Role::Unknown
    }
}

/// Whether it has neither a name nor a value, and so is no alternative.
pub(super) fn is_subheading(line: &Line<'_>) -> bool {
    let is_no_name = |cell: &str| cell.is_empty() || is_among(cell, LABELS) || is_rule(cell);
    let mut names = line.beside_columns().filter(|(_, column)| column.holds_texts());
    if line.values > 0 || line.is_excluded() {
        false
    } else if !line.shape.has_texts() {
        line.words > 0 && (line.corner().is_empty() || has_plain_cells(line))
    } else if line.words == 0 {
        names.all(|(cell, _)| is_no_name(cell))
    } else {
        names.all(|(cell, _)| is_no_name(cell) || is_bracketed(cell))
    }
}

/// Whether it is one, and its cells show that it does not hold the headings themselves.
pub(super) fn is_plainly_subheading(line: &Line<'_>) -> bool {
    is_subheading(line) && (is_among(line.corner(), LABELS) || has_plain_cells(line))
}

/// Over rows without names, no empty cell tells a line such as "points,stars" from headings.
pub(super) fn could_be_headings(line: &Line<'_>) -> bool {
    !line.shape.has_texts() && !line.corner().is_empty()
}

/// Whether a line above such a one is more like a title: a sentence, or a key with a date or an amount.
pub(super) fn is_like_title(line: &Line<'_>) -> bool {
    let is_value = |cell: &str| !cell.is_empty() && !cell.contains(char::is_alphabetic);
    line.is_sentence() || line.cells().skip(1).any(|cell| is_value(cell) && !is_year(cell))
}

/// Whether at least half of them are units or directions, of those that say anything.
fn has_plain_cells(line: &Line<'_>) -> bool {
    let over_values = line.beside_columns().filter(|(_, column)| column.holds_values());
    let cells = over_values.map(|(cell, _)| cell).filter(|cell| !marks_gap(cell) && !is_rule(cell));
    let is_plain =
        |cell: &&str| is_bracketed(cell) || states_unit(cell) || direction(cell).is_some();
    2 * cells.clone().filter(is_plain).count() >= cells.count()
}

/// "1000 t" is a unit, but "900 g" and "50%" are measurements.
fn states_unit(cell: &str) -> bool {
    let is_multiple = |numeral: Numeral<'_>| {
        let values = DecimalMark::ALL.map(|mark| numeral.value(mark));
        MULTIPLES.iter().any(|&multiple| values.contains(&Some(multiple)))
    };
    is_familiar(cell) && Numeral::of(cell).is_none_or(is_multiple)
}

/// The direction that it gives to each of the first `columns`, if it is a line of directions.
pub(super) fn directions(line: &Line<'_>, columns: usize) -> Vec<Option<Direction>> {
    let has_plus = line.cells().any(|cell| cell == "+");
    let own =
        |cell: &str| if cell == "-" && has_plus { Some(Direction::Lower) } else { direction(cell) };
    let mut directions: Vec<_> = line.cells().take(columns).map(own).collect();

    // "min" is a direction among directions, and minutes among units.
    let is_sure = |one: &Option<Direction>| one.is_some_and(|one| one != Direction::LowerOrMinutes);
    let are_directions = directions.iter().any(is_sure);
    let are_units = directions.iter().flatten().count() < line.words;
    for direction in directions.iter_mut().filter(|one| **one == Some(Direction::LowerOrMinutes)) {
        if are_directions {
            *direction = Some(Direction::Lower);
        } else if are_units {
            *direction = None;
        }
    }
    directions
}

/// The unit in a cell of such a line that gives no direction, or "".
pub(super) fn unit(cell: &str) -> &str {
    let bare = if is_bracketed(cell) { in_brackets(cell).unwrap_or(cell) } else { cell };
    if marks_gap(bare) || is_rule(bare) { "" } else { bare }
}

/// As "---" and ":--" are, in a table that was drawn with bars.
fn is_rule(cell: &str) -> bool {
    cell.contains('-') && cell.chars().all(|sign| "-:".contains(sign))
}
