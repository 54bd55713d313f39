# With weights w and 1 - w, "p over q" means w >= 4/7.
scores <- rbind(p = c(0.6, 0.2), q = c(0, 1), r = c(0.2, 0.2), s = c(1, 0), twin = c(1, 0))
said <- add_preference(add_family(constraints(scores), "k_additive", k = 1), "p", "q")
certain <- necessary_preferences(said)

test_that("both relations are given by name", {
  at_least <- function(relation) apply(relation, 1, function(row) toString(names(which(row))))
  everyone <- "p, q, r, s, twin"
  expect_identical(
    at_least(certain$necessary), c(p = "p, q, r", q = "q", r = "r", s = everyone, twin = everyone)
  )
  expect_identical(
    at_least(certain$possible),
    c(p = "p, q, r", q = "p, q, r", r = "q, r", s = everyone, twin = everyone)
  )
  expect_identical(necessary_preferences(said, scores[2:3, ])$possible, certain$possible[2:3, 2:3])
  beats <- acceptability(scores, compatible_sampler(said, 1), 1000)$pairwise
  expect_true(all(t(beats)[certain$necessary] == 0))
})

test_that("the result prints, and has a long form and a summary", {
  expect_output(print(certain), "1 of 10 pairs are open.*\n3 p +< <   > >\n4 q +< < <   \\?")
  expect_output(print(certain, top = 2), "holds all 5 alternatives")
  long <- as.data.frame(certain)
  expect_identical(as.list(long[5, ]), list(
    alternative = "q", other = "p", necessary = FALSE, possible = TRUE
  ))
  expect_identical(nrow(long), 20L)
  expect_identical(unlist(summary(certain)[2, -1]), c(above = 0L, below = 3L, tied = 0L, open = 1L))
})

test_that("the diagram has a line for each covering pair, and shows every name", {
  # 1 is above 4 through 2, and the line from 3 to 4 passes the layer of 2.
  above <- matrix(FALSE, 5, 5)
  above[cbind(c(1, 1, 2, 1, 3), c(2, 4, 4, 5, 4))] <- TRUE
  graph <- layered_graph(above)
  expect_identical(graph$layers, c(1, 2, 1, 3, 2, 2))
  expect_setequal(vapply(graph$paths, toString, ""), c("1, 2", "2, 4", "3, 6, 4", "1, 5"))

  many <- matrix(sin(seq_len(90)^2), 30, dimnames = list(paste("A supplier far away", 1:30), NULL))
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  plot(necessary_preferences(constraints(many)))
  plot(certain)
  plot(certain, top = 1)
  grDevices::dev.off()
  page <- readLines(file, warn = FALSE)
  for (text in c(paste0(rownames(many), ")"), "(s = twin)", "The first 1 of 5")) {
    expect_true(any(grepl(text, page, fixed = TRUE, useBytes = TRUE)))
  }
})

test_that("the ranges of the indices are exact", {
  expect_equal(shapley_ranges(said), rbind("1" = c(least = 4, greatest = 7), "2" = c(0, 3)) / 7)
  ranges <- interaction_ranges(add_positive_interaction(constraints(c("a", "b")), 1, 2, 0.25))
  expect_equal(ranges, rbind("{a,b}" = c(least = 0.25, greatest = 1)))
})

test_that("a contradiction and bad tables are named", {
  for (call in c(necessary_preferences, shapley_ranges, interaction_ranges)) {
    expect_error(call(add_preference(said, "r", "s")), "3. r is preferred to s")
  }
  expect_error(necessary_preferences(constraints(2)), "scores is missing")
  expect_error(
    necessary_preferences(said, matrix(sin(1:2e5), ncol = 2)), class = "capgen_limit_exceeded"
  )
})
