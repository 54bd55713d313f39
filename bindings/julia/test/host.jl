@testset "Ctrl-C stops a long call" begin
    # Either call would take hours.
    script = """
        using CapGen
        Base.exit_on_sigint(false)
        slow = Sampler(4; method = :markov, steps = 10^5, threads = 2)
        for call in (count -> sample_capacities(slow, count), count -> acceptability(ones(2, 4), slow, count))
            call(1)
            try
                println("started")
                call(10^7)
            catch error
                println(typeof(error))
            end
        end"""
    child = open(`$(Base.julia_cmd()) --startup-file=no -e $script`)
    watchdog = Timer(_ -> kill(child, Base.SIGKILL), 120)
    for _ in 1:2
        @test readline(child) == "started"
        sleep(0.5)
        kill(child, Base.SIGINT)
        @test readline(child) == "InterruptException"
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
