using Printf: @sprintf

function Base.show(io::IO, assessment::Assessment)::Nothing
    print(io, "Assessment of ", assessment.count, " capacities on ", assessment.n, " criteria")
end

function Base.show(io::IO, ::MIME"text/plain", assessment::Assessment)::Nothing
    show(io, assessment)
    assessment.count == 0 && return nothing
    p = assessment.p_value
    print(io, "\nUniformity is ", assessment.rejected ? "rejected" : "not rejected",
          " at level 0.01 (conditional test, p ", p < 1e-300 ? "< 1e-300" : "= " * brief(p), ")\n")
    if assessment.resolution > METRIC_TOLERANCE
        println(io, "The values look rounded to ", assessment.resolution, "; the test allows for that.")
    end
    assessment.n > 1 && show_cardinalities(io, assessment)
    noise = ("", " (noise alone: ", ")")
    gaps = ("distance ", ", index ", "")
    for (label, (before, between, after), first, second) in (
        ("Squared error of the centroid", noise, :squared_error, :squared_error_noise),
        ("Total variation on extensions", noise, :total_variation, :total_variation_noise),
        ("Symmetry within a cardinality", gaps, :cardinality_distance, :cardinality_index),
        ("Symmetry of complements", gaps, :complement_distance, :complement_index),
    )
        value, companion = getproperty(assessment, first), getproperty(assessment, second)
        value === nothing && continue
        print(io, "\n", rpad(label, 31), before, brief(value), between, brief(companion), after)
    end
    print(io, "\n", rpad("Entropy of the weights", 31), join(brief.(assessment.weight_entropies), " "))
end

brief(value::Float64)::String = @sprintf("%.3g", value)

function show_cardinalities(io::IO, assessment::Assessment)::Nothing
    sizes = 1:assessment.n-1
    layers(values::Vector{Float64})::Vector{Vector{Float64}} =
        [values[count_ones.(0:length(values)-1) .== size] for size in sizes]
    means(values::Vector{Float64})::Vector{String} =
        [@sprintf("%.5f", sum(layer) / length(layer)) for layer in layers(values)]
    largest(values::Vector{Float64})::Vector{String} = brief.(maximum.(layers(values)))
    divergences = assessment.kl_divergences
    columns = filter(!isnothing, [
        ["cardinality"; string.(sizes)],
        ["mean"; means(assessment.centroid)],
        divergences === nothing ? nothing : ["exact mean"; means(exact_centroid(assessment.n))],
        ["largest SE"; largest(assessment.standard_errors)],
        divergences === nothing ? nothing : ["largest KL"; largest(divergences)],
        ["statistic"; brief.(assessment.statistics)],
        ["p-value"; [p < 1e-300 ? "< 1e-300" : brief(p) for p in assessment.p_values]],
    ])
    println(io)
    for line in 1:assessment.n
        println(io, (lpad(column[line], maximum(length, column) + 2) for column in columns)...)
    end
    return nothing
end
