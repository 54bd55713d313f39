export Recommendation, recommend

# What each criterion or group adds to a lead. Its names are indices too.
struct Reasons <: AbstractVector{Float64}
    names::Vector{String}
    amounts::Vector{Float64}
end

Reasons(found::Sheet) = Reasons(found.row_names, found.numbers[:, 1])

Base.size(reasons::Reasons)::Tuple{Int} = size(reasons.amounts)
Base.getindex(reasons::Reasons, place::Int)::Float64 = reasons.amounts[place]
Base.getindex(reasons::Reasons, name::Name)::Float64 = reasons[place_of(name, reasons.names)]

Base.show(io::IO, ::MIME"text/plain", reasons::Reasons)::Nothing =
    print_report(io, cells("reasons", hcat(reasons.amounts), (:reason,), reasons.names))

"""
    Recommendation

The result of [`recommend`](@ref). To display it gives its report, and `serialize` saves it.

| field | holds |
|:--|:--|
| `verdict` | `:certain`, `:likely` or `:open` |
| `choice` | the name of the alternative to take if one had to choose now |
| `rival` | that of its closest rival, or `nothing` if there is no other alternative |
| `question` | two names to ask about, or `nothing` if the verdict is `:certain` |
| `regret` | the most by which the choice can fall behind |
| `chances` | for each `alternative`, whether it `can_win`, and its share of first places as `uniform_share` and `wide_share` |
| `second_opinion` | the law of `wide_share`: "uneven criteria", "uneven groups" or `nothing` |
| `capacity` | the mean of the drawn capacities that put the choice first; Moebius values if `form` is `:two_additive` |
| `reasons[name]`, `group_reasons[name]` | what a criterion or a group adds to the lead of the choice over its rival, under that capacity |
| `importance` | for each row of [`shapley_ranges`](@ref), the `mean` of the draws and the `low` and `high` ends of their middle 95%, beside the `least` and `greatest` that is allowed |

`chances` and `importance` are named tuples of columns, which DataFrames.jl and CSV.jl take. `summary`
gives the first, and [`long_form`](@ref) the reasons too.
"""
struct Recommendation
    verdict::Symbol
    choice::String
    rival::Union{String,Nothing}
    question::Union{NTuple{2,String},Nothing}
    regret::Float64
    chances::NamedTuple
    second_opinion::Union{String,Nothing}
    capacity::Vector{Float64}
    reasons::Reasons
    group_reasons::Reasons
    importance::NamedTuple
    form::Symbol
    report::String
end

"""
    recommend(constraints; seed = rand(UInt64), scores, alternatives, within) -> Recommendation

One step of a sitting: the alternative to take, how sure that is and why, and the question to ask next.
Give the answer to [`add_preference!`](@ref), and call it again. That ends in `:certain`.

The verdict is `:certain` if no capacity that agrees with the statements puts another alternative ahead.
It is `:likely` if the choice comes first under at least 97% of uniform compatible capacities, and of
those of a *second opinion*. That one gives the criteria, and any groups, uneven weights, since the
uniform law makes them nearly equal. Anything else is `:open`. A likely choice was wrong for a few in a
hundred simulated decision makers, so go on to `:certain` when much is at stake.

A seed names one result within a minor version of the library. The other arguments are those of
[`necessary_preferences`](@ref). The seed, or the table of scores, may be the second argument instead.

```julia
said = Constraints((car = ["city", "family", "van"], price = [9, 6, 5], comfort = [3, 7, 4]))
advice = recommend(said; seed = 1)
add_preference!(said, advice.question...)
recommend(said; seed = 1).verdict
```
"""
function recommend(constraints::Union{Constraints,ScoreTable}; seed::Real = rand(UInt64),
                   scores::Any = nothing, alternatives::Union{AbstractVector,Nothing} = nothing,
                   within::OptionalName = nothing)::Recommendation
    set = Constraints(constraints)
    given = arguments(; scores = table_to_compare(set, scores, alternatives), within)
    whole_seed = as_whole(UInt64, "seed", seed)
    advice = closing(opened(set)) do object
        return made(:recommendation, capgen_recommend, object, whole_seed, length(given), given)
    end
    return closing(advice) do object
        return Recommendation(unsafe_load(Ptr{CRecommendation}(object.pointer)), set.form)
    end
end

recommend(constraints::Union{Constraints,ScoreTable}, scores::Any; settings...)::Recommendation =
    recommend(constraints; scores, settings...)

recommend(constraints::Union{Constraints,ScoreTable}, seed::Real; settings...)::Recommendation =
    recommend(constraints; seed, settings...)

string_or_nothing(text::Ptr{UInt8})::Union{String,Nothing} =
    text == C_NULL ? nothing : unsafe_string(text)

function Recommendation(advice::CRecommendation, form::Symbol)
    question = advice.question == C_NULL ? nothing : Tuple(strings_at(advice.question, 2))
    chances = columns_of(Sheet(advice.chances), :alternative)
    importance = Sheet(advice.importance)
    return Recommendation(
        Symbol(unsafe_string(advice.verdict)), unsafe_string(advice.choice),
        string_or_nothing(advice.rival), question, advice.regret,
        merge(chances, (can_win = Vector{Bool}(chances.can_win),)),
        string_or_nothing(advice.second_opinion), vec(Sheet(advice.capacity).numbers),
        Reasons(Sheet(advice.reasons)), Reasons(Sheet(advice.group_reasons)),
        merge(columns_of(importance, :criterion), parent_column(notes_of(importance))),
        form, unsafe_string(advice.report))
end

Base.show(io::IO, advice::Recommendation)::Nothing =
    print(io, "Recommendation(", repr(advice.choice), ", ", advice.verdict, ")")

Base.show(io::IO, ::MIME"text/plain", advice::Recommendation)::Nothing = print(io, advice.report)

Base.summary(advice::Recommendation)::NamedTuple = advice.chances

"""
    long_form(advice::Recommendation, which = :chances) -> NamedTuple

`:chances`, `:importance` or `:reasons` as a named tuple of columns. Those of the reasons are
`criterion`, `is_group` and `reason`.
"""
function long_form(advice::Recommendation, which::Symbol = :chances)::NamedTuple
    as_choice("which", which, (:chances, :importance, :reasons))
    which == :reasons || return getfield(advice, which)
    criterion = [advice.reasons.names; advice.group_reasons.names]
    is_group = [place > length(advice.reasons) for place in eachindex(criterion)]
    return (; criterion, is_group, reason = [advice.reasons.amounts; advice.group_reasons.amounts])
end
