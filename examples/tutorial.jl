# Choosing among six suppliers, from a table of scores to how often each comes first.
using CapGen

suppliers = ["Alder", "Birch", "Cedar", "Elm", "Maple", "Oak"]
price, quality, delivery, service, environment = 1:5
scores = [9 4 6 7 5
          4 9 7 6 6
          7 6 6 7 7
          6 8 8 4 5
          8 7 4 6 8
          3 8 5 9 9]
elm, oak = scores[4, :], scores[6, :]

said = Constraints(5)
add_importance!(said, quality, price; margin = 0.05)
add_positive_interaction!(said, quality, delivery; margin = 0.05)
add_preference!(said, elm, oak; margin = 0.2)

agreeing = constrained_sampler(said; seed = 2024)
println(diagnostics(agreeing))
result = acceptability(scores, agreeing, 10_000; alternatives = suppliers)
display(result)
println()

# The figures that docs/tutorial.md quotes.
@assert round.(100 * result.ranks[:, 1]) == [0, 10, 8, 63, 18, 0]
