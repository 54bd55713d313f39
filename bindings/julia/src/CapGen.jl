"""
Random capacities, and measures of how uniform they are. Start with [`sample_capacities`](@ref).

A capacity on `n` criteria is a column of `2^n` values. The value of a subset is at index 1 + its
bit mask, where bit `i - 1` stands for criterion `i`.
"""
module CapGen

using Libdl: Libdl
using Random: Random, AbstractRNG
using Serialization: Serialization, AbstractSerializer
import Serialization: deserialize, serialize

# Each file exports its own names.
foreach(name -> include("$name.jl"), [
    "library", "errors", "progress", "calls", "objects", "arguments", "tables", "score_table",
    "buffers", "metrics", "assessment", "sampler", "sample", "arithmetic", "random",
    "constraints", "statements", "compatible", "acceptability", "necessary", "leads",
    "saving", "earlier_releases",
])

end
