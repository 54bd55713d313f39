//! The C interface, and the only raw pointers: check, call the safe core, return a status.
//!
//! Every export trusts one thing, which the header states: a pointer that is not NULL leads to
//! as many items as the function documents, or to a live handle. The folders mirror those of the
//! core, and `build.rs` gives each file its place in the header.

#![allow(unsafe_code, non_camel_case_types)]

mod arguments;
mod constants;
mod float_state;
mod guard;
mod last_call;
mod names;
mod notices;
mod pointers;
mod progress;
mod saving;
mod start;
mod status;
mod thread_block;

mod capacity {
    pub(super) mod arithmetic;
    mod buffers;
}

mod decision {
    mod acceptability;
    mod analyses;
    mod necessary;
    mod recommendation;
}

mod metrics {
    mod assessment;
    mod exact;
    pub(super) mod measures;
    mod samples;
}

mod model {
    pub(super) mod constraints;
    mod contents;
    pub(super) mod statements;
}

mod sample {
    mod columns;
    pub(super) mod diagnostics;
    mod families;
    mod methods;
    mod recipe;
    pub(super) mod sampler;
    pub(super) mod under_statements;
}

mod superseded {
    mod samplers;
    mod statements;
    mod tables;
}

mod table {
    pub(super) mod cells;
    mod columns;
    pub(super) mod handle;
    mod scores;
}
