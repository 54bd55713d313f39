# At n = 2 the integrals of these alternatives are mu({cost}), 0.25 and 0.
offers <- data.frame(offer = c("a", "b", "c"), cost = c(1, 0.25, 0), delay = c(0, 0.25, 0))
source <- sampler(2, "exact", seed = 1, criteria = c("cost", "delay"))

test_that("the estimates follow from the rows", {
  rows <- sample_capacities(source, 1000, first = 5)
  first <- rows[, "{cost}"] > 0.25
  share <- mean(first)
  result <- acceptability(offers, source, 1000, first = 5)
  expect_equal(result$ranks["a", ], c("1" = share, "2" = 1 - share, "3" = 0))
  expect_equal(result$pairwise["a", ], c(a = 0, b = share, c = 1))
  expect_equal(result$central["a", ], colMeans(rows[first, ]))
  expect_true(all(is.na(result$central["c", ])))
  expect_equal(result$standard_errors$ranks[["b", "1"]], sqrt(share * (1 - share) / 1000))
  expect_equal(result$standard_errors$central[["b", "{delay}"]],
               sd(rows[!first, "{delay}"]) / sqrt(sum(!first)))
})

test_that("every form of a table gives one result", {
  expected <- acceptability(offers, source, 100)
  table <- data.frame(offers[-1], row.names = offers$offer)
  bare <- `colnames<-`(as.matrix(table), NULL)
  for (scores in list(offers[c(1, 3, 2)], table, as.matrix(table), bare)) {
    expect_identical(acceptability(scores, source, 100), expected)
  }
  expect_identical(acceptability(offers, sampler(2, "exact", seed = 1), 100), expected)
  expect_identical(acceptability(offers[1, ], source, 1)$ranks, cbind("1" = c(a = 1)))
})

test_that("chunks and threads do not change a long analysis", {
  expect_identical(
    acceptability(offers, source, 4e6, threads = 1), acceptability(offers, source, 4e6, threads = 3)
  )
})

test_that("errors name the cell or the column", {
  with_column <- function(...) acceptability(transform(offers, ...), source, 1)
  expect_error(with_column(delay = c(1, NaN, 1)), 'scores["b", "delay"] is NaN', fixed = TRUE)
  expect_error(with_column(cost = c(1, 1, NA)), 'scores["c", "cost"] is NA', fixed = TRUE)
  expect_error(with_column(cost = c("1", "n/a", "2")), '["b", "cost"] is "n/a"', fixed = TRUE)
  expect_error(with_column(cost = factor(1:3)), '["a", "cost"] is "1"', fixed = TRUE)
  expect_error(with_column(cost = Sys.Date()), 'scores[, "cost"] is of class Date', fixed = TRUE)
  expect_error(with_column(cost = c(0, 1e308, 0)), "alternative 2, criterion 1")
  expect_error(with_column(offer = "a"), 'scores[2] is "a"', fixed = TRUE)
  expect_error(with_column(colour = 1), 'unknown or repeated column "colour"')
  expect_error(with_column(delay = NULL), 'no column "delay"')
  expect_error(acceptability(offers, sampler(3), 1), "has 2 columns of scores; it must have 3")
  expect_error(acceptability(offers[0, ], source, 1), "scores has 0 alternatives")
  expect_error(acceptability(1:2, source, 1), "^scores is")
  expect_error(acceptability(offers, 2, 1), "^sampler is 2")
  expect_error(acceptability(offers, source, 0), "^count is 0")
})

test_that("print lists the best first, and tells rarely from never", {
  close <- data.frame(cost = c(0.9997, 1), delay = c(0.9997, 0), row.names = c("sure", "rare"))
  result <- acceptability(close[2:1, ], source, 1e5)
  expect_output(print(result), "100,000 capacities.*sure +>99.9 +<0.1 +1.00\nrare +<0.1 +>99.9")
  expect_output(print(result, top = 1), "holds all 2 alternatives")
})

test_that("plot draws the shares and restores the margins", {
  drawn <- function(scores, ...) {
    file <- tempfile(fileext = ".pdf")
    grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
    margins <- graphics::par("mai")
    plot(acceptability(scores, source, 1e5), ...)
    expect_identical(graphics::par("mai"), margins)
    grDevices::dev.off()
    sub(".*\\((.*)\\) Tj", "\\1", grep("Tj$", readLines(file), value = TRUE, useBytes = TRUE))
  }
  expect_identical(drawn(offers)[1:9], c("75", "25", "0", "25", "75", "0", "0", "0", "100"))
  expect_identical(drawn(offers, "pairwise")[1:6], c("25", "0", "75", "0", "100", "100"))
  expect_true("a" %in% drawn(offers[1, ], "pairwise"))
})
