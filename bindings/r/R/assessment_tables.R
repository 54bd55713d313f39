#' An assessment as a table
#'
#' `as.data.frame()` gives one row for each value of each measure, as [write.csv()] and ggplot2 want
#' them. `summary()` gives one row for each cardinality.
#'
#' @param x,object An assessment, from [assess()].
#' @param which The names of the measures to give. `NULL` means all; the histograms alone take
#'   2^n rows for each bin.
#' @param row.names,optional,... Not used.
#' @return `as.data.frame()` has the columns `measure`, `subset`, `cardinality`, `bin` and `value`,
#'   with `NA` where one does not apply. The weights of step i have cardinality i, and the verdicts
#'   are 0 or 1.
#'
#' `summary()` has `cardinality`, `mean`, `largest_standard_error`, `statistic` and `p_value`, and
#'   for n up to 6 also `exact_mean` and `largest_kl_divergence`.
#' @examples
#' assessment <- assess(sample_capacities(3, 1000, "minimals", seed = 1))
#' summary(assessment)
#' as.data.frame(assessment, which = c("centroid", "p_value"))
#' @export
as.data.frame.capgen_assessment <- function(x,
                                            row.names = NULL, # nolint: object_name_linter.
                                            optional = FALSE, ..., which = NULL) {
  # One that an earlier release saved lacks the measures that have come since.
  x <- read_assessment(open_assessment(x, "x"), x$criteria)
  known <- constant_names("measure")
  if (is.null(which)) which <- known
  if (!is.character(which) || length(which) == 0 || !all(which %in% known)) {
    refuse("which", setdiff(which, known), paste("some of", toString(known)))
  }
  do.call(rbind, lapply(which, long_measure, x = x))
}

long_measure <- function(name, x) {
  values <- x[[name]]
  subsets <- if (is.matrix(values)) colnames(values) else names(values)
  cardinalities <- if (!is.null(subsets)) {
    subset_sizes(x$n)
  } else if (name %in% c("weight_histograms", "weight_entropies", "statistics", "p_values")) {
    seq_len(x$n)
  }
  bins <- if (is.matrix(values)) seq_len(x$bins) else NA_integer_
  spread <- function(labels) rep_len(rep(c(labels, NA), each = length(bins)), length(values))
  data.frame(
    measure = rep_len(name, length(values)), subset = as.character(spread(subsets)),
    cardinality = as.integer(spread(cardinalities)), bin = rep_len(bins, length(values)),
    value = as.numeric(values)
  )
}

#' @rdname as.data.frame.capgen_assessment
#' @export
summary.capgen_assessment <- function(object, ...) {
  chkDots(...)
  rows <- .Call(C_summary, open_assessment(object, "object"))
  data.frame(cardinality = seq_len(nrow(rows)), rows, row.names = NULL)
}
