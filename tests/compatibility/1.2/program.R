# A program written against release 1.2. stored.rds is saveRDS(made()) under that release.
# See program.c for the data.

library(capgen)
options(warn = 2)
near <- function(found, wanted) all(abs(found - wanted) < 1e-8)

made <- function() {
  scores <- score_table(
    "offers.csv", "cost", worst = c(cost = 10), best = c(0, 10),
    groups = list(both = c("cost", "grade")), separator = ";", decimal = ",", header = TRUE
  )
  said <- add_preference(add_family(constraints(scores), "k_additive", 1), "p", "q")
  said <- add_importance(said, "cost", "grade", within = "both")
  source <- sampler(scores, "markov", 7, steps = 9)
  list(
    scores = scores, said = said, source = source,
    tied = add_ranking(constraints(scores, "two_additive"), list("s", c("p", "q"))),
    frozen = constrained_sampler(add_preference(constraints(scores), "p", "q"), 7, threads = 1),
    leads = lead_ranges(said, scores, within = "both"),
    repair = repair(add_preference(said, "p", "s")),
    certain = necessary_preferences(said, within = "both"),
    likely = acceptability(scores, source, 2000, within = "both")
  )
}

fresh <- made()
for (objects in list(readRDS("stored.rds"), fresh)) {
  same_rows <- function(name) {
    identical(sample_capacities(objects[[name]], 9), sample_capacities(fresh[[name]], 9))
  }
  later <- acceptability(objects$scores, objects$source, 10, first = 2000, within = "both")
  agreeing <- compatible_sampler(objects$said, 7, threads = 1)
  stopifnot(
    near(objects$scores["p", ], c(0.6, 0.2)), attr(objects$scores, "worst")[["cost"]] == 10,
    near(shapley(c(0, 0.5, 0.1, 1), objects$scores, within = "both"), c(0.7, 0.3)),
    near(greatest_margin(objects$said), 0.6),
    near(shapley_ranges(objects$said, within = "both")["cost", "least"], 4 / 7),
    near(objects$leads["s", ], c(0.2 / 7, 0.2)), near(objects$repair[[4]], 0.2 / 7),
    objects$certain$necessary["s", "p"], grepl("as good as", statement_texts(objects$tied)[2]),
    objects$likely$deciding_question == c("q", "s"), merge(objects$likely, later)$count == 2010,
    same_rows("source"), same_rows("frozen"),
    acceptability(objects$scores, agreeing, 9)$ranks["s", 1] == 1,
    nrow(rbind(objects$scores, objects$scores)) == 6
  )
  stopifnot(lengths(lapply(objects, function(one) capture.output(print(one)))) > 0)
  grDevices::pdf(NULL)
  plot(objects$leads, top = 2)
  grDevices::dev.off()
}
