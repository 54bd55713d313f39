//! The figures that the paper prints. Subsets go in cardinality order.

/// The capacities in one of its samples.
pub const COUNT: u64 = 10_000;

/// For n from 1.
pub const EXTENSION_COUNTS: [&str; 6] = [
    "1",
    "2",
    "48",
    "1680384",
    "14807804035657359360",
    "141377911697227887117195970316200795630205476957716480",
];

/// At n = 4, for the 2-layer method and the Markov chain.
pub const DIVERGENCES: [[f64; 14]; 2] = [
    [
        0.6633, 0.6614, 0.6637, 0.6635, 0.1585, 0.1586, 0.1587, 0.1586, 0.1587, 0.1586, 0.0299,
        0.0300, 0.0299, 0.0299,
    ],
    [
        0.6658, 0.6698, 0.6597, 0.6650, 0.1595, 0.1593, 0.1595, 0.1593, 0.1596, 0.1593, 0.0303,
        0.0304, 0.0303, 0.0303,
    ],
];

pub struct Centroids {
    pub decimals: usize,
    /// The exact centroid, and the means of the 2-layer method and the Markov chain.
    pub means: [&'static [f64]; 3],
    /// Of those two means.
    pub squared_errors: [f64; 2],
}

pub const CENTROIDS_OF_3: Centroids = Centroids {
    decimals: 3,
    means: [
        &[0.298, 0.298, 0.298, 0.702, 0.702, 0.702],
        &[0.298, 0.298, 0.296, 0.703, 0.703, 0.702],
        &[0.297, 0.297, 0.297, 0.702, 0.703, 0.701],
    ],
    squared_errors: [6e-6, 5e-6],
};

pub const CENTROIDS_OF_4: Centroids = Centroids {
    decimals: 4,
    means: [
        &[0.181, 0.181, 0.181, 0.181, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.819, 0.819, 0.819, 0.819],
        &[
            0.1821, 0.1823, 0.1822, 0.1825, 0.5010, 0.5008, 0.5015, 0.5015, 0.5014, 0.5015, 0.8196,
            0.8201, 0.8204, 0.8200,
        ],
        &[
            0.1812, 0.1804, 0.1808, 0.1813, 0.5002, 0.5008, 0.5003, 0.5005, 0.5004, 0.5006, 0.8199,
            0.8200, 0.8201, 0.8204,
        ],
    ],
    squared_errors: [2147e-8, 705e-8],
};

/// The seconds of a method for one sample at n = 4 and 5.
pub const SECONDS: [(&str, [u32; 2]); 2] = [("2-layer", [2, 13]), ("Markov", [26, 265])];
