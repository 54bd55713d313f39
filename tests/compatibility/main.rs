//! The Rust program of each release, which must compile and pass with every later one.

#[path = "1.0/program.rs"]
mod release_1_0;

#[path = "1.1/program.rs"]
mod release_1_1;

#[path = "1.2/program.rs"]
mod release_1_2;

#[path = "1.3/program.rs"]
mod release_1_3;
