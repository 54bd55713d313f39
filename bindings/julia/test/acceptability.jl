# At n = 2 the integrals of these alternatives are mu({1}), 0.25 and 0.
let scores = [1 0; 0.25 0.25; 0 0], sampler = Sampler(2; method = :exact, seed = 1)
    @testset "the estimates follow from the capacities" begin
        capacities = sample_capacities(sampler, 1000; first = 5)
        wins = capacities[2, :] .> 0.25
        share = sum(wins) / 1000
        result = acceptability(scores, sampler, 1000; first = 5)
        @test result.ranks ≈ [share 1-share 0; 1-share share 0; 0 0 1]
        @test result.pairwise ≈ [0 share 1; 1-share 0 1; 0 0 0]
        @test result.central[:, 1] ≈ sum(capacities[:, wins]; dims = 2) / sum(wins)
        @test all(isnan, result.central[:, 3])
        @test result.standard_errors.ranks[1, 1] ≈ sqrt(share * (1 - share) / 1000)
        @test acceptability([0 0; 4 0; 1 1], sampler, 1000; first = 5).ranks ==
              result.ranks[[3, 1, 2], :]
    end

    @testset "show lists the best first" begin
        result = acceptability(scores[[3, 1], :], sampler, 10; alternatives = ["none", "cheap"])
        @test occursin(r"cheap +100 +0 +1.0\nnone +0 +100 +2.0$", repr("text/plain", result))
        @test repr(result) == "Acceptability(2 alternatives, 10 capacities)"
    end

    @testset "errors name the cell" begin
        for (words, table) in [("scores[2, 1] is NaN", [1 2; NaN 4]),
                               ("scores[1, 2] is missing", [1 missing]),
                               ("scores has 3 columns", [1 2 3]),
                               ("scores has 0 alternatives", zeros(0, 2))]
            @test occursin(words, message_of(() -> acceptability(table, sampler, 1)))
        end
        @test occursin("count is 0", message_of(() -> acceptability(scores, sampler, 0)))
        @test_throws DimensionMismatch acceptability(scores, sampler, 1; alternatives = ["a"])
    end
end
