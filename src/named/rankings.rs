//! A ranking, from a flat list of elements to a list of places.

use super::amounts::Operands;
use super::argument::Argument;
use super::arguments::{Arguments, Signature};
use super::sources::with_file_options;
use super::subjects::{Call, Given};
use crate::model::Constraints;
use crate::model::grammar::BoundKind;
use crate::model::ranking::Ranked;
use crate::model::stating::Operand;
use crate::text::Quoted;
use crate::{Error, Result, Topic, Warning, memory};

/// A number for each element. The wrappers give this, so that the labels stay those of their users.
const PLACES: &str = "places";

pub(super) fn state(
    set: &mut Constraints,
    ranked: Ranked,
    arguments: &[Argument<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    let noun = ranked.noun();
    let signature = Signature {
        names: &with_file_options(&[noun, "margin", "within", "relative", PLACES], arguments),
        labelled: &[noun, "margin"],
    };
    let call = Call::new(set, Arguments::new(arguments, signature, warnings)?)?;
    let frame = call.frame()?;
    let admit = |count| call.set.require_room_to_rank(count);
    let mut given = match ranked {
        Ranked::Alternatives => call.alternatives(noun, &admit, warnings)?,
        Ranked::Criteria => call.criteria(noun, &admit)?,
    };
    let numbers = place_numbers(&call, &mut given, warnings)?;
    let places = places(given, numbers)?;
    let margins = call.amounts(BoundKind::Above, &steps(&places)?, warnings)?;
    set.add_places(ranked, &places, |step| margins[step][0], frame, warnings)
}

/// The number of the place of each element. The lowest comes first, and equal ones tie.
fn place_numbers(
    call: &Call<'_>,
    given: &mut [Given<'_>],
    warnings: &mut Vec<Warning>,
) -> Result<Vec<f64>> {
    let numbers = if call.arguments.has(PLACES) {
        given_places(&call.arguments, given.len())?
    } else if let Some(numbers) = places_in_labels(given)? {
        return Ok(numbers);
    } else {
        memory::collect((0..given.len()).map(|position| position as f64))?
    };
    refuse_named_ranks(call, given)?;
    call.use_labels(given, warnings)?;
    Ok(numbers)
}

fn given_places(arguments: &Arguments<'_>, count: usize) -> Result<Vec<f64>> {
    let numbers = arguments.all(PLACES).map(|place| Ok(place.whole(0, u32::MAX.into())? as f64));
    let numbers = memory::gather(numbers)?;
    if numbers.len() != count {
        let allowed = format!("{count}, one for each element");
        return Err(Error::length(PLACES, numbers.len(), &allowed));
    }
    Ok(numbers)
}

/// Labels that are all numbers are places. Any others can only tie neighbours, and are no places
/// unless they do.
fn places_in_labels(given: &[Given<'_>]) -> Result<Option<Vec<f64>>> {
    let elements = memory::collect(given.iter().map(|given| given.element))?;
    let numbers = elements.iter().map(|element| place_in_label(element));
    if let Some(numbers) = numbers.collect::<Option<Vec<_>>>() {
        return Ok(Some(numbers));
    }
    let is_tie = |one: &&Argument<'_>, next: &&Argument<'_>| {
        !one.label.is_empty() && one.label == next.label
    };
    let runs: Vec<_> = elements.chunk_by(is_tie).collect();
    for (place, run) in runs.iter().enumerate() {
        if let Some(earlier) = runs[..place].iter().find(|earlier| !may_precede(earlier[0], run[0]))
        {
            return Err(disorder(earlier[0], run[0]));
        }
    }
    if runs.len() == elements.len() {
        return Ok(None);
    }
    let mut numbers = Vec::new();
    for (place, run) in runs.iter().enumerate() {
        numbers.extend(std::iter::repeat_n(place as f64, run.len()));
    }
    Ok(Some(numbers))
}

fn place_in_label(element: &Argument<'_>) -> Option<f64> {
    element.label.trim().parse().ok().filter(|place: &f64| place.is_finite())
}

/// Whether the labels of two places allow this order.
fn may_precede(earlier: &Argument<'_>, later: &Argument<'_>) -> bool {
    match (place_in_label(earlier), place_in_label(later)) {
        (Some(earlier), Some(later)) => earlier < later,
        (None, _) | (_, None) => earlier.label.is_empty() || earlier.label != later.label,
    }
}

fn disorder(earlier: &Argument<'_>, later: &Argument<'_>) -> Error {
    Error::invalid(format!(
        "{} has the place {} after {}, with no tie between them. Label every element with the \
         number of its place, or list them from the first down with ties side by side",
        later.name,
        Quoted(later.label),
        Quoted(earlier.label)
    ))
    .about(Topic::Argument)
}

/// A number is an index, so `c(price = 2, speed = 1)` cannot give each name its rank.
fn refuse_named_ranks(call: &Call<'_>, given: &[Given<'_>]) -> Result<()> {
    for Given { element, operands } in given {
        if element.number().is_err() || !element.has_telling_label() {
            continue;
        }
        if call.named_by(element.label, &operands[0])?.is_some_and(|named| named != operands[0]) {
            return Err(element.refusal(&format!(
                "the number of {}, whose name it has. Numbers are not ranks here: list the names, \
                 from the first down",
                Quoted(element.label)
            )));
        }
    }
    Ok(())
}

/// The rows of a table of several are ranked in their order, and tie with nothing.
fn places(given: Vec<Given<'_>>, numbers: Vec<f64>) -> Result<Vec<Vec<Operand>>> {
    let mut numbered = memory::collect(numbers.into_iter().zip(given))?;
    numbered.sort_by(|(one, _), (other, _)| one.total_cmp(other));
    let mut places: Vec<Vec<Operand>> = Vec::new();
    let mut open_to_ties = None;
    for (number, Given { operands, .. }) in numbered {
        let is_single = operands.len() == 1;
        match places.last_mut() {
            Some(last) if is_single && open_to_ties == Some(number) => last.extend(operands),
            Some(_) | None => places.extend(operands.into_iter().map(|operand| vec![operand])),
        }
        open_to_ties = is_single.then_some(number);
    }
    Ok(places)
}

/// Each step leads from the last subject of a place to the first of the next.
fn steps(places: &[Vec<Operand>]) -> Result<Vec<Operands<'_>>> {
    memory::collect(places.windows(2).map(|pair| {
        let (above, below) = (pair[0].last(), pair[1].first());
        above.into_iter().chain(below).collect()
    }))
}
