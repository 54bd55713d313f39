//! The methods, and the sampler that each one names.

mod counting;
pub(super) mod coupling;
mod markov;
mod minimals;
mod packed;
mod random_node;
mod ranked;
mod two_layer;

use self::counting::Counting;
use self::coupling::Coupling;
use self::markov::{Chain, Kernel, Markov};
use self::minimals::{EQUAL_WEIGHTS, PLUS_WEIGHTS};
use self::random_node::RandomNode;
use self::ranked::{ExtensionSampler, Ranked};
use crate::Sampler;
use crate::lattice::down_sets::MAX_COUNTED_CRITERIA;
use crate::lattice::{Layers, Profiles, subset_count};
use crate::rng::{Key, Purpose};
use crate::sample::generator::Generator;
use crate::sample::recipe::Recipe;
use crate::{Error, MAX_CRITERIA, Result, simd};

pub(super) const MAX_EXACT_CRITERIA: u32 = 16;

/// A way to draw capacities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The 2-layer method of Grabisch, Labreuche and Sun: fast and nearly uniform. n up to 20.
    TwoLayer,
    /// Exactly uniform. n up to 16.
    Exact,
    /// The Karzanov-Khachiyan chain on linear extensions, with its default steps. n up to 8.
    Markov,
    /// The random node generator: a strongly biased baseline. n up to 20.
    RandomNode,
    /// Ranks a uniformly chosen maximal subset at each step: fast and biased. n up to 20.
    Minimals,
    /// Minimals with fixed weights, of Combarro and others: fast and nearly uniform. n up to 20.
    MinimalsPlus,
    /// The weighted swap chain of Bubley and Dyer, with its default steps. n up to 8.
    BubleyDyer,
    /// The insertion chain on linear extensions, with its default steps. n up to 8.
    Insertion,
}

impl Sampler {
    /// The sequence that `seed` names for `n` criteria and a method.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) past the limit of the [`Method`].
    pub fn new(n: u32, method: Method, seed: u64) -> Result<Self> {
        if method == Method::Exact && n > MAX_EXACT_CRITERIA {
            return Err(Error::limit(format!(
                "n is {n}; the exact method takes n from 1 to {MAX_EXACT_CRITERIA}. The 2-layer method is nearly \
                 uniform and goes up to {MAX_CRITERIA}"
            )));
        }
        subset_count(n)?;
        let key = |purpose| Key::new(seed, purpose, n);
        let chain = |kernel: Kernel| Self::with_steps(n, method, kernel.default_steps(n)?, seed);
        let generator = match method {
            Method::TwoLayer => two_layer::generator(n, key(Purpose::TwoLayer), simd::level()?)?,
            Method::Exact if n <= MAX_COUNTED_CRITERIA => {
                ranked(n, key(Purpose::Exact), Counting::of(n)?)?
            }
            Method::Exact => {
                let lattice = Profiles::new(&[1; MAX_EXACT_CRITERIA as usize][..n as usize])?;
                Box::new(Coupling::new(lattice, key(Purpose::Exact), simd::level()?))
            }
            Method::RandomNode => Box::new(RandomNode { n, key: key(Purpose::RandomNode) }),
            Method::Markov => return chain(Kernel::Swap),
            Method::BubleyDyer => return chain(Kernel::WeightedSwap),
            Method::Insertion => return chain(Kernel::Insertion),
            Method::Minimals | Method::MinimalsPlus => return Self::with_steps(n, method, 0, seed),
        };
        let recipe = Recipe::Method { method, steps: None };
        Self::from_generator(n, generator, recipe, seed)
    }

    /// The sequence of a method that runs a chain for `steps` steps for each capacity. n up to 20.
    ///
    /// The three Markov chains take from 1 to 2⁴⁰ in place of their default; too few bias the sample,
    /// and nothing warns of it. Minimals and Minimals Plus follow their draw with that many steps of
    /// the chain of Karzanov and Khachiyan, and by default with none. No other method takes steps.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for n = 0, a method that takes no
    /// steps, or a chain without any. [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if n or
    /// `steps` is too large.
    pub fn with_steps(n: u32, method: Method, steps: u64, seed: u64) -> Result<Self> {
        subset_count(n)?;
        let key = |purpose| Key::new(seed, purpose, n);
        let markov = |kernel, purpose| {
            let chain = Chain::new(kernel, steps, 1)?;
            ranked(n, key(purpose), Markov { chain, layers: Layers::new(n)? })
        };
        let minimals = |weights, purpose| {
            let chain = Chain::new(Kernel::Swap, steps, 0)?;
            minimals::generator(n, weights, chain, key(purpose), simd::level()?)
        };
        let generator = match method {
            Method::Markov => markov(Kernel::Swap, Purpose::Markov),
            Method::BubleyDyer => markov(Kernel::WeightedSwap, Purpose::BubleyDyer),
            Method::Insertion => markov(Kernel::Insertion, Purpose::Insertion),
            Method::Minimals => minimals(EQUAL_WEIGHTS, Purpose::Minimals),
            Method::MinimalsPlus => minimals(PLUS_WEIGHTS, Purpose::MinimalsPlus),
            Method::TwoLayer | Method::Exact | Method::RandomNode => Err(Error::invalid(format!(
                "steps is {steps}; only the methods markov, bubley_dyer, insertion, minimals and \
                 minimals_plus take steps"
            ))),
        }?;
        let recipe = Recipe::Method { method, steps: Some(steps) };
        Self::from_generator(n, generator, recipe, seed)
    }

    /// Superseded by [`Self::with_steps`], which gives the same rows for [`Method::Markov`].
    ///
    /// # Errors
    ///
    /// Those of [`Self::with_steps`].
    pub fn markov(n: u32, steps: u64, seed: u64) -> Result<Self> {
        Self::with_steps(n, Method::Markov, steps, seed)
    }
}

fn ranked<const LANES: usize>(
    n: u32,
    key: Key,
    extensions: impl ExtensionSampler<LANES>,
) -> Result<Box<dyn Generator>> {
    Ok(Box::new(Ranked { n, key, level: simd::level()?, extensions }))
}
