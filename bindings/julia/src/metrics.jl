export centroid, histograms, kl_divergence, exact_centroid, squared_error
export exact_cdf, exact_density, exact_bin_probabilities, extension_count

"""
    centroid(capacities) -> Vector{Float64}

The mean of the columns, which must be capacities. [`assess`](@ref) gives its standard errors too.
"""
function centroid(capacities::AbstractVecOrMat{<:Real})::Vector{Float64}
    n, means = criteria_count("capacities", capacities), zeros(size(capacities, 1))
    @checked capgen_centroid(n::UInt32, size(capacities, 2)::Csize_t,
                             as_doubles(capacities)::Ptr{Float64}, means::Ptr{Float64})
    return means
end

# `bins`, if the histograms of `n` criteria may have that many.
function as_bins(n::Integer, bins::Real)::Int
    whole = as_whole(Int, "bins", bins)
    @checked capgen_histograms_length(n::UInt32, whole::Csize_t, Ref{Csize_t}()::Ref{Csize_t})
    return whole
end

"""
    histograms(capacities; bins = 20) -> Matrix{Int64}

The counts of each subset's values in `bins` equal bins of [0, 1], one subset a column.
"""
function histograms(capacities::AbstractVecOrMat{<:Real}; bins::Real = 20)::Matrix{Int64}
    n = criteria_count("capacities", capacities)
    counts = zeros(Int64, as_bins(n, bins), size(capacities, 1))
    @checked capgen_histograms(n::UInt32, size(capacities, 2)::Csize_t,
                               as_doubles(capacities)::Ptr{Float64}, size(counts, 1)::Csize_t,
                               counts::Ptr{Int64})
    return counts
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
    divergence = Ref{Float64}()
    @checked capgen_kl_divergence(length(p)::Csize_t, as_doubles(p)::Ptr{Float64},
                                  as_doubles(q)::Ptr{Float64}, divergence::Ref{Float64})
    return divergence[]
end

"""
    exact_centroid(n) -> Vector{Float64}

The mean of all capacities, for `n` up to 6.
"""
function exact_centroid(n::Real)::Vector{Float64}
    means = zeros(subset_count(n))
    @checked capgen_exact_centroid(as_n(n)::UInt32, means::Ptr{Float64})
    return means
end

"""
    squared_error(centroid) -> Float64

The sum of the squared differences between `centroid` and [`exact_centroid`](@ref).
"""
function squared_error(centroid::AbstractVector{<:Real})::Float64
    total = Ref{Float64}()
    @checked capgen_squared_error(criteria_count("centroid", centroid)::UInt32,
                                  as_doubles(centroid)::Ptr{Float64}, total::Ref{Float64})
    return total[]
end

"""
    exact_cdf(n, cardinality, points)

The probability that a subset of `cardinality` has a value of at most each of `points`, an array or
one number, in a uniform capacity. `n` is up to 6.
"""
function exact_cdf(n::Real, cardinality::Real, points::AbstractArray{<:Real})::Array{Float64}
    values = zeros(size(points))
    @checked capgen_exact_cdf(as_n(n)::UInt32, as_cardinality(cardinality)::UInt32,
                              length(points)::Csize_t, as_doubles(points)::Ptr{Float64},
                              values::Ptr{Float64})
    return values
end

exact_cdf(n::Real, cardinality::Real, point::Real)::Float64 = exact_cdf(n, cardinality, [point])[1]

"""
    exact_density(n, cardinality, points)

The derivative of [`exact_cdf`](@ref).
"""
function exact_density(n::Real, cardinality::Real, points::AbstractArray{<:Real})::Array{Float64}
    values = zeros(size(points))
    @checked capgen_exact_density(as_n(n)::UInt32, as_cardinality(cardinality)::UInt32,
                                  length(points)::Csize_t, as_doubles(points)::Ptr{Float64},
                                  values::Ptr{Float64})
    return values
end

exact_density(n::Real, cardinality::Real, point::Real)::Float64 =
    exact_density(n, cardinality, [point])[1]

"""
    exact_bin_probabilities(n, cardinality; bins = 20) -> Vector{Float64}

The probability of each of `bins` equal bins of [0, 1] under [`exact_cdf`](@ref). None is 0.
"""
function exact_bin_probabilities(n::Real, cardinality::Real; bins::Real = 20)::Vector{Float64}
    values = zeros(as_bins(1, bins))
    @checked capgen_exact_bin_probabilities(as_n(n)::UInt32, as_cardinality(cardinality)::UInt32,
                                            length(values)::Csize_t, values::Ptr{Float64})
    return values
end

as_cardinality(cardinality::Real)::UInt32 = as_whole(UInt32, "cardinality", cardinality)

"""
    extension_count(n) -> String

The number of linear extensions of the subsets of `n` criteria, up to 6, in decimal.
`parse(BigInt, extension_count(n))` makes a number of it.
"""
function extension_count(n::Real)::String
    digits = zeros(UInt8, 64)
    @checked capgen_extension_count(as_n(n)::UInt32, length(digits)::Csize_t, digits::Ptr{UInt8})
    return String(filter(!iszero, digits))
end
