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

/// The text and the name of its encoding, or else what the file is instead.
pub(super) fn text_of(
    bytes: &[u8],
) -> Result<std::result::Result<(String, &'static str), &'static str>> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Ok(Err(kind));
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
    let odd = start
        .clone()
        .filter(|&sign| sign < ' ' && !"\t\n\x1B".contains(sign) || sign == '\u{FFFD}');
    Ok(if 32 * odd.count() > start.count() { Err("no text") } else { Ok((text, encoding)) })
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
