test_that("seeds name the pinned values", {
  vectors <- read.csv("vectors.csv", colClasses = c("character", rep("numeric", 4), "character"))
  expect_gt(nrow(vectors), 0)
  bits_of <- function(method, n, seed, row, mask) {
    value <- sample_capacities(n, 1, method, seed, first = row)[[mask + 1]]
    paste(writeBin(value, raw(), endian = "big"), collapse = "")
  }
  expect_identical(unlist(.mapply(bits_of, vectors[1:5], NULL)), vectors$bits)
})

test_that("a capacity is a row, with subsets as column names", {
  rows <- sample_capacities(3, 5, seed = 1)
  expect_identical(dim(rows), c(5L, 8L))
  expect_identical(
    colnames(rows), c("{}", "{1}", "{2}", "{1,2}", "{3}", "{1,3}", "{2,3}", "{1,2,3}")
  )
  expect_identical(check_capacities(rows), rows)
  named <- sample_capacities(2, 0, criteria = c("cost", "qualit\u00e9"))
  expect_identical(colnames(named), c("{}", "{cost}", "{qualit\u00e9}", "{cost,qualit\u00e9}"))
  expect_identical(sample_capacities(1, 1), cbind("{}" = 0, "{1}" = 1))
})

test_that("cardinality order moves values with their names", {
  expect_equal(cardinality_order(4), c(0, 1, 2, 4, 8, 3, 5, 9, 6, 10, 12, 7, 11, 13, 14, 15))
  by_mask <- sample_capacities(4, 20, seed = 3)
  by_size <- sample_capacities(4, 20, seed = 3, order = "cardinality")
  expect_identical(by_size, by_mask[, cardinality_order(4) + 1])
  expect_identical(to_cardinality_order(by_mask), by_size)
  expect_identical(from_cardinality_order(by_size), by_mask)
  expect_identical(from_cardinality_order(by_size[1, ]), by_mask[1, ])
  expect_identical(to_cardinality_order(as.data.frame(by_mask)), as.data.frame(by_size))
  expect_error(
    check_capacities(unname(by_size)), "cardinality order", class = "capgen_not_a_capacity"
  )
})

test_that("chunks, threads and samplers give one sequence", {
  whole <- sample_capacities(8, 70001, seed = 5, threads = 1)
  expect_true(identical(sample_capacities(8, 70001, seed = 5, threads = 2), whole))
  last <- sample_capacities(sampler(8, seed = 5), 11, first = 69990)
  expect_identical(last, whole[69991:70001, ])
})

test_that("set.seed governs a call without a seed, and no other", {
  set.seed(1)
  one <- sample_capacities(3, 2)
  sample_capacities(3, 2, seed = 1)
  two <- sample_capacities(3, 2)
  set.seed(1)
  expect_identical(list(sample_capacities(3, 2), sample_capacities(3, 2)), list(one, two))
  expect_false(identical(one, two))
})

test_that("extensions sort their capacities", {
  rows <- sample_capacities(4, 70000, seed = 2, first = 3)[c(1, 70000), 2:15]
  masks <- sample_extensions(4, 70000, seed = 2, first = 3)[c(1, 70000), ]
  expect_identical(masks, t(apply(rows, 1, order)))
  expect_identical(dim(sample_extensions(1, 3)), c(3L, 0L))
})

test_that("blocks and steps reach the core", {
  source <- block_symmetric_sampler(c(2, 1), seed = 1, criteria = c("a", "b", "c"))
  rows <- sample_capacities(source, 5)
  expect_identical(rows[, "{a,c}"], rows[, "{b,c}"])
  expect_true(all(rows[, "{a}"] != rows[, "{c}"]))
  expect_error(block_symmetric_sampler(c(2, NA)), "^block_sizes\\[2\\] is NaN")
  expect_error(block_symmetric_sampler(numeric()), "^block_sizes is empty")
  expect_error(block_symmetric_sampler(c(20, 1)), class = "capgen_limit_exceeded")
  minimals <- function(steps) sample_capacities(4, 5, "minimals", seed = 1, steps = steps)
  expect_identical(minimals(0), minimals(NULL))
  expect_false(identical(minimals(50), minimals(0)))
  chain <- function(steps) sample_capacities(4, 5, "markov", seed = 1, steps = steps)
  expect_false(identical(chain(10), chain(1000)))
})

test_that("a sampler prints, and takes no second set of settings", {
  source <- sampler(2, seed = 2^53, criteria = c("a", "b"))
  expect_output(print(source), "two_layer, seed 9007199254740992\nCriteria \\(2\\): a, b")
  expect_error(sample_capacities(source, 1, seed = 1), "^seed is 1")
  expect_warning(sample_capacities(source, 1, "two_layer"), "method is ignored")
  expect_warning(sample_extensions(source, 1, "two_layer"), "method is ignored")
})

test_that("the package and its core have one version", {
  expect_identical(capgen_version(), packageVersion("capgen"))
})

test_that("bad arguments are named", {
  for (name in c("n", "count", "seed", "first", "threads", "steps")) {
    for (bad in list(NA, NA_real_, NaN, Inf, 1.5, -1, "3", TRUE, 1:2, list(1), factor(3), 2^54)) {
      arguments <- list(n = 3, count = 1, method = if (name == "steps") "markov" else "two_layer")
      arguments[[name]] <- bad
      expect_error(do.call(sample_capacities, arguments), paste0("^", name, " is "))
    }
  }
  expect_error(sample_capacities(21, 1), "^n is 21", class = "capgen_limit_exceeded")
  expect_error(sample_capacities(3, 1, "best"), "^method is \"best\"", class = "capgen_error")
  expect_error(sample_capacities(3, 1, order = NA), "^order is NA")
  expect_error(sample_capacities(3, 1, steps = 5), "^steps is 5")
  expect_error(sample_capacities(3, 1, criteria = "a"), "^criteria is \"a\"; it must be 3 names")
  expect_error(sample_capacities(2, 1, criteria = c("a", "a")), "^criteria\\[2\\] is \"a\"")
  expect_error(sample_capacities(3, 2^31), "^count is 2147483648")
  expect_error(sample_capacities(16, 2^31 - 1), "^count is", class = "capgen_out_of_memory")
  expect_error(check_capacities(1:3), "^capacities has 3 values")
  expect_error(check_capacities("a"), "^capacities is \"a\"")
  expect_error(check_capacities(c(0, NA, 0, 1)), "row 1", class = "capgen_not_a_capacity")
  expect_error(check_capacities(0:1, 2), "^tolerance is 2")
})
