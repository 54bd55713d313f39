#' Draw random capacities
#'
#' Draws rows `first` to `first + count - 1` of the sequence that a seed names. Ctrl-C stops a long
#' call, and an interactive one shows its progress. It works inside [parallel::mclapply()].
#'
#' @inheritParams sampler
#' @param n The number of criteria, a [score_table()], or a [sampler()]. A sampler brings its own
#'   `method`, `seed`, `criteria` and `steps`.
#' @param count The number of capacities.
#' @param order The order of the columns, `"mask"` or `"cardinality"`: see [cardinality_order()].
#'   A row in cardinality order suits `capacity()` of the package kappalab. Compact 2-additive rows
#'   always go by cardinality.
#' @param first How many rows of the sequence to skip. That costs at most one batch of 512 rows, so
#'   use it to split one job.
#' @param threads The most threads to use. `NULL` or 0 means the environment variable
#'   `CAPGEN_NUM_THREADS`, or else the cores available, unless the sampler has a limit of its own.
#'   The result does not depend on it.
#' @return `sample_capacities()` gives a numeric matrix with one capacity a row, and the subsets as
#'   column names. `sample_extensions()` gives the linear extensions of the same capacities: an
#'   integer matrix whose rows list the masks of the subsets, without the empty and the full set,
#'   by rising value.
#' @references Grabisch, Labreuche and Sun, *An approximation algorithm for random generation of
#'   capacities*.
#' @examples
#' sample_capacities(3, 2, seed = 42)
#'
#' set.seed(1)
#' criteria <- c("cost", "quality", "delay")
#' colMeans(sample_capacities(3, 1000, criteria = criteria, order = "cardinality"))
#'
#' sample_extensions(3, 2, seed = 42)
#' @export
sample_capacities <- function(n, count, method = "two_layer", seed = NULL, criteria = NULL,
                              order = "mask", first = 0, threads = NULL, steps = NULL) {
  count <- as_whole(count, "count", most = .Machine$integer.max)
  first <- as_whole(first, "first")
  by_cardinality <- as_choice(order, "order", c("mask", "cardinality")) == "cardinality"
  source <- sampler_for(n, if (!missing(method)) method, seed, criteria, steps)
  handle <- sampler_handle(source, threads)
  labels <- value_names(source$criteria, source$compact)
  if (by_cardinality && !source$compact) labels <- labels[cardinality_order(source$n) + 1L]
  rows <- .Call(C_sample_capacities, handle, first, count, by_cardinality)
  dimnames(rows) <- list(NULL, labels)
  rows
}

#' @rdname sample_capacities
#' @export
sample_extensions <- function(n, count, method = "two_layer", seed = NULL, first = 0,
                              threads = NULL, steps = NULL) {
  count <- as_whole(count, "count", most = .Machine$integer.max)
  first <- as_whole(first, "first")
  source <- sampler_for(n, if (!missing(method)) method, seed, NULL, steps)
  .Call(C_sample_extensions, sampler_handle(source, threads), first, count)
}

sampler_for <- function(n, method, seed, criteria, steps) {
  if (!inherits(n, "capgen_sampler")) {
    return(sampler(n, if (is.null(method)) "two_layer" else method, seed, criteria, steps))
  }
  settings <- list(method = method, seed = seed, criteria = criteria, steps = steps)
  for (name in names(Filter(Negate(is.null), settings))) {
    # Earlier releases let the default method pass, so that is a warning.
    if (!identical(settings[name], list(method = "two_layer"))) {
      refuse(name, settings[[name]], "left out, since the sampler has its own")
    }
    warning(warningCondition("method is ignored: a sampler has its own", class = "capgen_warning"))
  }
  n
}
