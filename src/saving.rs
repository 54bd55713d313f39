//! Objects as bytes, to store them or to send them to another process.
//!
//! The bytes are a signature, the numbers, and a checksum. Each number takes seven bits a byte,
//! lowest first, with the top bit set on all but its last byte. A double is the number of its bits,
//! and a list or a text starts with its length.

use crate::{Error, Result, memory};

const CHECKSUM_BYTES: usize = size_of::<u64>();

/// A kind of saved object.
pub(crate) struct Format {
    /// Its number must change whenever the contents do, and older ones must then still be read.
    pub(crate) signature: &'static [u8],
    /// What it is, as in "an assessment".
    pub(crate) noun: &'static str,
}

impl Format {
    /// The number of bytes that [`Self::save`] gives.
    pub(crate) fn length(&self, numbers: impl Iterator<Item = u128>) -> usize {
        let lengths = numbers.map(|number| (number | 1).ilog2() as usize / 7 + 1);
        self.signature.len() + lengths.sum::<usize>() + CHECKSUM_BYTES
    }

    /// `numbers` gives the same each time. Each is below 2¹²⁶.
    pub(crate) fn save<I: Iterator<Item = u128>>(
        &self,
        numbers: impl Fn() -> I,
    ) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        memory::reserve(&mut bytes, self.length(numbers()))?;
        bytes.extend(self.signature);
        numbers().for_each(|mut number| {
            while number >= 0x80 {
                bytes.push(number as u8 | 0x80);
                number >>= 7;
            }
            bytes.push(number as u8);
        });
        bytes.extend(hash(bytes.iter().copied()).to_le_bytes());
        Ok(bytes)
    }

    /// Refuses other bytes, and damaged ones.
    pub(crate) fn open<'a>(&self, bytes: &'a [u8]) -> Result<Numbers<'a>> {
        self.refuse_later_format(bytes)?;
        let numbers = Numbers { rest: &[], noun: self.noun, bytes: bytes.len() };
        let rest = bytes.split_last_chunk().and_then(|(body, &checksum)| {
            let is_intact = hash(body.iter().copied()) == u64::from_le_bytes(checksum);
            body.strip_prefix(self.signature).filter(|_| is_intact)
        });
        Ok(Numbers { rest: rest.ok_or_else(|| numbers.refusal())?, ..numbers })
    }

    fn refuse_later_format(&self, bytes: &[u8]) -> Result<()> {
        let stem = self.signature.iter().take_while(|byte| !byte.is_ascii_digit()).count();
        let version = |bytes: &[u8]| {
            let line = bytes.strip_prefix(&self.signature[..stem])?.split(|&byte| byte == b'\n');
            str::from_utf8(line.into_iter().next()?).ok()?.parse::<u32>().ok()
        };
        match version(bytes).filter(|&saved| Some(saved) > version(self.signature)) {
            None => Ok(()),
            Some(saved) => Err(Error::invalid(format!(
                "the bytes are not {} that capgen {} can read: they are in format {saved}, which a \
                 later release saved, so upgrade capgen",
                self.noun,
                env!("CARGO_PKG_VERSION")
            ))),
        }
    }
}

/// The numbers of an object that is being saved.
#[derive(Default)]
pub(crate) struct Words(Vec<u64>);

impl Words {
    pub(crate) fn word(&mut self, word: u64) -> Result<()> {
        memory::push(&mut self.0, word)
    }

    pub(crate) fn list<T>(
        &mut self,
        items: &[T],
        write: impl Fn(&mut Self, &T) -> Result<()>,
    ) -> Result<()> {
        self.word(items.len() as u64)?;
        items.iter().try_for_each(|item| write(self, item))
    }

    pub(crate) fn doubles(&mut self, doubles: &[f64]) -> Result<()> {
        self.list(doubles, |words, double| words.word(double.to_bits()))
    }

    pub(crate) fn text(&mut self, text: &str) -> Result<()> {
        self.list(text.as_bytes(), |words, &byte| words.word(byte.into()))
    }

    pub(crate) fn saved_as(&self, format: &Format) -> Result<Vec<u8>> {
        format.save(|| self.0.iter().copied().map(u128::from))
    }
}

/// The saved numbers that have not been read yet.
pub(crate) struct Numbers<'a> {
    rest: &'a [u8],
    noun: &'static str,
    bytes: usize,
}

impl Numbers<'_> {
    /// The next one, which must be at most `most`.
    pub(crate) fn read(&mut self, most: u128) -> Result<u128> {
        self.take().filter(|&number| number <= most).ok_or_else(|| self.refusal())
    }

    /// The length of a list that follows, which cannot exceed the bytes that are left.
    pub(crate) fn read_length(&mut self) -> Result<usize> {
        Ok(self.read(self.rest.len() as u128)? as usize)
    }

    pub(crate) fn word(&mut self) -> Result<u64> {
        Ok(self.read(u64::MAX.into())? as u64)
    }

    pub(crate) fn flag(&mut self) -> Result<bool> {
        Ok(self.read(1)? == 1)
    }

    pub(crate) fn list<T>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        memory::gather((0..self.read_length()?).map(|_| read(self)))
    }

    pub(crate) fn doubles(&mut self) -> Result<Vec<f64>> {
        self.list(|numbers| numbers.word().map(f64::from_bits))
    }

    pub(crate) fn text(&mut self) -> Result<String> {
        let bytes = self.list(|numbers| Ok(numbers.read(u8::MAX.into())? as u8))?;
        String::from_utf8(bytes)
            .ok()
            .filter(|text| !text.contains('\0'))
            .ok_or_else(|| self.refusal())
    }

    /// Refuses the bytes unless what they hold `is_sound`.
    pub(crate) fn require(&self, is_sound: bool) -> Result<()> {
        if is_sound { Ok(()) } else { Err(self.refusal()) }
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.require(self.rest.is_empty())
    }

    pub(crate) fn refusal(&self) -> Error {
        Error::invalid(format!(
            "the {} bytes are not {} that this or an earlier release of capgen saved, whole and \
             unchanged",
            self.bytes, self.noun
        ))
    }

    fn take(&mut self) -> Option<u128> {
        let mut number = 0;
        for shift in (0..126).step_by(7) {
            let byte = *self.rest.split_off_first()?;
            number |= u128::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }
}

/// The FNV-1a hash, by Fowler, Noll and Vo.
pub(crate) fn hash(bytes: impl Iterator<Item = u8>) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    bytes.fold(0xCBF2_9CE4_8422_2325, mix)
}
