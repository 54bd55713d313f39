export Acceptability, acceptability, long_form

"""
    Acceptability

The result of [`acceptability`](@ref).

| field | holds |
|:--|:--|
| `ranks[a, r]` | the share of capacities that give alternative `a` rank `r` |
| `pairwise[a, b]` | the share under which `a` beats `b` |
| `central[:, a]` | the mean of the capacities that put `a` first, as Moebius values if those are compact, or `NaN` if none did |
| `expected_ranks[a]` | the mean rank of `a` |
| `confidence[a]` | for uncertain scores, how often `a` is first under its central capacity |
| `mean_capacity` | the mean of all capacities |
| `standard_errors` | a named tuple with the same shapes as all of these |
| `deciding_question` | the names of the two alternatives to ask about in order to settle the winner, or `nothing` if one always came first or no answer would help |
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

`scores` is a [`score_table`](@ref), or a table of scores, with a row for each of up to 4096
alternatives. All criteria share one scale, on which higher is better. A first column of text names
the rows, or else `alternatives` does. Columns are matched by name if the sampler has names.

Scores may be uncertain. With the tables `lower` or `upper`, each capacity meets scores that are
independent and uniform in their intervals; a bound that is left out equals `scores`. With `draws`,
a vector of tables or an array of alternatives by criteria by draws, capacity `i` of the sampler
meets table `i`. Beside a score table these are measurements, and may go beyond its levels. Each
table may be a file, for which `decimal`, `separator`, `header`, `skip` and `encoding` are as in
`score_table`. `within` names a group of the score table, on whose criteria alone to compare.
Statements were read at the scores of the table, so one about an uncertain alternative gives a
warning, and no question is about a pair that they order there.

One alternative beats another if its integral is higher by more than `1e-11` times the sum of their
largest absolute scores. Its rank is 1 plus the number that beat it, so tied alternatives share the
better rank. The standard errors take the capacities to be independent. The shares describe the
sampler's law, and are no measure of how sure a winner is: see [`recommend`](@ref).

```julia
result = acceptability([9 3 4; 6 7 5; 2 6 10], Sampler(3; method = :exact, seed = 1), 10_000)
result.ranks[:, 1]  # how often each alternative comes first
```
"""
function acceptability(scores::Any, sampler::Sampler, count::Real; first::Real = 0,
                       alternatives::Union{AbstractVector,Nothing} = nothing, lower::Any = nothing,
                       upper::Any = nothing, draws::Any = nothing, within::OptionalName = nothing,
                       decimal::Any = nothing, separator::Any = nothing,
                       header::Union{Bool,Nothing} = nothing, skip::Union{Real,Nothing} = nothing,
                       encoding::OptionalName = nothing)::Acceptability
    total = as_whole(Int, "count", count)
    1 <= total <= 2^40 || refuse("count", count, "from 1 to 2^40")
    table = scores_on(scores, sampler.criteria, alternatives)
    given = arguments(; scores = table, lower = as_source(lower, "lower"),
                      upper = as_source(upper, "upper"), draws = as_draws(draws), within, decimal,
                      separator, header, skip, encoding)
    names = part_of(table, "scores")
    uncertain = lower !== nothing || upper !== nothing || draws !== nothing
    empty = made(:acceptability, capgen_acceptability_on, sampler, length(given), given)
    return closing(empty) do analysis
        chunk = result_of(Csize_t, capgen_acceptability_chunk_length, analysis, sampler)
        for_each_chunk(first, total, Int(chunk)) do start, _, length
            call(capgen_acceptability_add, analysis, sampler, start, length)
        end
        return Acceptability(analysis, names.row_names, names.headings, uncertain, within)
    end
end

as_draws(draws::AbstractVector)::Vector = [as_source(one, "draws") for one in draws]
as_draws(draws::AbstractArray{<:Any,3})::Vector = as_draws(collect(eachslice(draws; dims = 3)))
as_draws(::Nothing)::Nothing = nothing

function as_draws(::Any)::Union{}
    throw(ArgumentError("draws must be a vector of tables, or an array of alternatives by " *
                        "criteria by draws"))
end

function Base.merge(result::Acceptability, others::Acceptability...)::Acceptability
    if any(part -> part.alternatives != result.alternatives || part.criteria != result.criteria, others)
        throw(ArgumentError("the parts have other alternatives or criteria; they must agree"))
    end
    return closing(Object(:acceptability, result.totals)) do whole
        for other in others
            closing(Object(:acceptability, other.totals)) do part
                call(capgen_acceptability_merge, whole, part)
            end
        end
        uncertain = result.confidence !== nothing
        return Acceptability(whole, result.alternatives, result.criteria, uncertain, result.within)
    end
end

# The values that `f` writes, and their standard errors.
function estimates(f::Function, analysis::Object, size::Integer...)::NamedTuple
    values, errors = zeros(size), zeros(size)
    call(f, analysis, values, errors)
    return (; values, errors)
end

# The same for a matrix that has a row for each of `m` alternatives, as in the library.
square_estimates(f::Function, analysis::Object, m::Int)::NamedTuple =
    map(permutedims, estimates(f, analysis, m, m))

# The names of the two alternatives that `f` would ask about.
function question(f::Function, analysis::Object, names::Vector{String})::Union{Tuple,Nothing}
    one, other = filled!(zeros(Csize_t, 2), f, analysis)
    return one == other ? nothing : (names[one+1], names[other+1])
end

# The number of alternatives, of values in a capacity, and of capacities.
function shape_of(analysis::Object)::NamedTuple
    m, row_length, count = Ref{Csize_t}(), Ref{Csize_t}(), Ref{UInt64}()
    call(capgen_acceptability_shape, analysis, m, row_length, count)
    return (m = Int(m[]), row_length = Int(row_length[]), count = Int(count[]))
end

function Acceptability(analysis::Object, alternatives::Vector{String}, criteria::Vector{String},
                       uncertain::Bool, within::OptionalName)
    m, row_length, count = shape_of(analysis)
    if length(alternatives) != m
        throw(DimensionMismatch("there are $(length(alternatives)) alternatives; there must be $m"))
    end
    none = (values = nothing, errors = nothing)
    found = (
        ranks = square_estimates(capgen_acceptability_ranks, analysis, m),
        pairwise = square_estimates(capgen_acceptability_pairwise, analysis, m),
        central = estimates(capgen_acceptability_central, analysis, row_length, m),
        expected_ranks = estimates(capgen_acceptability_expected_ranks, analysis, m),
        mean_capacity = estimates(capgen_acceptability_mean_capacity, analysis, row_length),
        confidence = uncertain ? estimates(capgen_acceptability_confidence, analysis, m) : none,
    )
    values = map(both -> both.values, found)
    standard_errors = map(both -> both.errors, found)
    next_question = question(capgen_acceptability_next_question, analysis, alternatives)
    deciding_question = question(capgen_acceptability_deciding_question, analysis, alternatives)
    return Acceptability(values.ranks, values.pairwise, values.central, standard_errors, alternatives,
                         count, criteria, values.expected_ranks, values.mean_capacity,
                         values.confidence, next_question, save(analysis), deciding_question, within)
end

Base.show(io::IO, result::Acceptability)::Nothing =
    print(io, "Acceptability($(length(result.alternatives)) alternatives, $(result.count) capacities)")

ranks_of(result::Acceptability)::Cells = cells("ranks", result.ranks, (), result.alternatives)

function Base.show(io::IO, ::MIME"text/plain", result::Acceptability)::Nothing
    # Release 1.0 kept no totals.
    totals = isempty(result.totals) ? nothing : File(result.totals)
    print_report(io, ranks_of(result); result.count, result.criteria, result.confidence, result.within,
                 totals, width = displaysize(io)[2])
end

function Base.summary(result::Acceptability)::NamedTuple
    found = sheet(capgen_table_summary, ranks_of(result))
    columns = columns_of(found, :alternative, (:best_rank, :worst_rank))
    if result.confidence !== nothing
        columns = (; columns..., result.confidence)
    end
    order = sortperm(result.expected_ranks)
    return map(column -> column[order], columns)
end

"""
    long_form(result::Acceptability, which = :ranks) -> NamedTuple

`:ranks` or `:pairwise` as a named tuple of columns, which suits CSV.jl and DataFrames.jl. They are
`alternative`; `rank` or `other`; `acceptability` or `winning_index`; and `standard_error`.
"""
function long_form(result::Acceptability, which::Symbol = :ranks)::NamedTuple
    as_choice("which", which, (:ranks, :pairwise))
    names, m = result.alternatives, length(result.alternatives)
    by_row(matrix::Matrix{Float64})::Vector{Float64} = vec(permutedims(matrix))
    alternative = repeat(names; inner = m)
    standard_error = by_row(result.standard_errors[which])
    if which == :ranks
        rank = repeat(1:m, m)
        return (; alternative, rank, acceptability = by_row(result.ranks), standard_error)
    end
    other = repeat(names, m)
    return (; alternative, other, winning_index = by_row(result.pairwise), standard_error)
end
