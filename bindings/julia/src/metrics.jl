export centroid, histograms, kl_divergence, exact_centroid, squared_error
export exact_cdf, exact_density, exact_bin_probabilities, extension_count

"""
    centroid(capacities) -> Vector{Float64}

The mean of the columns, which must be capacities. [`assess`](@ref) gives its standard errors too.
"""
function centroid(capacities::AbstractVecOrMat{<:Real})::Vector{Float64}
    n, count = shape("capacities", capacities)
    return filled!(zeros(size(capacities, 1)), capgen_centroid, n, count, as_doubles(capacities))
end

# `bins`, if the histograms of `n` criteria may have that many.
function as_bins(n::Integer, bins::Real)::Int
    result_of(Csize_t, capgen_histograms_length, n, as_whole(Int, "bins", bins))
    return bins
end

"""
    histograms(capacities; bins = 20) -> Matrix{Int64}

The counts of each subset's values in `bins` equal bins of [0, 1], one subset a column.
"""
function histograms(capacities::AbstractVecOrMat{<:Real}; bins::Real = 20)::Matrix{Int64}
    n, count = shape("capacities", capacities)
    counts = zeros(UInt64, as_bins(n, bins), size(capacities, 1))
    return filled!(counts, capgen_histograms, n, count, as_doubles(capacities), size(counts, 1))
end

"""
    kl_divergence(p, q) -> Float64

D(p ‖ q), the sum of `p log(p / q)`, for two histograms of counts or probabilities. A bin that is
empty in `p` adds nothing. A bin that is empty in `q` alone gives `Inf`. It is never `NaN`.
"""
function kl_divergence(p::AbstractVector{<:Real}, q::AbstractVector{<:Real})::Float64
    if length(q) != length(p)
        throw(DimensionMismatch("q has $(length(q)) bins; it must have $(length(p)), as p does"))
    end
    return result_of(Float64, capgen_kl_divergence, length(p), as_doubles(p), as_doubles(q))
end

"""
    exact_centroid(n) -> Vector{Float64}

The mean of all capacities, for `n` up to 6.
"""
exact_centroid(n::Real)::Vector{Float64} =
    filled!(zeros(subset_count(n)), capgen_exact_centroid, as_n(n))

"""
    squared_error(centroid) -> Float64

The sum of the squared differences between `centroid` and [`exact_centroid`](@ref).
"""
squared_error(centroid::AbstractVector{<:Real})::Float64 =
    result_of(Float64, capgen_squared_error, criteria_count("centroid", centroid), as_doubles(centroid))

"""
    exact_cdf(n, cardinality, points)

The probability that a subset of `cardinality` has a value of at most each of `points`, an array or
one number, in a uniform capacity. `n` is up to 6.
"""
exact_cdf(n::Real, cardinality::Real, points::AbstractArray{<:Real})::Array{Float64} =
    exact_law(capgen_exact_cdf, n, cardinality, points)

exact_cdf(n::Real, cardinality::Real, point::Real)::Float64 = exact_cdf(n, cardinality, [point])[1]

"""
    exact_density(n, cardinality, points)

The derivative of [`exact_cdf`](@ref).
"""
exact_density(n::Real, cardinality::Real, points::AbstractArray{<:Real})::Array{Float64} =
    exact_law(capgen_exact_density, n, cardinality, points)

exact_density(n::Real, cardinality::Real, point::Real)::Float64 =
    exact_density(n, cardinality, [point])[1]

"""
    exact_bin_probabilities(n, cardinality; bins = 20) -> Vector{Float64}

The probability of each of `bins` equal bins of [0, 1] under [`exact_cdf`](@ref). None is 0.
"""
function exact_bin_probabilities(n::Real, cardinality::Real; bins::Real = 20)::Vector{Float64}
    out = zeros(as_bins(1, bins))
    cardinality = as_cardinality(cardinality)
    return filled!(out, capgen_exact_bin_probabilities, as_n(n), cardinality, length(out))
end

function exact_law(f::Function, n::Real, cardinality::Real, points::AbstractArray)::Array{Float64}
    out = zeros(size(points))
    return filled!(out, f, as_n(n), as_cardinality(cardinality), length(out), as_doubles(points))
end

as_cardinality(cardinality::Real)::UInt32 = as_whole(UInt32, "cardinality", cardinality)

"""
    extension_count(n) -> String

The number of linear extensions of the subsets of `n` criteria, up to 6, in decimal.
`parse(BigInt, extension_count(n))` makes a number of it.
"""
function extension_count(n::Real)::String
    digits = zeros(UInt8, 64)
    call(capgen_extension_count, as_n(n), length(digits), digits)
    return String(filter(!iszero, digits))
end
