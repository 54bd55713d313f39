//! What a sampler was made from, beside its criteria and its seed.

use std::ffi::CStr;

use super::Method;
use crate::capacity::Form;
use crate::model::Constraints;
use crate::model::condition::Condition;
use crate::saving;

/// Saved samplers and analyses hold these names, so they never change.
pub(super) const METHOD: &str = "method";
pub(super) const TWO_ADDITIVE: &str = "2-additive";
pub(super) const BLOCK_SYMMETRIC: &str = "block-symmetric";
pub(super) const CONSTRAINED: &str = "constrained";
/// The minor version follows this, since each has sequences of its own.
pub(super) const COMPATIBLE: &str = "compatible ";
pub(super) const MINOR_VERSION: &str =
    concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"));

/// In the order of their numbers, which are saved and never change.
pub(crate) const METHODS: [(&CStr, Method); 8] = [
    (c"two_layer", Method::TwoLayer),
    (c"exact", Method::Exact),
    (c"markov", Method::Markov),
    (c"random_node", Method::RandomNode),
    (c"minimals", Method::Minimals),
    (c"minimals_plus", Method::MinimalsPlus),
    (c"bubley_dyer", Method::BubleyDyer),
    (c"insertion", Method::Insertion),
];

pub(super) enum Recipe {
    /// Only a method that runs a chain has steps.
    Method {
        method: Method,
        steps: Option<u64>,
    },
    TwoAdditive,
    /// The partition has a bit at the end of each block.
    BlockSymmetric {
        partition: u64,
    },
    Constrained(Constraints),
    Compatible(Constraints),
}

impl Recipe {
    pub(super) fn statements(&self) -> Option<&Constraints> {
        match self {
            Self::Constrained(statements) | Self::Compatible(statements) => Some(statements),
            Self::Method { .. } | Self::TwoAdditive | Self::BlockSymmetric { .. } => None,
        }
    }

    pub(super) fn form(&self) -> Form {
        match self {
            Self::Method { .. } | Self::BlockSymmetric { .. } => Form::General,
            Self::TwoAdditive => Form::TwoAdditive,
            Self::Constrained(statements) | Self::Compatible(statements) => statements.form(),
        }
    }

    pub(super) fn saved_name(&self) -> String {
        match self {
            Self::Method { .. } => METHOD.into(),
            Self::TwoAdditive => TWO_ADDITIVE.into(),
            Self::BlockSymmetric { .. } => BLOCK_SYMMETRIC.into(),
            Self::Constrained(_) => CONSTRAINED.into(),
            Self::Compatible(_) => format!("{COMPATIBLE}{MINOR_VERSION}"),
        }
    }

    /// The numbers that name its sequence, beside any statements.
    pub(super) fn settings(&self) -> Vec<u64> {
        match *self {
            Self::Method { method, steps } => [method as u64].into_iter().chain(steps).collect(),
            Self::BlockSymmetric { partition } => vec![partition],
            Self::TwoAdditive | Self::Constrained(_) | Self::Compatible(_) => Vec::new(),
        }
    }

    /// A hash of all that names the sequence. Saved analyses hold it, so it never changes.
    pub(super) fn fingerprint(&self, n: u32, row_length: usize, seed: u64) -> u64 {
        let conditions = self.statements().map_or(&[][..], |statements| &statements.conditions);
        let words = [n.into(), row_length as u64, seed]
            .into_iter()
            .chain(self.settings())
            .chain(conditions.iter().flat_map(Condition::words));
        saving::hash(self.saved_name().bytes().chain(words.flat_map(u64::to_le_bytes)))
    }
}

/// The sizes of the blocks of a partition.
pub(super) fn block_sizes(mut partition: u64) -> Vec<u32> {
    let mut sizes = Vec::new();
    while partition != 0 {
        let size = partition.trailing_zeros() + 1;
        sizes.push(size);
        partition = partition.checked_shr(size).unwrap_or(0);
    }
    sizes
}
