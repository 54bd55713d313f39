# A program written against release 1.3. stored.jls is serialize(made()) under that release.
# See program.c for the data.

using CapGen, Serialization, Test

function made()
    scores = score_table("offers.csv"; minimize = :cost, worst = (cost = 10, speed = 0),
                         best = (cost = 0, speed = 10), groups = (main = [:cost, :service],),
                         grades = (service = ["poor", "fair", "good"],), exclude = "Average",
                         missing = :worst, clip = true, skip = 1, encoding = "UTF-8")
    said = add_family!(Constraints(scores), :k_additive; k = 1)
    add_importance!(said, :cost, :service; margin = 0.2, within = :main, relative = true)
    add_orness_interval!(said; lower = 0.2, upper = 0.6)
    agreeing = compatible_sampler(said; seed = 7)
    return (scores = scores, said = said, source = Sampler(scores; method = :exact, seed = 7),
            advice = recommend(said; seed = 1), leads = lead_ranges(said),
            repair = repair(add_preference!(Constraints(scores), :q, :s; margin = 2)),
            unsure = acceptability(scores, agreeing, 2000; lower = "lower.csv", skip = 0, encoding = "UTF-8"))
end

function check_advice(advice::Recommendation)
    @test advice.verdict in (:open, :likely) && (advice.choice, advice.rival) == ("s", "p")
    @test Set(advice.question) == Set(["p", "s"]) && advice.regret ≈ 0.08
    @test advice.reasons["cost"] ≈ 0.2 * advice.capacity[2]
    @test advice.group_reasons["main"] ≈ advice.reasons["cost"] + advice.reasons["service"]
    @test summary(advice).can_win == [true, false, true] && advice.chances.wide_share[2] == 0
    @test startswith(advice.second_opinion, "uneven") && all(advice.importance.low .< advice.importance.mean)
    @test long_form(advice, :reasons).is_group == [false, false, false, true]
end

fresh = made()
@testset "release 1.3" for objects in (deserialize("stored.jls"), fresh)
    check_advice(objects.advice)
    check_advice(recommend(objects.said, 1))
    @test objects.scores.scores ≈ [0.6 0.5 0.5; 0 1 0.2; 0.8 0 1]
    newcomer = (cost = 99, service = "poor", speed = 4)
    @test greatest_margin(add_preference!(Constraints(objects.scores), SubString("s"), newcomer)) ≈ 0.8
    @test recommend(add_preference!(copy(objects.said), :s, :p); seed = 1).verdict == :certain
    @test "relative" in long_form(objects.said).argument
    @test add_orness_interval!(deleteat!(copy(objects.said), 3), 0.2, 0.6) == fresh.said
    @test shapley_ranges(objects.said; within = :main).parent == ["main", "main"]
    @test objects.leads.least[3] ≈ -0.08 && objects.repair[1] ≈ 1
    @test collect(objects.unsure.next_question) == ["p", "s"] && merge(objects.unsure).count == 2000
    @test sample_capacities(objects.source, 9) == sample_capacities(fresh.source, 9)
    @test all(one -> !isempty(repr("text/plain", one)), objects)
end

@testset "arithmetic of release 1.3" begin
    @test sugeno([0, 0.5, 0.1, 1], [0.9, 0.2]) ≈ 0.5 && orness([0, 0.5, 0.1, 1]) ≈ 0.3
end
