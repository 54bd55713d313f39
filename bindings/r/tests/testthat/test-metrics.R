two_rows <- rbind(c(0, 0.1, 0.6, 1), c(0, 0.3, 0.9, 1))
by_subset <- function(...) stats::setNames(c(...), c("{}", "{1}", "{2}", "{1,2}"))

through_csv <- function(table, ...) {
  file <- tempfile(fileext = ".csv")
  on.exit(unlink(file))
  write.csv(table, file, ...)
  read.csv(file)
}

test_that("single metrics have their known values", {
  expect_equal(centroid(two_rows), by_subset(0, 0.2, 0.75, 1))
  expect_equal(histograms(two_rows, 2), rbind(by_subset(2, 2, 0, 0), c(0, 0, 2, 2)))
  expect_equal(squared_error(centroid(two_rows)), 0.1525)
  expect_equal(squared_error(to_cardinality_order(exact_centroid(4))), 0)
  expect_equal(c(kl_divergence(1:0, c(1, 1)), kl_divergence(c(1, 1), 1:0)), c(log(2), Inf))
  expect_equal(exact_centroid(6)[["{1}"]], 0.064144592)
  expect_equal(exact_bin_probabilities(4, 2, 2), c(0.5, 0.5))
  expect_identical(extension_count(5), "14807804035657359360")
})

test_that("the exact law is a mixture of beta laws", {
  mixture <- function(law) sum(c(4, 4, 3, 1) / 12 * law(0.3, 1:4, 7 - 1:4))
  expect_equal(exact_cdf(3, 1, 0.3), mixture(pbeta))
  expect_equal(exact_density(3, 1, 0.3), mixture(dbeta))
})

test_that("each measure has its name", {
  expected <- list(
    n = 2, bins = 2, count = 2, centroid = by_subset(0, 0.2, 0.75, 1),
    standard_errors = by_subset(0, 0.1, 0.15, 0), squared_error = 0.1525,
    squared_error_noise = 1 / 12, histograms = histograms(two_rows, 2),
    kl_divergences = by_subset(0, log(2), log(2), 0), cardinality_distance = 1,
    complement_distance = 0, cardinality_index = 0.55, complement_index = 0.05,
    total_variation = 0.5, total_variation_noise = 0.25, weight_histograms = matrix(2, 2, 2),
    weight_entropies = log(c(2, 2)), p_values = 1, p_value = 1, rejected = FALSE, resolution = 0.1,
    pooled_p_value = 1, inconclusive = TRUE
  )
  expect_equal(unclass(assess(two_rows, 2))[names(expected)], expected)
  expect_null(assess(sample_capacities(5, 2))$total_variation)
})

test_that("the conditional test is ks.test() on the positions, a little on the safe side", {
  rows <- sample_capacities(3, 2000, "exact", seed = 1)
  positions <- rows[, c("{1}", "{2}", "{3}")] /
    pmin(rows[, c("{1,2}", "{1,2}", "{1,3}")], rows[, c("{1,3}", "{2,3}", "{2,3}")])
  reference <- ks.test(c(positions), "punif")
  assessment <- assess(rows)
  shortfall <- reference$statistic[[1]] - assessment$statistics[1]
  expect_true(shortfall >= 0 && shortfall < 1 / 4096 + 1e-4)
  expect_equal(assessment$p_value, min(1, 2 * assessment$p_values))
})

test_that("a table is read with or without its ends, in any named order", {
  for (criteria in list(NULL, c("unit cost", "fuel cost", "delay (days)", "risk"))) {
    rows <- sample_capacities(4, 30, seed = 1, criteria = criteria)
    expected <- unname(centroid(rows))
    for (columns in list(1:16, 2:15, 2:16, 1:15, cardinality_order(4)[2:15] + 1)) {
      expect_equal(centroid(rows[, columns]), centroid(rows))
      expect_equal(unname(centroid(through_csv(rows[, columns]))), expected)
      expect_equal(unname(centroid(through_csv(rows[, columns], row.names = FALSE))), expected)
    }
  }
})

test_that("other ways to name subsets decide the order too", {
  rows <- sample_capacities(3, 30, seed = 1)
  labels <- list(
    c("{1, 2, 3}", "{2, 3}", "{1, 3}", "{3}", "{1, 2}", "{2}", "{1}", "{}"),
    c("123", "23", "13", "3", "12", "2", "1", "0"),
    c("mu_1_2_3", "mu_2_3", "mu_1_3", "mu_3", "mu_1_2", "mu_2", "mu_1", "empty")
  )
  for (names in labels) {
    reversed <- `colnames<-`(rows[, 8:1], names)
    expect_equal(centroid(reversed), centroid(rows))
    expect_equal(centroid(through_csv(reversed)), centroid(rows))
  }
  worded <- `colnames<-`(rows[, c(2, 3, 5, 4, 6, 7)], c("a", "b", "c", "a,b", "a,c", "b,c"))
  expect_equal(centroid(through_csv(worded))[["{a,b}"]], mean(rows[, "{1,2}"]))
})

test_that("columns without subset names go by position", {
  for (n in 1:4) {
    rows <- sample_capacities(n, 30, seed = 1)
    for (left_out in list(NULL, 1, 2^n, c(1, 2^n))[seq_len(if (n == 1) 3 else 4)]) {
      kept <- setdiff(seq_len(2^n), left_out)
      expect_equal(centroid(through_csv(unname(rows[, kept, drop = FALSE]))), centroid(rows))
      by_size <- data.frame(unname(to_cardinality_order(rows)[, kept, drop = FALSE]))
      expect_equal(centroid(by_size, order = "cardinality"), centroid(rows))
    }
  }
})

test_that("bad tables get an error that says where", {
  rows <- sample_capacities(3, 50, seed = 1, criteria = c("a", "b", "c"))
  expect_error(
    assess(replace(rows, cbind(7, 4), NA)),
    "row 7 of 50 .* mu\\(\\{1,2\\}\\) = NaN .*criterion 1 is a", class = "capgen_not_a_capacity"
  )
  expect_error(assess(unname(to_cardinality_order(rows))[, 2:7]), "pass order = \"cardinality\"")
  expect_error(assess(rows[0, ]), "capacities is empty", class = "capgen_invalid_argument")
  expect_error(assess(rows[, -3]), "must name each subset once")
  expect_error(assess(cbind(rows, id = 1)), "look at column \"id\"")
  expect_error(assess(unname(rows)[, 1:5]), "capacities has 5 values in a row")
  expect_error(assess(data.frame(a = 0.5, b = "0.5")), "column \"b\" of capacities")
  expect_error(assess(NULL), "capacities is NULL")
  expect_error(assess(rows, bins = 0), "bins is 0")
  expect_error(histograms(rows, order = "size"), "order is \"size\"")
  expect_error(kl_divergence(1:2, 1:3), "q is a numeric vector of length 3")
  expect_error(exact_cdf(3, 1, NA_real_), "point 1 of points is NaN")
  expect_error(exact_centroid(7), "n is 7", class = "capgen_limit_exceeded")
})

test_that("a long sample names its row in the whole", {
  rows <- sample_capacities(10, 4200, seed = 1)
  expect_identical(assess(rows)$centroid, centroid(rows))
  rows[4199, 2] <- 2
  expect_error(assess(rows), "row 4199 of 4200")
})

test_that("chunks and saved parts give the assessment of the whole", {
  rows <- sample_capacities(5, 300, seed = 1)
  first <- assess(rows[1:100, ])
  second <- unserialize(serialize(assess(rows[101:300, ]), NULL))
  expect_identical(merge(first, second), assess(rows))
  expect_identical(merge(first, assess(rows[101:200, ]), assess(rows[201:300, ])), assess(rows))
  expect_identical(update(first, rows[101:300, ]), assess(rows))
  expect_equal(merge(first, first)$count, 200)
  expect_error(merge(first, assess(rows, bins = 3)), "3 bins")
  expect_error(merge(first, 1), "y is 1; it must be an assessment")
  expect_error(update(first, two_rows), "capacities has the criteria 1, 2; it must have 1, 2, 3")
})

test_that("print gives the verdict and plot draws a panel for each subset", {
  biased <- assess(round(sample_capacities(4, 2000, "random_node", seed = 1), 3))
  expect_output(print(biased), "2,000 capacities.*is rejected.*rounded to 0.001.*exact mean")
  expect_output(print(assess(c(0, 1))), "not rejected")
  large <- assess(sample_capacities(7, 50, "exact", seed = 1))
  expect_output(print(large), "largest SE statistic")

  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  panels <- function(...) {
    count <- 0
    setHook("plot.new", function() count <<- count + 1)
    on.exit(setHook("plot.new", NULL, "replace"))
    plot(...)
    count
  }
  expect_equal(c(panels(biased), panels(large), panels(biased, subsets = "{1,2}")), c(14, 6, 1))
  expect_equal(graphics::par("mfrow"), c(1, 1))
  expect_error(plot(biased, subsets = "{5}"), "subsets\\[1\\] is")
})

test_that("rounding hides no hopeless sample, and too little evidence is inconclusive", {
  hopeless <- assess(round(sample_capacities(7, 2000, "random_node", seed = 1), 2))
  expect_true(hopeless$rejected && !hopeless$inconclusive && hopeless$pooled_p_value < 1e-100)
  coarse <- assess(round(sample_capacities(7, 2000, "exact", seed = 1) * 256) / 256)
  expect_true(!coarse$rejected && coarse$evidence < 0.99)
  expect_output(print(coarse), "rounded to 1/256.*% of the sample carried evidence")
  expect_output(print(assess(two_rows)), "inconclusive")
})

test_that("an assessment is a long table, and its summary has a row for each cardinality", {
  assessment <- assess(two_rows, 2)
  long <- as.data.frame(assessment)
  expect_setequal(long$measure, setdiff(names(assessment), c("n", "criteria", "bins", "count")))
  expect_equal(through_csv(long, row.names = FALSE), long)
  expect_equal(
    as.data.frame(assessment, which = c("histograms", "weight_entropies", "p_value"))[5:11, ],
    data.frame(
      measure = rep(c("histograms", "weight_entropies", "p_value"), c(4, 2, 1)),
      subset = c("{2}", "{2}", "{1,2}", "{1,2}", NA, NA, NA), cardinality = c(1, 1, 2, 2, 1, 2, NA),
      bin = c(1, 2, 1, 2, NA, NA, NA), value = c(0, 2, 0, 2, log(2), log(2), 1), row.names = 5:11
    )
  )
  expect_error(as.data.frame(assessment, which = "mean"), "which is \"mean\"")
  expect_equal(summary(assessment), data.frame(
    cardinality = 1, mean = 0.475, exact_mean = 0.5, largest_standard_error = 0.15,
    largest_kl_divergence = log(2), statistic = assessment$statistics, p_value = 1
  ))
  large <- assess(sample_capacities(7, 5, seed = 1))
  expect_equal(dim(summary(large)), c(6, 5))
  expect_false("squared_error" %in% as.data.frame(large)$measure)
  expect_equal(nrow(summary(assess(c(0, 1)))), 0)
})
