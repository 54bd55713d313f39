# Users' tables on their way to the library.

const Name = Union{AbstractString,Symbol}
const OptionalName = Union{Name,Nothing}

# Structures of C, and all that they point to.
struct Rooted{T}
    items::Vector{T}
    roots::Vector{Any}
end

Base.length(rooted::Rooted)::Int = length(rooted.items)

function Base.unsafe_convert(::Type{Ptr{T}}, rooted::Rooted{T})::Ptr{T} where {T}
    return pointer(rooted.items)
end

const Cells = Rooted{CTable}

# `string` leaves some types of string as they are, such as those of CSV.jl.
as_string(value::Any)::String = String(string(value))

as_names(names::Any)::Vector{String} = String[as_string(name) for name in names]
as_names(::Nothing)::Nothing = nothing

# The values that stand for themselves, though they may have fields.
const Simple = Union{Name,AbstractChar,Number,Missing,Nothing,Pair,Tuple,AbstractArray,AbstractDict,
                     AbstractSet,Base.Generator}

properties(value::Any)::Vector{Any} = Any[getproperty(value, name) for name in propertynames(value)]

# Whether it has one value under each of its headings, as a named tuple or a `DataFrameRow` may.
function is_record(value::Any)::Bool
    (value isa Simple || isempty(propertynames(value))) && return false
    return !any(cell -> cell isa AbstractVector, properties(value))
end

# Whether it is a vector of those, as a `CSV.File` is.
are_records(value::Any)::Bool = value isa AbstractVector && !isempty(value) && all(is_record, value)

cell_number(cell::Any)::Float64 = cell isa Real ? cell : NaN

cell_text(cell::Real)::String = isnan(cell) ? "NaN" : ""
cell_text(::Union{Missing,Nothing})::String = "missing"
cell_text(cell::Any)::String = as_string(cell)

# A list of strings as C takes it, or NULL for none. What it points to is added to `roots`.
function pointer_to(texts::Vector{String}, roots::Vector{Any})::Ptr{Ptr{UInt8}}
    isempty(texts) && return C_NULL
    pointers = pointer.(texts)
    push!(roots, texts, pointers)
    return pointer(pointers)
end

# A table as the library takes it, which its messages call `name`. Only a result has `notes`.
function cells(name::String, data::AbstractMatrix, headings::Any = (), row_names::Any = ();
               notes::Vector{String} = String[])::Cells
    by_row = vec(permutedims(Matrix(data)))
    numbers = Float64[cell_number(cell) for cell in by_row]
    texts = any(isnan, numbers) ? String[cell_text(cell) for cell in by_row] : notes
    texts = names_for(name, "texts", texts, length(numbers))
    roots = Any[name, numbers]
    table = CTable(size(data, 1), size(data, 2), pointer(numbers), pointer_to(texts, roots),
                   pointer_to(names_for(name, "row names", row_names, size(data, 1)), roots),
                   pointer_to(names_for(name, "headings", headings, size(data, 2)), roots),
                   pointer(name))
    return Cells([table], roots)
end

# The library cannot see how long a list is.
function names_for(table::String, what::String, names::Any, count::Int)::Vector{String}
    length(names) in (0, count) && return as_names(names)
    throw(DimensionMismatch("$table has $(length(names)) $what; it must have $count"))
end

# What `readdlm(file, ','; header = true)` gives.
cells(name::String, (data, top)::NTuple{2,AbstractMatrix})::Cells = cells(name, data, vec(top))

function cells(name::String, data::Any)::Cells
    return are_records(data) ? cells_of_rows(name, data) : cells_of_columns(name, data)
end

function cells_of_rows(name::String, rows::AbstractVector)::Cells
    headings = collect(propertynames(first(rows)))
    for row in rows
        issetequal(propertynames(row), headings) && continue
        refuse("a row of $name", row, "one with the columns " * join(headings, ", "))
    end
    return cells(name, Any[getproperty(row, heading) for row in rows, heading in headings], headings)
end

function cells_of_columns(name::String, data::Any)::Cells
    data isa AbstractVector{<:NamedTuple} && isempty(data) && return cells(name, zeros(0, 0))
    columns = data isa Union{Array,AbstractDict} ? [] : properties(data)
    is_column(column::Any)::Bool = column isa AbstractVector && axes(column) == axes(columns[1])
    if isempty(columns) || !all(is_column, columns)
        throw(ArgumentError("$name is a $(typeof(data)); it must be a matrix with one " *
                            "alternative a row, or a table of columns of one length"))
    end
    matrix = Any[column[row] for row in eachindex(columns[1]), column in columns]
    return cells(name, matrix, collect(propertynames(data)))
end

# The levels of each ordered column of a table, under its heading.
function ordered_levels(data::Any)::Vector{Pair}
    data isa Simple && return Pair[]
    levels = Pair[name => levels_of(getproperty(data, name)) for name in propertynames(data)]
    return filter(pair -> !isempty(pair.second), levels)
end

levels_of(::Any)::Vector{String} = String[]

# CategoricalArrays.jl is no dependency, so its functions are found through the type of the cells.
function levels_of(column::AbstractVector)::Vector{String}
    type = Base.nonmissingtype(eltype(column))
    (type isa DataType && nameof(type) == :CategoricalValue) || return String[]
    package, cells = parentmodule(type), skipmissing(column)
    is_ordered = !isempty(cells) && package.isordered(first(cells))
    return is_ordered ? as_names(package.levels(first(cells))) : String[]
end
