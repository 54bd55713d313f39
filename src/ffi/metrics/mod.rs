//! Measures of uniformity.

mod samples;

mod exact;
