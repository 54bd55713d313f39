//! Every speed and memory target, as a ratio within one run. Arguments pick sections by name.

mod acceptability;
mod constraints;
mod heap;
mod metrics;
mod sampling;
mod timing;

fn main() {
    let sections: [(&str, fn()); 4] = [
        ("sampling", sampling::run),
        ("metrics", metrics::run),
        ("constraints", constraints::run),
        ("acceptability", acceptability::run),
    ];
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in sections {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            run();
        }
    }
}
