//! Measures of uniformity.
