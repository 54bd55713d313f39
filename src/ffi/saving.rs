//! The two steps by which any object is saved.

use super::pointers::{check_length, exclusive, output};
use crate::Result;
use crate::saving::Saved;

/// Gives the number of bytes that it takes. Requires room for that number.
pub(super) unsafe fn write_length(object: &impl Saved, out: *mut usize) -> Result<()> {
    // SAFETY: the caller vouches for one item.
    *unsafe { exclusive("out", out) }? = object.saved_length();
    Ok(())
}

/// Writes those bytes. Requires a buffer of `length` bytes, which must be just so many.
pub(super) unsafe fn write_bytes(object: &impl Saved, length: usize, out: *mut u8) -> Result<()> {
    let bytes = object.to_bytes()?;
    check_length(length, bytes.len())?;
    // SAFETY: the caller vouches for the length.
    unsafe { output("out", out, length) }?.copy_from_slice(&bytes);
    Ok(())
}
