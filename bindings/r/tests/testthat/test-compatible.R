abc <- constraints(c("a", "b", "c"))
thin <- add_shapley_interval(add_importance_ranking(constraints(5), 1:5), 3, 0.2, 0.2)

test_that("a compatible sampler meets its statements, and reports its way", {
  expect_silent(source <- compatible_sampler(thin, seed = 1))
  phi <- shapley(sample_capacities(source, 200))
  expect_true(all(phi[, 1:4] >= phi[, 2:5] - 1e-12) && all(abs(phi[, 3] - 0.2) < 1e-12))
  report <- diagnostics(source)
  expect_true(report$way %in% c("billiard", "chain") && is.na(report$acceptance_rate))
  expect_true(report$r_hat < 1.05 && report$tail_effective_sample_size > 100)
  expect_length(report$collapsed, 0)
  expect_output(print(source), "under 5 statements, seed 1.*R-hat.*in the tails$")
  expect_error(
    compatible_sampler(add_importance(thin, 2, 1, 0.1)), "\n  6. 2 is more important than 1, with",
    class = "capgen_infeasible"
  )
})

test_that("each family is what its name says", {
  draw <- function(...) sample_capacities(compatible_sampler(add_family(abc, ...), 1), 50)
  gain <- function(mu) mu[, "{a,b,c}"] - mu[, "{a,b}"] - mu[, "{a,c}"] + mu[, "{a}"]
  expect_lt(max(abs(to_moebius(draw("k_additive", k = 2))[, "{a,b,c}"])), 1e-12)
  expect_gte(min(gain(draw("supermodular")), -gain(draw("submodular"))), 0)
  expect_gte(min(to_moebius(rbind(draw("belief"), conjugate(draw("plausibility"))))), -1e-12)
  expect_equal(range(draw("k_tolerant", k = 2)[, "{b,c}"]), c(1, 1))
  expect_equal(range(draw("k_interactive", k = 1, level = 0.7)[, "{b,c}"]), c(0.7, 0.7))

  said <- add_negative_interaction(add_family(abc, "belief"), "a", "b", 0.1)
  expect_identical(names(conflict(said))[1], "the capacity is a belief function")
  expect_error(constrained_sampler(add_family(abc, "belief")), "compatible")
})

test_that("statements that collapse give a warning, but not in the old sampler", {
  cycle <- add_importance(add_shapley_interval(abc, "a", 0.1), c("a", "b", "c"), c("b", "c", "a"))
  warning <- tryCatch(compatible_sampler(cycle), capgen_collapsed = identity)
  expect_match(warning$message, "^Statements 2, 3 and 4 can hold only as eq.*\n  4. c is more imp")
  expect_identical(unname(warning$collapsed), 2:4)
  expect_output(print(suppressWarnings(compatible_sampler(cycle))), "2. a is more important than b")
  expect_warning(compatible_sampler(add_preference(abc, c(1, 1, 1), c(1, 1, 2))), "Statement 1 can")
  expect_silent(compatible_sampler(add_equal_importance(abc, "a", "b")))
  expect_silent(constrained_sampler(cycle))
})

test_that("a chain that has not mixed gives no sampler", {
  Sys.setenv(CAPGEN_PILOT_EFFORT = "1e-9")
  on.exit(Sys.unsetenv("CAPGEN_PILOT_EFFORT"))
  expect_error(compatible_sampler(thin), class = "capgen_not_mixed")
})

test_that("a saved sampler gives the same rows, and damaged bytes are refused", {
  source <- compatible_sampler(add_family(thin, "k_additive", k = 3), threads = 1)
  reopened <- function() unserialize(serialize(source, NULL))
  expect_identical(sample_capacities(reopened(), 3), sample_capacities(source, 3))
  source$saved[30] <- xor(source$saved[30], as.raw(1))
  expect_error(sample_capacities(reopened(), 1), "not a sampler that this or an earlier release")
  thin$saved[20] <- charToRaw("7")
  expect_error(conflict(thin), "format 7, which a later release saved")
})

test_that("every analysis warns of a collapse", {
  scores <- rbind(p = c(1, 0), q = c(0, 1))
  cycle <- add_preference(constraints(scores), c("p", "q"), c("q", "p"))
  for (call in c(necessary_preferences, lead_ranges, shapley_ranges, interaction_ranges)) {
    warning <- tryCatch(call(cycle), capgen_collapsed = identity)
    expect_identical(warning$collapsed, c("p is preferred to q" = 1L, "q is preferred to p" = 2L))
    expect_silent(call(remove_statements(cycle, 1)))
  }
})
