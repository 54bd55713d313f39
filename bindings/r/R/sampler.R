#' A sequence of random capacities
#'
#' A sampler is the endless sequence that a seed names. Drawing from it does not advance it: row i
#' is the same, bit for bit, for every count, thread count, machine and language.
#'
#' A sampler can be saved, or sent to the workers of a cluster. There it sets itself up again at its
#' first use.
#'
#' @param n The number of criteria, or a [score_table()], which names them too.
#' @param method `"two_layer"` is fast and nearly uniform (n up to 20). `"exact"` is exactly
#'   uniform (n up to 16). `"markov"`, `"bubley_dyer"` and `"insertion"` are Markov chains on linear
#'   extensions (n up to 8, or 20 with `steps`). `"minimals_plus"` has a small bias, `"minimals"` a
#'   larger one, and `"random_node"` a strong one (n up to 20).
#' @param seed A whole number from 0 to 2^53. `NULL` draws one, so that [set.seed()] governs it.
#' @param criteria The names of the criteria, or a [score_table()] that has them. `NULL`
#'   numbers them.
#' @param steps The chain steps for each capacity, up to 2^40. For the three chains they replace the
#'   default, and too few bias the sample. For the two Minimals they follow the draw.
#' @return An object of class `capgen_sampler`, for [sample_capacities()]. Its elements `n`,
#'   `criteria` and `seed` may be read.
#' @examples
#' source <- sampler(3, seed = 42, criteria = c("cost", "quality", "delay"))
#' source
#' sample_capacities(source, 2, first = 1e12)
#' @export
sampler <- function(n, method = "two_layer", seed = NULL, criteria = NULL, steps = NULL) {
  method <- as_choice(method, "method", constant_names("method"))
  if (!is.null(steps)) steps <- as_whole(steps, "steps")
  new_sampler("method", seed, criteria, n = as_count(n), method = method, steps = steps)
}

#' Capacities that are symmetric by blocks
#'
#' A sampler of exactly uniform capacities whose value depends only on how many criteria a subset
#' has from each block. Two blocks give the 2-symmetric capacities.
#'
#' @inheritParams sampler
#' @param block_sizes The sizes of the blocks, which are consecutive: `c(2, 3)` means criteria 1
#'   and 2, and criteria 3 to 5. Their sum is at most 20, and `prod(block_sizes + 1)` at most 65536.
#' @return A [sampler()], whose rows have all 2^n values.
#' @examples
#' sample_capacities(block_symmetric_sampler(c(2, 1), seed = 42), 2)
#' @export
block_symmetric_sampler <- function(block_sizes, seed = NULL, criteria = NULL) {
  new_sampler("block_symmetric", seed, criteria, block_sizes = block_sizes)
}

#' 2-additive capacities
#'
#' `two_additive_sampler()` draws them exactly uniformly. Its rows are compact: the n(n+1)/2 Moebius
#' values of the criteria and then of the pairs. [choquet()], [shapley()], [interactions()] and
#' [acceptability()] take that form. `expand_two_additive()` gives all 2^n values, for n up to 20.
#'
#' @inheritParams sampler
#' @param n The number of criteria, up to 64, or a [score_table()].
#' @param compact A matrix or data frame of compact rows, or one such vector.
#' @return A [sampler()]; a matrix or vector of capacities in mask order.
#' @examples
#' compact <- sample_capacities(two_additive_sampler(3, seed = 1), 2)
#' compact
#' expand_two_additive(compact)
#' @export
two_additive_sampler <- function(n, seed = NULL, criteria = NULL) {
  new_sampler("two_additive", seed, criteria, n = as_count(n))
}

# A score table may stand for `n`.
as_count <- function(n) if (is_score_table(n)) as_table(n, "n") else as_n(n)

# Any kind of sampler, from the core's arguments. Its handle lives in `core`, and is not saved.
new_sampler <- function(kind, seed, criteria = NULL, ..., constraints = NULL, threads = NULL) {
  seed <- as_seed(seed)
  threads <- as_threads(threads)
  if (is_score_table(criteria)) criteria <- as_table(criteria, "criteria")
  statements <- if (!is.null(constraints)) constraints_handle(constraints)
  core <- new.env(parent = emptyenv())
  given <- arguments(..., criteria = criteria, threads = threads)
  core$handle <- .Call(C_sampler_new, kind, statements, seed, given)
  is_compact <- kind == "two_additive" || identical(constraints$form, "two_additive")
  criteria <- colnames(scores_of(.Call(C_sampler_scores, core$handle)))
  core$fixed <- list(n = length(criteria), seed = seed)
  structure(
    list(
      n = length(criteria), criteria = criteria, seed = seed, threads = threads,
      compact = is_compact, saved = .Call(C_save, core$handle),
      recipe = list(kind = kind, constraints = constraints), core = core
    ),
    class = c(if (!is.null(constraints)) "capgen_constrained_sampler", "capgen_sampler")
  )
}

# The handle of a sampler, set to use `threads`. A sampler that was saved has lost its own.
sampler_handle <- function(sampler, threads = NULL) {
  if (!inherits(sampler, "capgen_sampler")) refuse("sampler", sampler, "a sampler: see ?sampler")
  threads <- as_threads(if (is.null(threads)) sampler$threads else threads)
  core <- sampler$core
  for (part in names(core$fixed)) {
    if (!isTRUE(sampler[[part]] == core$fixed[[part]])) {
      raise(sprintf("sampler$%s was changed; to change it, make a new sampler", part))
    }
  }
  if (!.Call(C_is_alive, core$handle)) {
    core$handle <- if (is.null(sampler$saved)) {
      sampler_of_earlier_release(sampler, threads)
    } else {
      .Call(C_load, "sampler", sampler$saved, threads)
    }
  }
  .Call(C_sampler_set_threads, core$handle, threads)
  core$handle
}

#' @export
print.capgen_sampler <- function(x, ...) report(x, sampler_handle(x))
