export CapGenError

"""
    CapGenError <: Exception

A failure in the library. `message` names the cause. `status` is one of `:invalid_argument`,
`:limit_exceeded`, `:out_of_memory`, `:not_a_capacity`, `:infeasible`, `:not_mixed` and `:internal`.
`conflict` has the numbers of the statements of a contradiction. `row` and `column` give the place of
the fault, or are `nothing`; capacity `i` counts as row `i`.

A name that names nothing, a fault in a table, or a count that is negative throws an `ArgumentError`
instead, and an argument of the wrong length a `DimensionMismatch`.
"""
struct CapGenError <: Exception
    status::Symbol
    message::String
    conflict::Vector{Int}
    row::Union{Int,Nothing}
    column::Union{Int,Nothing}
end

CapGenError(status::Symbol, text::AbstractString) = CapGenError(status, text, [], nothing, nothing)

Base.showerror(io::IO, error::CapGenError)::Nothing = print(io, "CapGenError: ", error.message)

# Julia's own spelling of a remedy, by the topic of the library's message.
const REMEDIES = Dict(
    "columns" => "\nIn Julia: score_table(data; alternatives = ..., criteria = [...])",
    "reading" => "\nIn Julia, let score_table(\"file.csv\") read the file",
    "form" => "\nIn Julia: Constraints(x; form = :two_additive)",
    "order" => "\nIn Julia: from_cardinality_order(capacities)",
)

struct CNotice
    message::Ptr{UInt8}
    topic::Ptr{UInt8}
    row::Int64
    column::Int64
    statement_count::Csize_t
    statements::Ptr{UInt16}
end

# The warnings and the failure of the last call. They belong to this thread, and a task may change
# threads whenever it yields.
function last_notices()::Vector{NamedTuple}
    notices, slot, address = NamedTuple[], Ref{CNotice}(), c_function(:capgen_last_notice)
    while c_call(address, (length(notices), slot)) == 0 && slot[].message != C_NULL
        notice, topic = slot[], unsafe_string(slot[].topic)
        message = unsafe_string(notice.message) * get(REMEDIES, topic, "")
        place = map(index -> index < 0 ? nothing : index + 1, (notice.row, notice.column))
        statements = unsafe_wrap(Array, notice.statements, notice.statement_count) .+ 1
        push!(notices, (; message, topic, place, statements))
    end
    return notices
end

function signal(status::Int32, notices::Vector{NamedTuple})::Nothing
    failure = status == 0 ? nothing : pop!(notices)
    foreach(notice -> @warn(notice.message), notices)
    failure === nothing && return nothing
    name = constant_names(:status)[status+1]
    if name == :invalid_argument && failure.topic != "other"
        throw((failure.topic == "length" ? DimensionMismatch : ArgumentError)(failure.message))
    end
    throw(CapGenError(name, failure.message, failure.statements, failure.place...))
end
