export compatible_sampler, constrained_sampler, diagnostics

"""
    compatible_sampler(constraints; seed = rand(UInt64), threads = 0) -> Sampler
    compatible_sampler(constraints, seed; threads = 0)

Uniform capacities among those that satisfy the [`Constraints`](@ref), in their form. A pilot picks
the cheapest sound way: see [`diagnostics`](@ref). A seed names one sequence within a minor version
of the library. `threads` limits the pilot too.

Throws a [`CapGenError`](@ref) with status `:infeasible` if the statements contradict one another,
and `:not_mixed` if a chain is needed and cannot be shown to mix.

Warns of statements that can hold only as equalities. That comes of a cycle with margins of 0, or of
preferring a dominated alternative, and is nearly always a mistake. Where a tie is meant, say so with
[`add_indifference!`](@ref) or [`add_equal_importance!`](@ref).
"""
function compatible_sampler(constraints::Union{Constraints,ScoreTable};
                            seed::Real = rand(UInt64), threads::Real = 0)::Sampler
    return closing(set -> new_sampler("compatible", seed, threads, set), opened(constraints))
end

function compatible_sampler(constraints::Union{Constraints,ScoreTable}, seed::Real;
                            threads::Real = 0)::Sampler
    return compatible_sampler(constraints; seed = seed, threads = threads)
end

"""
    constrained_sampler(constraints; seed = rand(UInt64), threads = 0) -> Sampler

Superseded by [`compatible_sampler`](@ref), which has the same law and is far faster. A seed of this
one names the same sequence in every release. It takes no family, and at most 65536 divided by the
length of a capacity statements. It does not warn of statements that collapse.
"""
function constrained_sampler(constraints::Union{Constraints,ScoreTable};
                             seed::Real = rand(UInt64), threads::Real = 0)::Sampler
    return closing(set -> new_sampler("constrained", seed, threads, set), opened(constraints))
end

"""
    diagnostics(sampler) -> NamedTuple

The `way` that a sampler under statements took, and its figures. Those of another way are `NaN`.

| `way` | figures |
|:--|:--|
| `:direct` | none: a family has an exact sampler |
| `:rejection` | `acceptance_rate` |
| `:billiard`, `:chain` | the worst `r_hat`, `effective_sample_size` and `tail_effective_sample_size` of its pilot; `burn_in` and `thinning`, in flights or sweeps |
| `:single_point` | none: the statements leave one capacity |

For a [`compatible_sampler`](@ref), `collapsed` has the numbers of the statements that it warned of.
"""
function diagnostics(sampler::Sampler)::NamedTuple
    way, names = result_of(UInt32, :sampler_way, sampler), constant_names(:diagnostic)
    figures = (result_of(Float64, :sampler_diagnostic, sampler, UInt32(i - 1)) for i in eachindex(names))
    found = (; way = constant_names(:way)[way+1], zip(names, figures)...)
    count, indices = Ref{Csize_t}(), zeros(Csize_t, 1000)
    # It is refused for a constrained sampler, which does not look for them.
    status = c_call(c_function(:capgen_sampler_collapsed), (sampler.object, count, indices))
    return status == 0 ? (; found..., collapsed = Int.(indices[1:count[]]) .+ 1) : found
end
