#' How uniform a sample of capacities is
#'
#' `assess()` gives every measure of a sample, from capgen or from any other program. `update()`
#' adds a chunk and `merge()` joins assessments, so a sample of any length takes constant
#' memory. The result does not depend on how the sample is cut. An assessment can be saved, or sent
#' back from the workers of a cluster.
#'
#' @section Input:
#' A matrix or a data frame with one capacity a row, as [read.csv()] returns it. The columns of the
#' empty and the full set may be left out, and a first column of row names is ignored. Column names
#' that name the subsets, such as `{1,2}`, `{cost,delay}`, `X.1.2.` or `mu12`, decide the order of
#' the columns. Otherwise `order` does. A value may lie 1e-6 outside \[0, 1\], or that far above the
#' value of a superset; past that, the error names the row and the subset.
#'
#' @param capacities The sample: see the section on input.
#' @param bins The number of equal bins of \[0, 1\] in each histogram, at most 2^16 and
#'   2^(25 - n).
#' @param order `"mask"` or `"cardinality"`: the order of columns whose names do not give it.
#' @param object,x,y Assessments, with the same criteria and bins.
#' @param ... Further assessments to merge.
#' @return A list of class `capgen_assessment`, which has [print()],
#'   [plot()][plot.capgen_assessment()], [summary()][summary.capgen_assessment()] and
#'   [as.data.frame()][as.data.frame.capgen_assessment()] methods. A measure past its limit on n is
#'   `NULL`.
#'
#' * `n`, `criteria`, `bins`, `count`: what was assessed.
#' * `centroid`, `standard_errors`: the mean of each subset, and its standard error.
#' * `squared_error`, `squared_error_noise`: the sum of squared differences from the exact
#'   centroid, and its mean over uniform samples of this count. n up to 6.
#' * `histograms`: a column of counts for each subset.
#' * `kl_divergences`: D(histogram || exact law) for each subset, in nats. n up to 6.
#' * `cardinality_distance`, `complement_distance`: the largest Kolmogorov distance between the
#'   histograms of subsets of equal cardinality, and between that of a subset and the mirrored one
#'   of its complement.
#' * `cardinality_index`, `complement_index`: the largest gaps between the same means.
#' * `total_variation`, `total_variation_noise`: the distance to uniform over linear extensions,
#'   and its mean over uniform samples of this count. n up to 4.
#' * `weight_histograms`, `weight_entropies`: for each step i of a chain of subsets, the counts of
#'   the rise in value, and their entropy in nats.
#' * `statistics`, `p_values`: the conditional test of each cardinality from 1 to n - 1.
#' * `pooled_p_value`: the test that all values, pooled, are uniform. It survives rounding.
#' * `p_value`, `rejected`: those tests of the whole sample, and their verdict at level 0.01.
#' * `inconclusive`: whether a sample that is not rejected is too small or too coarse to show even a
#'   gross bias. The report then says what would help.
#' * `evidence`: the share of the sample that carried evidence for the conditional test.
#' * `resolution`: the step of the rounding that the tests allowed for.
#' @examples
#' first <- assess(sample_capacities(3, 1000, "random_node", seed = 1))
#' first
#' update(first, sample_capacities(3, 1000, "random_node", seed = 1, first = 1000))$p_value
#' merge(first, assess(sample_capacities(3, 1000, "random_node", seed = 2)))$count
#' @export
assess <- function(capacities, bins = 20, order = "mask") {
  sample <- as_sample(capacities, order)
  handle <- .Call(C_assessment_new, sample$n, as_bins(bins))
  on.exit(.Call(C_close, handle))
  add_sample(handle, sample)
}

#' @rdname assess
#' @importFrom stats update
#' @export
update.capgen_assessment <- function(object, capacities, order = "mask", ...) {
  chkDots(...)
  sample <- as_sample(capacities, order)
  handle <- open_assessment(object, "object")
  on.exit(.Call(C_close, handle))
  require_same_criteria(sample, "capacities", object)
  # The rows must fit the totals themselves, whatever has been done to the list around them.
  stopifnot(sample$n == .Call(C_assessment_shape, handle)[["n"]])
  add_sample(handle, sample)
}

#' @rdname assess
#' @export
merge.capgen_assessment <- function(x, y, ...) {
  handle <- open_assessment(x, "x")
  on.exit(.Call(C_close, handle))
  for (part in list(y, ...)) {
    other <- open_assessment(part, "y")
    require_same_criteria(part, "y", x)
    .Call(C_assessment_merge, handle, other)
    .Call(C_close, other)
  }
  read_assessment(handle, x$criteria)
}

open_assessment <- function(assessment, name) {
  totals <- attr(assessment, "totals")
  if (!is.raw(totals)) refuse(name, assessment, "an assessment: see ?assess")
  .Call(C_load, "assessment", totals, 0)
}

require_same_criteria <- function(more, name, assessment) {
  if (identical(more$criteria, assessment$criteria)) return()
  both <- c(toString(more$criteria), toString(assessment$criteria))
  raise(sprintf("%s has the criteria %s; it must have %s", name, both[1], both[2]))
}

add_sample <- function(handle, sample) {
  explaining_rows(sample, .Call(C_assessment_add, handle, sample$values))
  read_assessment(handle, sample$criteria)
}

read_assessment <- function(handle, criteria) {
  shape <- as.list(.Call(C_assessment_shape, handle))
  measures <- constant_names("measure")
  found <- lapply(stats::setNames(seq_along(measures) - 1, measures), function(number) {
    .Call(C_assessment_measure, handle, number)
  })
  subsets <- value_names(criteria)
  for (name in c("centroid", "standard_errors", "kl_divergences")) {
    if (!is.null(found[[name]])) names(found[[name]]) <- subsets
  }
  found$histograms <- matrix(found$histograms, shape$bins, dimnames = list(NULL, subsets))
  found$weight_histograms <- matrix(found$weight_histograms, shape$bins)
  for (name in c("rejected", "inconclusive")) found[[name]] <- found[[name]] == 1
  structure(
    c(list(n = shape$n, criteria = criteria, bins = shape$bins, count = shape$count), found),
    totals = .Call(C_save, handle), class = "capgen_assessment"
  )
}
