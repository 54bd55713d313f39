//! The names of the constants, so that no wrapper keeps a list of its own.

use std::ffi::{CStr, c_char};

use super::constants::names_of;
use super::guard::guard;
use super::pointers::{exclusive, string};
use super::status::capgen_status;
use crate::Error;

/// Gives the name of a constant, such as "two_layer" for the list "method" and the number 0.
///
/// `list` is "status", "method", "measure", "form", "way", "diagnostic" or "family". Numbers run
/// from 0 with no gap, and past the last one `*out` is NULL. The name lives as long as the library.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn capgen_constant_name(
    list: *const c_char,
    number: u32,
    out: *mut *const c_char,
) -> capgen_status {
    guard(|| {
        // SAFETY: the caller provides a text that ends in a zero byte, and room for the result.
        let (list, out) = unsafe { (string("list", list)?, exclusive("out", out)?) };
        let Some((_, names)) = LISTS.iter().find(|(name, _)| *name == list) else {
            let known: Vec<_> = LISTS.iter().map(|(name, _)| name).collect();
            return Err(Error::invalid(format!("list is {list:?}; it must be one of {known:?}")));
        };
        *out = names.get(number as usize).map_or(std::ptr::null(), |name| name.as_ptr());
        Ok(())
    })
}

const LISTS: &[(&str, &[&CStr])] = &[
    ("status", super::status::STATUS_NAMES),
    ("method", &names_of(crate::sample::recipe::METHODS)),
    ("measure", &names_of(super::metrics::measures::MEASURES)),
    ("form", &names_of(super::capacity::arithmetic::FORMS)),
    ("way", super::sample::diagnostics::WAY_NAMES),
    ("diagnostic", super::sample::diagnostics::DIAGNOSTIC_NAMES),
    ("family", &names_of(crate::model::family::FAMILIES)),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_list_has_the_names_and_numbers_of_the_header() {
        let header = include_str!("../../include/capgen.h");
        for (list, names) in LISTS {
            let prefix = match *list {
                "status" => "#define CAPGEN_".to_owned(),
                _ => format!("#define CAPGEN_{}_", list.to_uppercase()),
            };
            let lines =
                header.lines().skip_while(|line| *list == "status" && !line.contains("_OK 0"));
            let defined =
                lines.take_while(|line| *list != "status" || !line.contains("capgen_sample("));
            let defined: Vec<_> = defined.filter_map(|line| line.strip_prefix(&prefix)).collect();
            let listed = names.iter().zip(0..).map(|(name, number)| {
                format!("{} {number}", name.to_str().unwrap().to_uppercase())
            });
            assert_eq!(defined, listed.collect::<Vec<_>>());
        }
    }
}
