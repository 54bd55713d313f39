export Acceptability, acceptability

"""
    Acceptability

The result of [`acceptability`](@ref).

| field | holds |
|:--|:--|
| `ranks[a, r]` | the share of capacities that give alternative `a` rank `r` |
| `pairwise[a, b]` | the share under which `a` beats `b` |
| `central[:, a]` | the mean of the capacities that put `a` first, or `NaN` if none did |
| `standard_errors` | a named tuple with a matrix for each of these three |
| `alternatives`, `count` | the names of the alternatives, and the number of capacities |
"""
struct Acceptability
    ranks::Matrix{Float64}
    pairwise::Matrix{Float64}
    central::Matrix{Float64}
    standard_errors::NamedTuple{(:ranks, :pairwise, :central),NTuple{3,Matrix{Float64}}}
    alternatives::Vector{String}
    count::Int
end

"""
    acceptability(scores, sampler, count; first = 0, alternatives) -> Acceptability

Stochastic acceptability analysis (SMAA): rank the alternatives by their Choquet integrals under
`count` capacities of any [`Sampler`](@ref). The capacities are streamed; Ctrl-C stops a long call.

`scores` has a row for each of up to 4096 alternatives, and a column for each criterion. All
criteria share one scale, on which higher is better. `alternatives` names the rows.

One alternative beats another if its integral is higher by more than `1e-11` times the sum of their
largest absolute scores. Its rank is 1 plus the number that beat it, so tied alternatives share the
better rank. The standard errors take the capacities to be independent.

```julia
result = acceptability([9 3 4; 6 7 5; 2 6 10], Sampler(3; method = :exact, seed = 1), 10_000)
result.ranks[:, 1]  # how often each alternative comes first
```
"""
function acceptability(scores::AbstractMatrix{<:Union{Real,Missing}}, sampler::Sampler, count::Real;
                       first::Real = 0,
                       alternatives::AbstractVector = 1:size(scores, 1))::Acceptability
    labels, total = string.(alternatives), as_whole(Int, "count", count)
    1 <= total <= 2^40 || refuse("count", count, "from 1 to 2^40")
    check_score_table(scores, sampler.n, labels)
    m = length(labels)
    analysis = Handle(:capgen_acceptability_free) do out
        @checked capgen_acceptability_new(sampler::Ptr{Cvoid}, m::Csize_t,
                                          Matrix{Float64}(permutedims(scores))::Ptr{Float64},
                                          out::Ref{Ptr{Cvoid}})
    end
    try
        add_capacities!(analysis, sampler, first, total)
        return read_acceptability(analysis, sampler.row_length, labels, total)
    finally
        # The collector cannot see how large the tallies are, and might keep them for long.
        finalize(analysis)
    end
end

function check_score_table(scores::AbstractMatrix, n::Int, labels::AbstractVector)::Nothing
    rows, columns = size(scores)
    columns == n || throw(DimensionMismatch(
        "scores has $columns columns; it must have $n, one for each criterion"))
    length(labels) == rows || throw(DimensionMismatch(
        "alternatives has $(length(labels)) names; it must have $rows, one for each row of scores"))
    for (cell, score) in pairs(scores)
        if ismissing(score) || !isfinite(score)
            refuse("scores[$(cell[1]), $(cell[2])]", score, "a finite number")
        end
    end
    return nothing
end

function add_capacities!(analysis::Handle, sampler::Sampler, first::Real, count::Int)::Nothing
    chunk = Ref{Csize_t}()
    @checked capgen_acceptability_chunk_length(analysis::Ptr{Cvoid}, sampler::Ptr{Cvoid},
                                               chunk::Ref{Csize_t})
    for_each_chunk(first, count, Int(chunk[])) do start, _, length
        @checked capgen_acceptability_add(analysis::Ptr{Cvoid}, sampler::Ptr{Cvoid}, start::UInt64,
                                          length::Csize_t)
    end
end

function read_acceptability(analysis::Handle, row_length::Int, labels::AbstractVector,
                            count::Int)::Acceptability
    m = length(labels)
    ranks, pairwise, central = ((zeros(rows, m), zeros(rows, m)) for rows in (m, m, row_length))
    @checked capgen_acceptability_ranks(analysis::Ptr{Cvoid}, ranks[1]::Ptr{Float64},
                                        ranks[2]::Ptr{Float64})
    @checked capgen_acceptability_pairwise(analysis::Ptr{Cvoid}, pairwise[1]::Ptr{Float64},
                                           pairwise[2]::Ptr{Float64})
    @checked capgen_acceptability_central(analysis::Ptr{Cvoid}, central[1]::Ptr{Float64},
                                          central[2]::Ptr{Float64})
    values, errors = ((ranks = permutedims(ranks[part]), pairwise = permutedims(pairwise[part]),
                       central = central[part]) for part in 1:2)
    return Acceptability(values..., errors, labels, count)
end

function Base.show(io::IO, result::Acceptability)::Nothing
    print(io, "Acceptability(", length(result.alternatives), " alternatives, ", result.count,
          " capacities)")
end

function Base.show(io::IO, ::MIME"text/plain", result::Acceptability)::Nothing
    m = length(result.alternatives)
    mean_ranks = result.ranks * (1:m)
    shown, ranks = sortperm(mean_ranks)[1:min(m, 20)], 1:min(m, 8)
    width = maximum(textwidth, result.alternatives[shown])
    worst = round(100 * maximum(result.standard_errors.ranks); sigdigits = 2)
    println(io, "Rank acceptabilities (%) under $(result.count) capacities, ",
            "with standard errors of at most $worst")
    print(io, " "^width, lpad.(ranks, 6)..., "  mean rank")
    for a in shown
        print(io, "\n", rpad(result.alternatives[a], width),
              lpad.(share_text.(result.ranks[a, ranks]), 6)...,
              lpad(round(mean_ranks[a]; digits = 2), 11))
    end
    m > length(ranks) && print(io, "\nThe field `ranks` holds all $m alternatives and ranks.")
    return nothing
end

# "Never" and "always" differ from "rarely" and "nearly always", so rounding must not merge them.
function share_text(share::Float64)::String
    isinteger(share) && return string(100 * Int(share))
    percent = round(100 * share; digits = 1)
    return percent == 0 ? "<0.1" : percent == 100 ? ">99.9" : string(percent)
end
