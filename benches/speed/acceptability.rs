//! Speed of acceptability.

pub fn run() {}
