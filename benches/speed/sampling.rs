//! Speed of sampling.

pub fn run() {}
