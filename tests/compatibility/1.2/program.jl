# A program written against release 1.2. stored.jls is serialize(made()) under that release.
# See program.c for the data.

using CapGen, Serialization, Test

function made()
    scores = score_table("offers.csv"; minimize = :cost, worst = (cost = 10,), best = [0, 10],
                         groups = (both = [:cost, :grade],), separator = ";", decimal = ",", header = true)
    said = add_preference!(add_family!(Constraints(scores), :k_additive; k = 1), :p, :q)
    add_importance!(said, :cost, :grade; within = :both)
    source = Sampler(scores; method = :markov, seed = 7, steps = 9)
    return (scores = scores, said = said, source = source,
            tied = add_ranking!(Constraints(scores; form = :two_additive), [:s, [:p, :q]]),
            frozen = constrained_sampler(add_preference!(Constraints(scores), :p, :q); seed = 7),
            leads = lead_ranges(said, scores; within = :both),
            repair = repair(add_preference!(copy(said), :p, :s)),
            certain = necessary_preferences(said; within = :both),
            likely = acceptability(scores, source, 2000; within = :both))
end

fresh = made()
@testset "release 1.2" for objects in (deserialize("stored.jls"), fresh)
    @test objects.scores.scores[1, :] ≈ [0.6, 0.2]
    @test vec(shapley([0, 0.5, 0.1, 1], objects.scores; within = :both).value) ≈ [0.7, 0.3]
    @test greatest_margin(objects.said) ≈ 0.6
    @test shapley_ranges(objects.said; within = :both).least[1] ≈ 4 / 7
    @test objects.leads.least[3] ≈ 0.2 / 7 && summary(objects.leads).greatest[3] ≈ 0.2
    @test objects.repair[4] ≈ 0.2 / 7 && objects.certain.necessary[:s, :p]
    @test objects.tied == fresh.tied
    @test objects.likely.deciding_question == fresh.likely.deciding_question
    @test summary(objects.likely).first == fresh.likely.ranks[[2, 1, 3], 1]
    later = acceptability(objects.scores, objects.source, 10; first = 2000, within = :both)
    @test merge(objects.likely, later).count == 2010
    @test sample_capacities(objects.source, 9) == sample_capacities(fresh.source, 9)
    @test sample_capacities(objects.frozen, 9) == sample_capacities(fresh.frozen, 9)
    @test all(one -> !isempty(repr("text/plain", one)), objects)
    failure = try
        lead_ranges(add_preference!(copy(objects.said), :p, :s))
    catch caught
        caught
    end
    @test failure.conflict[end] == 4
end
