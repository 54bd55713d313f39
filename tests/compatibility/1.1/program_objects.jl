# The kinds of object of release 1.1 that stored.jls lacks. objects.jls is serialize(made()) under it.

using CapGen, Serialization, Test

const GRADES = (name = ["p", "q", "r"], a = [3, 0, 1], b = [1, 2, 3], c = [2, 2, 0])

drawn(first, count) = acceptability(GRADES, two_additive_sampler(3; seed = 1), count; first = first,
                                    draws = [merge(GRADES, (a = GRADES.a .+ i / 10,)) for i in 1:20])

function made()
    said = add_indifference!(Constraints(GRADES; form = :two_additive), :p, [1, 2, 2]; tolerance = 0.5)
    add_linear!(add_capacity_interval!(said, [:a, :b], 0.3, Inf), [1, 0, 0, 0, 0, 0], -Inf, 0.9)
    add_negative_interaction!(add_shapley_interval!(said, :c, 0.1, 0.5), 1, 2; margin = 0.01)
    return (compact = said, plain = said.scores, unnamed = add_importance!(Constraints(2), 1, 2),
            drawn = drawn(0, 10), law = Capacities(3; method = :exact),
            samplers = [Sampler(3; seed = typemax(UInt64)), constrained_sampler(said; seed = 1)])
end

stored, fresh = deserialize(joinpath(@__DIR__, "objects.jls")), made()

@testset "the other objects of release 1.1" for objects in (stored, fresh)
    said = objects.compact
    @test said == fresh.compact && (said.n, said.form, said.criteria) == (3, :two_additive, ["a", "b", "c"])
    @test statement_texts(add_preference!(copy(said), :q, :r))[[1, 6]] ==
          ["p is as good as (1, 2, 2), with a tolerance of 0.5", "q is preferred to r"]
    @test objects.plain["q", :] == [0, 2, 2] && objects.plain.levels === nothing
    @test (@test_logs necessary_preferences(said, objects.plain)).alternatives == GRADES.name
    @test objects.unnamed == fresh.unnamed && objects.unnamed.scores === nothing
    @test isequal(merge(objects.drawn, drawn(10, 10)).confidence, drawn(0, 20).confidence)
    @test length(rand(objects.law)) == 8
    @test sample_capacities.(objects.samplers, 2) == sample_capacities.(fresh.samplers, 2)
    @test [(one.n, one.row_length, one.form) for one in objects.samplers] ==
          [(3, 8, :general), (3, 6, :two_additive)]
end
