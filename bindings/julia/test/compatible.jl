thin() = add_shapley_interval!(add_importance_ranking!(Constraints(5), 1:5), 3, 0.2, 0.2)

@testset "a compatible sampler meets its statements, and reports its way" begin
    sampler = @test_logs compatible_sampler(thin(), 1)
    rows = sample_capacities(sampler, 200)
    phi, report = shapley(rows), diagnostics(sampler)
    @test all(phi[1:4, :] .>= phi[2:5, :] .- 1e-12) && all(phi[3, :] .≈ 0.2)
    @test report.way in (:billiard, :chain) && report.tail_effective_sample_size > 100
    @test report.collapsed == [] && endswith(repr("text/plain", sampler), "in the tails")
    @test sample_capacities(reopened(compatible_sampler(thin(); seed = 1)), 200) == rows
end

@testset "a family reaches the sampler" begin
    draw(family; settings...) =
        sample_capacities(compatible_sampler(add_family(Constraints(3), family; settings...), 1), 50)
    @test maximum(abs, to_moebius(draw(:k_additive; k = 2))[8, :]) < 1e-12
    @test minimum(to_moebius(draw(:belief))) > -1e-12
    @test all(draw(:k_interactive; k = 1, level = 0.7)[7, :] .≈ 0.7)
end

@testset "statements that collapse give a warning, but not in the old sampler" begin
    cycle = add_importance!(Constraints([:a, :b, :c]), [:a, :b, :c], [:b, :c, :a])
    words = r"^Statements 1, 2 and 3 can hold only as eq.*\n  3. c is more important than a$"s
    sampler = @test_logs (:warn, words) compatible_sampler(cycle)
    @test diagnostics(sampler).collapsed == 1:3
    @test_logs constrained_sampler(cycle)
    for call in (shapley_ranges, interaction_ranges, set -> necessary_preferences(set, [1 2 3]),
                 set -> lead_ranges(set, [1 2 3]))
        @test_logs (:warn, words) call(cycle)
    end
end

@testset "a chain that has not mixed gives no sampler" begin
    refusal = @test_throws CapGenError withenv(() -> compatible_sampler(thin()), "CAPGEN_PILOT_EFFORT" => "1e-9")
    @test refusal.value.status == :not_mixed
end

@testset "necessary and possible preferences, and the ranges of the indices" begin
    # With weights w and 1 - w, "p over q" means w >= 4/7.
    table = (name = ["p", "q", "r", "s"], a = [0.6, 0, 0.2, 1], b = [0.2, 1, 0.2, 0])
    said = add_preference!(add_family!(Constraints(table), :k_additive; k = 1), :p, :q)
    certain = necessary_preferences(said)
    @test certain.necessary == [1 1 1 0; 0 1 0 0; 0 0 1 0; 1 1 1 1]
    @test certain.possible == [1 1 1 0; 1 1 1 0; 0 1 1 0; 1 1 1 1]
    @test certain.necessary["s", :q] && certain.possible["r", :] == [0, 1, 1, 0]
    @test necessary_preferences(said, [0 1; 1 0]; alternatives = [:x, :y]).necessary[:y, :x]
    @test occursin(r"1 of 6 pairs are open.*\n2 p <   > >\n"s, repr("text/plain", certain))
    @test summary(certain) == (alternative = table.name, above = [2, 0, 0, 3], below = [1, 2, 2, 0],
                               tied = zeros(4), open = [0, 1, 1, 0])
    @test view(certain.necessary, 1, 1)[] && occursin("1", repr("text/plain", certain.necessary))
    @test map(column -> column[4], long_form(certain)) ==
          (alternative = "q", other = "p", necessary = false, possible = true)

    ranges = shapley_ranges(said)
    @test ranges.criterion == ["a", "b"] && [ranges.least ranges.greatest] ≈ [4 7; 0 3] / 7
    ranges = interaction_ranges(add_positive_interaction!(Constraints([:a, :b]), 1, 2; margin = 0.25))
    @test [ranges.first ranges.second] == ["a" "b"] && [ranges.least ranges.greatest] ≈ [0.25 1]

    add_preference!(said, :r, :s)
    for call in (necessary_preferences, shapley_ranges, interaction_ranges, compatible_sampler)
        @test endswith(message_of(() -> call(said), CapGenError), "3. r is preferred to s")
        @test (@test_throws CapGenError call(said)).value.conflict == conflict(said)
    end
    @test occursin("scores is missing", message_of(() -> necessary_preferences(Constraints(2))))
end
