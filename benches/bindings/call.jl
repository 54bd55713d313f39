# call.jl N COUNT THREADS: prints the seconds of one large call, and the bytes it added at its peak.
using CapGen

function measure(n::Int, count::Int, threads::Int)::Tuple{Float64,Int}
    before = Sys.maxrss()
    seconds = @elapsed sample_capacities(n, count; seed = 1, threads = threads)
    return seconds, Sys.maxrss() - before
end

n, total, threads = parse.(Int, ARGS)
measure(n, 1, threads)
println(join(measure(n, total, threads), " "))
