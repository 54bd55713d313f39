//! The families of capacities that a statement can name. m is the Moebius transform.

use std::ffi::CStr;
use std::fmt;
use std::mem::discriminant;

use crate::capacity::Form;
use crate::{Error, Result};

/// A family of capacities.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Family {
    /// m(S) = 0 for sets of more than k criteria (Grabisch). k = 1 is additive. k is from 1 to n.
    KAdditive(u32),
    /// mu(S ∪ T) + mu(S ∩ T) ≥ mu(S) + mu(T): no criteria are redundant. Also called convex.
    Supermodular,
    /// mu(S ∪ T) + mu(S ∩ T) ≤ mu(S) + mu(T): the conjugate of a supermodular capacity.
    Submodular,
    /// m(S) ≥ 0 (Dempster, Shafer).
    Belief,
    /// The conjugate of a belief function.
    Plausibility,
    /// mu(S) = 1 for sets of k or more criteria (Marichal). k is from 1 to n.
    KTolerant(u32),
    /// mu(S) rises evenly with the size of S, from `level` at k + 1 criteria to 1 (Beliakov and Wu).
    KInteractive {
        /// From 1 to n − 2.
        k: u32,
        /// From 0 to 1.
        level: f64,
    },
}

/// Makes a family from its k and its level.
type Member = fn(u32, f64) -> Family;

/// The name of each, in the order of their numbers, which are saved and never change.
pub(crate) const FAMILIES: [(&CStr, Member); 7] = [
    (c"k_additive", |k, _| Family::KAdditive(k)),
    (c"supermodular", |_, _| Family::Supermodular),
    (c"submodular", |_, _| Family::Submodular),
    (c"belief", |_, _| Family::Belief),
    (c"plausibility", |_, _| Family::Plausibility),
    (c"k_tolerant", |k, _| Family::KTolerant(k)),
    (c"k_interactive", |k, level| Family::KInteractive { k, level }),
];

impl Family {
    /// Its k and its level, if it takes them.
    pub(crate) fn parameters(self) -> (Option<u32>, Option<f64>) {
        match self {
            Self::KAdditive(k) | Self::KTolerant(k) => (Some(k), None),
            Self::KInteractive { k, level } => (Some(k), Some(level)),
            _ => (None, None),
        }
    }

    /// Its place in [`FAMILIES`].
    pub(crate) fn number(self) -> usize {
        let is_other =
            |(_, member): &&(_, Member)| discriminant(&member(0, 0.0)) != discriminant(&self);
        FAMILIES.iter().take_while(is_other).count()
    }

    /// What [`Self::from_number`] takes.
    pub(super) fn as_numbers(self) -> [f64; 3] {
        let (k, level) = self.parameters();
        [self.number() as f64, k.unwrap_or(0).into(), level.unwrap_or(0.0)]
    }

    /// The family with a number of the C interface, where an unused `k` or `level` is 0.
    pub(crate) fn from_number(number: u32, k: u32, level: f64) -> Result<Self> {
        let unknown = || {
            Error::invalid(format!(
                "family is {number}; it must be from 0 to {}",
                FAMILIES.len() - 1
            ))
        };
        let family = FAMILIES.get(number as usize).ok_or_else(unknown)?.1(k, level);
        if k != 0 && family.parameters().0.is_none() {
            return Err(Error::invalid(format!("k is {k}; to be {family} takes no k")));
        }
        if level != 0.0 && family.parameters().1.is_none() {
            return Err(Error::invalid(format!(
                "level is {level}; only the k-interactive family takes one"
            )));
        }
        Ok(family)
    }

    /// Checks that the family exists for `n` criteria, in rows of that form.
    pub(crate) fn check(self, n: u32, form: Form) -> Result<()> {
        let (k, most, name) = match self {
            Self::KAdditive(k) => (k, n, "k-additive"),
            Self::KTolerant(k) => (k, n, "k-tolerant"),
            Self::KInteractive { k, level } if (0.0..=1.0).contains(&level) => {
                (k, n.saturating_sub(2), "k-interactive")
            }
            Self::KInteractive { level, .. } => {
                return Err(Error::invalid(format!("level is {level}; it must be from 0 to 1")));
            }
            _ => return Ok(()),
        };
        if form == Form::TwoAdditive && !matches!(self, Self::KAdditive(_)) {
            return Err(Error::invalid(format!(
                "family is {name}, which fixes the values of large subsets; it needs the general form"
            )));
        }
        match most {
            0 => {
                Err(Error::invalid(format!("n is {n}; {name} capacities need at least 3 criteria")))
            }
            _ if (1..=most).contains(&k) => Ok(()),
            _ => Err(Error::invalid(format!(
                "k is {k}; for {name} capacities on {n} criteria it must be from 1 to {most}"
            ))),
        }
    }

    /// The value that the family gives every set of `size` out of `n` criteria, if it fixes one.
    pub(crate) fn fixed_value(self, n: u32, size: u32) -> Option<f64> {
        match self {
            Self::KTolerant(k) if size >= k => Some(1.0),
            Self::KInteractive { .. } if size == n => Some(1.0),
            Self::KInteractive { k, level } if size > k => {
                Some(level + (1.0 - level) * f64::from(size - k - 1) / f64::from(n - k - 1))
            }
            _ => None,
        }
    }
}

/// Completes "the capacity is".
impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::KAdditive(1) => write!(formatter, "additive"),
            Self::KAdditive(k) => write!(formatter, "{k}-additive"),
            Self::Supermodular => write!(formatter, "supermodular"),
            Self::Submodular => write!(formatter, "submodular"),
            Self::Belief => write!(formatter, "a belief function"),
            Self::Plausibility => write!(formatter, "a plausibility function"),
            Self::KTolerant(k) => write!(formatter, "{k}-tolerant"),
            Self::KInteractive { k, level } => {
                write!(formatter, "{k}-interactive with level {level}")
            }
        }
    }
}
