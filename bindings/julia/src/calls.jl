# Calling the library. The types of C follow from those of the values: an `Int` is a `size_t`.

c_type(type::Type)::Type =
    type == Int ? Csize_t : type <: Real ? type : type <: Union{String,Symbol} ? Cstring : Ptr{Cvoid}

@generated function c_call(address::Ptr{Cvoid}, values::Tuple)
    types = c_type.(fieldtypes(values))
    return :(ccall(address, Int32, ($(types...),), $((:(values[$i]) for i in eachindex(types))...)))
end

# The one or two arguments of C that a value stands for.
passed(value::Any)::Tuple = (value,)

# Calls the C function `capgen_<name>`, and throws if it fails.
function call(name::Symbol, @nospecialize(values...))::Nothing
    address, flat = c_function(Symbol(:capgen_, name)), Tuple(Iterators.flatten(map(passed, values)))
    run_checked(() -> c_call(address, flat))
end

# The same for a function whose last argument receives one `T`, or fills the array `out`.
function result_of(::Type{T}, name::Symbol, @nospecialize(values...))::T where {T}
    return filled!(Ref{T}(), name, values...)[]
end

function filled!(out::T, name::Symbol, @nospecialize(values...))::T where {T}
    call(name, values..., out)
    return out
end

# The same for a function that ends with the size, the room and the length of a text.
function text_of(name::Symbol, @nospecialize(values...))::String
    text = zeros(UInt8, result_of(Csize_t, name, values..., 0, C_NULL) + 1)
    return String(text[1:result_of(Csize_t, name, values..., length(text), text)])
end

# The names of the library's constants in a list such as :method. The first has the number 0.
function constant_names(list::Symbol)::Vector{Symbol}
    names = (result_of(Ptr{UInt8}, :constant_name, list, number) for number in UInt32(0):UInt32(255))
    return Symbol.(unsafe_string.(Iterators.takewhile(!=(C_NULL), names)))
end
