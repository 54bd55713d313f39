export Constraints, conflict, statement_texts

"""
    Constraints(n; form = :general)
    Constraints(criteria; form = :general, groups)
    Constraints(table; form = :general, criteria, alternatives, groups)

What a decision maker has said about a capacity, for [`compatible_sampler`](@ref). Give the number
of criteria, their names, a [`score_table`](@ref), or a table of scores as for
[`acceptability`](@ref); the keywords name the columns and rows of a matrix. `form` is `:general`,
for up to 10 criteria, or `:two_additive`, for up to 30.

Each `add_` function adds statements and returns the set. A criterion is its name or its number from
1. An alternative is its name in the table, or the vector or named tuple of its scores; beside a
`score_table`, those are measurements. Vectors of criteria or alternatives, and tables, make one
statement for each element, and a single argument serves them all. If one is refused, none is added.

A group of the [`score_table`](@ref), or of `groups`, may stand for a criterion among its siblings. With
`within`, a statement compares alternatives on the criteria of that group alone, or its members.

A set is a plain value: `copy`, `deepcopy`, `==` and `serialize` work, `length` counts its
statements, and `deleteat!` removes some. The fields `n`, `form`, `criteria` and `scores` may be read.

```julia
said = Constraints([:price, :comfort, :speed])
add_importance!(said, :price, [:comfort, :speed]; margin = 0.05)
add_preference!(said, [9, 3, 4], [6, 7, 5])
sample_capacities(compatible_sampler(said; seed = 1), 1000)
```
"""
struct Constraints
    n::Int
    form::Symbol
    criteria::Vector{String}
    scores::Union{ScoreTable,Nothing}
    saved::Vector{UInt8}
end

function Constraints(table::Object, form::Symbol, has_rows::Bool)
    set = made(:constraints, :constraints_on, table, as_choice("form", form, constant_names(:form)))
    scores = ScoreTable(table)
    return Constraints(size(scores, 2), form, scores.criteria, has_rows ? scores : nothing, save(set))
end

Constraints(n::Real; form::Symbol = :general, groups::Any = nothing)::Constraints =
    Constraints(new_scores(; n = as_n(n), groups), form, false)

Constraints(criteria::Union{AbstractVector{<:Name},Tuple{Vararg{Name}}}; form::Symbol = :general,
            groups::Any = nothing)::Constraints =
    Constraints(new_scores(; criteria, groups), form, false)

function Constraints(table::Any; form::Symbol = :general, criteria::Any = nothing, groups::Any = nothing,
                     alternatives::Union{AbstractVector,Nothing} = nothing)::Constraints
    names = as_names(criteria isa ScoreTable ? criteria.criteria : criteria)
    return Constraints(scores_on(table, names, alternatives; groups), form, true)
end

Constraints(set::Constraints)::Constraints =
    Constraints(set.n, set.form, set.criteria, set.scores, copy(set.saved))

# A set of the library with the same statements.
opened(set::Union{Constraints,ScoreTable})::Object = Object(:constraints, Constraints(set).saved)

# Lets `change` have such a set, and keeps the result.
function change!(change::Function, set::Constraints)::Constraints
    copy!(set.saved, closing(object -> (change(object); save(object)), opened(set)))
    return set
end

analyse(set::Union{Constraints,ScoreTable}, analysis::String; settings...)::NamedTuple =
    closing(own -> sheet(:constraints_analyse, own, analysis, arguments(; settings...)), opened(set))

"""
    conflict(constraints) -> Vector{Int}

The numbers of statements that contradict one another, and no longer do without any one of them.
It is empty if all statements can hold. `statement_texts(said)[conflict(said)]` puts them in words.
"""
conflict(set::Constraints)::Vector{Int} = vec(analyse(set, "conflict").numbers)

"""
    statement_texts(constraints) -> Vector{String}

Each statement in words, such as "price is more important than speed".
"""
statement_texts(set::Constraints)::Vector{String} = analyse(set, "statements").row_names

Base.length(set::Constraints)::Int = length(statement_texts(set))

Base.broadcastable(set::Constraints)::Ref = Ref(set)

function Base.deleteat!(set::Constraints, numbers::Union{Integer,AbstractVector{<:Integer}})::Constraints
    for number in (eltype(numbers) == Bool ? numbers : setdiff(numbers, 1:length(set)))
        refuse("a number of a statement", number, "from 1 to $(length(set))")
    end
    indices = sort!(Int.(unique(numbers)) .- 1; rev = true)
    return change!(own -> foreach(index -> call(:constraints_remove, own, index), indices), set)
end

Base.copy(set::Constraints)::Constraints = Constraints(set)

Base.:(==)(a::Constraints, b::Constraints)::Bool = a.saved == b.saved

Base.hash(set::Constraints, seed::UInt)::UInt = hash(set.saved, seed)

Base.show(io::IO, set::Constraints)::Nothing = print(
    io, "Constraints($(set.n) criteria, $(length(set)) statement$(length(set) == 1 ? "" : "s"))")

Base.show(io::IO, ::MIME"text/plain", set::Constraints)::Nothing =
    print(io, text_of(:constraints_report, opened(set)))
