# Tables and named arguments on their way to the library, and results on their way back.

const Name = Union{AbstractString,Symbol}
const OptionalName = Union{Name,Nothing}

struct CTable
    rows::Csize_t
    columns::Csize_t
    numbers::Ptr{Float64}
    texts::Ptr{Ptr{UInt8}}
    row_names::Ptr{Ptr{UInt8}}
    headings::Ptr{Ptr{UInt8}}
    name::Ptr{UInt8}
end

struct CArgument
    name::Ptr{UInt8}
    label::Ptr{UInt8}
    text::Ptr{UInt8}
    number::Float64
    scores::Ptr{Cvoid}
    table::Ptr{CTable}
    file::Ptr{UInt8}
    length::Csize_t
end

# Structures of C, and all that they point to.
struct Rooted{T}
    items::Vector{T}
    roots::Vector{Any}
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, rooted::Rooted)::Ptr{Cvoid} = pointer(rooted.items)
passed(given::Rooted{CArgument})::Tuple = (length(given.items), given)

const Cells = Rooted{CTable}

# The contents of a file. One byte past the library's limit of 64 MiB has it refused.
struct File
    bytes::Vector{UInt8}
end

as_names(names::Any)::Any =
    names isa Union{Nothing,Object} ? names : String[string(name) for name in names]

cell_text(cell::Any)::String =
    cell isa Real ? (isnan(cell) ? "NaN" : "") : string(something(cell, missing))

function cells(name::String, data::AbstractMatrix, headings::Any = (), row_names::Any = ())::Cells
    by_row = vec(permutedims(Matrix(data)))
    numbers = Float64[cell isa Real ? cell : NaN for cell in by_row]
    lists = as_names.((any(isnan, numbers) ? cell_text.(by_row) : (), row_names, headings))
    arrays = [pointer.(list) for list in lists]
    pointers = (isempty(array) ? C_NULL : pointer(array) for array in arrays)
    table = CTable(size(data)..., pointer(numbers), pointers..., pointer(name))
    return Cells([table], [name, numbers, lists, arrays])
end

# What `readdlm(file, ','; header = true)` gives.
cells(name::String, (data, top)::NTuple{2,AbstractMatrix})::Cells = cells(name, data, vec(top))

function cells(name::String, rows::AbstractVector{<:NamedTuple})::Cells
    headings = isempty(rows) ? () : keys(first(rows))
    return cells(name, Any[row[heading] for row in rows, heading in headings], headings)
end

function cells(name::String, data::Any)::Cells
    headings = data isa Union{Array,AbstractDict} ? [] : collect(propertynames(data))
    columns = [getproperty(data, heading) for heading in headings]
    if isempty(columns) || !all(one -> one isa AbstractVector && axes(one) == axes(columns[1]), columns)
        throw(ArgumentError("$name is a $(typeof(data)); it must be a matrix with one " *
                            "alternative a row, or a table of columns of one length"))
    end
    return cells(name, Any[column[row] for row in eachindex(columns[1]), column in columns], headings)
end

# The named arguments of a call. One that is `nothing` is left out.
function arguments(; @nospecialize(given...))::Rooted{CArgument}
    list = add!(Rooted(CArgument[], []), "count_from", "", 1)
    foreach(((name, value),) -> value === nothing || add!(list, string(name), "", value), given)
    return list
end

function add!(list::Rooted{CArgument}, name::String, label::String, @nospecialize(value::Any))::Rooted
    value = value isa Union{Name,Bool,Char} ? string(value) : value === missing ? NaN : value
    if value isa Union{String,Real,Object,Cells,File}
        push!(list.roots, name, label, value)
        bytes = value isa File ? (pointer(value.bytes), length(value.bytes)) : (C_NULL, 0)
        push!(list.items, CArgument(
            pointer(name), pointer(label), value isa String ? pointer(value) : C_NULL,
            value isa Real ? value : 0, value isa Object ? value.pointer : C_NULL,
            value isa Cells ? pointer(value.items) : C_NULL, bytes...))
    elseif value isa Pair
        # A group in a group is a member of it too.
        isempty(label) || add!(list, name, label, string(value.first))
        add!(list, name, string(value.first), value.second)
    elseif value isa Union{AbstractArray,Tuple,AbstractSet,NamedTuple,AbstractDict,Base.Generator}
        isempty(value) && add!(list, name, label, cells(name, zeros(0, 0)))
        foreach(one -> add!(list, name, label, one), value isa NamedTuple ? pairs(value) : value)
    else
        refuse(name, value, "names or numbers")
    end
    return list
end

# The table that a C function gives, as its `row_names`, `headings` and `numbers`.
function sheet(name::Symbol, values...)::NamedTuple
    return closing(made(:table, name, values...)) do object
        table = unsafe_load(Ptr{CTable}(object.pointer))
        return (row_names = unsafe_string.(unsafe_wrap(Array, table.row_names, table.rows)),
                headings = unsafe_string.(unsafe_wrap(Array, table.headings, table.columns)),
                numbers = permutedims(unsafe_wrap(Array, table.numbers, (table.columns, table.rows))))
    end
end

# A sheet as a named tuple of columns, after one for its `rows`. Those at `whole` are counts.
function columns_of(found::NamedTuple, rows::Symbol, whole::UnitRange{Int} = 1:0)::NamedTuple
    columns = (j in whole ? Int.(one) : copy(one) for (j, one) in enumerate(eachcol(found.numbers)))
    return (; rows => found.row_names, zip(Symbol.(found.headings), columns)...)
end

print_report(io::IO, result::Cells; settings...)::Nothing =
    print(io, text_of(:table_report, result, arguments(; settings...)))
