export compatible_sampler, constrained_sampler, diagnostics

"""
    compatible_sampler(constraints; seed = rand(UInt64), threads = 0) -> Sampler
    compatible_sampler(constraints, seed; threads = 0)

Uniform capacities among those that satisfy the [`Constraints`](@ref), in their form. A pilot picks
the way: exact draws, rejection from them, or a Markov chain that has passed a test of mixing. See
[`diagnostics`](@ref). A seed names one sequence within a minor version of the library. `threads`
limits the pilot too. On many criteria, the uniform law makes all nearly equally important, so use
[`recommend`](@ref) to tell how sure a winner is.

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
    way = constant_names(:way)[result_of(UInt32, capgen_sampler_way, sampler)+1]
    names = constant_names(:diagnostic)
    figures = [result_of(Float64, capgen_sampler_diagnostic, sampler, i - 1) for i in eachindex(names)]
    found = (; way, zip(names, figures)...)
    count, indices = Ref{Csize_t}(), zeros(Csize_t, MAX_STATEMENTS)
    # It is refused for a constrained sampler, which does not look for them.
    capgen_sampler_collapsed(sampler.object, count, indices) == 0 || return found
    return (; found..., collapsed = Int.(indices[1:count[]]) .+ 1)
end
