words <- c("poor", "fair", "good")
offers <- data.frame(offer = c("A", "B", "C"), price = c(9, 5, 7), service = words[c(3, 1, 2)])
expected <- cbind(price = c(A = 0, B = 1, C = 0.5), service = c(1, 0, 0.5))

test_that("what R writes is read without a message", {
  data <- data.frame(price = c(10, 40, 30), `fuel use` = c(2.5, 3, 5), check.names = FALSE)
  rownames(data) <- c("A", "B 2", "C")
  path <- tempfile()
  for (separator in c(" ", "\t", ",", ";")) {
    for (header in list(NULL, TRUE)) {
      write.table(data, path, sep = separator, dec = if (separator == ";") "," else ".")
      table <- expect_silent(score_table(path, header = header))
      expect_identical(as.matrix(table), as.matrix(score_table(data)))
    }
  }
})

test_that("grades are given, or brought by an ordered factor", {
  given <- expect_silent(score_table(offers, "price", grades = list(service = words)))
  expect_identical(as.matrix(given), expected)
  expect_output(print(given), 'from "poor" (worst) to "good" (best)', fixed = TRUE)
  factored <- transform(offers, service = ordered(service, words))
  expect_identical(as.matrix(expect_silent(score_table(factored[3:1], "price")))[, 2:1], expected)
  expect_identical(as.matrix(score_table(factored, c("price", "service")))[, 2], 1 - expected[, 2])
  reversed <- score_table(factored, grades = list(service = rev(words)))
  expect_identical(reversed[, "service"], 1 - expected[, "service"])
  narrow <- score_table(factored, worst = c(price = 1, service = "fair"), clip = TRUE)
  expect_identical(unname(narrow[, "service"]), c(1, 0, 0))
  expect_error(score_table(offers), "the argument grades")
  expect_silent(score_table(factored, criteria = "price"))
})

test_that("real row names are never replaced by grades", {
  data <- data.frame(offers[3:2], row.names = offers$offer)
  expect_error(score_table(data), "the argument grades")
  expect_identical(rownames(score_table(data, criteria = "price")), offers$offer)
  data$service <- ordered(data$service, words)
  expect_identical(as.matrix(expect_silent(score_table(data, "price")))[, 2:1], expected)
  expect_identical(rownames(score_table(data, criteria = "price")), offers$offer)
  data$service <- c("gut", "schlecht", "mittel")
  expect_warning(score_table(data), "in place of the row names")
  unnamed <- data.frame(size = ordered(c("S", "L"), c("S", "L")), price = 1:2)
  expect_warning(score_table(unnamed), "is ordered, and was taken as the names")
  expect_identical(dim(expect_silent(score_table(unnamed, criteria = names(unnamed)))), c(2L, 2L))
})

test_that("bounds and statements use the words, after saving and subsetting too", {
  table <- score_table(offers, "price", grades = list(service = words))
  table <- unserialize(serialize(table[, 2:1], NULL))
  source <- sampler(table, seed = 1)
  by_words <- expect_silent(
    acceptability(table, source, 99, lower = transform(offers, service = "poor"))
  )
  by_places <- acceptability(table, source, 99, lower = transform(offers, service = 1))
  expect_identical(by_words, by_places)
  rows <- list(
    data.frame(price = 6, service = "good"), list(price = 6, service = "good"),
    c(price = 6, service = "good")
  )
  for (row in rows) {
    said <- expect_silent(add_preference(table, row, "A"))
    expect_identical(statement_texts(said), "(good, 6) is preferred to A")
  }
})

test_that("gaps and stray rows are treated alike in files and data frames", {
  lines <- c("land,cost,speed", "Peru,4,9", "Laos,n/a,20", "Chad,8,", "Mali,2,5", "World,all,90")
  for (data in list(file_of(lines), read.csv(text = lines))) {
    expect_error(score_table(data, exclude = "World"), "the argument missing")
    dropped <- expect_silent(score_table(data, exclude = "World", missing = "drop"))
    expect_identical(as.matrix(dropped), cbind(cost = c(Peru = 1, Mali = 0), speed = c(1, 0)))
    expect_output(print(dropped), 'Dropped for a missing value: "Laos", "Chad"')
    filled <- score_table(data, "cost", exclude = "World", missing = "worst")
    expect_identical(unname(filled["Laos", ]), c(0, 1))
    expect_output(print(filled[, 2, drop = FALSE]), 'worst level: "Chad" on "speed"\n')
  }
})

test_that("skip, clip and a group in minimize reach the core", {
  path <- file_of("Sites,in,May", "site,rent,tax", "A,1,4", "B,3,2", "C,9,3")
  table <- expect_silent(score_table(
    path, minimize = "cost", groups = list(cost = c("rent", "tax")), skip = 1, worst = c(rent = 5),
    clip = TRUE, encoding = "UTF-8"
  ))
  expect_identical(c(table), c(1, 0.5, 0, 0, 1, 0.5))
  expect_silent(acceptability(table, sampler(table, seed = 1), 9, upper = path, skip = 1))
})

test_that("units are compared between a table and its bounds", {
  table <- score_table(file_of("name,mass,hours", "A,900 g,8", "B,1200 g,12"), "mass")
  bounds <- file_of("name,mass,hours", "A,0.8 kg,8", "B,1.1 kg,12")
  expect_warning(acceptability(table, sampler(table, seed = 1), 9, lower = bounds), '"kg"')
  mixed <- data.frame(site = c("A", "B"), way = c("2.5 km", "800 m"))
  expect_error(score_table(mixed), "Convert all its numbers to one unit")
})
