//! Capacities that are symmetric within blocks of criteria.

use crate::Sampler;
use crate::lattice::Profiles;
use crate::rng::{Key, Purpose};
use crate::sample::methods::MAX_EXACT_CRITERIA;
use crate::sample::methods::coupling::Coupling;
use crate::sample::recipe::Recipe;
use crate::{Error, MAX_CRITERIA, Result, simd};

const MAX_PROFILES: usize = 1 << MAX_EXACT_CRITERIA;

impl Sampler {
    /// Exactly uniform capacities whose value depends only on how many criteria a subset has from
    /// each block. Two blocks give the 2-symmetric capacities.
    ///
    /// Blocks are consecutive: sizes 2 and 3 mean {1, 2} and {3, 4, 5}. The sizes sum to at most
    /// 20, and the product of each size plus one is at most 65,536. Rows have all 2^n values.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for no blocks or an empty one, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past either limit.
    pub fn block_symmetric(block_sizes: &[u32], seed: u64) -> Result<Self> {
        let n = criteria_in(block_sizes)?;
        let profiles = Profiles::count(block_sizes);
        if profiles > MAX_PROFILES {
            return Err(Error::limit(format!(
                "block_sizes is {block_sizes:?}, which gives {profiles} distinct values; the product of each size \
                 plus one must be at most {MAX_PROFILES}"
            )));
        }
        // One bit at the end of each block names the partition, n with it.
        let partition =
            block_sizes.iter().rev().fold(0, |later, size| (later << 1 | 1) << (size - 1));
        let key = Key::new(seed, Purpose::BlockSymmetric, partition);
        let coupling = Coupling::new(Profiles::new(block_sizes)?, key, simd::level()?);
        let recipe = Recipe::BlockSymmetric { partition: partition.into() };
        Self::from_generator(n, Box::new(coupling), recipe, seed)
    }
}

fn criteria_in(block_sizes: &[u32]) -> Result<u32> {
    if block_sizes.is_empty() {
        return Err(Error::invalid("block_sizes is empty; it must have at least one block"));
    }
    (1..).zip(block_sizes).try_fold(0_u32, |n, (block, &size)| match n.saturating_add(size) {
        _ if size == 0 => Err(Error::invalid(format!("block {block} of block_sizes is 0; it must be at least 1"))),
        total @ ..=MAX_CRITERIA => Ok(total),
        _ => Err(Error::limit(format!(
            "block {block} of block_sizes is {size}, after {n} criteria; the sizes must sum to at most {MAX_CRITERIA}"
        ))),
    })
}
