# The kinds of object of release 1.1 that stored.rds lacks. objects.rds is saveRDS(made()) under it.

library(capgen)
options(warn = 2)

cars <- data.frame(
  car = c("city", "family", "sports", "van"),
  price = c(14000, 26000, 44000, 29000), comfort = c(2, 5, 3, 1), power = c(50, 110, 250, 150)
)
scores <- score_table(cars, "price", worst = c(power = 0))
drawn <- function(first, count) {
  draws <- lapply(1:20, function(i) `[<-`(cars, "power", value = cars$power * i / 20))
  acceptability(scores, two_additive_sampler(scores, 1), count, first, draws = draws)
}

made <- function() {
  said <- add_indifference(constraints(scores, "two_additive"), "city", c(26000, 4, 100), 0.2)
  said <- add_linear(add_capacity_interval(said, 1:2, 0.3), c("{price}" = 1), upper = 0.9)
  said <- add_negative_interaction(add_shapley_interval(said, "power", 0.1, 0.5), 1, 2, 0.01)
  list(
    part = `colnames<-`(scores[c(4, 2), 3:1], c("kW", "grade", "euros")), compact = said,
    named = add_importance(constraints(c("a", "b")), "a", "b"), drawn = drawn(0, 10),
    samplers = list(sampler(3, seed = 1), sampler(3, "exact", 1), constrained_sampler(said, 1))
  )
}

stored <- readRDS("objects.rds")
fresh <- made()
for (objects in list(stored, fresh)) {
  said <- add_preference(objects$compact, "van", c(44000, 1, 0))
  stopifnot(
    unname(attr(objects$part, "best")) == c(250, 5, 14000),
    grepl("the worst as given", capture.output(print(objects$part))[2]),
    shapley_ranges(add_preference(objects$part, c(250, 5, 14000), "van"))["kW", "greatest"] == 1,
    said$form == "two_additive", identical(said$scores["van", ], scores["van", ]),
    identical(statement_texts(said)[c(1, 6)], c(
      "city is as good as (26000, 4, 100), with a tolerance of 0.2",
      "van is preferred to (44000, 1, 0)"
    )),
    identical(interaction_ranges(objects$compact), interaction_ranges(fresh$compact)),
    identical(statement_texts(objects$named), "a is more important than b"),
    identical(merge(objects$drawn, drawn(10, 10))$confidence, drawn(0, 20)$confidence),
    identical(
      lapply(objects$samplers, sample_capacities, 2), lapply(fresh$samplers, sample_capacities, 2)
    ),
    objects$samplers[[3]]$n == 3, objects$samplers[[3]]$seed == 1,
    identical(objects$samplers[[3]]$criteria, colnames(scores))
  )
}
