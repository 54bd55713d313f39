//! Tables of constants. Each has a name and a meaning for every number from 0 on.

use std::ffi::CStr;

use crate::{Error, Result};

/// What the constant `number` stands for in the table of `list`.
pub(super) fn chosen<T: Copy>(list: &str, table: &[(&CStr, T)], number: u32) -> Result<T> {
    table.get(number as usize).map(|constant| constant.1).ok_or_else(|| {
        Error::invalid(format!(
            "{list} is {number}; it must be a CAPGEN_{}_ constant, from 0 to {}",
            list.to_uppercase(),
            table.len() - 1
        ))
    })
}

pub(super) const fn names_of<T: Copy, const N: usize>(table: [(&CStr, T); N]) -> [&CStr; N] {
    let (mut names, mut number) = ([c""; N], 0);
    while number < N {
        names[number] = table[number].0;
        number += 1;
    }
    names
}
