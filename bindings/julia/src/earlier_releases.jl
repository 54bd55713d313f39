# Reads what releases 1.0 and 1.1 saved.

# Release 1.0 stored this in place of a sampler or a set of statements, and so lost their contents.
mutable struct Handle
    pointer::Ptr{Cvoid}
end

# The tag of an `Acceptability` of release 1.1.
struct SavedAcceptability end

fields(stream::AbstractSerializer, count::Int)::Vector = [deserialize(stream) for _ in 1:count]

deserialize(stream::AbstractSerializer, ::Type{ScoreTable})::ScoreTable =
    ScoreTable(fields(stream, 4)..., UInt8[])

deserialize(stream::AbstractSerializer, ::Type{NecessaryPreferences})::NecessaryPreferences =
    NecessaryPreferences(fields(stream, 4)..., nothing)

deserialize(stream::AbstractSerializer, ::Type{Assessment})::Assessment =
    Assessment(loaded(Object(:assessment, fields(stream, 1)...)))

deserialize(stream::AbstractSerializer, ::Type{Acceptability})::Acceptability =
    Acceptability(fields(stream, 6)...)

# The totals tell the deciding question.
function deserialize(stream::AbstractSerializer, ::Type{SavedAcceptability})::Acceptability
    result = Acceptability(deserialize(stream)..., nothing, nothing)
    return isempty(result.totals) ? result : merge(result)
end

# From the fields of release 1.0, which do not tell the mean capacity.
function Acceptability(ranks::AbstractMatrix, pairwise::AbstractMatrix, central::AbstractMatrix,
                       standard_errors::NamedTuple, alternatives::AbstractVector, count::Real)
    return Acceptability(ranks, pairwise, central, standard_errors, alternatives, count,
                         as_names(1:shape_of(central)[1]), ranks * axes(ranks, 2),
                         fill(NaN, size(central, 1)), nothing, nothing, UInt8[], nothing, nothing)
end

function deserialize(stream::AbstractSerializer, ::Type{Constraints})::Constraints
    old = deserialize(stream)
    lost(n::Int, form::Symbol)::Constraints = Constraints(n, form, string.(1:n), nothing, UInt8[])
    old isa Handle && return lost(fields(stream, 2)...)
    any(one -> one.kind == "lost", old.statements) && return lost(length(old.criteria), old.form)
    set = Constraints(something(old.scores, old.criteria); old.form)
    foreach(one -> state!(set, one.kind; numbers = one.arguments, worded = one.text), old.statements)
    return set
end

function deserialize(stream::AbstractSerializer, ::Type{Sampler})::Sampler
    old = deserialize(stream)
    old isa Handle && return Sampler(Object(:sampler, UInt8[]), fields(stream, 2)..., :unknown, [])
    old.kind == :lost && loaded(Object(:sampler, UInt8[]))
    start(statements...; settings...)::Sampler =
        new_sampler(string(old.kind), old.seed, old.threads, statements...; settings...)
    old.kind in (:compatible, :constrained) && return start(opened(only(old.arguments)); old.version)
    names = old.kind == :block_symmetric ? (:block_sizes,) : (:n, :method, :steps)
    return start(; old.criteria, (name => value for (name, value) in zip(names, old.arguments))...)
end
