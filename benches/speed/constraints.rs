//! Speed of constraints.

pub fn run() {}
