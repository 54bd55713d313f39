//! Measures of uniformity.

mod samples;

mod exact;

mod measures;

mod assessment;
