# The vectors lie outside the package's folder, which is all that `Pkg.add` keeps.
isdir(joinpath(@__DIR__, "..", "..", "..", "include")) && @testset "seeds name the pinned values" begin
    lines = readlines(joinpath(@__DIR__, "../../../tests/data/decision_vectors.csv"))[2:end]
    @test !isempty(lines)
    for fields in split.(lines, ',')
        n, ranked, tied, seed, row, index = parse.(Int, fields[3:8])
        sampler = two_additive_sampler(n; seed = seed)
        if ranked > 0
            statements = Constraints(n; form = Symbol(fields[1]))
            foreach(less -> add_importance!(statements, less - 1, less), 2:ranked)
            tied == 1 && add_importance!(statements, ranked, 1)
            sampler = constrained_sampler(statements; seed = seed)
            @test diagnostics(sampler).way == Symbol(fields[2])
        end
        value = sample_capacities(sampler, 1; first = row)[index+1]
        @test reinterpret(UInt64, value) == parse(UInt64, fields[9]; base = 16)
    end
end

@testset "arithmetic gives published values" begin
    moebius = from_cardinality_order([0, 0.3, 0.5, 0.4, -0.2, 0.1, -0.2, 0.1])
    capacity = from_moebius(moebius)
    @test capacity ≈ [0, 0.3, 0.5, 0.6, 0.4, 0.8, 0.7, 1]
    @test to_moebius(capacity) ≈ moebius
    @test conjugate(capacity) ≈ 1 .- reverse(capacity)
    @test choquet(capacity, [0.2, 0.5, 0.4]) ≈ 0.39
    @test choquet(capacity, [0.2 0.5 0.4; -1 -1 -1]) ≈ [0.39, -1]
    @test shapley(capacity) ≈ [17, 20, 23] / 60
    @test interactions(capacity) ≈ [-0.15, 0.15, -0.15]
end

@testset "compact columns agree with their expansions" begin
    compact = sample_capacities(two_additive_sampler(4; seed = 1), 5)
    full, scores = expand_two_additive(compact), [1 -2 3 3; 0 1 2 0]
    @test size(full) == (16, 5) && size(choquet(full, scores)) == (2, 5)
    @test choquet(compact, scores) ≈ choquet(full, scores)
    @test choquet(compact, scores[2, :]) ≈ choquet(full, scores)[2, :]
    @test shapley(compact) ≈ shapley(full)
    @test interactions(compact) ≈ interactions(full)
    @test expand_two_additive(view(compact, :, 2)) == full[:, 2]
    @test isempty(interactions([0, 1]))
end

@testset "every statement is met" begin
    scores = [3 1 2 0; 0 2 2 3; 1 3 0 2]
    statements = Constraints(4)
    add_preference!(statements, scores[1, :], scores[2, :]; margin = 0.1)
    add_indifference!(statements, scores[2, :], scores[3, :])
    add_importance!(statements, 1, 4; margin = 0.05)
    add_shapley_interval!(statements, 2, 0.2, 0.3)
    add_capacity_interval!(statements, [1, 3], 0.5, 0.6)
    add_positive_interaction!(statements, 1, 2; margin = 0.01)
    add_negative_interaction!(statements, 3, 4; margin = 0.02)
    add_interaction_interval!(statements, 1, 3, -0.1, 0.1)
    add_linear!(statements, [0; -1; 0; 1; zeros(12)], 0.25, Inf)
    sampler = constrained_sampler(statements; seed = 1)
    mu = sample_capacities(sampler, 200)
    value, phi, index = choquet(mu, scores), shapley(mu), interactions(mu)
    @test all(value[1, :] .>= value[2, :] .+ 0.1) && value[2, :] ≈ value[3, :]
    @test all(phi[1, :] .>= phi[4, :] .+ 0.05) && all(0.2 .<= phi[2, :] .<= 0.3)
    @test all(index[1, :] .>= 0.01) && all(index[6, :] .<= -0.02) && all(abs.(index[2, :]) .<= 0.1)
    @test all(0.5 .<= mu[6, :] .<= 0.6) && all(mu[4, :] - mu[2, :] .>= 0.25)
    report = diagnostics(sampler)
    @test report.way == :chain && isnan(report.acceptance_rate) && report.r_hat <= 1.02
    @test report.effective_sample_size >= 400 && report.burn_in > report.thinning >= 2

    @test conflict(statements) == []
    @test conflict(add_importance!(statements, 4, 1)) == [3, 10]
    @test occursin("statements 3 and 10",
                   message_of(() -> constrained_sampler(statements), CapGenError))
end

@testset "bad arguments are named" begin
    for (words, call) in [
        "Moebius values that add up to 1" => () -> shapley([0.3, 0.5, 1]),
        "capacities has 5 values" => () -> shapley(ones(5)),
        "scores has 3 columns" => () -> choquet([0, 0, 0, 1], [1, 2, 3]),
        "scores[2, 1] is NaN" => () -> choquet([0, 0, 0, 1], [1 2; NaN 3]),
        "compact has 4 values" => () -> expand_two_additive([0, 0, 0, 1]),
        "n is 11" => () -> Constraints(11),
        "form is :other" => () -> Constraints(3; form = :other),
        "less is 0" => () -> add_importance!(Constraints(3), 1, 0),
        "more is 1.5" => () -> add_importance!(Constraints(3), 1.5, 1),
        "margin is -1" => () -> add_importance!(Constraints(3), 1, 2; margin = -1),
        "a member of subset is 4" => () -> add_capacity_interval!(Constraints(3), 3:4, 0, 1),
        "must have 6" => () -> add_linear!(Constraints(3; form = :two_additive), ones(8), 0, 1),
        "no statements" => () -> diagnostics(Sampler(3)),
    ]
        @test occursin(words, message_of(call))
    end
end
