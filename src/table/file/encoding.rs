//! From the bytes of a file to text with one kind of line end.

use crate::text::decoded;
use crate::{Result, memory};

/// How files that are no text begin, and what they are.
const SIGNATURES: [(&[u8], &str); 3] = [
    (b"PK\x03\x04", "a workbook or an archive"),
    (b"\xD0\xCF\x11\xE0", "a workbook"),
    (b"%PDF-", "a PDF document"),
];
/// The bytes that are looked at to tell what a file is.
const START: usize = 4096;
/// In a text, at most one letter in so many is a control character or could not be decoded.
const LETTERS_PER_ODD_ONE: usize = 32;

/// What a file holds.
pub(super) enum Contents {
    Text {
        text: String,
        encoding: &'static str,
    },
    /// What it is instead, as in "a workbook".
    Other(&'static str),
}

pub(super) fn contents_of(bytes: &[u8]) -> Result<Contents> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Ok(Contents::Other(kind));
    }
    let (text, encoding) = match utf16_order(bytes) {
        Some(unit) => {
            let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
            let letters = char::decode_utf16(units).map(|letter| letter.unwrap_or('\u{FFFD}'));
            (tidied(letters)?, "UTF-16")
        }
        None => {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            let encoding = if str::from_utf8(bytes).is_ok() { "UTF-8" } else { "Windows-1252" };
            (tidied(decoded(bytes)?.chars())?, encoding)
        }
    };
    let start = text.chars().take(START);
    let is_odd = |&sign: &char| sign < ' ' && !"\t\n\x1B".contains(sign) || sign == '\u{FFFD}';
    if LETTERS_PER_ODD_ONE * start.clone().filter(is_odd).count() > start.count() {
        return Ok(Contents::Other("no text"));
    }
    Ok(Contents::Text { text, encoding })
}

/// Without a mark, UTF-16 shows in the zero byte of each digit and separator.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let pairs = bytes[..bytes.len().min(START)].as_chunks::<2>().0;
    let has_zeros = |side: usize| {
        3 * pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    match bytes {
        [0xFF, 0xFE, ..] => Some(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => Some(u16::from_be_bytes),
        _ if has_zeros(1) => Some(u16::from_le_bytes),
        _ if has_zeros(0) => Some(u16::from_be_bytes),
        _ => None,
    }
}

/// Marks of byte order, the zeros that pad fixed widths and DOS's end of file are all dropped.
fn tidied(letters: impl Iterator<Item = char>) -> Result<String> {
    let mut previous = ' ';
    let letters = letters.filter(|letter| !matches!(letter, '\u{FEFF}' | '\0' | '\x1A'));
    memory::string(letters.filter_map(|letter| {
        match (std::mem::replace(&mut previous, letter), letter) {
            ('\r', '\n') => None,
            (_, '\r') => Some('\n'),
            _ => Some(letter),
        }
    }))
}
