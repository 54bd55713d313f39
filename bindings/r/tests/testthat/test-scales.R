cars <- data.frame(
  car = c("city", "family", "sports", "van"),
  price = c(14000, 23000, 41000, 27000), comfort = c(2, 4, 3, 5), speed = c(155, 195, 250, 160)
)
scores <- score_table(cars, minimize = "price")
firsts <- function(table, source) unname(100 * acceptability(table, source, 10000)$ranks[, 1])
# Four standard errors of a share of 10,000 rows are at most 2 points, and rounding adds a half.
expect_near <- function(found, expected) testthat::expect_lt(max(abs(found - expected)), 2.5)

test_that("a score table that was changed does not pass for one", {
  source <- sampler(3, "exact", seed = 1)
  swapped <- scores
  swapped[] <- scores[c(2, 1, 3, 4), ]
  for (changed in list(
    `[<-`(scores, "van", "price", 25000), `[<-`(scores, "van", "price", 0.6), sqrt(scores),
    `[[<-`(scores, 1, 0.5), pmin(scores, 0.9), replace(scores, 2, 0), round(scores, 1),
    `attr<-`(scores, "worst", c(price = 5e4, comfort = 2, speed = 155)), swapped,
    `[<-`(scores, 1, 1, 0.5)[1:2, 3:1], `attr<-`(scores, "worst", NULL)
  )) {
    expect_warning(acceptability(changed, source, 1), "Correct the data and score it again")
    expect_warning(constraints(changed), "was changed")
  }
  expect_output(print(sqrt(scores)), "were changed")
  cars$price[4] <- 25000
  expect_near(firsts(score_table(cars, minimize = "price"), source), c(5, 51, 15, 29))
})

test_that("innocent uses of a score table are silent", {
  source <- compatible_sampler(add_preference(scores, "family", "city"), 1)
  for (table in list(
    scores[c(4, 1), ], scores[, 3:1], utils::head(scores, 2), unserialize(serialize(scores, NULL)),
    `rownames<-`(scores[3:2, ], c("x", "y")), as.matrix(scores), as.data.frame(scores),
    round(as.matrix(scores), 2), rbind(scores[1:2, ], scores[3:4, ]), rbind(scores, new = 0.5),
    `[<-`(as.matrix(scores), "van", "price", 0.9), unname(as.matrix(scores))
  )) {
    expect_silent(acceptability(table, source, 1))
  }
  expect_silent(constraints(`colnames<-`(scores[, 2:1], c("a", "b"))))
})

test_that("tables on other levels are not combined or compared in silence", {
  other <- score_table(cars, "price", worst = c(price = 6e4))
  expect_warning(rbind(scores[1:2, ], other[3:4, ]), "different levels")
  said <- add_preference(scores, "family", "city")
  for (table in list(
    other, 1 - scores, as.matrix(score_table(cars)), unname(as.matrix(scores))[, c(2, 1, 3)]
  )) {
    expect_warning(lead_ranges(said, table), "not on the scale")
  }
  expect_warning(add_preference(said, other[1, , drop = FALSE], "van"), "not on the scale")
  expect_warning(add_preference(constraints(as.matrix(scores)), cars[1, ], "van"), "measurements")
})

test_that("scores are not rescaled twice in silence", {
  drugs <- data.frame(
    drug = c("A", "B", "C"), cure = c(0.9, 0.5, 0.7), harm = c(0.8, 0.1, 0.3), cost = c(0, 1, 0.4)
  )
  table <- score_table(drugs, worst = c(0, 1, 1), best = c(1, 0, 0))
  for (row in list(table["B", ], unname(table["B", ]), as.matrix(table)[2, , drop = FALSE])) {
    expect_warning(add_preference(table, row, "A"), 'has the scores of "B"')
  }
  for (row in list("B", drugs[2, ], table[2, , drop = FALSE], c(0.5, 0.1, 1))) {
    said <- expect_silent(add_preference(table, row, "A"))
    expect_near(firsts(table, compatible_sampler(said, 1)), c(0, 28, 72))
  }
})

test_that("statements on plain grades do not meet a score table in silence", {
  sites <- data.frame(
    site = LETTERS[1:4], noise = c(1, 5, 3, 2), view = c(2, 5, 3, 4), space = c(5, 3, 4, 1)
  )
  table <- score_table(sites, minimize = "noise")
  for (plain in list(sites, cbind(sites[1], sites[-1] / 5))) {
    said <- add_preference(constraints(plain), "A", "B")
    expect_warning(acceptability(table, compatible_sampler(said, 1), 1), "not on the scale")
    expect_warning(necessary_preferences(said, table), "not on the scale")
  }
  by_numbers <- add_preference(constraints(3), c(1, 2, 5), c(5, 5, 3))
  expect_warning(necessary_preferences(by_numbers, table), "not on the scale")
  expect_silent(necessary_preferences(add_importance(constraints(sites), 1, 2), table))
  source <- compatible_sampler(add_preference(table, "A", "B"), 1)
  expect_near(firsts(table, source), c(88, 0, 3, 8))
})

test_that("a name in Latin-1 is one name everywhere", {
  name <- rawToChar(as.raw(c(0x43, 0xEB, 0x6E)))
  table <- score_table(data.frame(car = c(name, "Other"), speed = 1:2, comfort = 2:1))
  for (given in list(name, "C\u00ebn", rownames(table)[1])) {
    said <- add_preference(table, given, "Other")
    expect_identical(statement_texts(said), "C\u00ebn is preferred to Other")
  }
})
