# Splits one job over a cluster. The workers are on this machine, but could be anywhere.
using Distributed

addprocs(2; exeflags = "--project=$(Base.active_project())")
@everywhere using CapGen

total, part = 20_000, 5_000
parts = pmap(0:part:total-1) do first
    sample_capacities(5, part; method = :exact, seed = 42, first = first, threads = 1)
end
rmprocs(workers())

@assert reduce(hcat, parts) == sample_capacities(5, total; method = :exact, seed = 42)
