//! The score table: alternatives by criteria, with its names, its scale and its groups.

mod amendments;
mod beside;
pub(crate) mod copy;
pub(crate) mod directory;
pub(crate) mod groups;
pub(crate) mod levels;
pub(crate) mod making;
mod options;
pub(crate) mod outsiders;
mod report;
mod saved;
mod scale;
pub(crate) mod scoring;
mod table;
pub(crate) mod uncertain;

pub use directory::Subject;
pub use levels::ScoreTable;
pub use options::TableOptions;
pub(crate) use report::Extent;
pub use table::Scores;
