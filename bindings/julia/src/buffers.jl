export cardinality_order, to_cardinality_order, from_cardinality_order, check_capacities

# 2^n, for an n within the limits.
subset_count(n::Real)::Int = result_of(Csize_t, capgen_buffer_length, as_n(n), 1)

"""
    cardinality_order(n) -> Vector{UInt32}

The `2^n` masks by size, and lexicographic within a size: the order of kappalab. The integrals and
indices of fmtools take mask order.
"""
cardinality_order(n::Real)::Vector{UInt32} =
    filled!(zeros(UInt32, subset_count(n)), capgen_cardinality_order, as_n(n))

"""
    to_cardinality_order(capacities)

A copy of a capacity, or of a matrix with one a column, moved from mask order to cardinality order.
"""
to_cardinality_order(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    reordered(capgen_to_cardinality_order, capacities)

"""
    from_cardinality_order(capacities)

The inverse of [`to_cardinality_order`](@ref).
"""
from_cardinality_order(capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64} =
    reordered(capgen_from_cardinality_order, capacities)

function reordered(f::Function, capacities::AbstractVecOrMat{<:Real})::VecOrMat{Float64}
    n, count = shape("capacities", capacities)
    return filled!(Array{Float64}(capacities), f, n, count)
end

"""
    check_capacities(capacities; tolerance = 0)

Throw a [`CapGenError`](@ref) unless every column is a capacity, to within `tolerance`. The message
names the subsets at fault, and calls column `i` "row `i`", as the library does in every language.
"""
function check_capacities(capacities::AbstractVecOrMat{<:Real}; tolerance::Real = 0)::Nothing
    n, count = shape("capacities", capacities)
    call(capgen_check_capacities, n, count, as_doubles(capacities), tolerance)
end
