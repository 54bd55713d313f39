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

# The functions that each kind of object has.
const KINDS = Dict{Symbol,NamedTuple}(
    :table => (free = capgen_table_free,),
    :recommendation => (free = capgen_recommendation_free,),
    :scores => (free = capgen_scores_free, saved_length = capgen_scores_saved_length,
                save = capgen_scores_save),
    :constraints => (free = capgen_constraints_free, saved_length = capgen_constraints_saved_length,
                     save = capgen_constraints_save, load = capgen_constraints_load),
    :sampler => (free = capgen_sampler_free, saved_length = capgen_sampler_saved_length,
                 save = capgen_sampler_save, load = capgen_sampler_load),
    :assessment => (free = capgen_assessment_free, saved_length = capgen_assessment_saved_length,
                    save = capgen_assessment_save, load = capgen_assessment_load),
    :acceptability => (free = capgen_acceptability_free,
                       saved_length = capgen_acceptability_saved_length,
                       save = capgen_acceptability_save, load = capgen_acceptability_load),
)

# The object that the function `f` makes of these values.
made(kind::Symbol, f::Function, values...)::Object =
    own!(Object(kind, UInt8[]), f, values...)

function own!(object::Object, f::Function, values...)::Object
    object.pointer = result_of(Ptr{Cvoid}, f, values...)
    return finalizer(free!, object)
end

function free!(object::Object)::Nothing
    KINDS[object.kind].free(object.pointer)
    object.pointer = C_NULL
    return nothing
end

function loaded(object::Object)::Object
    object.pointer == C_NULL || return object
    saved, load = object.saved, KINDS[object.kind].load
    if isempty(saved)
        throw(ArgumentError("release 1.0 saved this object without its contents; make it again"))
    end
    object.kind == :sampler && return own!(object, load, length(saved), saved, object.threads)
    return own!(object, load, length(saved), saved)
end

passed(object::Object)::Object = loaded(object)

Base.unsafe_convert(::Type{Ptr{Cvoid}}, object::Object)::Ptr{Cvoid} = object.pointer

# A copy of the bare pointer would outlive its owner. Sharing is right for a sampler, which never
# changes; a type that does change needs a method of its own.
Base.deepcopy_internal(object::Object, ::IdDict)::Object = object

save(object::Object)::Vector{UInt8} = save!(UInt8[], object)

function save!(bytes::Vector{UInt8}, object::Object)::Vector{UInt8}
    functions = KINDS[object.kind]
    count = result_of(Csize_t, functions.saved_length, object)
    return filled!(resize!(bytes, count), functions.save, object, count)
end

# The collector cannot see how large an object is, and might keep it for long.
function closing(use::Function, object::Object)::Any
    try
        return use(object)
    finally
        finalize(object)
    end
end
