#' Turn measurements into scores
#'
#' The Choquet integral compares scores across criteria, so all must share one scale, on which
#' higher is better. `score_table()` rescales each criterion linearly, from 0 at its worst level to
#' 1 at its best. The result goes wherever a table of scores does, and prints what was done.
#'
#' `data` may be the path of a CSV file, of up to 64 MiB. Its separator, decimal mark and encoding
#' are found, and so are a title above the table and notes below it. Printing the result says what
#' was assumed, and what was excluded, dropped, filled or clipped. What the file leaves open, such
#' as "1,250" or a title that could be headings, gets an error or a warning that names the argument
#' to give.
#'
#' A column of `TRUE` and `FALSE`, or of yes and no, counts 1 and 0. An ordered factor brings its
#' levels as grades, from low to high. A column of numbers that has a class, such as a period of
#' time, counts as its [as.double()] and its [is.na()] say.
#'
#' The default levels are the column's own range. Results then depend on which alternatives are
#' listed: adding a hopeless one can change the winner. Give `worst` and `best` where you can. A
#' measurement beyond them is refused, unless you give `clip`.
#'
#' Beside a score table, numbers are measurements too, and are rescaled in the same way: an
#' alternative that a statement gives by its numbers, and the bounds and draws of [acceptability()].
#' These may use the grades too.
#'
#' @section Checks:
#' Every table, plain or not, is checked for what is nearly always a mistake. Blank rows and columns
#' are dropped, and so are the row numbers of [write.csv()]. A cell that is not a number, a row of
#' text and a wrong separator are errors. Identifiers or totals as a criterion, a row of weights,
#' directions, levels, totals or means, and plain columns on scales far apart give a warning of
#' class `capgen_warning`. So does the use of a score table whose numbers were changed: correct the
#' data and score it again.
#'
#' @param data The path of a file, or a data frame or matrix, with one alternative a row.
#' @param minimize The names of the criteria or groups on which lower is better, or a flag for each
#'   criterion.
#' @param alternatives The name of the column that names the alternatives. By default that is a
#'   first column of text or identifiers, or else the row names, or else the only column of text.
#' @param criteria The names of the columns to use. The default is all others.
#' @param worst,best The measurements that score 0 and 1: named for some criteria, one for each, or
#'   one for all. `NA` means the column's own. A best level below the worst makes a cost, too. A
#'   criterion with grades takes two of those, and by default its first and its last.
#' @param groups A named list with the members of each group of criteria. A member is a criterion,
#'   the name of another group, or a named list itself. Groups may not overlap.
#' @param separator,decimal,header For a file that does not show them: `","`, `";"`, `"\t"`, `"|"`
#'   or `" "`; `"."` or `","`; and whether the first line of its table has headings.
#' @param grades A named list with the words that each such criterion is measured in, from worst to
#'   best. They are evenly spaced.
#' @param exclude The names of rows that are no alternatives. They are left out before any level is
#'   taken.
#' @param missing What becomes of an alternative with an empty cell, or one such as `NA` or "n/a":
#'   `"error"`, which is the default, `"drop"` to leave it out, or `"worst"` to count the cell as
#'   the worst level.
#' @param clip Whether a measurement beyond a given level counts as that level.
#' @param skip The number of lines of the file above its headings, blank ones too.
#' @param encoding `"UTF-8"`, `"UTF-16"` or `"Windows-1252"`, for a file that does not show it.
#' @return A matrix of class `capgen_score_table`, whose attributes `worst` and `best` hold the
#'   levels. Some of its rows, taken with `[`, are a score table on the same levels.
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(14000, 26000, 41000), comfort = c(2, 5, 3), power = c(55, 110, 220)
#' )
#' scores <- score_table(cars, minimize = "price", worst = c(comfort = 1))
#' scores
#' acceptability(scores, sampler(3, "exact", seed = 1), 10000)
#'
#' cars$service <- c("good", NA, "fair")
#' score_table(cars, "price", grades = list(service = c("poor", "fair", "good")), missing = "worst")
#' @export
score_table <- function(data, minimize = NULL, alternatives = NULL, criteria = NULL, worst = NULL,
                        best = NULL, groups = NULL, separator = NULL, decimal = NULL,
                        header = NULL, grades = NULL, exclude = NULL, missing = NULL, clip = NULL,
                        skip = NULL, encoding = NULL) {
  if (is_score_table(data)) data <- as.matrix(data)
  score_table_of(new_scores(
    data = as_table_or_file(data, "data"), minimize = minimize, alternatives = alternatives,
    criteria = criteria, worst = worst, best = best, groups = groups, separator = separator,
    decimal = decimal, header = header, grades = grades, ordered = ordered_levels(data),
    exclude = exclude, missing = missing, clip = clip, skip = skip, encoding = encoding
  ))
}

# The levels of each ordered factor of a data frame, by its heading.
ordered_levels <- function(data) {
  factors <- if (is.data.frame(data)) Filter(is.ordered, as.list(data))
  levels <- lapply(factors[nzchar(names(factors))], function(x) setdiff(levels(x), NA))
  Filter(length, levels)
}

# A score table, or a plain matrix if the table of the handle has no levels.
score_table_of <- function(handle) {
  table <- scores_of(handle)
  levels <- .Call(C_scores_part, handle, "levels")
  if (nrow(levels) == 0) {
    return(table)
  }
  named <- function(values) stats::setNames(values, colnames(table))
  structure(
    table, worst = named(levels[, "worst"]), best = named(levels[, "best"]),
    description = named(rownames(levels)), original = .Call(C_save, handle),
    class = c("capgen_score_table", "matrix", "array")
  )
}

is_score_table <- function(x) inherits(x, "capgen_score_table")

# The levels keep the names that their columns have in the original.
#' @export
`[.capgen_score_table` <- function(x, ...) {
  part <- NextMethod()
  if (!is.matrix(part)) {
    return(part)
  }
  columns <- if (is.null(colnames(x))) seq_len(ncol(x)) else match(colnames(part), colnames(x))
  structure(
    part, original = attr(x, "original"), class = class(x), worst = attr(x, "worst")[columns],
    best = attr(x, "best")[columns], description = attr(x, "description")[columns]
  )
}

# The result is a plain matrix, so this is the last place to see that its parts have other levels.
#' @export
rbind.capgen_score_table <- function(...) {
  tables <- lapply(Filter(is_score_table, list(...)), as_table, "a table")
  for (table in tables[-1]) new_scores(scores = table, beside = tables[[1]])
  do.call(rbind, lapply(list(...), function(x) if (is_score_table(x)) as.matrix(x) else x))
}

# What is computed from scores is no longer on their levels.
#' @export
Ops.capgen_score_table <- function(e1, e2) {
  as.matrix.capgen_score_table(NextMethod())
}

#' @export
t.capgen_score_table <- function(x) t(as.matrix(x))

#' @export
as.matrix.capgen_score_table <- function(x, ...) {
  matrix(as.vector(x), nrow(x), ncol(x), dimnames = dimnames(x))
}

#' @export
print.capgen_score_table <- function(x, digits = 3, ...) {
  if (anyNA(x) || ncol(x) == 0) {
    return(print(as.matrix(x), digits = digits, ...))
  }
  top <- max(1, getOption("max.print") %/% ncol(x))
  report(x, suppressWarnings(as_table(x, "x")), digits = digits, top = top)
}
