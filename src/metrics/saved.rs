//! An assessment as bytes, so that the parts of a job can meet in one process.
//!
//! The bytes are a signature, then n, bins, the count and every total, and last a checksum. Each
//! number takes seven bits a byte, lowest first, with the top bit set on all but its last byte.

use super::Assessment;
use crate::{Error, Result, memory};

/// Its number must change whenever the totals do, and `load` must then still read the older ones.
const SIGNATURE: &[u8] = b"capgen assessment 1\n";
const CHECKSUM_BYTES: usize = size_of::<u64>();
/// One capacity adds at most 2⁸⁰ to a sum and 2²¹ to a count.
const SUM_BITS_PER_ROW: u32 = 80;
const COUNT_BITS_PER_ROW: u32 = 21;

impl Assessment {
    /// The assessment as bytes, which [`Self::load`] reads on any machine.
    pub fn save(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        memory::reserve(&mut bytes, self.saved_length())?;
        bytes.extend(SIGNATURE);
        self.numbers().for_each(|mut number| {
            while number >= 0x80 {
                bytes.push(number as u8 | 0x80);
                number >>= 7;
            }
            bytes.push(number as u8);
        });
        bytes.extend(checksum(&bytes));
        Ok(bytes)
    }

    /// The assessment that [`Self::save`] wrote. Other bytes, or damaged ones, are refused.
    pub fn load(bytes: &[u8]) -> Result<Self> {
        let refusal = || {
            Error::invalid(format!(
                "the {} bytes are not an assessment that this or an earlier release of capgen \
                 saved, whole and unchanged",
                bytes.len()
            ))
        };
        let (body, stored) = bytes.split_last_chunk().ok_or_else(refusal)?;
        let intact = body.strip_prefix(SIGNATURE).filter(|_| checksum(body) == *stored);
        let mut rest = intact.ok_or_else(refusal)?;
        let mut read =
            |most: u128| take_number(&mut rest).filter(|&x| x <= most).ok_or_else(refusal);
        let (n, bins) = (read(u32::MAX.into())? as u32, read(u32::MAX.into())? as usize);
        let count = read(u64::MAX.into())?;
        let mut assessment = Self::new(n, bins)?;
        assessment.add_count(count as u64)?;
        let (sums, counts) = assessment.totals_mut();
        for sum in sums {
            *sum = read(count << SUM_BITS_PER_ROW)?;
        }
        for total in counts {
            *total = read(count << COUNT_BITS_PER_ROW)? as u64;
        }
        if rest.is_empty() { Ok(assessment) } else { Err(refusal()) }
    }

    /// The number of bytes that [`Self::save`] gives.
    pub(crate) fn saved_length(&self) -> usize {
        let lengths = self.numbers().map(|number| (number | 1).ilog2() as usize / 7 + 1);
        SIGNATURE.len() + lengths.sum::<usize>() + CHECKSUM_BYTES
    }

    fn numbers(&self) -> impl Iterator<Item = u128> {
        let (sums, counts) = self.totals();
        let shape = [self.n.into(), self.bins as u128, self.count.into()];
        shape.into_iter().chain(sums.copied()).chain(counts.map(|&count| count.into()))
    }
}

fn take_number(bytes: &mut &[u8]) -> Option<u128> {
    let mut number = 0;
    for shift in (0..126).step_by(7) {
        let byte = *bytes.split_off_first()?;
        number |= u128::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

/// The FNV-1a hash.
fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_BYTES] {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    bytes.iter().fold(0xCBF2_9CE4_8422_2325, mix).to_le_bytes()
}
