# No argument is ignored or taken for something else.

# Like the short strings of CSV.jl, which `string` leaves as they are.
struct ShortString <: AbstractString
    text::String
end
Base.ncodeunits(short::ShortString) = ncodeunits(short.text)
Base.codeunit(::ShortString) = UInt8
Base.codeunit(short::ShortString, i::Integer) = codeunit(short.text, i)
Base.isvalid(short::ShortString, i::Integer) = isvalid(short.text, i)
Base.iterate(short::ShortString, i::Integer = 1) = iterate(short.text, i)
Base.string(short::ShortString) = short

# Like a `DataFrameRow` or a `DataFrame`: the values or the columns are properties.
struct WithProperties
    values::NamedTuple
end

# Like a `CSV.File`: a vector of rows, whose properties are its columns.
struct RowsOf <: AbstractVector{WithProperties}
    values::NamedTuple
end
Base.size(rows::RowsOf) = size(first(getfield(rows, :values)))
Base.getindex(rows::RowsOf, i::Int) = WithProperties(map(column -> column[i], getfield(rows, :values)))

Base.propertynames(table::Union{WithProperties,RowsOf}) = keys(getfield(table, :values))
Base.getproperty(table::Union{WithProperties,RowsOf}, name::Symbol) = getfield(table, :values)[name]

const FLEET = (car = ShortString.(["city", "family", "sports"]), price = [14000, 26000, 41000],
               comfort = [2, 5, 3], speed = [120, 170, 240])

fleet() = Constraints(score_table(FLEET; minimize = :price))
displayed(result) = sprint(show, MIME"text/plain"(), result)

@testset "every AbstractString is a name" begin
    price = ShortString("price")
    table = score_table(RowsOf(FLEET); minimize = price, criteria = [price, ShortString("comfort")],
                        worst = [ShortString("comfort") => 1], groups = [ShortString("cost") => [price]])
    @test table.criteria == ["price", "comfort"] && table.levels.worst == [41000, 1]
    @test table[FLEET.car[1], price] == 1
    said = add_ranking!(Constraints(table), FLEET.car[[2, 1]]; within = ShortString("cost"))
    @test statement_texts(said) == ["within cost, family is preferred to city"]
end

@testset "the rows and tables of other packages are alternatives" begin
    ranked = add_ranking!(fleet(), ["city", "family", "sports"])
    rows = RowsOf(FLEET)
    for table in (FLEET, WithProperties(FLEET), rows, collect(rows), (rows[1], rows[2], "sports"))
        @test add_ranking!(fleet(), table) == ranked
    end
    @test add_preference!(fleet(), rows[2], rows[1]) == add_preference!(fleet(), "family", "city")
    @test choquet([0, 1, 0, 1], WithProperties((b = 2, a = 7)); criteria = [:a, :b]) == 7
    @test_throws ArgumentError score_table([(a = 1, b = 2), (a = 2, b = 1, c = 3)])
end

@testset "a name on a value is used, or draws a message" begin
    by_position = add_shapley_interval!(fleet(), [:price, :speed], [0.3, 0.1], 1)
    for lower in ((speed = 0.1, price = 0.3), Dict(:speed => 0.1, :price => 0.3))
        @test (@test_logs add_shapley_interval!(fleet(), [:price, :speed], lower, 1)) == by_position
    end
    said = @test_logs add_preference!(fleet(), "van" => [20000, 3, 150], "city")
    @test statement_texts(said) == ["van is preferred to city"]
    @test_logs (:warn, r"by position") add_importance!(fleet(), :price, :speed; margin = (comfort = 0.1,))
    @test_logs (:warn, r"named \"top\"") add_importance_ranking!(fleet(), (top = :price, last = :speed))
    for ranks in ((price = 2, speed = 1), [:price => 2, :speed => 1])
        @test occursin("not ranks", message_of(() -> add_importance_ranking!(fleet(), ranks)))
    end
end

@testset "a flag is no index, and a set has no order" begin
    @test occursin("more is true", message_of(() -> add_importance!(fleet(), true, 2)))
    @test occursin("better is true", message_of(() -> add_preference!(fleet(), true, "city")))
    @test occursin("in order", message_of(() -> add_importance_ranking!(fleet(), Set([:price, :speed]))))
    @test occursin("order", message_of(() -> score_table(FLEET; worst = Set([0, 1, 2]))))
    @test length(add_importance_ranking!(fleet(), [Set([:price, :speed]), :comfort])) == 2
end

@testset "a result that was changed states no verdict, and a changed set is refused" begin
    close = score_table([0.9 0.5; 0.897 0.497]; worst = 0, best = 1)
    leads, short = lead_ranges(close), repair(add_preference!(Constraints(close), "2", "1"))
    ranks = acceptability(score_table(FLEET), Sampler(3; seed = 1), 100)
    for (result, numbers) in (leads => leads.least, short => short.shortfalls, ranks => ranks.ranks)
        @test !occursin("no verdict", displayed(reopened(result)))
        numbers .= round.(numbers)
        @test endswith(displayed(reopened(result)), "so they give no verdict.")
    end
    said = Constraints([:a, :b])
    reverse!(said.criteria)
    @test occursin("were changed", message_of(() -> compatible_sampler(said)))
end

@testset "a sampler that another minor version saved gives a warning" begin
    sampler = compatible_sampler(add_importance!(Constraints(3), 1, 2); seed = 1)
    @test_logs reopened(sampler)
    saved = sampler.object.saved
    version = CapGen.version()
    minor = last(findfirst("compatible $(version.major).$(version.minor)", String(copy(saved))))
    saved[minor] = '0'
    # The bytes end with the FNV-1a hash of all before.
    hash = foldl((hash, byte) -> (hash ⊻ byte) * 0x100000001b3, saved[1:end-8]; init = 0xcbf29ce484222325)
    saved[end-7:end] = reinterpret(UInt8, [htol(hash)])
    @test_logs (:warn, r"capgen 1\.0 made this sampler") reopened(sampler)
end

@testset "statements come back as columns" begin
    long = long_form(add_importance!(fleet(), 1, :speed; margin = 0.1))
    @test long.statement == [1, 1, 1, 1] && long.argument == ["kind", "more", "less", "margin"]
    @test isequal(long.text, ["importance", "price", "speed", missing]) && long.number[4] == 0.1
    @test all(isempty, long_form(fleet()))
end

@testset "orness and sugeno take every form of capacity" begin
    capacities = [0 0 NaN; 0.3 1 NaN; 0.5 1 NaN; 1 1 NaN]
    @test isapprox(orness(capacities), [0.4, 1, NaN]; nans = true)
    @test orness([0.3, 0.5, 0.2]) ≈ 0.4
    @test isequal(sugeno(capacities, [0.9, 0.2]), [0.3, 0.9, NaN])
    @test sugeno(capacities[:, 1], [0.9 0.2; 0.4 0.6]) == [0.3, 0.5]
    @test occursin("from 0 to 1", message_of(() -> sugeno(capacities, [9, 2])))

    said = add_orness_interval!(Constraints(4), 0.2, 0.3)
    @test said == add_orness_interval!(Constraints(4); lower = 0.2, upper = 0.3)
    @test all(0.2 .<= orness(sample_capacities(compatible_sampler(said; seed = 1), 100)) .<= 0.3)
end
