# Draws exactly uniform capacities on four criteria, and looks at the subset {1,3}.
using CapGen, Printf

capacities = sample_capacities(4, 10_000; method = :exact, seed = 42)
subset = capacities[1 + 0b0101, :]
@printf("mu({1,3}): first %.6f, mean %.6f\n", subset[1], sum(subset) / length(subset))
