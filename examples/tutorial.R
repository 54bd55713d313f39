# Choosing among six suppliers, from a table of scores to a plot.
library(capgen)

suppliers <- data.frame(
  supplier    = c("Alder", "Birch", "Cedar", "Elm", "Maple", "Oak"),
  price       = c(9, 4, 7, 6, 8, 3),
  quality     = c(4, 9, 6, 8, 7, 8),
  delivery    = c(6, 7, 6, 8, 4, 5),
  service     = c(7, 6, 7, 4, 6, 9),
  environment = c(5, 6, 7, 5, 8, 9)
)

said <- constraints(suppliers)
said <- add_importance(said, "quality", "price", margin = 0.05)
said <- add_positive_interaction(said, "quality", "delivery", margin = 0.05)
said <- add_preference(said, "Elm", "Oak", margin = 0.2)
print(said)

agreeing <- constrained_sampler(said, seed = 2024)
print(agreeing)

result <- acceptability(suppliers, agreeing, 10000)
print(result)
plot(result)

result$pairwise["Birch", "Cedar"]
round(shapley(result$central[c("Birch", "Cedar", "Elm"), ]), 2)

try(constrained_sampler(add_importance(said, "price", "quality")))

# The figures that docs/tutorial.md quotes.
stopifnot(round(100 * result$ranks[, 1]) == c(0, 10, 8, 63, 18, 0))
