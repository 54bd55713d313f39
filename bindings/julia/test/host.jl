# Windows has no way to send Ctrl-C to one child: `kill` ends it, whatever the signal.
Sys.iswindows() || @testset "Ctrl-C stops a long call that shows its progress, and leaves its objects usable" begin
    # Each call would take minutes or hours, and a single capacity of `slower` many seconds.
    script = """
        using CapGen
        Base.exit_on_sigint(false)
        slow, slower = (Sampler(4; method = :markov, steps = k, threads = 2) for k in (10^5, 2^36))
        scores = sortslices(reshape(sin.((1:640) .^ 2), 64, 10); dims = 1, by = sum, rev = true)
        hard = add_ranking!(Constraints(10), scores)
        before = sample_capacities(slow, 2)
        for call in (() -> sample_capacities(slower, 2), () -> acceptability(ones(2, 4), slow, 10^9),
                     () -> constrained_sampler(hard))
            try
                call()
            catch error
                println(typeof(error), " ", sample_capacities(slow, 2) == before)
            end
        end"""
    output = Pipe()
    command = `env CAPGEN_PROGRESS=1 $(Base.julia_cmd()) --startup-file=no --compile=min -e $script`
    child = run(pipeline(command; stdout = output, stderr = output); wait = false)
    close(output.in)
    watchdog = Timer(_ -> kill(child, Base.SIGKILL), 120)
    for _ in 1:3
        readuntil(output, "capgen:")
        kill(child, Base.SIGINT)
        @test endswith(readline(output), "\rInterruptException true")
    end
    @test success(child)
    close(watchdog)
end

@testset "Julia holds no second copy of a result" begin
    out = sample_capacities(6, 100_000)
    sample_capacities!(out)
    @test @allocated(sample_capacities(6, 100_000)) < 1.1 * sizeof(out)
    @test @allocated(sample_capacities!(out)) < 0.1 * sizeof(out)
end

@testset "no method is ambiguous with one of Base" begin
    pairs = detect_ambiguities(CapGen, Base, Core)
    @test filter(pair -> any(method -> method.module == CapGen, pair), pairs) == []
end

@testset "the constants of a precompiled package work" begin
    folder = mktempdir()
    write(joinpath(folder, "Study.jl"), """
        module Study
        using CapGen
        const SOURCE = compatible_sampler(add_importance!(Constraints(3), 1, 2); seed = 1)
        const SEEN = assess(sample_capacities(SOURCE, 7))
        end""")
    code = "using Study, CapGen; print(sum(sample_capacities(Study.SOURCE, 2)), ' ', Study.SEEN.count)"
    paths = "push!(LOAD_PATH, $(repr(folder))); pushfirst!(DEPOT_PATH, $(repr(folder))); "
    source = compatible_sampler(add_importance!(Constraints(3), 1, 2); seed = 1)
    @test read(`$(Base.julia_cmd()) --compile=min --project=$(pkgdir(CapGen)) -e $(paths * code)`, String) ==
          "$(sum(sample_capacities(source, 2))) 7"
end

@testset "damaged and later objects are refused" begin
    said = Constraints(2)
    said.saved[end] ⊻= 1
    @test occursin("whole and unchanged", message_of(() -> conflict(said)))
    said.saved[20] = '9'
    @test occursin("a later release saved", message_of(() -> conflict(said)))
end
