//! Cells that say whether lower or higher is better, as "min" and "higher is better" do.

use super::names::words;
use super::spelling::is_among;
use super::units::{in_brackets, is_bracketed};

const LOWER: &[&str] =
    &["minimize", "minimise", "cost", "low", "lower", "less", "smaller", "down", "↓"];
const HIGHER: &[&str] =
    &["max", "maximize", "maximise", "benefit", "high", "higher", "more", "larger", "up", "↑", "+"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Direction {
    Lower,
    Higher,
    /// "min", where nothing shows which is meant.
    LowerOrMinutes,
}

pub(super) fn direction(cell: &str) -> Option<Direction> {
    if words(cell).any(|word| is_among(word, &["better", "best"])) {
        return words(cell).find_map(of_word);
    }
    let word = in_brackets(cell).unwrap_or(cell);
    if !is_among(word, &["min"]) {
        return of_word(word);
    }
    // In "EUR (min)" the unit has been given already.
    let follows_unit = word != cell && !is_bracketed(cell);
    Some(if follows_unit { Direction::Lower } else { Direction::LowerOrMinutes })
}

fn of_word(word: &str) -> Option<Direction> {
    if is_among(word, LOWER) {
        Some(Direction::Lower)
    } else {
        is_among(word, HIGHER).then_some(Direction::Higher)
    }
}
