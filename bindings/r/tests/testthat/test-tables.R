csv <- function(...) read.csv(text = c(...))
rows <- c("A,9,3,4", "B,6,7,5", "C,2,6,8")
heading <- "name,cost,comfort,speed"
firsts <- function(data) {
  result <- acceptability(data, constrained_sampler(constraints(data), seed = 1), 5000)
  unname(round(100 * result$ranks[, 1]))
}
through_file <- function(x, ...) read.csv(text = capture.output(write.csv(x, ...)))

test_that("row numbers and blanks change nothing, and a clean table gets no message", {
  clean <- csv(heading, rows)
  for (data in list(
    clean, through_file(clean), through_file(clean[-1]), csv(heading, rows, ",,,"),
    csv(paste0(c(heading, rows), ",")), through_file(through_file(clean))
  )) {
    expect_identical(expect_silent(firsts(data)), c(20, 55, 25))
  }
})

test_that("mistakes are named with their remedy", {
  warns <- function(words, ...) {
    testthat::expect_warning(constraints(csv(...)), words, class = "capgen_warning")
  }
  warns('"id"', "id,cost,comfort,speed", "101,9,3,4", "102,6,7,5", "103,2,6,8")
  warns('row "weight"', heading, "weight,50,30,20", rows)
  warns('row "Total"', heading, rows, "Total,17,16,17")
  fails <- function(words, ...) testthat::expect_error(constraints(csv(...)), words, fixed = TRUE)
  fails('x[2, "cost"] is "n/a"', "cost,comfort", "9,3", "n/a,7", "2,6")
  fails("decimal comma", "cost,comfort", '"9,0",3', '"6,0",7')
  fails("read.csv2", gsub(",", ";", c(heading, rows)))
  fails("read.csv2", "name;cost;comfort", "A;9;3,5", "B;6;7,5")
  fails("criteria = ", "name,country,cost", "A,Peru,9", "B,Laos,6")
})

cars <- csv("name,price,comfort,speed", "A,30000,2,1", "B,12000,5,5", "C,18000,3,3")

test_that("a score table sets mixed scales right, and says what it did", {
  expect_warning(constraints(cars), '"price".*score_table')
  table <- expect_silent(score_table(cars, minimize = "price"))
  expect_identical(expect_silent(firsts(table)), c(0, 100, 0))
  expect_equal(table["C", ], c(price = 2 / 3, comfort = 1 / 3, speed = 0.5))
  expect_output(print(table), '"price": lower is better, from 30000 (worst) to 12000', fixed = TRUE)
  expect_identical(10 * table, 10 * as.matrix(table))
  expect_equal(as.data.frame(table)$speed, c(0, 1, 0.5))

  wide <- cbind(land = c("Peru", "Peru", "Laos"), cars[4:1])
  chosen <- score_table(wide, "price", "name", c("price", "speed"), c(price = 42000), c(2000, 9))
  expect_equal(as.matrix(chosen)["B", ], c(price = 0.75, speed = 0.5))
  expect_identical(attr(chosen[2:3, 2:1], "worst"), c(speed = 1, price = 42000))
  expect_identical(rownames(score_table(cbind(id = c(1e5, 7, 8), cars[-1]))), c("100000", "7", "8"))
  expect_error(score_table(cars, minimize = 2), "name of a criterion")
  expect_error(score_table(cars, worst = c(1, 2)), "a value for each")
  expect_error(score_table(cars, best = c(speed = 4)), 'data["B", "speed"] is 5', fixed = TRUE)
})

test_that("numbers beside a score table are never taken for scores in silence", {
  table <- score_table(cars, minimize = "price")
  said <- constraints(table)
  draw <- function(said) sample_capacities(constrained_sampler(said, seed = 1), 2)
  expect_identical(
    draw(add_preference(said, c(30000, 5, 5), c(speed = 3, comfort = 3, price = 18000))),
    draw(add_preference(constraints(colnames(table)), c(0, 1, 1), table["C", ]))
  )
  renamed <- constraints(`colnames<-`(table, c("p", "c", "s")))
  expect_error(add_preference(renamed, c(0, 1, 1), "A"), "must be a measurement")
  expect_error(add_preference(said, table["C", ], "A"), "must be a measurement")
  grades <- constraints(score_table(cars[-2], worst = 0, best = 10))
  expect_warning(add_preference(grades, c(0.9, 0.1), "A"), "looks like scores")
  source <- constrained_sampler(grades, seed = 1)
  expect_warning(acceptability(cars[-2], source, 1), "not on the scale")
  expect_warning(acceptability(score_table(cars[-2]), source, 1), "not on the scale")
  expect_silent(acceptability(grades$scores[1:2, ], source, 1))
})

test_that("integer64 columns are numbers", {
  bits <- function(words) readBin(writeBin(as.integer(words), raw()), "double", length(words) / 2)
  skip_if_not(.Platform$endian == "little")
  data <- data.frame(b = c(1, 1, 1))
  data$a <- structure(bits(c(7, 0, -3, -1, 1, 2)), class = "integer64")
  expect_identical(suppressWarnings(unname(choquet(c(0, 0, 1, 1), data))), c(7, -3, 2^33 + 1))
  data$a <- structure(bits(c(7, 0, 0, NA, 1, 0)), class = "integer64")
  expect_error(choquet(c(0, 0, 1, 1), data), 'scores[2, "a"] is NA', fixed = TRUE)
})

test_that("names of subsets survive a file, and others are not ignored in silence", {
  criteria <- c("fuel use", "a.b", "2nd")
  scores <- stats::setNames(c(9, 1, 4), criteria)[3:1]
  compact <- sample_capacities(two_additive_sampler(3, 1, criteria), 2)
  expected <- choquet(compact, scores)
  expect_equal(expected, choquet(unname(compact), c(9, 1, 4)))
  general <- to_cardinality_order(expand_two_additive(compact))
  for (x in list(compact, compact[, c(1:3, 6:4)], general)) {
    for (back in list(through_file(x), through_file(x, row.names = FALSE), data.frame(x))) {
      expect_equal(unname(expect_silent(choquet(back, scores))), expected)
    }
  }
  plain <- c(a = 0.2, b = 0.3, a_b = 0.5)
  expect_equal(choquet(plain, c(b = 1, a = 0)), 0.3)
  expect_error(choquet(plain, c(b = 1, c = 0)), 'unknown or repeated column "c"')
  expect_warning(choquet(c(a = 0.2, b = 0.3, both = 0.5), c(b = 1, a = 0)), "by position")
  expect_silent(shapley(as.data.frame(unname(compact))))
})

test_that("names tell the order to every function", {
  by_mask <- sample_capacities(4, 3, seed = 1, criteria = letters[1:4])
  by_size <- sample_capacities(4, 3, seed = 1, criteria = letters[1:4], order = "cardinality")
  expect_identical(check_capacities(by_size), by_size)
  expect_error(check_capacities(unname(by_size)), "cardinality order")
  expect_error(check_capacities(by_mask * NA), class = "capgen_not_a_capacity")
  expect_identical(to_cardinality_order(by_size), by_size)
  expect_identical(from_cardinality_order(by_mask), by_mask)
})

test_that("kappalab's objects are read without kappalab", {
  object <- function(class, ...) {
    asS4(structure(list(), ..., class = structure(class, package = "kappalab")))
  }
  capacity <- c(0, 0.3, 0.5, 0.6, 0.4, 0.8, 0.7, 1)
  masses <- c(0, 0.3, 0.5, 0.4, -0.2, 0.1, -0.2, 0.1)
  moebius <- object("Mobius.capacity", data = masses, n = 3, k = 3)
  for (x in list(object("capacity", data = capacity, n = 3), moebius)) {
    expect_equal(choquet(x, c(0.2, 0.5, 0.4)), 0.39)
    expect_equal(unname(from_moebius(to_moebius(check_capacities(x)))), capacity)
  }
  expect_equal(unname(from_moebius(moebius)), capacity)
  additive <- object("Mobius.capacity", data = c(0, 0.1, 0.2, 0.7), n = 3, k = 1)
  by_size <- object("card.capacity", data = c(0, 0.1, 0.6, 1), n = 3)
  expect_equal(choquet(list(additive, by_size), c(0, 1, 1)), c(0.9, 0.6))
  wide <- object("Mobius.capacity", data = c(0, 1:25 / 325), n = 25, k = 1)
  expect_equal(unname(shapley(wide)), 1:25 / 325)
})

test_that("a table and its bounds come straight from their files", {
  path <- file_of("Offers", "", "name;price;fuel use", "A;1.250,5;3", "B;900;4,5")
  table <- expect_silent(score_table(path, minimize = "price"))
  expect_identical(attr(table, "worst"), c(price = 1250.5, "fuel use" = 3))
  expect_output(print(table), "semicolons between cells; a decimal comma; a title above line 3")
  source <- sampler(table, seed = 1)
  upper <- data.frame(name = c("B", "A"), price = c(1000, 1300), fuel.use = c(5, 4))
  bounds <- file_of("name;price;fuel use", "B;1.000;5", "A;1.300;4")
  expect_error(acceptability(table, source, 9, upper = bounds), "the argument decimal")
  expect_identical(
    acceptability(table, source, 9, upper = bounds, decimal = ","),
    acceptability(table, source, 9, upper = upper)
  )
  error <- tryCatch(score_table(file_of("a;b", "", "1;2", "3;n/a")), capgen_error = identity)
  expect_identical(c(error$row, error$column), c(4L, 2L))
  expect_error(score_table(tempdir()), "the path of a file")
  expect_error(score_table(file_of(character())), "is empty")
  expect_error(score_table(cars, decimal = ","), '"decimal" has no use here')
})

test_that("rounding is not taken for data", {
  offers <- data.frame(cost = c(1.1, 1.3, 3.3) + c(2.2, 2, 0), quality = c(9, 8, 3))
  expect_error(score_table(offers, "cost"), "must be finite and differ")
  plans <- data.frame(risk = c(0.1 + 0.2, 0.2, 0.1), gain = c(8, 5, 3))
  expect_identical(score_table(plans, worst = c(risk = 0.3), best = c(risk = 0))[[1, 1]], 0)
})

test_that("one rule matches every name", {
  vans <- csv("code, van model,fuel use,top speed", "a, Ash ,5,150", "b, Fir,7,190")
  table <- score_table(
    vans, "fuel use", "van model", c("fuel use", " top speed"), worst = c("top speed" = 100)
  )
  said <- add_importance(add_preference(table, "Ash", " Fir"), "fuel use", "top speed")
  expect_identical(
    statement_texts(said), c("Ash is preferred to Fir", "fuel.use is more important than top.speed")
  )
  expect_error(score_table(csv("model,a,b", "Ash ,1,2", "Ash,2,1")), "neither empty nor repeated")
})

test_that("unused columns may hold anything, and yes and no are numbers", {
  flats <- data.frame(name = c("A", "B"), balcony = c(TRUE, FALSE), lift = c("no", "Yes"))
  flats$shape <- list(0:1, 2:3)
  expect_equal(c(score_table(flats, criteria = c("balcony", "lift"))), c(1, 0, 0, 1))
  expect_error(score_table(flats), "criteria = ")
})

test_that("messages give the remedy", {
  expect_error(constraints(12), 'constraints(x, form = "two_additive")', fixed = TRUE)
  bids <- score_table(data.frame(id = c(3, 1, 2), p = c(1, 5, 3), q = c(5, 1, 4)))
  expect_error(add_preference(bids, 3, 1), 'write "3" in quotes')
  expect_warning(add_preference(bids, c(3, 1), "2"), 'write "3" in quotes')
  fuel <- c("name,a,b", "Shell,5,4", "Total,4,6", "Aral,6,5")
  expect_silent(score_table(csv(fuel)))
  expect_warning(score_table(csv(fuel[-4])), "if it is an alternative, add a word")
})

test_that("a 2-additive object of kappalab stays compact", {
  masses <- c(0, rep(1 / 19, 19), numeric(171))
  class <- structure("Mobius.capacity", package = "kappalab")
  object <- asS4(structure(list(), data = masses, n = 19, k = 2, class = class))
  expect_identical(nrow(as_set_functions(object, "x")$values), 190L)
  expect_equal(unname(shapley(object)), rep(1 / 19, 19))
})

test_that("as_kappalab gives kappalab's objects, and names a row that is no capacity", {
  skip_if_not(nzchar(system.file(package = "kappalab")), "as_kappalab needs the package kappalab")
  rows <- rbind(c(0, 0.5, 0.3, 0.6, 0.2, 0.7, 0.6, 1), NA, c(0, 0.5, 0.3, 0.49, 0.2, 0.7, 0.6, 1))
  objects <- as_kappalab(rows[1:2, ])
  expect_equal(unname(kappalab::Shapley.value(objects[[1]])), unname(shapley(rows[1, ])))
  expect_null(objects[[2]])
  expect_error(as_kappalab(rows), "row 3 of 3.*\\{1,2\\}", class = "capgen_not_a_capacity")
})
