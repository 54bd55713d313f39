# Runs every other file of this folder, or those that the arguments name without ".jl".

using CapGen, Random, Serialization, Test

# The message of the exception that `call` throws, which must be a `T`.
function message_of(call, T = Exception)
    try
        call()
    catch error
        error isa T || rethrow()
        return sprint(showerror, error)
    end
    return "nothing was thrown"
end

function reopened(value)
    buffer = IOBuffer()
    serialize(buffer, value)
    return deserialize(seekstart(buffer))
end

function file_of(text)
    path = tempname()
    write(path, text)
    return path
end

const AREAS = [file[1:end-3] for file in readdir(@__DIR__) if endswith(file, ".jl")]

@testset "CapGen" begin
    @testset "$area" for area in (isempty(ARGS) ? setdiff(AREAS, ["runtests"]) : ARGS)
        include("$area.jl")
    end
end
