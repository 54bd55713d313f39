# Each of these checks an argument, and returns it in the form that the library expects.

function refuse(name::AbstractString, value::Any, allowed::AbstractString)::Union{}
    throw(ArgumentError("$name is $(repr(value)); it must be $allowed"))
end

function as_whole(::Type{T}, name::AbstractString, value::Real)::T where {T<:Integer}
    if value isa Bool || !isinteger(value) || !(0 <= value <= typemax(T))
        refuse(name, value, "a whole number from 0 to $(typemax(T))")
    end
    return T(value)
end

# The library knows the limit of each call; this only keeps n within a C integer.
function as_n(n::Real)::UInt32
    if n isa Bool || !isinteger(n) || !(1 <= n <= typemax(UInt32))
        refuse("n", n, "a number of criteria: a small whole number, at least 1")
    end
    return UInt32(n)
end

# The position of `value` among `choices`, from 0.
function as_choice(name::AbstractString, value::Symbol,
                   choices::Union{Tuple{Vararg{Symbol}},Vector{Symbol}})::UInt32
    position = findfirst(==(value), choices)
    position === nothing && refuse(name, value, "one of " * join(repr.(choices), ", "))
    return position - 1
end

# Contiguous doubles, copied only if they are not that already.
as_doubles(values::AbstractArray{<:Real})::Array{Float64} = convert(Array{Float64}, values)

# The n of columns that have 2^n values.
function criteria_count(name::AbstractString, capacities::AbstractVecOrMat)::UInt32
    length = size(capacities, 1)
    if !(2 <= length <= 2^20 && ispow2(length))
        throw(DimensionMismatch(
            "$name has $length values in a column; it must have 2^n, for an n from 1 to 20"))
    end
    return trailing_zeros(length)
end

# That n, and the number of columns.
shape(name::AbstractString, capacities::AbstractVecOrMat)::Tuple{UInt32,Int} =
    (criteria_count(name, capacities), size(capacities, 2))

# Room for `count` columns. If it is too large, the error names `count`.
function new_result(::Type{T}, rows::Integer, count::Real)::Matrix{T} where {T}
    columns = as_whole(Int, "count", count)
    message = "count is $count; that many columns of $rows values do not fit in memory"
    widemul(rows, columns) * sizeof(T) < typemax(Int) || throw(CapGenError(:limit_exceeded, message))
    try
        return Matrix{T}(undef, rows, columns)
    catch error
        error isa OutOfMemoryError ? throw(CapGenError(:out_of_memory, message)) : rethrow()
    end
end
