//! From the bytes of a file to text with one kind of line end.

use crate::text::windows_letter;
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

/// So many letters beyond ASCII in a row are a word of another script.
const FOREIGN_RUN: usize = 4;
/// The bytes that Windows-1252 leaves undefined.
const UNDEFINED: [u8; 5] = [0x81, 0x8D, 0x8F, 0x90, 0x9D];
/// Signs that stand within no word. Other encodings have letters in their place.
const NEVER_WITHIN_WORDS: &str = "‚ƒ„†‡ˆ‰Š‹ŒŽ”˜›Ÿ¡¢£¤¥¦§¨ª¬¯±³¶¸¹º¼½¾¿";

/// How the letters of a file are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// With a mark of byte order, or without.
    Utf8,
    /// In either byte order.
    Utf16,
    /// It has all the letters of Latin-1 too.
    Windows1252,
}

/// What a file holds.
pub(super) enum Contents {
    Text(Text),
    /// What it is instead, as in "a workbook".
    Other(&'static str),
}

pub(super) struct Text {
    pub(super) letters: String,
    pub(super) encoding: Encoding,
    /// Whether it was taken for Windows-1252 for want of better, and plainly is not.
    pub(super) is_garbled: bool,
}

impl Encoding {
    pub(crate) const ALL: [Self; 3] = [Self::Utf8, Self::Utf16, Self::Windows1252];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16 => "UTF-16",
            Self::Windows1252 => "Windows-1252",
        }
    }

    fn of(bytes: &[u8]) -> Self {
        if utf16_order(bytes).is_some() {
            Self::Utf16
        } else if str::from_utf8(bytes).is_ok() {
            Self::Utf8
        } else {
            Self::Windows1252
        }
    }
}

pub(super) fn contents_of(bytes: &[u8], given: Option<Encoding>) -> Result<Contents> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Ok(Contents::Other(kind));
    }
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    let encoding = given.unwrap_or_else(|| Encoding::of(bytes));
    let letters = match encoding {
        Encoding::Utf8 => match str::from_utf8(bytes) {
            Ok(text) => tidied(text.chars())?,
            Err(_) => return Ok(Contents::Other("not in the encoding UTF-8")),
        },
        Encoding::Utf16 => {
            let unit = utf16_order(bytes).unwrap_or(u16::from_le_bytes);
            let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
            tidied(char::decode_utf16(units).map(|letter| letter.unwrap_or('\u{FFFD}')))?
        }
        Encoding::Windows1252 => tidied(bytes.iter().copied().map(windows_letter))?,
    };
    let start = letters.chars().take(START);
    let is_odd = |&sign: &char| sign < ' ' && !"\t\n\x1B".contains(sign) || sign == '\u{FFFD}';
    if LETTERS_PER_ODD_ONE * start.clone().filter(is_odd).count() > start.count() {
        return Ok(Contents::Other("no text"));
    }
    let is_garbled = given.is_none() && encoding == Encoding::Windows1252 && is_foreign(bytes);
    Ok(Contents::Text(Text { letters, encoding, is_garbled }))
}

/// Whether bytes that are not UTF-8 are plainly not Windows-1252 either.
fn is_foreign(bytes: &[u8]) -> bool {
    let is_letter = |&byte: &u8| windows_letter(byte).is_alphabetic();
    let is_foreign_word = |run: &[u8]| {
        run.iter().all(|byte| !byte.is_ascii())
            && run.iter().filter(|byte| is_letter(byte)).count() > 1
    };
    let has_sign_within = |word: &[u8; 4]| {
        let [first, second, sign, last] = *word;
        first.is_ascii_alphabetic()
            && second.is_ascii_lowercase()
            && last.is_ascii_lowercase()
            && !sign.is_ascii()
            && NEVER_WITHIN_WORDS.contains(windows_letter(sign))
    };
    bytes.iter().any(|byte| UNDEFINED.contains(byte))
        || bytes.windows(FOREIGN_RUN).any(is_foreign_word)
        || bytes.windows(4).filter_map(<[u8]>::first_chunk).any(has_sign_within)
        || is_mostly_utf8(bytes)
}

/// As when a file in UTF-8 has had a line from elsewhere added.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= invalid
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
