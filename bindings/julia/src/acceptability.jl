export Acceptability, acceptability, long_form

"""
    Acceptability

The result of [`acceptability`](@ref).

| field | holds |
|:--|:--|
| `ranks[a, r]` | the share of capacities that give alternative `a` rank `r` |
| `pairwise[a, b]` | the share under which `a` beats `b` |
| `central[:, a]` | the mean of the capacities that put `a` first, or `NaN` if none did |
| `expected_ranks[a]` | the mean rank of `a` |
| `confidence[a]` | for uncertain scores, how often `a` is first under its central capacity |
| `mean_capacity` | the mean of all capacities |
| `standard_errors` | a named tuple with the same shapes as all of these |
| `deciding_question` | the names of the two alternatives to ask about in order to settle the winner, or `nothing` if one always came first |
| `next_question` | the names of the two alternatives whose order is least certain, or `nothing` |
| `alternatives`, `criteria`, `count` | their names, and the number of capacities |

`summary` gives a row for each alternative, by rising mean rank, as a named tuple of columns.

`merge(parts...)` joins analyses of separate rows of one sampler, so that a cluster can share a job.
The result is that of one call, bit for bit. It refuses rows that overlap, and different scores,
statements or seeds.
"""
struct Acceptability
    ranks::Matrix{Float64}
    pairwise::Matrix{Float64}
    central::Matrix{Float64}
    standard_errors::NamedTuple
    alternatives::Vector{String}
    count::Int
    criteria::Vector{String}
    expected_ranks::Vector{Float64}
    mean_capacity::Vector{Float64}
    confidence::Union{Vector{Float64},Nothing}
    next_question::Union{NTuple{2,String},Nothing}
    # The analysis as the library saves it, for merging.
    totals::Vector{UInt8}
    deciding_question::Union{NTuple{2,String},Nothing}
    within::OptionalName
end

"""
    acceptability(scores, sampler, count; first = 0, alternatives, lower, upper, draws, within)

Stochastic acceptability analysis (SMAA): rank the alternatives by their Choquet integrals under
`count` capacities of any [`Sampler`](@ref). The capacities are streamed; Ctrl-C stops a long call.

`scores` is a [`score_table`](@ref), or any table that that takes, with a row for each of up to 4096
alternatives. All criteria share one scale, on which higher is better. A first column of text names
the rows, or else `alternatives` does. Columns are matched by name if the sampler has names.

Scores may be uncertain. With the tables `lower` or `upper`, each capacity meets scores that are
independent and uniform in their intervals; a bound that is left out equals `scores`. With `draws`,
a vector of tables or an array of alternatives by criteria by draws, capacity `i` of the sampler
meets table `i`. Beside a score table these are measurements, and may go beyond its levels. Each
table may be a file, whose mark `decimal` gives if need be. `within` names a group of the score table,
on whose criteria alone to compare.

One alternative beats another if its integral is higher by more than `1e-11` times the sum of their
largest absolute scores. Its rank is 1 plus the number that beat it, so tied alternatives share the
better rank. The standard errors take the capacities to be independent.

```julia
result = acceptability([9 3 4; 6 7 5; 2 6 10], Sampler(3; method = :exact, seed = 1), 10_000)
result.ranks[:, 1]  # how often each alternative comes first
```
"""
function acceptability(scores::Any, sampler::Sampler, count::Real; first::Real = 0,
                       alternatives::Union{AbstractVector,Nothing} = nothing, lower::Any = nothing,
                       upper::Any = nothing, draws::Any = nothing, within::OptionalName = nothing,
                       decimal::Any = nothing)::Acceptability
    total = as_whole(Int, "count", count)
    1 <= total <= 2^40 || refuse("count", count, "from 1 to 2^40")
    table = scores_on(scores, sampler.criteria, alternatives)
    given = arguments(; scores = table, lower = as_source(lower, "lower"),
                      upper = as_source(upper, "upper"), draws = as_draws(draws), within, decimal)
    return closing(made(:acceptability, :acceptability_on, sampler, given)) do analysis
        chunk = result_of(Csize_t, :acceptability_chunk_length, analysis, sampler)
        for_each_chunk(first, total, Int(chunk)) do start, _, length
            call(:acceptability_add, analysis, sampler, start, length)
        end
        names, uncertain = sheet(:scores_part, table, "scores"), any(!isnothing, (lower, upper, draws))
        return Acceptability(analysis, names.row_names, names.headings, uncertain, within)
    end
end

as_draws(draws::AbstractVector)::Vector = [as_source(one, "draws") for one in draws]
as_draws(draws::AbstractArray{<:Any,3})::Vector = as_draws(collect(eachslice(draws; dims = 3)))
as_draws(draws::Any)::Nothing = draws === nothing ? nothing : throw(ArgumentError(
    "draws must be a vector of tables, or an array of alternatives by criteria by draws"))

function Base.merge(result::Acceptability, others::Acceptability...)::Acceptability
    if length(unique(part -> (part.alternatives, part.criteria), [result, others...])) > 1
        throw(ArgumentError("the parts have other alternatives or criteria; they must agree"))
    end
    return closing(Object(:acceptability, result.totals)) do whole
        for other in others
            closing(part -> call(:acceptability_merge, whole, part), Object(:acceptability, other.totals))
        end
        uncertain = result.confidence !== nothing
        return Acceptability(whole, result.alternatives, result.criteria, uncertain, result.within)
    end
end

function Acceptability(analysis::Object, alternatives::Vector{String}, criteria::Vector{String},
                       uncertain::Bool, within::OptionalName)
    m, width = length(alternatives), Ref{Csize_t}()
    count = result_of(UInt64, :acceptability_shape, analysis, Ref{Csize_t}(), width)
    function estimates(name::Symbol, size::Integer...)::Tuple
        out = zeros(size)
        return (out, filled!(zeros(size), Symbol(:acceptability_, name), analysis, out))
    end
    function question(name::Symbol)::Union{Tuple,Nothing}
        pair = filled!(zeros(Csize_t, 2), Symbol(:acceptability_, name), analysis)
        return pair[1] == pair[2] ? nothing : Tuple(alternatives[pair .+ 1])
    end
    both = (ranks = permutedims.(estimates(:ranks, m, m)),
            pairwise = permutedims.(estimates(:pairwise, m, m)),
            central = estimates(:central, width[], m), expected_ranks = estimates(:expected_ranks, m),
            mean_capacity = estimates(:mean_capacity, width[]),
            confidence = uncertain ? estimates(:confidence, m) : (nothing, nothing))
    found = map(first, both)
    return Acceptability(found.ranks, found.pairwise, found.central, map(last, both), alternatives,
                         count, criteria, found.expected_ranks, found.mean_capacity, found.confidence,
                         question(:next_question), save(analysis), question(:deciding_question), within)
end

Base.show(io::IO, result::Acceptability)::Nothing =
    print(io, "Acceptability($(length(result.alternatives)) alternatives, $(result.count) capacities)")

ranks_of(result::Acceptability)::Cells = cells("ranks", result.ranks, (), result.alternatives)

function Base.show(io::IO, ::MIME"text/plain", result::Acceptability)::Nothing
    pair = indexin(collect(String, something(result.deciding_question, ())), result.alternatives)
    question = [result.alternatives[a] => result.pairwise[a, b] for (a, b) in zip(pair, reverse(pair))]
    print_report(io, ranks_of(result); result.count, result.criteria, result.confidence, result.within,
                 question, width = displaysize(io)[2])
end

function Base.summary(result::Acceptability)::NamedTuple
    columns = columns_of(sheet(:table_summary, ranks_of(result)), :alternative, 3:4)
    all = result.confidence === nothing ? columns : (; columns..., result.confidence)
    return map(column -> column[sortperm(result.expected_ranks)], all)
end

"""
    long_form(result::Acceptability, which = :ranks) -> NamedTuple

`:ranks` or `:pairwise` as a named tuple of columns, which suits CSV.jl and DataFrames.jl. They are
`alternative`; `rank` or `other`; `acceptability` or `winning_index`; and `standard_error`.
"""
function long_form(result::Acceptability, which::Symbol = :ranks)::NamedTuple
    by_rank, m = as_choice("which", which, (:ranks, :pairwise)) == 0, length(result.alternatives)
    headings = by_rank ? (:rank, :acceptability) : (:other, :winning_index)
    return NamedTuple{(:alternative, headings..., :standard_error)}((
        repeat(result.alternatives; inner = m), repeat(by_rank ? (1:m) : result.alternatives, m),
        vec(permutedims(getfield(result, which))), vec(permutedims(result.standard_errors[which]))))
end
