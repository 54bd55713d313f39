//! The names of subsets of the criteria.

use crate::capacity::Form;
use crate::capacity::two_additive::pairs;
use crate::lattice::members;
use crate::{Result, memory, progress};

/// The names that are made between two checkpoints.
const NAMES_AT_ONCE: usize = 4096;

/// As in "{cost,delay}", for a bit mask.
pub(crate) fn subset_name(criteria: &[String], subset: u64) -> String {
    let names: Vec<_> = members(subset).map(|member| criteria[member].as_str()).collect();
    format!("{{{}}}", names.join(","))
}

/// The name of each value of a row.
pub(crate) fn value_names(criteria: &[String], form: Form) -> Result<Vec<String>> {
    let n = criteria.len();
    let length = form.row_length(n as u32)?;
    match form {
        Form::General => names_of(criteria, 0..length as u64),
        Form::TwoAdditive => {
            let singletons = (0..n).map(|i| 1 << i);
            names_of(criteria, singletons.chain(pairs(n).map(|(i, j)| 1 << i | 1 << j)))
        }
    }
}

fn names_of(criteria: &[String], subsets: impl Iterator<Item = u64>) -> Result<Vec<String>> {
    memory::gather(subsets.enumerate().map(|(place, subset)| {
        if place % NAMES_AT_ONCE == 0 {
            progress::checkpoint()?;
            memory::require(memory::MARGIN)?;
        }
        memory::string(subset_name(criteria, subset).chars())
    }))
}
