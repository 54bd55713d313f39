# A program written against release 1.3. stored.rds is saveRDS(made()) under that release.
# See program.c for the data.

library(capgen)
options(warn = 2)
near <- function(found, wanted) all(abs(found - wanted) < 1e-8)

made <- function() {
  scores <- score_table(
    "offers.csv", "cost", worst = c(cost = 10, speed = 0), best = c(cost = 0, speed = 10),
    groups = list(main = c("cost", "service")), grades = list(service = c("poor", "fair", "good")),
    exclude = "Average", missing = "worst", clip = TRUE, skip = 1, encoding = "UTF-8"
  )
  said <- add_family(constraints(scores), "k_additive", 1)
  said <- add_importance(said, "cost", "service", margin = 0.2, within = "main", relative = TRUE)
  said <- add_orness_interval(said, lower = 0.2, upper = 0.6)
  agreeing <- compatible_sampler(said, 7)
  list(
    scores = scores, said = said, source = sampler(scores, "exact", 7),
    advice = recommend(said, seed = 1), shares = shapley_ranges(said, within = "main"),
    leads = lead_ranges(said), repair = repair(add_preference(constraints(scores), "q", "s", 2)),
    unsure = acceptability(
      scores, agreeing, 2000, lower = "lower.csv", skip = 0, encoding = "UTF-8"
    )
  )
}

check_advice <- function(advice) {
  stopifnot(
    advice$verdict %in% c("open", "likely"), advice$choice == "s", advice$rival == "p",
    setequal(advice$question, c("p", "s")), near(advice$regret, 0.08),
    near(advice$reasons[["cost"]], 0.2 * advice$capacity[[2]]),
    near(advice$group_reasons[["main"]], sum(advice$reasons[1:2])),
    advice$chances$can_win == c(TRUE, FALSE, TRUE), advice$chances$wide_share[2] == 0,
    startsWith(advice$second_opinion, "uneven"), advice$importance$low < advice$importance$mean,
    advice$form == "general", advice$seed == 1, nrow(as.data.frame(advice, which = "reasons")) == 4
  )
  grDevices::pdf(NULL)
  plot(advice, top = 2)
  grDevices::dev.off()
}

fresh <- made()
for (objects in list(readRDS("stored.rds"), fresh)) {
  check_advice(objects$advice)
  check_advice(recommend(objects$said, seed = 1))
  newcomer <- list(cost = 99, service = "poor", speed = 4)
  stopifnot(
    near(objects$scores, rbind(c(0.6, 0.5, 0.5), c(0, 1, 0.2), c(0.8, 0, 1))),
    near(greatest_margin(add_preference(constraints(objects$scores), "s", newcomer)), 0.8),
    recommend(add_preference(objects$said, "s", "p"), seed = 1)$verdict == "certain",
    "relative" %in% as.data.frame(objects$said)$argument,
    near(objects$shares["cost", "least"], 0.6), as.data.frame(objects$shares)$parent == "main",
    near(objects$leads["s", "least"], -0.08), !inherits(round(objects$leads), "capgen_lead_ranges"),
    near(objects$repair[1], 1), !inherits(2 * objects$repair, "capgen_repair"),
    objects$unsure$next_question == c("p", "s"), merge(objects$unsure)$count == 2000,
    identical(sample_capacities(objects$source, 9), sample_capacities(fresh$source, 9))
  )
  stopifnot(lengths(lapply(objects, function(one) capture.output(print(one)))) > 0)
}

capacity <- c(0, 0.5, 0.1, 1)
stopifnot(near(sugeno(capacity, c(0.9, 0.2)), 0.5), near(orness(capacity), 0.3))
