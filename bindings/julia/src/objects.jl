# Owns an object of the C interface, such as a `:sampler`. Pass the `Object` itself to `call`: the
# garbage collector then keeps it alive.
mutable struct Object
    pointer::Ptr{Cvoid}
    kind::Symbol
    # Precompilation nulls a pointer. An object that is saved here is loaded at its next use.
    saved::Vector{UInt8}
    threads::UInt32
end

Object(kind::Symbol, saved::Vector{UInt8}, threads::Integer = 0) = Object(C_NULL, kind, saved, threads)

# The object that the C function `name` makes of these values.
made(kind::Symbol, name::Symbol, values...)::Object = own!(Object(kind, UInt8[]), name, values...)

function own!(object::Object, name::Symbol, @nospecialize(values...))::Object
    release = c_function(Symbol(:capgen_, object.kind, :_free))
    object.pointer = result_of(Ptr{Cvoid}, name, values...)
    return finalizer(object) do own
        ccall(release, Cvoid, (Ptr{Cvoid},), own.pointer)
        own.pointer = C_NULL
    end
end

function loaded(object::Object)::Object
    object.pointer == C_NULL || return object
    isempty(object.saved) &&
        throw(ArgumentError("release 1.0 saved this object without its contents; make it again"))
    threads = object.kind == :sampler ? (object.threads,) : ()
    return own!(object, Symbol(object.kind, :_load), length(object.saved), object.saved, threads...)
end

passed(object::Object)::Tuple = (loaded(object),)

Base.unsafe_convert(::Type{Ptr{Cvoid}}, object::Object)::Ptr{Cvoid} = object.pointer

# A copy of the bare pointer would outlive its owner. Sharing is right for a sampler, which never
# changes; a type that does change needs a method of its own.
Base.deepcopy_internal(object::Object, ::IdDict)::Object = object

function save(object::Object)::Vector{UInt8}
    count = result_of(Csize_t, Symbol(object.kind, :_saved_length), object)
    return filled!(zeros(UInt8, count), Symbol(object.kind, :_save), object, count)
end

# The collector cannot see how large an object is, and might keep it for long.
function closing(use::Function, object::Object)::Any
    try
        return use(object)
    finally
        finalize(object)
    end
end
