"""
Random capacities, and measures of how uniform they are.

- To draw capacities, start with [`sample_capacities`](@ref).
- To judge any generator of them, use [`assess`](@ref).
- To choose among alternatives, make a [`score_table`](@ref), collect the decision maker's answers in
  [`Constraints`](@ref), and call [`recommend`](@ref).

A capacity on `n` criteria is a column of `2^n` values. The value of a subset is at index 1 + its
bit mask, where bit `i - 1` stands for criterion `i`.
"""
module CapGen

using Libdl: Libdl
using Random: Random, AbstractRNG
using Serialization: Serialization, AbstractSerializer
import Serialization: deserialize, serialize

# The work is done in the library. To compile a method anew for each mix of types would only make
# users wait.
@nospecialize
Base.Experimental.@optlevel 1

# Each file exports its own names.
include("library.jl")
include("signatures.jl")
include("errors.jl")
include("progress.jl")
include("calls.jl")
include("objects.jl")
include("arguments.jl")
include("tables.jl")
include("elements.jl")
include("sheets.jl")

include("score_table.jl")
include("buffers.jl")
include("metrics.jl")
include("assessment.jl")
include("sampler.jl")
include("sample.jl")
include("arithmetic.jl")
include("random.jl")
include("constraints.jl")
include("statements.jl")
include("compatible.jl")
include("acceptability.jl")
include("necessary.jl")
include("leads.jl")
include("recommend.jl")
include("saving.jl")
include("earlier_releases.jl")
include("precompile.jl")

end
