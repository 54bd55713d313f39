//! From raw pointers to references, with every check that can be made.
//!
//! Each `unsafe fn` here requires that a pointer which is not NULL leads to `length` items, or to
//! one, that nobody else writes during the call.

use std::borrow::Cow;
use std::ffi::{CStr, c_char};
use std::slice;

use crate::text::decoded;
use crate::{Error, Result, memory};

fn check<T>(name: &str, pointer: *const T, length: usize) -> Result<()> {
    if pointer.is_null() {
        return Err(Error::invalid(format!(
            "{name} is NULL; NULL is allowed only for an empty buffer"
        )));
    }
    if !pointer.is_aligned() {
        return Err(Error::invalid(format!(
            "{name} is {pointer:p}; it must be aligned to {} bytes",
            align_of::<T>()
        )));
    }
    let most = isize::MAX as usize / size_of::<T>();
    if length > most {
        return Err(Error::limit(format!(
            "{name} would have {length} items; at most {most} fit in memory"
        )));
    }
    Ok(())
}

/// A buffer to read.
pub(super) unsafe fn input<'a, T>(name: &str, pointer: *const T, length: usize) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check(name, pointer, length)?;
    // SAFETY: checked above, and the caller vouches for the length.
    Ok(unsafe { slice::from_raw_parts(pointer, length) })
}

/// A buffer to write.
pub(super) unsafe fn output<'a, T>(
    name: &str,
    pointer: *mut T,
    length: usize,
) -> Result<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    check(name, pointer, length)?;
    // SAFETY: checked above, and the caller vouches for the length.
    Ok(unsafe { slice::from_raw_parts_mut(pointer, length) })
}

/// A string that ends in a zero byte.
pub(super) unsafe fn string<'a>(name: &str, pointer: *const c_char) -> Result<Cow<'a, str>> {
    check(name, pointer, 1)?;
    // SAFETY: checked above, and the caller vouches for the zero byte.
    decoded(unsafe { CStr::from_ptr(pointer) }.to_bytes())
}

/// The same, where NULL gives "".
pub(super) unsafe fn optional_string<'a>(pointer: *const c_char) -> Result<Cow<'a, str>> {
    // SAFETY: the caller vouches for the zero byte.
    if pointer.is_null() { Ok("".into()) } else { unsafe { string("", pointer) } }
}

/// A list of `length` optional strings.
pub(super) unsafe fn strings<'a>(
    name: &str,
    list: *const *const c_char,
    length: usize,
) -> Result<Vec<Cow<'a, str>>> {
    // SAFETY: the caller vouches for the list and for each string.
    unsafe { memory::gather(input(name, list, length)?.iter().map(|&one| optional_string(one))) }
}

/// A handle to read.
pub(super) unsafe fn shared<'a, T>(name: &str, pointer: *const T) -> Result<&'a T> {
    // SAFETY: the caller vouches for one item.
    Ok(&unsafe { input(name, pointer, 1) }?[0])
}

/// The same, where NULL is none.
pub(super) unsafe fn optional<'a, T>(name: &str, pointer: *const T) -> Result<Option<&'a T>> {
    // SAFETY: the caller vouches for one item.
    if pointer.is_null() { Ok(None) } else { unsafe { shared(name, pointer) }.map(Some) }
}

/// A handle to change, or a single result to write.
pub(super) unsafe fn exclusive<'a, T>(name: &str, pointer: *mut T) -> Result<&'a mut T> {
    // SAFETY: the caller vouches for one item.
    Ok(&mut unsafe { output(name, pointer, 1) }?[0])
}

/// Checks the `length` that the caller gave for an output.
pub(super) fn check_length(length: usize, required: usize) -> Result<()> {
    if length != required {
        return Err(Error::invalid(format!("length is {length}; it must be {required}")));
    }
    Ok(())
}

/// Gives the `length` of a text and, unless `size` is 0, writes it to `out` with a closing zero.
pub(super) unsafe fn write_text(
    text: &str,
    size: usize,
    out: *mut c_char,
    length: *mut usize,
) -> Result<()> {
    // SAFETY: the caller vouches for one item.
    let length = unsafe { exclusive("length", length) }?;
    if size > text.len() {
        // SAFETY: the caller vouches for `size` bytes.
        let out = unsafe { output("out", out.cast::<u8>(), text.len() + 1) }?;
        out[..text.len()].copy_from_slice(text.as_bytes());
        out[text.len()] = 0;
    } else if size > 0 {
        return Err(Error::invalid(format!(
            "size is {size}; it must be at least {}, or 0 to ask for the length",
            text.len() + 1
        )));
    }
    *length = text.len();
    Ok(())
}

/// Stores a new handle in `*out`. `make` runs only once `out` has passed its checks.
pub(super) unsafe fn create<T>(out: *mut *mut T, make: impl FnOnce() -> Result<T>) -> Result<()> {
    // SAFETY: the caller vouches for one item.
    let out = unsafe { exclusive("out", out) }?;
    *out = Box::into_raw(Box::new(make()?));
    Ok(())
}

/// Frees a handle from [`create`], or does nothing for NULL.
pub(super) unsafe fn destroy<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: the handle came from `Box::into_raw`, and the caller gives it up.
        drop(unsafe { Box::from_raw(handle) });
    }
}
