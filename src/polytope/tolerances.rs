//! The tolerances of polytopes, their linear programs and their walks.
//!
//! Every variable lies from −1 to 1 and no factor of an inequality is larger than 1 in size, so they
//! are all on one scale. Each tier must lie well above the one before it:
//!
//! | about | what is that small |
//! |---|---|
//! | 10⁻¹⁴ | what is left of a sum that should have cancelled |
//! | 10⁻¹³ | the rounding in a point, after many steps |
//! | 10⁻¹⁰ | a contradiction that is forgiven |
//! | 10⁻⁹ | the thickness of a polytope that counts as flat |
//! | 10⁻⁷ | the slack of an inequality that may count as an equality, in a flat polytope |
//! | 10⁻⁵ | a thickness that needs no care |
//!
//! Where a tolerance judges bounds that people write, it is 1.37 times a power of ten, so that no round
//! number falls on it.

/// What is left of a rate that should have cancelled, along a direction of length 1.
pub(crate) const RESIDUE: f64 = 1e-14;
/// An entry that shrinks to this share of its parts has cancelled. That keeps vectors sparse.
pub(crate) const CANCELLED: f64 = 1e-13;
/// The least distance that can be told from rounding: the range of a function whose mixing can be
/// seen, a slack that is not closed, or the miss of an equality that is meant.
pub(crate) const RESOLUTION: f64 = 1e-13;
/// A violation, or a gain along an edge of length 1, that the simplex method puts down to rounding.
pub(crate) const ROUNDING: f64 = 2e-13;
/// How far the optimum of a linear program may be from the true one.
pub(crate) const OPTIMUM_ERROR: f64 = 1e-12;
/// The share by which a diagonal is raised, so that what rounding has left singular has a factor.
pub(crate) const TRACE: f64 = 1e-12;

/// The least rate to pivot on, along an edge of length 1.
pub(crate) const LEAST_PIVOT: f64 = 1e-11;
/// A smaller pivot costs so many digits that the edges should be made afresh.
pub(crate) const SAFE_PIVOT: f64 = 1e-6;
/// How far the simplex method moves its data in each round. The last is below [`ROUNDING`].
pub(crate) const PERTURBATIONS: [f64; 6] = [1e-7, 1e-9, 1e-11, 1e-12, 1e-13, 1e-13];
/// A contradiction this small is forgiven.
pub(crate) const FORGIVEN: f64 = 1e-10;
/// So is this much more for each unit of weight in its certificate, as each bound is rounded.
pub(crate) const FORGIVEN_PER_WEIGHT: f64 = 1e-15;

/// How far rounding may have moved a chain out of its region.
pub(crate) const DRIFT: f64 = 1e-9;
/// A function that changes more slowly than this along every direction is constant.
pub(crate) const LEAST_RATE: f64 = 1.37e-9;
/// A polytope with less margin than this is flat.
pub(crate) const LEAST_MARGIN: f64 = 1.37e-9;
/// In a flat polytope, an inequality that cannot have this much slack is an equality.
pub(crate) const LEAST_SLACK: f64 = 1.37e-7;
/// From this margin on, a walk soon finds the middle by itself.
pub(crate) const AMPLE_MARGIN: f64 = 1e-5;
/// If the squared length of a sum of normals is below this share of theirs, it has lost its digits.
pub(crate) const CANCELLATION: f64 = 1e-5;

const _: () = {
    assert!(RESIDUE < RESOLUTION && PERTURBATIONS[5] < ROUNDING && ROUNDING < OPTIMUM_ERROR);
    assert!(OPTIMUM_ERROR < FORGIVEN && FORGIVEN < DRIFT && DRIFT < LEAST_MARGIN);
    assert!(LEAST_MARGIN < LEAST_SLACK && LEAST_SLACK < AMPLE_MARGIN);
};

/// Those of the code that the [frozen](super::frozen) sampler shares. They never change.
pub(crate) mod frozen {
    /// A coefficient this small, relative to the numbers that it was made from, is rounding error.
    pub(crate) const NOISE: f64 = 16.0 * f64::EPSILON;
    /// What is left of an entry of a direction, or of a rate along it, that should have cancelled.
    pub(crate) const DIRECTION_RESIDUE: f64 = 1e-14;
    /// Lets a statement that all capacities meet with equality pass rejection in spite of rounding.
    pub(crate) const ACCEPTED_MISS: f64 = 1e-13;
    /// Keeps the rounding error in a rate from passing for a slab.
    pub(crate) const LEAST_ROOM: f64 = 1e-12;
}
