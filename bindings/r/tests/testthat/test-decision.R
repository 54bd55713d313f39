test_that("seeds name the pinned values", {
  classes <- c(rep("character", 2), rep("numeric", 6), "character")
  vectors <- read.csv("decision_vectors.csv", colClasses = classes)
  expect_gt(nrow(vectors), 0)
  bits_of <- function(form, way, n, ranked, tied, seed, row, index) {
    source <- two_additive_sampler(n, seed)
    if (ranked > 0) {
      said <- constraints(n, form)
      for (less in 2:ranked) said <- add_importance(said, less - 1, less)
      if (tied == 1) said <- add_importance(said, ranked, 1)
      source <- constrained_sampler(said, seed)
      testthat::expect_identical(diagnostics(source)$way, way)
    }
    value <- sample_capacities(source, 1, first = row)[[index + 1]]
    paste(writeBin(value, raw(), endian = "big"), collapse = "")
  }
  expect_identical(unlist(.mapply(bits_of, vectors[1:8], NULL)), vectors$bits)
})

test_that("arithmetic gives published values", {
  moebius <- from_cardinality_order(c(0, 0.3, 0.5, 0.4, -0.2, 0.1, -0.2, 0.1))
  capacity <- from_moebius(moebius)
  expect_equal(capacity, c(0, 0.3, 0.5, 0.6, 0.4, 0.8, 0.7, 1))
  expect_equal(to_moebius(capacity), moebius)
  expect_equal(conjugate(capacity), 1 - rev(capacity))
  expect_equal(choquet(capacity, c(0.2, 0.5, 0.4)), 0.39)
  expect_equal(choquet(capacity, rbind(a = c(0.2, 0.5, 0.4), b = -1)), c(a = 0.39, b = -1))
  expect_equal(shapley(capacity), c("1" = 17, "2" = 20, "3" = 23) / 60)
  expect_equal(interactions(capacity), c("{1,2}" = -0.15, "{1,3}" = 0.15, "{2,3}" = -0.15))
  expect_identical(dim(interactions(sample_capacities(1, 3))), c(3L, 0L))
})

test_that("names decide the order of columns and of scores", {
  by_mask <- sample_capacities(3, 4, seed = 1, criteria = c("z", "y", "x"))
  by_size <- to_cardinality_order(by_mask)
  expect_identical(colnames(shapley(by_mask)), c("z", "y", "x"))
  expect_identical(shapley(as.data.frame(by_size)), shapley(by_mask))
  expect_identical(to_moebius(by_size), to_cardinality_order(to_moebius(by_mask)))
  expect_identical(conjugate(by_size[2, ]), to_cardinality_order(conjugate(by_mask))[2, ])
  expect_identical(choquet(by_size, c(x = 1, z = 3, y = 2)), choquet(unname(by_mask), 3:1))
})

test_that("compact rows agree with their expansions", {
  compact <- sample_capacities(two_additive_sampler(4, 1, letters[1:4]), 5)
  full <- check_capacities(expand_two_additive(compact))
  scores <- data.frame(name = c("p", "q"), d = c(1, 0), c = c(-2, 1), b = c(3, 2), a = c(3, 0))
  expect_identical(dimnames(choquet(full, scores)), list(NULL, c("p", "q")))
  expect_equal(choquet(compact, scores), choquet(full, scores))
  expect_equal(shapley(compact[, c(1:4, 10:5)]), shapley(full))
  expect_equal(interactions(compact), interactions(full))
  expect_identical(expand_two_additive(compact[2, ]), full[2, ])
})

offers <- data.frame(
  offer = c("p", "q", "r"), a = c(3, 0, 1), b = c(1, 2, 3), c = c(2, 2, 0), d = c(0, 3, 2)
)

test_that("every statement is met", {
  said <- add_preference(constraints(offers), "p", "q", margin = 0.1)
  said <- add_indifference(said, "q", c(d = 2, c = 0, b = 3, a = 1))
  said <- add_importance(said, "a", 4, margin = 0.05)
  said <- add_shapley_interval(said, "b", 0.2, 0.3)
  said <- add_capacity_interval(said, c("a", "c"), 0.5, 0.6)
  said <- add_positive_interaction(said, "a", "b", margin = 0.01)
  said <- add_negative_interaction(said, "c", "d", margin = 0.02)
  said <- add_interaction_interval(said, "a", "c", -0.1, 0.1)
  said <- add_linear(said, c("{a,b}" = 1, "{a}" = -1), lower = 0.25)
  source <- constrained_sampler(unserialize(serialize(said, NULL)), seed = 1)
  mu <- sample_capacities(source, 200)
  value <- choquet(mu, offers)
  phi <- shapley(mu)
  index <- interactions(mu)
  expect_gte(min(value[, "p"] - value[, "q"]), 0.1)
  expect_equal(value[, "q"], value[, "r"])
  expect_true(all(phi[, "a"] >= phi[, "d"] + 0.05 & abs(phi[, "b"] - 0.25) <= 0.05))
  expect_true(all(index[, "{a,b}"] >= 0.01 & index[, "{c,d}"] <= -0.02))
  expect_lte(max(abs(index[, "{a,c}"])), 0.1)
  expect_true(all(abs(mu[, "{a,c}"] - 0.55) <= 0.05 & mu[, "{a,b}"] - mu[, "{a}"] >= 0.25))

  report <- diagnostics(source)
  expect_identical(report[1:2], list(way = "chain", acceptance_rate = NA_real_))
  expect_true(report$r_hat <= 1.02 && report$effective_sample_size >= 400)
  expect_output(print(source), "under 9 statements.*Markov chain.*R-hat")
  expect_output(print(said), "2. q is as good as (1, 3, 0, 2)", fixed = TRUE)
  expect_length(conflict(said), 0)
})

test_that("a contradiction lists its statements by name", {
  said <- add_importance(constraints(offers, "two_additive"), "a", "b", margin = 0.1)
  expect_output(print(constrained_sampler(said)), "2-additive, under 1 statement,.*rejection")
  expect_error(
    constrained_sampler(add_shapley_interval(said, "c", lower = 2)),
    "statement 2. The function repair.*\n  2. the Shapley value of c is at least 2$"
  )
  said <- add_importance(add_preference(said, "p", "r"), "b", "a")
  expect_identical(conflict(said), c(
    "a is more important than b, with a margin of 0.1" = 1L, "b is more important than a" = 3L
  ))
  expect_error(
    constrained_sampler(said), "  1. a is more.*\n  3. b is more", class = "capgen_infeasible"
  )
})

test_that("bad arguments are named", {
  said <- constraints(offers)
  refuses <- function(call, words) {
    testthat::expect_error(call, words, fixed = TRUE, class = "capgen_error")
  }
  refuses(shapley(c(0.3, 0.5, 1)), "Moebius values that add up to 1")
  refuses(shapley(c(0, NA, 0.5, 1)), "in row 1, at subset {1}")
  refuses(to_moebius(c(0.5, 0.5, 0)), "capacities has 3 values")
  refuses(expand_two_additive(c(0, 0, 0, 1)), "compact has 4 values")
  refuses(choquet(c(0, 0, 0, 1), 1:3), "scores has 3 columns")
  refuses(choquet(c(0, 0, 0, 1), "a"), "scores is \"a\"")
  refuses(constraints(11), "n is 11")
  refuses(constraints(c("a", "a")), "criteria[2] is \"a\"")
  refuses(constraints(replace(offers, "b", c(1, NaN, 3))), "x[\"q\", \"b\"] is NaN")
  refuses(add_importance(said, "a", "e"), "less is \"e\"; it must be the name or number")
  refuses(add_importance(said, 1.5, "a"), "more is 1.5")
  refuses(add_importance(said, "a", 1), "the same criterion")
  refuses(add_importance(offers, "a", "b"), "constraints is of class data.frame")
  refuses(add_preference(said, "p", "s"), "worse is \"s\"")
  refuses(add_preference(constraints(4), "p", "q"), "given no table")
  refuses(add_preference(said, "p", "q", margin = -1), "margin is -1")
  refuses(add_capacity_interval(said, c("a", NA)), "subset is NA")
  refuses(add_shapley_interval(said, "a", 0.5, 0.4), "lower is 0.5 and upper is 0.4")
  refuses(add_linear(said, 1:3), "it must have 16 numbers")
  refuses(add_linear(said, c("{e}" = 1)), "a name of coefficients is \"{e}\"")
  refuses(diagnostics(sampler(3)), "no statements")
})
