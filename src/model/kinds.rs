//! The kinds of statement. Each is defined here once: its name, arguments, meaning and text.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::grammar::BoundKind::{Above, Around, Below, Between};
use super::grammar::Definition;
use super::grammar::Quantity::{Integral, Interaction, Linear, Orness, Shapley, Value};
use super::statement::Kind;
use crate::text::{Quoted, listed};
use crate::{Error, Result};

/// Every kind but that of a family, which bounds no sum.
pub(crate) static DEFINITIONS: &[Definition] = &[
    Definition {
        kind: Kind::Linear,
        name: "linear",
        text: "a linear function is",
        sum: &[(1.0, Linear)],
        bound: Between,
    },
    Definition {
        kind: Kind::Preference,
        name: "preference",
        text: "{} is preferred to {}",
        sum: &[(1.0, Integral("better")), (-1.0, Integral("worse"))],
        bound: Above,
    },
    Definition {
        kind: Kind::Indifference,
        name: "indifference",
        text: "{} is as good as {}",
        sum: &[(1.0, Integral("first")), (-1.0, Integral("second"))],
        bound: Around,
    },
    Definition {
        kind: Kind::Importance,
        name: "importance",
        text: "{} is more important than {}",
        sum: &[(1.0, Shapley("more")), (-1.0, Shapley("less"))],
        bound: Above,
    },
    Definition {
        kind: Kind::ShapleyInterval,
        name: "shapley_interval",
        text: "the Shapley value of {} is",
        sum: &[(1.0, Shapley("criterion"))],
        bound: Between,
    },
    Definition {
        kind: Kind::PositiveInteraction,
        name: "positive_interaction",
        text: "{} interact positively",
        sum: &[(1.0, Interaction("first", "second"))],
        bound: Above,
    },
    Definition {
        kind: Kind::NegativeInteraction,
        name: "negative_interaction",
        text: "{} interact negatively",
        sum: &[(1.0, Interaction("first", "second"))],
        bound: Below,
    },
    Definition {
        kind: Kind::InteractionInterval,
        name: "interaction_interval",
        text: "the interaction of {} is",
        sum: &[(1.0, Interaction("first", "second"))],
        bound: Between,
    },
    Definition {
        kind: Kind::CapacityInterval,
        name: "capacity_interval",
        text: "the value of {} is",
        sum: &[(1.0, Value)],
        bound: Between,
    },
    Definition {
        kind: Kind::EqualImportance,
        name: "equal_importance",
        text: "{} is as important as {}",
        sum: &[(1.0, Shapley("first")), (-1.0, Shapley("second"))],
        bound: Around,
    },
    Definition {
        kind: Kind::HigherInteraction,
        name: "higher_interaction",
        text: "the interaction of {} is above that of {}",
        sum: &[(1.0, Interaction("first", "second")), (-1.0, Interaction("third", "fourth"))],
        bound: Above,
    },
    Definition {
        kind: Kind::Intensity,
        name: "intensity",
        text: "{} is preferred to {} by more than {} is to {}",
        sum: &[
            (1.0, Integral("better")),
            (-1.0, Integral("worse")),
            (-1.0, Integral("other_better")),
            (1.0, Integral("other_worse")),
        ],
        bound: Above,
    },
    Definition {
        kind: Kind::OrnessInterval,
        name: "orness_interval",
        text: "the orness is",
        sum: &[(1.0, Orness)],
        bound: Between,
    },
];

pub(crate) fn definition_of(kind: Kind) -> Result<&'static Definition> {
    let found = DEFINITIONS.iter().find(|definition| definition.kind == kind);
    found.ok_or_else(|| Error::invalid(format!("a statement of kind {kind:?} bounds no sum")))
}

pub(crate) fn definition_named(name: &str) -> Result<&'static Definition> {
    DEFINITIONS.iter().find(|definition| definition.name == name).ok_or_else(|| {
        let known = listed(DEFINITIONS.iter().map(|definition| definition.name), usize::MAX);
        Error::invalid(format!(
            "kind is {}; it must be one of {known}, or family with three numbers",
            Quoted(name)
        ))
    })
}
