#' Print and plot an acceptability analysis
#'
#' Both methods list the alternatives by rising mean rank, give shares in percent, and say so if
#' they leave any out. `print()` ends with the deciding question, or says that the winner is
#' settled. A name that is too long for a plot loses its middle.
#'
#' @param x The result of [acceptability()].
#' @param top The most alternatives to show.
#' @param which `"ranks"` for the rank acceptabilities, or `"pairwise"` for the winning indices.
#' @param main The title.
#' @param ... Passed to [graphics::title()] by `plot()`, and ignored by `print()`.
#' @return `x`, invisibly.
#' @examples
#' scores <- rbind(city = c(9, 3, 4), family = c(6, 7, 5), sports = c(2, 6, 10))
#' result <- acceptability(scores, sampler(3, "exact", seed = 1), 10000)
#' print(result, top = 2)
#' plot(result, which = "pairwise")
#' @export
print.capgen_acceptability <- function(x, top = 20, ...) {
  pair <- x$deciding_question
  report(
    x, cells_of(x$ranks, "ranks"), count = x$count, criteria = criteria_of_result(x), top = top,
    question = if (!is.null(pair)) stats::setNames(x$pairwise[cbind(pair, rev(pair))], pair),
    confidence = x$confidence, within = x$within, width = getOption("width")
  )
}

#' An acceptability analysis as a data frame
#'
#' `summary()` has a row for each alternative, by rising mean rank. `as.data.frame()` gives one of
#' the matrices in long form, which suits [write.csv()] and ggplot2.
#'
#' @param object,x The result of [acceptability()].
#' @param which `"ranks"`, `"pairwise"` or `"central"`.
#' @param row.names,optional,... Ignored.
#' @return `summary()` gives the columns `alternative`, `first` (the share of first ranks),
#'   `expected_rank`, `best_rank` and `worst_rank` (of those seen) and, for uncertain scores,
#'   `confidence`. `as.data.frame()` gives `alternative`; `rank`, `other` or `subset`;
#'   `acceptability`, `winning_index` or `value`; and `standard_error`.
#' @examples
#' scores <- rbind(city = c(9, 3, 4), family = c(6, 7, 5), sports = c(2, 6, 10))
#' result <- acceptability(scores, sampler(3, "exact", seed = 1), 10000)
#' summary(result)
#' as.data.frame(result)
#' @export
summary.capgen_acceptability <- function(object, ...) {
  chkDots(...)
  rows <- summary_of(object$ranks, "ranks", counts = 3:4)
  rows$confidence <- unname(object$confidence)
  data.frame(rows[order(rows$expected_rank), ], row.names = NULL)
}

#' @rdname summary.capgen_acceptability
#' @export
as.data.frame.capgen_acceptability <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                               which = "ranks") {
  headings <- list(
    ranks = c("rank", "acceptability"), pairwise = c("other", "winning_index"),
    central = c("subset", "value")
  )
  values <- x[[as_choice(which, "which", names(headings))]]
  long <- long_form(c(headings[[which]], "standard_error"), values, x$standard_errors[[which]])
  if (which == "ranks") replace(long, "rank", list(as.integer(long$rank))) else long
}

# Matrices with the same names as a data frame, with a row for each cell, row after row.
long_form <- function(headings, ...) {
  names <- rev(expand.grid(rev(dimnames(..1)), stringsAsFactors = FALSE))
  cells <- lapply(list(...), function(values) c(t(values)))
  stats::setNames(data.frame(names, cells), c("alternative", headings))
}

# The core's summary of a result, as a data frame in which these columns are `counts`.
summary_of <- function(result, kind, counts) {
  rows <- data.frame(.Call(C_summary, cells_of(result, kind)), row.names = NULL)
  rows[counts] <- lapply(rows[counts], as.integer)
  cbind(alternative = rownames(result), rows)
}
