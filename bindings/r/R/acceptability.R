#' Stochastic acceptability analysis
#'
#' Ranks the alternatives by their Choquet integrals under each of `count` random capacities, and
#' tells how often each takes each rank (SMAA). The capacities are streamed, so memory does not
#' grow with `count`. Ctrl-C stops a long call.
#'
#' One alternative beats another if its integral is higher by more than 1e-11 times the sum of
#' their largest absolute scores. Its rank is 1 plus the number that beat it, so tied alternatives
#' share the better rank. The standard errors take the capacities to be independent. The shares
#' describe the sampler's law, and are no measure of how sure a winner is: see [recommend()].
#'
#' Scores may be uncertain. With `lower` or `upper`, each capacity meets scores that are independent
#' and uniform in their intervals, and that the sampler's seed names. With `draws`, the capacity in
#' row i of the sampler meets table i. Both have the rows and columns of `scores`; beside a
#' [score_table()] they are measurements, and may go beyond its levels. Statements were read
#' at the scores of the table, so one about an uncertain alternative gives a warning, and no
#' question is about a pair that they order there.
#'
#' `merge()` joins analyses of separate rows of one sampler, so that a cluster can share a job. The
#' result is that of one call, bit for bit. It refuses rows that overlap, and different scores,
#' statements or seeds.
#'
#' @inheritParams sample_capacities
#' @param scores A [score_table()], or a data frame or matrix with a row for each of up to 4096
#'   alternatives, and a column for each criterion. All criteria share one scale, on which higher is
#'   better. A first column of text names the alternatives; otherwise the row names do. If the
#'   sampler names its criteria, columns are matched by name.
#' @param sampler Where the capacities come from: a [sampler()] of any kind.
#' @param lower,upper Tables or files of bounds. One that is left out equals `scores`.
#' @param within The name of a [group][score_table], on whose criteria alone to compare.
#' @param decimal,separator,header,skip,encoding For such files, as in [score_table()].
#' @param draws A list of tables or files, or an array of alternatives by criteria by draws. There
#'   must be at least `first + count`.
#' @param x,y,... Results of `acceptability()`.
#' @return An object of class `capgen_acceptability`, with [print][print.capgen_acceptability],
#'   [plot][plot.capgen_acceptability], [summary][summary.capgen_acceptability] and
#'   [as.data.frame][summary.capgen_acceptability] methods. Each of its matrices has a row for each
#'   alternative.
#'   * `ranks`: the share of capacities that give it each rank.
#'   * `pairwise`: the share under which it beats each other alternative.
#'   * `central`: the mean of the capacities that put it first, in the form of the sampler's rows,
#'     or `NA` if none did.
#'   * `expected_ranks`: its mean rank.
#'   * `confidence`: for uncertain scores only, the share of tables in which it comes first under
#'     its central capacity.
#'   * `mean_capacity`: the mean of all capacities.
#'   * `standard_errors`: a list with the same shapes as all of these.
#'   * `deciding_question`: the two alternatives to ask about in order to settle the winner, or
#'     `NULL` if one always came first, or no answer would help.
#'   * `next_question`: the two alternatives whose order is least certain, or `NULL` if no pair was
#'     seen both ways.
#'   * `criteria`, `count`: the names of the criteria, and the number of capacities.
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(9, 6, 2), comfort = c(3, 7, 6), speed = c(4, 5, 10)
#' )
#' source <- sampler(3, "exact", seed = 1)
#' result <- acceptability(cars, source, 10000)
#' result
#' result$pairwise
#' plot(result)
#'
#' merge(result, acceptability(cars, source, 5000, first = 10000))
#' acceptability(cars, source, 10000, lower = transform(cars, comfort = comfort - 2))$confidence
#' @export
acceptability <- function(scores, sampler, count, first = 0, threads = NULL, lower = NULL,
                          upper = NULL, draws = NULL, within = NULL, decimal = NULL,
                          separator = NULL, header = NULL, skip = NULL, encoding = NULL) {
  handle <- sampler_handle(sampler, threads)
  table <- scores_on(scores, sampler$criteria)
  count <- as_whole(count, "count", least = 1, most = 2^40)
  given <- arguments(
    scores = table, lower = as_table_or_file(lower, "lower"),
    upper = as_table_or_file(upper, "upper"), draws = as_draws(draws),
    draw_count = if (length(dim(draws)) == 3) dim(draws)[[3]], within = within, decimal = decimal,
    separator = separator, header = header, skip = skip, encoding = encoding
  )
  analysis <- .Call(C_acceptability, handle, given, as_whole(first, "first"), count)
  scores <- scores_of(table)
  uncertain <- !is.null(lower) || !is.null(upper) || !is.null(draws)
  subsets <- value_names(colnames(scores), sampler$compact)
  new_acceptability(analysis, uncertain, rownames(scores), colnames(scores), subsets, within)
}

as_draws <- function(draws) {
  if (is.null(draws)) {
    return(NULL)
  }
  if (length(dim(draws)) != 3) {
    return(lapply(draws, as_table_or_file, "draws"))
  }
  # The tables of an array go to the core one below another.
  by_draw <- aperm(plain_numbers(draws, "draws"), c(1, 3, 2))
  row_names <- rep(rownames(draws), dim(draws)[3])
  stacked <- matrix(by_draw, ncol = ncol(draws), dimnames = list(row_names, colnames(draws)))
  cells_of(stacked, "draws")
}

#' @rdname acceptability
#' @export
merge.capgen_acceptability <- function(x, y, ...) {
  parts <- c(list(x), if (!missing(y)) list(y), list(...))
  for (i in seq_along(parts)) {
    if (!inherits(parts[[i]], "capgen_acceptability") || !is.raw(attr(parts[[i]], "totals"))) {
      refuse(paste("part", i), parts[[i]], "a result of acceptability() from after release 1.0")
    }
    if (!identical(dimnames(parts[[i]]$central), dimnames(x$central))) {
      raise(sprintf("part %d has other alternatives or criteria than part 1; they must agree", i))
    }
  }
  whole <- .Call(C_load, "analysis", attr(x, "totals"), 0)
  for (part in parts[-1]) {
    .Call(C_acceptability_merge, whole, .Call(C_load, "analysis", attr(part, "totals"), 0))
  }
  new_acceptability(
    whole, !is.null(x$confidence), rownames(x$central), x$criteria, colnames(x$central), x$within
  )
}

new_acceptability <- function(analysis, uncertain, alternatives, criteria, subsets, within) {
  on.exit(.Call(C_close, analysis))
  found <- .Call(C_acceptability_results, analysis, uncertain)
  estimates <- named_estimates(found, "values", alternatives, subsets)
  result <- list(
    ranks = estimates$ranks, pairwise = estimates$pairwise, central = estimates$central,
    standard_errors = named_estimates(found, "standard_errors", alternatives, subsets),
    count = found$count, expected_ranks = estimates$expected_ranks,
    mean_capacity = estimates$mean_capacity
  )
  result$confidence <- estimates$confidence
  names_of <- function(pair) if (!is.null(pair)) alternatives[pair]
  about <- list(
    next_question = names_of(found$next_question), criteria = criteria,
    deciding_question = names_of(found$deciding_question), within = within
  )
  structure(c(result, about), totals = .Call(C_save, analysis), class = "capgen_acceptability")
}

# The `part` "values" or "standard_errors" of all that was `found`, with names.
named_estimates <- function(found, part, alternatives, subsets) {
  numbers_of <- function(name) {
    numbers <- found[[name]][[part]]
    replace(numbers, is.nan(numbers), NA)
  }
  as_matrix <- function(name, headings) {
    structure(t(numbers_of(name)), dimnames = list(alternatives, headings))
  }
  as_vector <- function(name, names) stats::setNames(c(numbers_of(name)), names)
  estimates <- list(
    ranks = as_matrix("ranks", seq_along(alternatives)),
    pairwise = as_matrix("pairwise", alternatives),
    central = as_matrix("central", subsets),
    expected_ranks = as_vector("expected_ranks", alternatives),
    mean_capacity = as_vector("mean_capacity", subsets)
  )
  if (!is.null(found$confidence)) estimates$confidence <- as_vector("confidence", alternatives)
  estimates
}
