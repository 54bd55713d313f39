#' Single metrics of a sample
#'
#' [assess()] gives these and every other measure in one call.
#'
#' @inheritParams assess
#' @inheritSection assess Input
#' @return `centroid()` gives the mean of each subset, in mask order. `histograms()` gives a matrix
#'   of counts with a row for each of `bins` equal bins of \[0, 1\], and a column for each subset.
#' @examples
#' capacities <- sample_capacities(3, 1000, seed = 1)
#' centroid(capacities)
#' histograms(capacities, bins = 5)
#' @export
centroid <- function(capacities, order = "mask") {
  sample <- as_sample(capacities, order)
  means <- explaining_rows(sample, .Call(C_centroid, sample$n, sample$values))
  stats::setNames(means, value_names(sample$criteria))
}

#' @rdname centroid
#' @export
histograms <- function(capacities, bins = 20, order = "mask") {
  bins <- as_bins(bins)
  sample <- as_sample(capacities, order)
  counts <- explaining_rows(sample, .Call(C_histograms, sample$n, sample$values, bins))
  matrix(counts, bins, dimnames = list(NULL, value_names(sample$criteria)))
}

#' The Kullback-Leibler divergence of two histograms
#'
#' D(p || q), the sum of p log(p / q), in nats. Each histogram is first scaled to sum to 1.
#'
#' @param p,q Counts or probabilities over the same bins.
#' @return One number, never `NaN`. A bin that is empty in `p` adds nothing. A bin that is empty in
#'   `q` alone makes the result `Inf`.
#' @examples
#' counts <- histograms(sample_capacities(4, 10000, seed = 1))
#' kl_divergence(counts[, "{1,2}"], exact_bin_probabilities(4, 2))
#' @export
kl_divergence <- function(p, q) {
  p <- as_numeric_vector(p, "p")
  q <- as_numeric_vector(q, "q")
  if (length(q) != length(p)) refuse("q", q, sprintf("of length %.0f, as p is", length(p)))
  .Call(C_kl_divergence, p, q)
}

#' What is known exactly of uniform capacities
#'
#' The law of the value of a subset depends on its cardinality alone.
#'
#' @param n The number of criteria, from 1 to 6.
#' @param cardinality The size of the subset, from 1 to n - 1.
#' @param points Where to evaluate the function.
#' @param bins The number of equal bins of \[0, 1\].
#' @param centroid The mean of a sample, as [centroid()] gives it.
#' @return `exact_centroid()` gives the mean of all capacities, and `squared_error()` the sum of
#'   the squared differences from it. `exact_cdf()`, `exact_density()` and
#'   `exact_bin_probabilities()` give the law of one value. `extension_count()` gives the number of
#'   linear extensions of the subsets, as a string of digits.
#' @examples
#' exact_centroid(3)
#' squared_error(centroid(sample_capacities(3, 1000, seed = 1)))
#' exact_cdf(6, 1, c(0.05, 0.1))
#' exact_density(6, 1, c(0.05, 0.1))
#' exact_bin_probabilities(4, 2, bins = 5)
#' extension_count(6)
#' @export
exact_centroid <- function(n) {
  means <- .Call(C_exact_centroid, as_n(n))
  stats::setNames(means, value_names(seq_len(n)))
}

#' @rdname exact_centroid
#' @export
squared_error <- function(centroid) {
  as_numeric_vector(centroid, "centroid")
  sample <- as_sample(c(drop(centroid)), "mask", "centroid")
  .Call(C_squared_error, sample$n, sample$values)
}

#' @rdname exact_centroid
#' @export
exact_cdf <- function(n, cardinality, points) exact_law(n, cardinality, points, cumulative = TRUE)

#' @rdname exact_centroid
#' @export
exact_density <- function(n, cardinality, points) exact_law(n, cardinality, points, FALSE)

exact_law <- function(n, cardinality, points, cumulative) {
  points <- as_numeric_vector(points, "points")
  .Call(C_exact_law, as_n(n), as_cardinality(cardinality), points, cumulative)
}

#' @rdname exact_centroid
#' @export
exact_bin_probabilities <- function(n, cardinality, bins = 20) {
  .Call(C_exact_bin_probabilities, as_n(n), as_cardinality(cardinality), as_bins(bins))
}

#' @rdname exact_centroid
#' @export
extension_count <- function(n) .Call(C_extension_count, as_n(n))

as_bins <- function(bins) as_whole(bins, "bins", least = 1, most = 2^16)

as_cardinality <- function(cardinality) as_whole(cardinality, "cardinality", least = 1, most = 19)

as_numeric_vector <- function(value, name) {
  if (!is.numeric(value) || inherits(value, "integer64") || sum(dim(value) > 1) > 1) {
    refuse(name, value, "a numeric vector")
  }
  as.double(plain_numbers(value, name))
}
