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

struct Notice
    message::String
    topic::String
    row::Union{Int,Nothing}
    column::Union{Int,Nothing}
    statements::Vector{Int}
end

function Notice(notice::CNotice)
    topic = unsafe_string(notice.topic)
    message = unsafe_string(notice.message) * get(REMEDIES, topic, "")
    from_one(index::Int64)::Union{Int,Nothing} = index < 0 ? nothing : index + 1
    statements = unsafe_wrap(Array, notice.statements, notice.statement_count) .+ 1
    return Notice(message, topic, from_one(notice.row), from_one(notice.column), statements)
end

# The warnings and the failure of the last call. They belong to this thread, and a task may change
# threads whenever it yields.
function last_notices()::Vector{Notice}
    notices, slot = Notice[], Ref{CNotice}()
    while capgen_last_notice(length(notices), slot) == 0 && slot[].message != C_NULL
        push!(notices, Notice(slot[]))
    end
    return notices
end

function signal(status::Int32, notices::Vector{Notice})::Nothing
    failure = status == 0 ? nothing : pop!(notices)
    for notice in notices
        @warn notice.message
    end
    failure === nothing || throw(exception_for(constant_names(:status)[status+1], failure))
    return nothing
end

function exception_for(status::Symbol, failure::Notice)::Exception
    if status != :invalid_argument || failure.topic == "other"
        return CapGenError(status, failure.message, failure.statements, failure.row, failure.column)
    end
    failure.topic == "length" && return DimensionMismatch(failure.message)
    return ArgumentError(failure.message)
end
