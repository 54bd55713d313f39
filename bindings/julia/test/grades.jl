# What CapGen needs of CategoricalArrays.jl.
module Categories
struct CategoricalValue
    text::String
    levels::Vector{String}
    ordered::Bool
end
Base.print(io::IO, value::CategoricalValue) = print(io, value.text)
isordered(value::CategoricalValue) = value.ordered
levels(value::CategoricalValue) = value.levels
end

let words = ["poor", "fair", "good"], expected = [0 1; 1 0; 0.5 0.5],
    offers = (price = [9, 5, 7], offer = ["A", "B", "C"], service = ["good", "poor", "fair"])

    @testset "grades are given, or brought by an ordered column" begin
        for grades in ((service = words,), Dict(:service => Symbol.(words)), "service" => words)
            table = @test_logs score_table(offers; minimize = :price, grades)
            @test table == expected && table.alternatives == offers.offer
        end
        with_column(ordered) =
            merge(offers, (service = Categories.CategoricalValue.(offers.service, [words], ordered),))
        @test (@test_logs score_table(with_column(true); minimize = :price)) == expected
        @test_throws ArgumentError score_table(with_column(false))
        @test_throws ArgumentError score_table(offers; grades = (service = Set(words),))
        narrow = score_table(offers; grades = (service = words,), worst = (service = "fair",), clip = true)
        @test narrow[:, "service"] == [1, 0, 0]
    end

    @testset "bounds and statements use the words, after saving too" begin
        table = reopened(score_table(offers; minimize = :price, grades = (service = words,)))
        totals(service) =
            acceptability(table, Sampler(table; seed = 1), 99; lower = merge(offers, (; service))).totals
        @test totals(fill("poor", 3)) == totals(ones(3)) != totals(offers.service)
        said = @test_logs add_preference!(Constraints(table), (service = "good", price = 6), "A")
        @test statement_texts(said) == ["(6, good) is preferred to A"]
    end

    @testset "gaps and stray rows are treated alike in files and columns" begin
        path = file_of("Lands,in,May\nland,cost,speed\nPeru,4,9\nLaos,,20\nMali,2,5\nWorld,50,90\n")
        lands = (land = ["Peru", "Laos", "Mali", "World"], cost = [4, missing, 2, 50], speed = [9, 20, 5, 90])
        for (data, skip) in ((path, 1), (lands, nothing))
            @test occursin("the argument missing", message_of(() -> score_table(data; skip)))
            dropped = @test_logs score_table(data; skip, exclude = "World", missing = :drop)
            @test dropped == [1 1; 0 0] && dropped.alternatives == ["Peru", "Mali"]
            @test occursin("Dropped for a missing value: \"Laos\"", repr("text/plain", dropped))
            @test_logs acceptability(dropped, Sampler(dropped; seed = 1), 9; upper = data, skip)
            filled = score_table(data; skip, exclude = [:World], missing = "worst", minimize = :all,
                                 groups = (all = [:cost],))
            @test filled["Laos", :] == [0, 1]
        end
    end
end
