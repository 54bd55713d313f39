#' Capacities that agree with preference statements
#'
#' The sampler draws uniformly from the capacities that satisfy all statements. A pilot picks the
#' way: exact draws, rejection from them, or a Markov chain that has passed a test of mixing. A seed
#' names one sequence within a minor version of capgen. On many criteria, the uniform law makes all
#' nearly equally important, so use [recommend()] to tell how sure a winner is.
#'
#' If the statements contradict one another, an error of class `capgen_infeasible` lists a minimal
#' conflicting set, and has it in the element `conflict`. If a chain cannot be shown to mix, the
#' error has class `capgen_not_mixed`.
#'
#' A warning of class `capgen_collapsed` lists the statements that can hold only as equalities. That
#' comes of a cycle with margins of 0, or of preferring a dominated alternative, and is nearly
#' always a mistake. Where a tie is meant, say so with [add_indifference()] or
#' [add_equal_importance()].
#'
#' @inheritParams sampler
#' @inheritParams statements
#' @param threads The most threads that the pilot may use, and by default the later calls too.
#'   `NULL` means the environment variable `CAPGEN_NUM_THREADS`, or else the cores available.
#' @param sampler A sampler under statements.
#' @return `compatible_sampler()` gives a [sampler()], whose rows are compact if the statements are
#'   about 2-additive capacities. `diagnostics()` gives a list; figures of another way are `NA`.
#'   * `way`: `"direct"`, `"rejection"`, `"billiard"` for a billiard walk, `"chain"` for sweeps of
#'     coordinate hit-and-run, or `"single_point"` if one capacity is left.
#'   * `acceptance_rate`: the share of candidates that rejection keeps.
#'   * `r_hat`, `effective_sample_size`, `tail_effective_sample_size`: the worst results of the
#'     pilot's chains, which started far apart. Rows are thinned until nearly independent.
#'   * `burn_in`, `thinning`: the steps that a chain discards, and those from row to row.
#'   * `collapsed`: the numbers of the statements in the warning, named by their text.
#' @examples
#' said <- add_importance(constraints(c("price", "comfort", "speed")), "price", "speed")
#' source <- compatible_sampler(said, seed = 1)
#' source
#' colMeans(shapley(sample_capacities(source, 1000)))
#' diagnostics(compatible_sampler(add_shapley_interval(said, "comfort", 0.3, 0.3)))
#' @export
compatible_sampler <- function(constraints, seed = NULL, threads = NULL) {
  new_sampler("compatible", seed, constraints = as_constraints(constraints), threads = threads)
}

#' The sampler under statements of release 1.0
#'
#' Superseded by [compatible_sampler()], which has the same law and is far faster. A seed of this
#' one names the same sequence in every release. It takes no family, and at most 65536 divided by
#' the length of a row statements. It does not warn of statements that collapse.
#'
#' @inheritParams compatible_sampler
#' @return A [sampler()], which has [diagnostics()].
#' @examples
#' constrained_sampler(add_importance(constraints(3), 1, 2), seed = 1)
#' @export
constrained_sampler <- function(constraints, seed = NULL, threads = NULL) {
  new_sampler("constrained", seed, constraints = as_constraints(constraints), threads = threads)
}

#' @rdname compatible_sampler
#' @export
diagnostics <- function(sampler) {
  names <- constant_names("diagnostic")
  numbers <- .Call(C_sampler_diagnostics, sampler_handle(sampler), length(names))
  way <- constant_names("way")[numbers[1] + 1]
  figures <- replace(numbers[-1], is.nan(numbers[-1]), NA)
  found <- c(list(way = way), stats::setNames(as.list(figures), names))
  if (sampler$recipe$kind == "compatible") {
    found$collapsed <- numbered(constraints_handle(sampler$recipe$constraints), "collapsed")
  }
  found
}
