export Sampler, block_symmetric_sampler, two_additive_sampler

"""
    Sampler(n; method = :two_layer, seed = rand(UInt64), steps = nothing, threads = 0, criteria)

The endless sequence of capacities on `n` criteria that `seed` names. Drawing from it does not
advance it: capacity `i` is the same, bit for bit, for every count, thread count and language.

| `method` | law | `n` up to |
|:--|:--|:--|
| `:two_layer` | nearly uniform, and fast | 20 |
| `:exact` | exactly uniform | 16 |
| `:markov`, `:bubley_dyer`, `:insertion` | Markov chains on linear extensions; too few `steps` bias them | 8, or 20 with `steps` |
| `:minimals_plus`, `:minimals` | a small and a larger bias, which `steps` of a chain after the draw reduce | 20 |
| `:random_node` | a strongly biased baseline | 20 |

`threads = 0` means the environment variable `CAPGEN_NUM_THREADS`, or else the cores available.
`criteria` names the criteria, so that the columns of a table are matched by name. A
[`score_table`](@ref) in place of `n` gives both.

The fields `n`, `criteria`, `form` and `row_length`, the number of values in a capacity, may be read.
Several tasks may draw from one sampler at once. It can be serialized, sent to a worker, or kept as a
constant of a precompiled package; it is then set up again.
"""
struct Sampler
    object::Object
    n::Int
    row_length::Int
    form::Symbol
    criteria::Vector{String}
end

function Sampler(object::Object)
    row_length = result_of(Csize_t, capgen_sampler_shape, object, Ref{UInt32}())
    names = part_of(made(:scores, capgen_sampler_scores, object), "scores").headings
    form = constant_names(:form)[result_of(UInt32, capgen_sampler_form, object)+1]
    return Sampler(object, length(names), row_length, form, names)
end

const Criteria = Union{AbstractVector,Tuple,ScoreTable,Nothing}

# Any kind of sampler, from the library's arguments. A score table may stand for `n` or `criteria`.
function new_sampler(kind::String, seed::Real, threads::Real, statements::Any = C_NULL;
                     n::Any = nothing, criteria::Criteria = nothing, settings...)::Sampler
    n = n isa ScoreTable ? as_table(n, "table") : n
    criteria = criteria isa ScoreTable ? as_table(criteria, "table") : as_names(criteria)
    given = arguments(; n, criteria, threads, settings...)
    seed = as_whole(UInt64, "seed", seed)
    object = made(:sampler, capgen_sampler_of_kind, kind, statements, seed, length(given), given)
    object.saved = save(object)
    object.threads = threads
    return Sampler(object)
end

function Sampler(n::Union{Real,ScoreTable}; method::Symbol = :two_layer, seed::Real = rand(UInt64),
                 steps::Union{Real,Nothing} = nothing, threads::Real = 0,
                 criteria::Criteria = nothing)::Sampler
    as_choice("method", method, constant_names(:method))
    return new_sampler("method", seed, threads; n, criteria, method, steps)
end

"""
    block_symmetric_sampler(block_sizes; seed = rand(UInt64), threads = 0, criteria) -> Sampler

Exactly uniform capacities whose value depends only on how many criteria a subset has from each
block. Two blocks give the 2-symmetric capacities.

Blocks are consecutive: `[2, 3]` means criteria 1 and 2, and criteria 3 to 5. The sizes sum to at
most 20, and `prod(block_sizes .+ 1)` is at most 65536. A capacity has all `2^n` values.
"""
function block_symmetric_sampler(block_sizes::AbstractVector{<:Real}; seed::Real = rand(UInt64),
                                 threads::Real = 0, criteria::Criteria = nothing)::Sampler
    return new_sampler("block_symmetric", seed, threads; block_sizes, criteria)
end

"""
    two_additive_sampler(n; seed = rand(UInt64), threads = 0, criteria) -> Sampler

Exactly uniform 2-additive capacities on up to 64 criteria. Each is compact: the `n(n+1)/2` Moebius
values of the criteria 1, ..., n and then of the pairs 12, 13, ..., 1n, 23, ...
"""
function two_additive_sampler(n::Union{Real,ScoreTable}; seed::Real = rand(UInt64),
                              threads::Real = 0, criteria::Criteria = nothing)::Sampler
    return new_sampler("two_additive", seed, threads; n, criteria)
end

passed(sampler::Sampler)::Object = passed(sampler.object)

Base.show(io::IO, ::MIME"text/plain", sampler::Sampler)::Nothing =
    print(io, text_of(capgen_sampler_description, sampler))

Base.show(io::IO, sampler::Sampler)::Nothing =
    print(io, "Sampler(", sampler.n, " criteria, ", sampler.row_length, " values a capacity)")

chunk_length(sampler::Sampler)::Int = result_of(Csize_t, capgen_sampler_chunk_length, sampler)
