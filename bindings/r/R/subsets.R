# The subset of each value of a row: "{}", "{a}", "{b}", "{a,b}" and so on, or those of a compact
# one.
value_names <- function(criteria, compact = FALSE) {
  table <- new_scores(criteria = as.character(criteria))
  colnames(.Call(C_scores_part, table, if (compact) "two_additive" else "general"))
}

#' Cardinality order
#'
#' In mask order, the value of a subset is at position 1 + its bit mask, where bit i - 1 stands for
#' criterion i. Cardinality order goes by size, and is lexicographic within a size. It is the order
#' of the package kappalab. The integrals and indices of Rfmtool take mask order.
#'
#' @param n The number of criteria, from 1 to 20.
#' @param capacities A matrix or data frame with 2^n columns, or one vector of 2^n values. Subset
#'   names on the columns tell the order that they are in, whichever function is called.
#' @return `cardinality_order()` gives the 2^n masks in cardinality order. The others give
#'   `capacities` with its columns rearranged.
#' @examples
#' cardinality_order(3)
#' to_cardinality_order(sample_capacities(3, 2, seed = 1))
#' from_cardinality_order(c(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1))
#' @export
cardinality_order <- function(n) .Call(C_cardinality_order, as_n(n))

#' @rdname cardinality_order
#' @export
to_cardinality_order <- function(capacities) rearrange(capacities, to_cardinality = TRUE)

#' @rdname cardinality_order
#' @export
from_cardinality_order <- function(capacities) rearrange(capacities, to_cardinality = FALSE)

rearrange <- function(capacities, to_cardinality) {
  if (holds_kappalab(capacities)) {
    capacities <- as_rows(capacities, "capacities")[, , drop = is_kappalab(capacities)]
  }
  rows <- as_rows(capacities, "capacities")
  place <- function(headings) {
    cells <- new_cells(matrix(0, ncol(rows), 0), "capacities", headings = headings)
    order <- if (to_cardinality) "mask" else "cardinality"
    suppressWarnings(.Call(C_read_columns, cells, arguments(as = "general", order = order)))$places
  }
  # Names that cannot be read stay with their values, so nothing is lost.
  masks <- tryCatch(place(colnames(rows)), capgen_error = function(error) place(NULL))
  wanted <- if (to_cardinality) cardinality_order(log2(ncol(rows))) else sort(masks)
  positions <- match(wanted, masks)
  if (length(dim(capacities)) < 2) {
    return(capacities[positions])
  }
  row_names_column <- seq_len(ncol(capacities) - ncol(rows))
  capacities[, c(row_names_column, length(row_names_column) + positions), drop = FALSE]
}

#' Check that rows are capacities
#'
#' @param capacities A matrix or data frame with 2^n columns, or one such vector. Subset names on
#'   the columns decide their order; without them it is mask order.
#' @param tolerance How far a value may break a rule, from 0 to below 1. Use it for rounded data.
#' @return `capacities`, invisibly. If a row is not a capacity, an error of class
#'   `capgen_not_a_capacity` names the first such row and the subsets at fault.
#' @examples
#' check_capacities(sample_capacities(4, 100))
#' try(check_capacities(c(0, 0.5, 0.2, 0.4, 0.1, 0.6, 0.7, 1)))
#' @export
check_capacities <- function(capacities, tolerance = 0) {
  given <- as_set_functions(capacities, "capacities", "general")
  given$values[, given$absent] <- NA
  tolerance <- as_number(tolerance, "tolerance")
  explaining_rows(given, .Call(C_check_capacities, given$n, given$values, tolerance))
  invisible(capacities)
}
