using Serialization

two_columns = [0 0; 0.1 0.3; 0.6 0.9; 1 1]

@testset "an assessment has a summary" begin
    assessment = assess(sample_capacities(3, 100; seed = 1))
    rows = summary(assessment)
    @test rows.cardinality == 1:2 && rows.p_value == assessment.p_values
    @test rows.mean[1] ≈ sum(assessment.centroid[[2, 3, 5]]) / 3
end

@testset "single metrics have their known values" begin
    @test centroid(two_columns) ≈ [0, 0.2, 0.75, 1]
    @test histograms(two_columns; bins = 2) == [2 2 0 0; 0 0 2 2]
    @test squared_error(centroid(two_columns)) ≈ 0.1525
    @test kl_divergence([1, 0], [1, 1]) ≈ log(2)
    @test kl_divergence([1, 1], [1, 0]) == Inf
    @test exact_centroid(6)[2] ≈ 0.064144592
    @test exact_cdf(4, 2, 0:0.5:1) ≈ [0, 0.5, 1]
    @test exact_cdf(2, 1, 0.3) ≈ 0.3
    @test exact_density(3, 1, 0) ≈ 2
    @test exact_bin_probabilities(4, 2; bins = 2) ≈ [0.5, 0.5]
    @test extension_count(5) == "14807804035657359360"
end

@testset "each measure has its name" begin
    assessment = assess(two_columns; bins = 2)
    expected = (n = 2, bins = 2, count = 2, centroid = [0, 0.2, 0.75, 1],
                standard_errors = [0, 0.1, 0.15, 0], squared_error = 0.1525,
                squared_error_noise = 1 / 12, histograms = [2 2 0 0; 0 0 2 2],
                kl_divergences = log.([1, 2, 2, 1]), cardinality_distance = 1,
                complement_distance = 0, cardinality_index = 0.55, complement_index = 0.05,
                total_variation = 0.5, total_variation_noise = 0.25,
                weight_histograms = [2 2; 2 2], weight_entropies = log.([2, 2]), p_values = [1],
                p_value = 1, resolution = 0.1, pooled_p_value = 1)
    for (name, value) in pairs(expected)
        @test getproperty(assessment, name) ≈ value
    end
    @test assessment.statistics ≈ [0.1] atol = 1e-3
    @test assessment.rejected === false && assessment.inconclusive === true
    @test assessment.evidence ≈ 0.8 atol = 1e-3
    @test assess(sample_capacities(5, 2)).total_variation === nothing
end

@testset "chunks, copies and serialized parts give the assessment of the whole" begin
    capacities = sample_capacities(10, 4200; seed = 1)
    properties(assessment) = [getproperty(assessment, name) for name in propertynames(assessment)]
    whole, first = assess(capacities), assess(view(capacities, :, 1:100))
    @test whole.centroid == centroid(capacities)
    buffer = IOBuffer()
    serialize(buffer, [assess(capacities[:, 101:end]), "next"])
    second, next = deserialize(seekstart(buffer))
    @test next == "next"
    @test properties(merge(first, second)) == properties(whole)
    @test properties(append!(deepcopy(first), capacities[:, 101:end])) == properties(whole)
    capacities[2, 4199] = NaN
    @test occursin("row 4199 of 4200", message_of(() -> append!(first, capacities), CapGenError))
    @test first.count == 100
end

@testset "every kind of copy is independent, and outlives its original" begin
    through_bytes(value) = deserialize(IOBuffer(sprint(serialize, value)))
    for duplicate in (copy, deepcopy, through_bytes, one -> deepcopy(Dict(1 => [one]))[1][1])
        original = assess(two_columns)
        other = duplicate(original)
        append!(original, two_columns)
        finalize(getfield(original, :object))
        @test other.count == 2 && other.resolution == 0.1
        @test append!(other, two_columns[:, 1]).count == 3
        @test duplicate(Assessment(3; bins = 5)).bins == 5
    end
    shared = deepcopy(fill(assess(two_columns), 2))
    @test shared[1] === shared[2]
end

@testset "rounding hides no hopeless sample" begin
    assessment = assess(repeat(count_ones.(0:1023) ./ 10, 1, 2000))
    @test assessment.rejected && !assessment.inconclusive && assessment.pooled_p_value < 1e-100
end

@testset "bad input is refused" begin
    by_size = to_cardinality_order(sample_capacities(4, 50; seed = 1))
    for (call, words) in [
        (() -> assess(by_size), "valid in cardinality order"),
        (() -> assess(zeros(4, 0)), "capacities is empty"),
        (() -> centroid(zeros(4, 0)), "the sample is empty"),
        (() -> Assessment(2).p_value, "the sample is empty"),
        (() -> assess(two_columns).nothing_of_the_kind, "it must be one of :centroid"),
        (() -> assess(two_columns; bins = 0), "bins is 0"),
        (() -> histograms(two_columns; bins = 2^40), "it must be from 1 to 65536"),
        (() -> append!(Assessment(3), two_columns), "capacities has 4 rows; it must have 8"),
        (() -> merge(Assessment(2), Assessment(3)), "other has n = 3"),
        (() -> kl_divergence([1, 1], [1]), "q has 1 bins"),
        (() -> exact_cdf(3, -1, 0.5), "cardinality is -1"),
        (() -> exact_centroid(7), "n is 7"),
    ]
        @test occursin(words, message_of(call))
    end
end

@testset "show gives the verdict" begin
    shown(assessment) = sprint(show, MIME("text/plain"), assessment)
    biased = round.(sample_capacities(4, 2000; method = :random_node, seed = 1); digits = 3)
    @test occursin(r"2,000 capacities.*is rejected.*rounded to 0.001.*exact mean"s, shown(assess(biased)))
    @test !occursin("exact mean", shown(assess(sample_capacities(7, 5; seed = 1))))
    @test occursin("not rejected", shown(assess([0, 1])))
    @test shown(Assessment(3)) == "Assessment of 0 capacities on 3 criteria"
end
