export cardinality_order, to_cardinality_order, from_cardinality_order, check_capacities

# 2^n, for an n within the limits.
subset_count(n::Real)::Int = result_of(Csize_t, :buffer_length, as_n(n), 1)

"""
    cardinality_order(n) -> Vector{UInt32}

The `2^n` masks by size, and lexicographic within a size: the order of kappalab. The integrals and
indices of fmtools take mask order.
"""
cardinality_order(n::Real)::Vector{UInt32} =
    filled!(zeros(UInt32, subset_count(n)), :cardinality_order, as_n(n))

"""
    to_cardinality_order(capacities)

A copy of a capacity, or of a matrix with one a column, moved from mask order to cardinality order.
"""
to_cardinality_order(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    filled!(Array{Float64}(capacities), :to_cardinality_order, shape("capacities", capacities)...)

"""
    from_cardinality_order(capacities)

The inverse of [`to_cardinality_order`](@ref).
"""
from_cardinality_order(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    filled!(Array{Float64}(capacities), :from_cardinality_order, shape("capacities", capacities)...)

"""
    check_capacities(capacities; tolerance = 0)

Throw a [`CapGenError`](@ref) unless every column is a capacity, to within `tolerance`. The message
names the subsets at fault, and calls column `i` "row `i`", as the library does in every language.
"""
check_capacities(capacities::AbstractVecOrMat{<:Real}; tolerance::Real = 0)::Nothing =
    call(:check_capacities, shape("capacities", capacities)..., as_doubles(capacities),
         Float64(tolerance))
