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

# A set that is refused at its first use.
lost_constraints(n::Int, form::Symbol)::Constraints =
    Constraints(n, form, as_names(1:n), nothing, UInt8[])

function deserialize(stream::AbstractSerializer, ::Type{Constraints})::Constraints
    old = deserialize(stream)
    if old isa Handle
        n, form = fields(stream, 2)
        return lost_constraints(n, form)
    end
    if any(statement -> statement.kind == "lost", old.statements)
        return lost_constraints(length(old.criteria), old.form)
    end
    set = Constraints(something(old.scores, old.criteria); old.form)
    for statement in old.statements
        state!(set, statement.kind; numbers = statement.arguments, worded = statement.text)
    end
    return set
end

function deserialize(stream::AbstractSerializer, ::Type{Sampler})::Sampler
    old = deserialize(stream)
    lost = Object(:sampler, UInt8[])
    if old isa Handle
        n, row_length = fields(stream, 2)
        return Sampler(lost, n, row_length, :unknown, [])
    end
    # To load it says that its contents are lost.
    old.kind == :lost && return Sampler(loaded(lost))
    kind = string(old.kind)
    if old.kind in (:compatible, :constrained)
        return new_sampler(kind, old.seed, old.threads, opened(only(old.arguments)); old.version)
    end
    names = old.kind == :block_symmetric ? (:block_sizes,) : (:n, :method, :steps)
    settings = [name => value for (name, value) in zip(names, old.arguments)]
    return new_sampler(kind, old.seed, old.threads; old.criteria, settings...)
end
