# The names of all subsets in mask order: "{}", "{a}", "{b}", "{a,b}", ...
subset_names <- function(criteria) {
  members <- character()
  for (criterion in criteria) {
    members <- c(members, criterion, paste0(members, ",", criterion, recycle0 = TRUE))
  }
  paste0("{", c("", members), "}")
}

# The names of a compact 2-additive row: the singletons, then the pairs.
compact_names <- function(criteria) {
  pairs <- if (length(criteria) > 1) utils::combn(criteria, 2, paste, collapse = ",")
  paste0("{", c(criteria, pairs), "}")
}

# A numeric matrix with one set function a row, from such a matrix, a data frame or one vector.
as_rows <- function(x, name) {
  if (is.data.frame(x)) x <- as.matrix(x)
  if (!is.numeric(x) || length(dim(x)) > 2) {
    refuse(name, x, "a numeric vector, matrix or data frame")
  }
  if (!is.matrix(x)) x <- t(x)
  if (!is.double(x)) storage.mode(x) <- "double"
  x
}

# The n of rows that have 2^n values.
criteria_count <- function(rows, name) {
  n <- match(ncol(rows), 2^(1:20))
  if (is.na(n)) {
    raise(sprintf(
      "%s has %d values in a row; it must have 2^n, for an n from 1 to 20", name, ncol(rows)
    ))
  }
  n
}

#' Cardinality order
#'
#' In mask order, the value of a subset is at position 1 + its bit mask, where bit i - 1 stands for
#' criterion i. Cardinality order goes by size, and is lexicographic within a size. It is the order
#' of the packages kappalab and Rfmtool.
#'
#' @param n The number of criteria, from 1 to 20.
#' @param capacities A matrix or data frame with 2^n columns, or one vector of 2^n values.
#' @return `cardinality_order()` gives the 2^n masks in cardinality order. The others give
#'   `capacities` with its columns rearranged.
#' @examples
#' cardinality_order(3)
#' to_cardinality_order(sample_capacities(3, 2, seed = 1))
#' from_cardinality_order(c(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1))
#' @export
cardinality_order <- function(n) {
  .Call(C_cardinality_order, as_n(n))
}

#' @rdname cardinality_order
#' @export
to_cardinality_order <- function(capacities) {
  rearrange(capacities, function(masks) masks + 1L)
}

#' @rdname cardinality_order
#' @export
from_cardinality_order <- function(capacities) {
  rearrange(capacities, order)
}

rearrange <- function(capacities, positions_of) {
  n <- criteria_count(as_rows(capacities, "capacities"), "capacities")
  positions <- positions_of(cardinality_order(n))
  if (length(dim(capacities)) < 2) capacities[positions] else capacities[, positions, drop = FALSE]
}

#' Check that rows are capacities
#'
#' @param capacities A matrix or data frame with 2^n columns in mask order, or one such vector.
#' @param tolerance How far a value may break a rule, from 0 to below 1. Use it for rounded data.
#' @return `capacities`, invisibly. If a row is not a capacity, an error of class
#'   `capgen_not_a_capacity` names the first such row and the subsets at fault.
#' @examples
#' check_capacities(sample_capacities(4, 100))
#' try(check_capacities(c(0, 0.5, 0.2, 0.4, 0.1, 0.6, 0.7, 1)))
#' @export
check_capacities <- function(capacities, tolerance = 0) {
  rows <- as_rows(capacities, "capacities")
  n <- criteria_count(rows, "capacities")
  .Call(C_check_capacities, n, t(rows), as_number(tolerance, "tolerance"))
  invisible(capacities)
}
