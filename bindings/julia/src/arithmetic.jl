export choquet, shapley, interactions, to_moebius, from_moebius, conjugate
export expand_two_additive

# The n of compact columns of `length` values, or 0 if there is none.
compact_criteria(length::Int)::UInt32 = something(findfirst(n -> n * (n + 1) == 2length, 1:64), 0)

# The n and the number of the form. No length fits both forms.
function shape_of(capacities::AbstractVecOrMat{<:Real})::Tuple{UInt32,UInt32}
    length = size(capacities, 1)
    length > 1 && ispow2(length) && return (criteria_count("capacities", capacities), 0)
    # A capacity that lacks the empty set can have the length of a compact one, but not its sum.
    n = compact_criteria(length)
    if n == 0 || any(total -> abs(total - 1) > 0.01, sum(capacities; dims = 1))
        throw(DimensionMismatch("capacities has $length values in a column; it must have 2^n, " *
                                "or n(n+1)/2 Moebius values that add up to 1"))
    end
    return (n, 1)
end

# `compute(values, count)` gives a column for each capacity, and a vector stays one. A column that is
# all NaN, as the central capacity of an alternative that never came first is, gives NaN.
function for_columns(compute::Function, capacities::AbstractVecOrMat)::VecOrMat{Float64}
    absent = [all(isnan, column) for column in eachcol(capacities)]
    values = any(absent) ? Array{Float64}(capacities) : as_doubles(capacities)
    any(absent) && (values[:, absent] .= [zeros(size(values, 1) - 1); 1])
    out = compute(values, length(absent))
    out[:, absent] .= NaN
    return capacities isa AbstractVector ? vec(out) : out
end

# The result of a C function that works in place, on `2^n` values.
function transformed(name::Symbol, argument::String, capacities::AbstractVecOrMat)::VecOrMat{Float64}
    n = criteria_count(argument, capacities)
    return for_columns(capacities) do values, count
        filled!(copyto!(new_result(Float64, 2^n, count), values), name, n, count)
    end
end

# The result of a C function that gives `rows(n)` numbers for each capacity in either form.
function batch(rows::Function, name::Symbol, capacities::AbstractVecOrMat, more...)::VecOrMat{Float64}
    n, form = shape_of(capacities)
    return for_columns(capacities) do values, count
        filled!(new_result(Float64, rows(Int(n)), count), name, n, form, count, values, more...)
    end
end

"""
    choquet(capacities, scores; criteria)

The Choquet integrals of `scores`, which may be negative or tied.

`capacities` is a vector or has one capacity a column: `2^n` values in mask order, or the compact
form of [`two_additive_sampler`](@ref). `scores` is a vector of `n`, or a table as for
[`acceptability`](@ref). Named scores are matched to `criteria`, if given, or else go in order.
Entry `[a, c]` of the result is for alternative `a` and capacity `c`; a vector drops its index.

Like all the arithmetic, it does not check monotonicity: see [`check_capacities`](@ref). A
capacity that is all `NaN` gives `NaN`.
"""
function choquet(capacities::AbstractVecOrMat{<:Real}, scores::Any;
                 criteria::Union{AbstractVector,Tuple} = ())::Union{Float64,VecOrMat{Float64}}
    n, single = shape_of(capacities)[1], is_row(scores)
    length(criteria) in (0, n) || throw(DimensionMismatch("criteria must have $n names, or none"))
    # Optimisers call this in a loop, and bare numbers leave nothing to find.
    table = if scores isa AbstractVector{<:Real} && length(scores) == n && all(isfinite, scores)
        as_doubles(scores)
    else
        names = as_names(isempty(criteria) ? (1:n) : criteria)
        given = scores_on(single ? as_row(scores, "scores", names) : scores, names)
        permutedims(sheet(:scores_part, given, "scores").numbers)
    end
    out = batch(_ -> size(table, 2), :choquet_batch, capacities, size(table, 2), table)
    return !single ? out : capacities isa AbstractVector ? out[1] : vec(out)
end

"""
    shapley(capacities)
    shapley(capacities, table; within) -> NamedTuple

The `n` Shapley values of a capacity, or a column of them for each column, in either form.

With a [`score_table`](@ref), the result has the `criterion` and the `value` of each row. Each of its
groups has a row too, for its value among its siblings. `within` a group, the rows are its members.
"""
shapley(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    batch(identity, :shapley_batch, capacities)

function shapley(capacities::AbstractVecOrMat{<:Real}, table::ScoreTable;
                 within::OptionalName = nothing)::NamedTuple
    n, form = shape_of(capacities)
    of(values::Any, count::Int)::NamedTuple =
        sheet(:scores_shapley, scores_on(table, as_names(1:n)), form, count, values, arguments(; within))
    value = for_columns((values, count) -> permutedims(of(values, count).numbers), capacities)
    return (; criterion = of(C_NULL, 0).headings, value)
end

"""
    interactions(capacities)

Like [`shapley`](@ref), but the interaction indices of the pairs 12, 13, ..., 1n, 23, ...
"""
interactions(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    batch(n -> binomial(n, 2), :interactions_batch, capacities)

"""
    to_moebius(capacities)

The Moebius transform of a vector of `2^n` values in mask order, or of each such column.
"""
to_moebius(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    transformed(:to_moebius, "capacities", capacities)

"""
    from_moebius(moebius)

The inverse of [`to_moebius`](@ref).
"""
from_moebius(moebius::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    transformed(:from_moebius, "moebius", moebius)

"""
    conjugate(capacities)

The conjugate `mu(N) - mu(N minus S)` of a vector of `2^n` values, or of each such column.
"""
conjugate(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    transformed(:conjugate, "capacities", capacities)

"""
    expand_two_additive(compact)

The `2^n` values of a compact 2-additive capacity, or of each such column, for `n` up to 20.
"""
function expand_two_additive(compact::AbstractVecOrMat{<:Real})::VecOrMat{Float64}
    n = compact_criteria(size(compact, 1))
    n > 0 || throw(DimensionMismatch(
        "compact has $(size(compact, 1)) values in a column; it must have n(n+1)/2"))
    return for_columns(compact) do values, count
        filled!(new_result(Float64, subset_count(n), count), :expand_two_additive, n, count, values)
    end
end
