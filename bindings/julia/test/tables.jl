struct Frame
    columns::Dict{Symbol,Vector}
end
Base.propertynames(::Frame) = [:car, :price, :speed]
Base.getproperty(frame::Frame, name::Symbol) = getfield(frame, :columns)[name]

let cars = (car = ["A", "B", "C"], price = [30000, 12000, 18000], speed = [1, 5, 3]),
    sampler = Sampler(2; seed = 1, criteria = ["speed", "price"])

    @testset "every kind of table gives one score table" begin
        rows = [map(column -> column[i], cars) for i in 1:3]
        cells = (Any[cars.car cars.price cars.speed], ["car" "price" "speed"])
        for data in (cars, rows, cells, Frame(Dict(pairs(cars))))
            table = @test_logs score_table(data; minimize = :price)
            @test table ≈ [0 0; 1 1; 2/3 0.5]
            @test (table.alternatives, table.criteria) == (cars.car, ["price", "speed"])
        end
        table = score_table([cars.price cars.speed]; criteria = [:price, :speed],
                            alternatives = cars.car, minimize = [true, false],
                            worst = (price = 42000,), best = [2000, 9])
        @test table["B", :] == [0.75, 0.5] && table[2, :speed] == 0.5
        @test occursin("\"price\": lower is better, from 42000", repr("text/plain", table))
        @test_throws ArgumentError score_table(cars; minimize = :cost)
        @test_throws ArgumentError score_table(Dict(pairs(cars)))
    end

    @testset "names are matched" begin
        table = score_table(cars; minimize = :price)
        result = @test_logs acceptability(table, sampler, 100)
        @test result.ranks[:, 1] == [0, 1, 0]
        @test (result.alternatives, result.criteria) == (cars.car, ["speed", "price"])
        @test choquet([0, 1, 0, 1], table; criteria = [:speed, :price]) == [0, 1, 0.5]
        @test choquet([0, 1, 0, 1], (b = 2, a = 7); criteria = [:a, :b]) == 7
        @test_throws ArgumentError acceptability((a = [1], speed = [1]), sampler, 1)
        # Bounds without names are in the order of their table, which is not the sampler's.
        bounds = [cars.price cars.speed]
        @test acceptability(table, sampler, 100; upper = bounds).ranks == result.ranks
    end

    @testset "mistakes are named" begin
        @test_logs (:warn, r"\"price\".*score_table") acceptability(cars, sampler, 1)
        @test_logs (:warn, r"row \"Total\"") acceptability([1 2; 2 1; 3 3], sampler, 1;
                                                           alternatives = ["A", "B", "Total"])
        spoilt = (cost = [9, "n/a", 2], speed = [1, 2, 3])
        @test occursin("data[2, \"cost\"] is \"n/a\"", message_of(() -> score_table(spoilt)))
        blanks = (car = ["A", missing, "B"], price = [1, missing, 2], speed = [2, missing, 1],
                  Column4 = ["", "", ""])
        @test (@test_logs acceptability(blanks, sampler, 1)).alternatives == ["A", "B"]
        twins = ["A", "A"]
        @test acceptability([1 2; 2 1], sampler, 1; alternatives = twins).alternatives == twins
    end

    @testset "numbers beside a score table are measurements" begin
        said = Constraints(score_table(cars; minimize = :price))
        draw(said) = sample_capacities(constrained_sampler(said; seed = 1), 2)
        @test draw(add_preference!(copy(said), [30000, 5], [12000, 1])) ==
              draw(add_preference!(Constraints(2), [0, 1], [1, 0]))
        @test occursin("a measurement", message_of(() -> add_preference!(said, [0, 1], [1, 0])))
        source = constrained_sampler(said; seed = 1)
        @test_logs (:warn, r"not on the scale") acceptability([1 2; 2 1], source, 1)
    end
end

@testset "a table and its bounds come straight from their files" begin
    table = @test_logs score_table(file_of("name;price;fuel use\nA;1.250,5;3\nB;900;4,5\n"); minimize = :price)
    @test table.levels.worst == [1250.5, 3] && table.criteria == ["price", "fuel use"]
    @test occursin("semicolons between cells; a decimal comma", repr("text/plain", table))
    bounds, source = file_of("name;price;fuel use\nB;1.000;5\nA;1.300;4\n"), Sampler(table; seed = 1)
    @test occursin("argument decimal", message_of(() -> acceptability(table, source, 9; upper = bounds)))
    @test acceptability(table, source, 9; upper = bounds, decimal = ',').totals ==
          acceptability(table, source, 9; upper = [1300 4; 1000 5]).totals
    @test_throws ArgumentError score_table(tempdir())
end

@testset "a score table passes only for what it is" begin
    data = (site = ["A", "B", "C"], noise = [0.1, 0.5, 0.3], view = [0.2, 0.5, 0.4])
    fresh() = score_table(data; minimize = :noise, worst = [1, 0], best = [0, 1])
    said = add_preference!(Constraints(fresh()), :A, :B)
    for change! in (t -> t.scores[3, 1] = 0.25, t -> t.levels.worst[1] = 2, t -> reverse!(t.alternatives))
        table = fresh()
        change!(table)
        @test_logs (:warn, r"Correct the data") match_mode = :any lead_ranges(said, reopened(table))
    end
    for innocent in (fresh(), reopened(fresh()), fresh().scores, fresh()[2:3, :], vcat(fresh(), fresh()))
        @test_logs lead_ranges(said, innocent)
    end
    @test_logs (:warn, r"not on the scale") lead_ranges(said, fresh()[:, [2, 1]])
    @test_logs (:warn, r"different levels") vcat(fresh(), score_table(data))
    @test_logs (:warn, r"has the scores of \"A\"") add_preference!(copy(said), fresh()["A", :], :B)
    @test_logs (:warn, r"not on the scale") lead_ranges(add_preference!(Constraints(data), :B, :A), fresh())
    @test view(fresh(), 1, 1)[] == 0.9 && view(fresh(), "B", :) == [0.5, 0.5]
end

@testset "one rule for text, and for names" begin
    table = score_table((car = ["Citro\xebn", " Other"], speed = [1, 2], var"fuel use" = [true, false]))
    said = add_preference!(Constraints(table), ["Citro\xebn", table.alternatives[1]], "Other")
    @test statement_texts(said) == fill("Citroën is preferred to Other", 2)
    @test length(add_importance!(said, "fuel.use", :speed)) == 3
    @test occursin("form = :two_additive", message_of(() -> Constraints(12)))
    @test occursin("and differ", message_of(() -> score_table([1.1+2.2 1; 3.3 2])))
end
