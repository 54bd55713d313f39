//! Stochastic acceptability analysis.
