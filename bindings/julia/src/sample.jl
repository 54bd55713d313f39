export sample_capacities, sample_capacities!, sample_extensions

"""
    sample_capacities(n, count; method = :two_layer, seed = rand(UInt64), first = 0, ...)
    sample_capacities(sampler, count; first = 0)

A matrix of `count` random capacities on `n` criteria, one a column. The other keywords are those
of [`Sampler`](@ref). `first` skips that many capacities, at the cost of at most one batch of 512,
which lets a cluster split one job. Ctrl-C stops a long call.

```julia
capacities = sample_capacities(3, 1000; method = :exact, seed = 42)
capacities[1 + 0b101, :]  # the values of the subset {1,3}
```
"""
function sample_capacities(sampler::Sampler, count::Real; first::Real = 0)::Matrix{Float64}
    return sample_capacities!(new_result(Float64, sampler.row_length, count), sampler; first = first)
end

function sample_capacities(n::Union{Real,ScoreTable}, count::Real; first::Real = 0,
                           settings...)::Matrix{Float64}
    return sample_capacities(Sampler(n; settings...), count; first = first)
end

"""
    sample_capacities!(out; method = :two_layer, seed = rand(UInt64), first = 0, ...)
    sample_capacities!(out, sampler; first = 0)

Like [`sample_capacities`](@ref), but fill the columns of `out` and return it. `out` is a vector or
matrix of `Float64` with `2^n` rows, or a contiguous view of one.
"""
function sample_capacities!(out::T, sampler::Sampler;
                            first::Real = 0)::T where {T<:AbstractVecOrMat{Float64}}
    rows, count = size(out, 1), size(out, 2)
    if rows != sampler.row_length
        throw(DimensionMismatch("out has $rows rows; it must have $(sampler.row_length)"))
    end
    if !(out isa StridedArray && stride(out, 1) == 1 && (count <= 1 || stride(out, 2) == rows))
        throw(ArgumentError("out has gaps in memory; it must be an Array or a contiguous view"))
    end
    GC.@preserve out for_each_chunk(first, count, chunk_length(sampler)) do start, done, length
        call(capgen_sampler_fill, sampler, start, length, pointer(out) + done * rows * sizeof(Float64))
    end
    return out
end

function sample_capacities!(out::T; first::Real = 0,
                            settings...)::T where {T<:AbstractVecOrMat{Float64}}
    return sample_capacities!(out, Sampler(criteria_count("out", out); settings...); first = first)
end

"""
    sample_extensions(n, count; first = 0, ...) -> Matrix{UInt32}
    sample_extensions(sampler, count; first = 0)

The linear extensions of the capacities that [`sample_capacities`](@ref) gives. Each column lists
the masks of the subsets, without the empty and the full set, by rising value.
"""
function sample_extensions(sampler::Sampler, count::Real; first::Real = 0)::Matrix{UInt32}
    # An empty call refuses a compact form, whose columns may be shorter than two values.
    call(capgen_sampler_fill_extensions, sampler, 0, 0, C_NULL)
    out = new_result(UInt32, sampler.row_length - 2, count)
    GC.@preserve out for_each_chunk(first, size(out, 2), chunk_length(sampler)) do start, done, length
        room = pointer(out, 1 + done * size(out, 1))
        call(capgen_sampler_fill_extensions, sampler, start, length, room)
    end
    return out
end

function sample_extensions(n::Union{Real,ScoreTable}, count::Real; first::Real = 0,
                           settings...)::Matrix{UInt32}
    return sample_extensions(Sampler(n; settings...), count; first = first)
end
