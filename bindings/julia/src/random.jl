export Capacities

"""
    Capacities(n; method = :two_layer, steps = nothing)

The capacities on `n` criteria, as something to draw from with `rand`. The seed comes from the
generator. As with a multivariate distribution, `rand(rng, Capacities(n))` gives a vector,
`rand(rng, Capacities(n), count)` gives a matrix with one capacity a column, and
`rand!(rng, out, Capacities(n))` fills one.
"""
struct Capacities
    n::Int
    method::Symbol
    steps::Union{UInt64,Nothing}

    function Capacities(n::Real; method::Symbol = :two_layer, steps::Union{Real,Nothing} = nothing)
        # Refuses bad settings now, and not at the first draw.
        Sampler(n; method = method, steps = steps, seed = 0)
        return new(n, method, steps)
    end
end

Base.eltype(::Type{Capacities})::Type = Vector{Float64}

function seeded(rng::AbstractRNG, law::Capacities)::Sampler
    return Sampler(law.n; method = law.method, steps = law.steps, seed = rand(rng, UInt64))
end

function Random.rand(rng::AbstractRNG, law::Random.SamplerTrivial{Capacities})::Vector{Float64}
    return vec(rand(rng, law[], 1))
end

function Random.rand(rng::AbstractRNG, law::Capacities, count::Integer)::Matrix{Float64}
    return sample_capacities(seeded(rng, law), count)
end

Random.rand(law::Capacities, count::Integer)::Matrix{Float64} = rand(Random.default_rng(), law, count)

function Random.rand!(rng::AbstractRNG, out::T,
                      law::Capacities)::T where {T<:AbstractVecOrMat{Float64}}
    return sample_capacities!(out, seeded(rng, law))
end
