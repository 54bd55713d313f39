export Constraints, conflict, statement_texts

const MAX_STATEMENTS = 1000

"""
    Constraints(n; form = :general)
    Constraints(criteria; form = :general, groups)
    Constraints(table; form = :general, criteria, alternatives, groups)

What a decision maker has said about a capacity, for [`recommend`](@ref) and the other analyses. Give
the number of criteria, their names, a [`score_table`](@ref), or a table of scores as for
[`acceptability`](@ref); the keywords name the columns and rows of a matrix. `form` is `:general`,
for up to 10 criteria, or `:two_additive`, for up to 30.

Each `add_` function adds statements and returns the set. A criterion is its name or its number from
1. An alternative is its name in the table, or the vector, named tuple or table row of its scores;
beside a `score_table`, those are measurements. Vectors of criteria or alternatives, and tables, make
one statement for each element, and a single argument serves them all. A margin or a bound may be a
named tuple, whose values go to the statements about those names. If one is refused, none is added.

A group of the [`score_table`](@ref), or of `groups`, may stand for a criterion among its siblings. With
`within`, a statement compares alternatives on the criteria of that group alone, or its members.
Results within a group are divided by its weight, and `relative = true` puts a margin or a tolerance in
that unit too. With `false` it stays undivided, as it does with a warning if `relative` is left out.

A set is a plain value: `copy`, `deepcopy`, `==` and `serialize` work, `length` counts its
statements, [`long_form`](@ref) gives them as data, and `deleteat!` removes some. The fields
`n`, `form`, `criteria` and `scores` may be read.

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
    number = as_choice("form", form, constant_names(:form))
    set = made(:constraints, capgen_constraints_on, table, number)
    scores = ScoreTable(table)
    return Constraints(size(scores, 2), form, scores.criteria, has_rows ? scores : nothing, save(set))
end

Constraints(n::Real; form::Symbol = :general, groups::Any = nothing)::Constraints =
    Constraints(new_scores(; n = as_n(n), groups), form, false)

Constraints(criteria::Union{AbstractVector{<:Name},Tuple{Vararg{Name}}}; form::Symbol = :general,
            groups::Any = nothing)::Constraints =
    Constraints(new_scores(; criteria, groups), form, false)

function Constraints(table::Any; form::Symbol = :general, criteria::Any = nothing,
                     groups::Any = nothing,
                     alternatives::Union{AbstractVector,Nothing} = nothing)::Constraints
    names = as_names(criteria isa ScoreTable ? criteria.criteria : criteria)
    return Constraints(scores_on(table, names, alternatives; groups), form, true)
end

Constraints(set::Constraints)::Constraints =
    Constraints(set.n, set.form, set.criteria, set.scores, copy(set.saved))

# A set of the library, the bytes that it saves, and its table of scores.
struct OpenSet
    object::Object
    saved::Vector{UInt8}
    table::Sheet
end

function OpenSet(saved::Vector{UInt8})
    object = loaded(Object(:constraints, saved))
    table = closing(own -> part_of(own, "scores"), made(:scores, capgen_constraints_scores, object))
    return OpenSet(object, saved, table)
end

function require_intact(set::Constraints, table::Sheet)::Nothing
    has_scores = set.scores === nothing ||
                 (set.scores.alternatives == table.row_names && set.scores.scores == table.numbers)
    has_scores && set.criteria == table.headings && return nothing
    throw(ArgumentError("the criteria or the scores of these constraints were changed; to change " *
                        "them, start a new set of statements"))
end

# A set of the library with the same statements.
function opened(set::Constraints)::Object
    open = OpenSet(set.saved)
    require_intact(set, open.table)
    return open.object
end

opened(table::ScoreTable)::Object = opened(Constraints(table))

# Lets `change` have such a set, and keeps the result. To load one makes each of its statements again,
# so the task keeps the last one open for the next change.
function change!(change::Function, set::Constraints)::Constraints
    storage = task_local_storage()
    open = pop!(storage, OpenSet, nothing)
    if open === nothing || open.saved != set.saved
        open === nothing || finalize(open.object)
        open = OpenSet(copy(set.saved))
    end
    require_intact(set, open.table)
    change(open.object)
    copy!(set.saved, save!(open.saved, open.object))
    storage[OpenSet] = open
    return set
end

function analyse(set::Union{Constraints,ScoreTable}, analysis::String; settings...)::Sheet
    given = arguments(; settings...)
    return closing(opened(set)) do object
        sheet(capgen_constraints_analyse, object, analysis, length(given), given)
    end
end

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

"""
    long_form(constraints) -> NamedTuple

The arguments that made each statement, one value a row, as the columns `statement`, `argument`,
`label`, `text` and `number`. The first row of a statement has its "kind". An alternative that is not
in the table has a row for each of its scores, labelled with the criterion. A ranking is its steps
and ties.
"""
function long_form(set::Constraints)::NamedTuple
    found = analyse(set, "elements")
    or_missing(text::String)::Union{String,Missing} = isempty(text) ? missing : text
    or_missing(number::Float64)::Union{Float64,Missing} = isnan(number) ? missing : number
    statement, label, value = 1, 2, 3
    return (statement = Int.(found.numbers[:, statement]), argument = found.row_names,
            label = or_missing.(found.texts[:, label]), text = or_missing.(found.texts[:, value]),
            number = or_missing.(found.numbers[:, value]))
end

Base.length(set::Constraints)::Int = length(statement_texts(set))

Base.broadcastable(set::Constraints)::Ref = Ref(set)

function Base.deleteat!(set::Constraints,
                        numbers::Union{Integer,AbstractVector{<:Integer}})::Constraints
    count = length(set)
    for number in numbers
        is_number = !(number isa Bool) && 1 <= number <= count
        is_number || refuse("a number of a statement", number, "from 1 to $count")
    end
    return change!(set) do object
        for number in sort!(unique(numbers); rev = true)
            call(capgen_constraints_remove, object, number - 1)
        end
    end
end

Base.copy(set::Constraints)::Constraints = Constraints(set)

# The first line of the saved bytes.
format_of(set::Constraints)::Vector{UInt8} = collect(Iterators.takewhile(!=(UInt8('\n')), set.saved))

# What release 1.2 saved of a set too, in a format that has no names for some statements.
function outline_of(set::Constraints)::Tuple
    isempty(set.saved) && return ()
    table = closing(object -> save(made(:scores, capgen_constraints_scores, object)), opened(set))
    return (set.form, table, statement_texts(set))
end

function Base.:(==)(a::Constraints, b::Constraints)::Bool
    return format_of(a) == format_of(b) ? a.saved == b.saved : outline_of(a) == outline_of(b)
end

Base.hash(set::Constraints, seed::UInt)::UInt = hash(outline_of(set), seed)

function Base.show(io::IO, set::Constraints)::Nothing
    count = length(set)
    print(io, "Constraints($(set.n) criteria, $count ", count == 1 ? "statement)" : "statements)")
end

Base.show(io::IO, ::MIME"text/plain", set::Constraints)::Nothing =
    print(io, text_of(capgen_constraints_report, opened(set)))
