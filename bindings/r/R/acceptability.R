#' Stochastic acceptability analysis
#'
#' Ranks the alternatives by their Choquet integrals under each of `count` random capacities, and
#' tells how often each takes each rank (SMAA). The capacities are streamed, so memory does not
#' grow with `count`. Ctrl-C stops a long call.
#'
#' One alternative beats another if its integral is higher by more than 1e-11 times the sum of
#' their largest absolute scores. Its rank is 1 plus the number that beat it, so tied alternatives
#' share the better rank. The standard errors take the capacities to be independent.
#'
#' @inheritParams sample_capacities
#' @param scores A data frame or matrix with a row for each of up to 4096 alternatives, and a
#'   column for each criterion. All criteria share one scale, on which higher is better. A first
#'   column of text names the alternatives; otherwise the row names do. If the sampler names its
#'   criteria, columns are matched by name.
#' @param sampler Where the capacities come from: a [sampler()] of any kind.
#' @return An object of class `capgen_acceptability`, with [print][print.capgen_acceptability] and
#'   [plot][plot.capgen_acceptability] methods. Each of its matrices has a row for each alternative.
#'   * `ranks`: the share of capacities that give it each rank.
#'   * `pairwise`: the share under which it beats each other alternative.
#'   * `central`: the mean of the capacities that put it first, in the form of the sampler's rows,
#'     or `NA` if none did.
#'   * `standard_errors`: a list of three such matrices.
#'   * `count`: the number of capacities.
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(9, 6, 2), comfort = c(3, 7, 6), speed = c(4, 5, 10)
#' )
#' result <- acceptability(cars, sampler(3, "exact", seed = 1), 10000)
#' result
#' result$pairwise
#' plot(result)
#' @export
acceptability <- function(scores, sampler, count, first = 0, threads = NULL) {
  handle <- sampler_handle(sampler, threads)
  table <- as_score_table(scores, sampler$criteria)
  count <- as_whole(count, "count", least = 1, most = 2^40)
  estimates <- .Call(C_acceptability, handle, t(table), as_whole(first, "first"), count)

  sampler$criteria <- colnames(table)
  columns <- list(
    ranks = seq_len(nrow(table)), pairwise = rownames(table), central = value_names(sampler)
  )
  labelled <- function(part) {
    Map(function(labels, both) {
      values <- t(both[[part]])
      values[is.nan(values)] <- NA
      dimnames(values) <- list(rownames(table), labels)
      values
    }, columns, estimates)
  }
  structure(
    c(labelled(1), list(standard_errors = labelled(2), count = count)),
    class = "capgen_acceptability"
  )
}
