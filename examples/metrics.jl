# Assesses one sample, and a long run chunk by chunk.
using CapGen

display(assess(sample_capacities(4, 10_000; method = :random_node, seed = 42)))
println()

assessment = Assessment(5)
for first in 0:10_000:30_000
    append!(assessment, sample_capacities(5, 10_000; method = :exact, seed = 42, first = first))
end
println(assessment.p_value)
