# Owns an object of the C interface. Pass the handle itself to `@checked`, as a `Ptr{Cvoid}`:
# the garbage collector then keeps it alive for the call.
mutable struct Handle
    pointer::Ptr{Cvoid}

    # `create(out)` makes the object, and the C function named `free` releases it.
    function Handle(create::Function, free::Symbol)
        release = c_function(free)
        out = Ref{Ptr{Cvoid}}(C_NULL)
        create(out)
        return finalizer(new(out[])) do handle
            ccall(release, Cvoid, (Ptr{Cvoid},), handle.pointer)
            handle.pointer = C_NULL
        end
    end
end

function Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle)::Ptr{Cvoid}
    if handle.pointer == C_NULL
        throw(ArgumentError("this object was saved or sent from another process; make it again here"))
    end
    return handle.pointer
end

# A copy of the bare pointer would outlive its owner.
Base.deepcopy_internal(handle::Handle, ::IdDict)::Handle = handle
