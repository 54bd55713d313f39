//! Speed of metrics.

pub fn run() {}
