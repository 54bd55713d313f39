export Assessment, assess

const VECTOR_MEASURES = (:centroid, :standard_errors, :kl_divergences, :weight_entropies,
                         :statistics, :p_values)

"""
    Assessment(n; bins = 20)

Every measure of how uniform a sample is, in constant memory. It starts empty:
`append!(assessment, capacities)` adds a chunk, and `merge!` and `merge` join assessments. The
measures do not depend on how the sample is cut. `copy`, `deepcopy` and `serialize` give an
independent assessment, so workers may send theirs back. A chunk that is refused or interrupted adds
nothing. Only one task at a time may use an assessment that is being added to.

The measures are properties, beside `n`, `bins` and `count`. One past its limit on `n` is `nothing`.
`summary` gives the main ones by cardinality, as a named tuple of columns.

| property | meaning |
|:--|:--|
| `centroid`, `standard_errors` | the mean of each subset, and its standard error |
| `squared_error`, `squared_error_noise` | from the exact centroid, and its mean over uniform samples; `n ≤ 6` |
| `histograms` | a column of counts for each subset |
| `kl_divergences` | D(histogram ‖ exact law) for each subset, in nats; `n ≤ 6` |
| `cardinality_distance`, `complement_distance` | the largest Kolmogorov distance between histograms that each symmetry makes equal |
| `cardinality_index`, `complement_index` | the largest gap between such means |
| `total_variation`, `total_variation_noise` | from uniform over linear extensions, and its mean over uniform samples; `n ≤ 4` |
| `weight_histograms`, `weight_entropies` | for each step of a chain of subsets, the counts of the rise in value, and their entropy |
| `statistics`, `p_values` | the conditional test of each cardinality from 1 to `n - 1` |
| `pooled_p_value` | the test that all values, pooled, are uniform; it survives rounding |
| `p_value`, `rejected` | those tests of the whole sample, and their verdict at level 0.01 |
| `inconclusive` | whether a sample that is not rejected is too small or too coarse to show even a gross bias |
| `evidence` | the share of the sample that carried evidence for the conditional test |
| `resolution` | the step of the rounding that the tests allowed for |
"""
struct Assessment
    object::Object
end

Assessment(n::Real; bins::Real = 20)::Assessment =
    kept!(Assessment(made(:assessment, capgen_assessment_new, as_n(n), as_whole(Int, "bins", bins))))

passed(assessment::Assessment)::Object = passed(getfield(assessment, :object))

# It is large, so it is saved after each change only while a package is being precompiled.
function kept!(assessment::Assessment)::Assessment
    object = getfield(assessment, :object)
    is_precompiling = ccall(:jl_generating_output, Cint, ()) == 1
    if is_precompiling
        object.saved = save(object)
    end
    return assessment
end

"""
    assess(capacities; bins = 20) -> Assessment

The [`Assessment`](@ref) of a matrix with one capacity a column, from any program. A value may lie
1e-6 outside [0, 1], or that far above the value of a superset. Past that, the error names the
subset, and calls column `i` "row `i`".
"""
function assess(capacities::AbstractVecOrMat{<:Real}; bins::Real = 20)::Assessment
    n = criteria_count("capacities", capacities)
    isempty(capacities) && throw(ArgumentError("capacities is empty; it must have a column"))
    return append!(Assessment(n; bins = bins), capacities)
end

function Base.append!(assessment::Assessment, capacities::AbstractVecOrMat{<:Real})::Assessment
    rows, values = size(capacities, 1), as_doubles(capacities)
    if rows != 2^assessment.n
        throw(DimensionMismatch("capacities has $rows rows; it must have $(2^assessment.n)"))
    end
    call(capgen_assessment_add, assessment, size(values, 2), values)
    return kept!(assessment)
end

function Base.merge!(assessment::Assessment, others::Assessment...)::Assessment
    foreach(other -> call(capgen_assessment_merge, assessment, other), others)
    return kept!(assessment)
end

function Base.merge(assessment::Assessment, others::Assessment...)::Assessment
    return merge!(Assessment(assessment.n; bins = assessment.bins), assessment, others...)
end

Base.copy(assessment::Assessment)::Assessment = merge(assessment)

function Base.deepcopy_internal(assessment::Assessment, seen::IdDict)::Assessment
    return get!(() -> copy(assessment), seen, assessment)
end

measure_names()::Tuple{Vararg{Symbol}} = Tuple(constant_names(:measure))

Base.propertynames(::Assessment, ::Bool = false)::Tuple = (:n, :bins, :count, measure_names()...)

function Base.getproperty(assessment::Assessment, name::Symbol)::Any
    n, bins = Ref{UInt32}(), Ref{Csize_t}()
    count = result_of(UInt64, capgen_assessment_shape, assessment, n, bins)
    shape = (n = Int(n[]), bins = Int(bins[]), count = Int64(count))
    haskey(shape, name) && return shape[name]
    measure = as_choice("the measure", name, measure_names())
    # There are no values where n is past the limit of the measure.
    values = zeros(result_of(Csize_t, capgen_assessment_length, assessment, measure))
    isempty(values) && return name in (:statistics, :p_values) ? values : nothing
    call(capgen_assessment_measure, assessment, measure, length(values), values)
    name in VECTOR_MEASURES && return values
    name in (:histograms, :weight_histograms) && return reshape(Int64.(values), shape.bins, :)
    return name in (:rejected, :inconclusive) ? values[1] == 1 : values[1]
end

function Base.show(io::IO, assessment::Assessment)::Nothing
    print(io, "Assessment of ", assessment.count, " capacities on ", assessment.n, " criteria")
end

Base.show(io::IO, ::MIME"text/plain", assessment::Assessment)::Nothing =
    print(io, text_of(capgen_assessment_report, assessment))

function Base.summary(assessment::Assessment)::NamedTuple
    columns = columns_of(sheet(capgen_assessment_summary, assessment), :cardinality)
    return merge(columns, (cardinality = 1:assessment.n-1,))
end
