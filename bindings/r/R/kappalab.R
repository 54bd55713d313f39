#' Capacities for the package kappalab
#'
#' Every function that takes capacities also takes kappalab's set functions, or a list of them:
#' `capacity`, `Mobius.capacity` of any k, `card.capacity` and the classes that those extend. That
#' needs no kappalab. `as_kappalab()` is the way back, and does need it.
#'
#' Both packages have a `conjugate()`. Whichever is attached last, it takes the objects of both, and
#' gives a kappalab object for one that kappalab has a method for.
#'
#' @inheritParams choquet
#' @return A `capacity`, or a 2-additive `Mobius.capacity` for a compact row. A matrix or data frame
#'   gives a list with one for each row, which is `NULL` for a row of `NA`.
#' @examples
#' capacity <- sample_capacities(3, 1, seed = 1)[1, ]
#' if (requireNamespace("kappalab", quietly = TRUE)) shapley(as_kappalab(capacity))
#' @export
as_kappalab <- function(capacities) {
  given <- as_set_functions(as_rows(capacities, "capacities"), "capacities")
  if (!requireNamespace("kappalab", quietly = TRUE)) {
    raise("as_kappalab() needs the package kappalab; install it first")
  }
  convert <- function(row) {
    values <- given$values[, row]
    if (given$compact) {
      return(kappalab::Mobius.capacity(c(0, values), given$n, min(2, given$n)))
    }
    kappalab::capacity(to_cardinality_order(values))
  }
  # kappalab refuses a row without saying which, or why.
  explain <- function(error) {
    if (given$compact && given$n <= 20) .Call(C_expand_two_additive, given$n, given$values)
    if (!given$compact) explaining_rows(given, .Call(C_check_capacities, given$n, given$values, 0))
    raise(paste("kappalab refused a row of capacities:", conditionMessage(error)))
  }
  objects <- vector("list", ncol(given$values))
  objects[!given$absent] <- tryCatch(lapply(which(!given$absent), convert), error = explain)
  single <- is_kappalab(capacities) || (is.atomic(capacities) && length(dim(capacities)) < 2)
  if (single) objects[[1]] else stats::setNames(objects, given$row_names)
}

# These read attributes only: inherits() and `@` would try to load the package.
is_kappalab <- function(x) identical(attr(class(x), "package"), "kappalab")

is_kappalab_moebius <- function(x) is_kappalab(x) && startsWith(class(x), "Mobius.")

holds_kappalab <- function(x) {
  is_list <- is.list(x) && !is.object(x) && length(x) > 0
  if (is_list) all(vapply(x, is_kappalab, NA)) else is_kappalab(x)
}

# A matrix with a row for the object `x`, or for each in a list. It is `compact` if all can be.
kappalab_rows <- function(x, name, compact) {
  objects <- if (is_kappalab(x)) list(x) else x
  is_two_additive <- function(object) {
    masses <- attr(object, "data")
    isTRUE(attr(object, "k") <= 2 && masses[1] == 0 && abs(sum(masses) - 1) < 1e-6)
  }
  compact <- compact && all(vapply(objects, is_two_additive, NA))
  rows <- lapply(objects, kappalab_values, name, compact)
  if (length(unique(lengths(rows))) > 1) refuse(name, x, "set functions on the same criteria")
  do.call(rbind, rows)
}

# The values of the set function, named and in the order of the core.
kappalab_values <- function(object, name, compact) {
  values <- attr(object, "data")
  n <- attr(object, "n")
  if (!is.numeric(values) || !is_number(n)) refuse(name, object, "a set function")
  # Only the compact form holds over 20 criteria.
  if (compact || (n > 20 && isTRUE(attr(object, "k") <= 2))) {
    labels <- value_names(seq_len(n), compact = TRUE)
    # The empty set goes, and an additive object gets zeros for its pairs.
    masses <- values[-1]
    return(stats::setNames(c(masses, numeric(length(labels) - length(masses))), labels))
  }
  masks <- cardinality_order(n)
  if (grepl("card.", class(object), fixed = TRUE)) {
    values <- rep(values, choose(n, 0:n))[order(masks)]
  } else if (is_kappalab_moebius(object)) {
    # It has the subsets of up to k criteria, which come first in cardinality order.
    values <- replace(numeric(2^n), masks[seq_along(values)] + 1, values)
  }
  # Rounding in the sums would break monotonicity where values tie.
  if (is_kappalab_moebius(object)) values <- zapsmall(from_moebius(values), 14)
  stats::setNames(values, value_names(seq_len(n)))
}

# Attached after this package, kappalab's generic hides conjugate(), so it gets that as a default.
.onAttach <- function(libname, pkgname) {
  setHook(packageEvent("kappalab", "attach"), function(...) {
    default <- function(object, ...) conjugate(object)
    methods::setMethod(kappalab::conjugate, "ANY", default, where = new.env())
  })
}
