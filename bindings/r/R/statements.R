#' Preference statements
#'
#' Each function returns `constraints` with more statements, so keep its result. Vectors make one
#' statement for each of their elements, and an argument of length 1 serves them all.
#'
#' * `add_preference()`: the Choquet integral of `better` exceeds that of `worse` by at least
#'   `margin`. `add_ranking()` says so of each alternative and the next.
#' * `add_indifference()`: the integrals of two alternatives differ by at most `tolerance`.
#' * `add_intensity()`: the lead of `better` over `worse` exceeds that of `other_better` over
#'   `other_worse` by at least `margin`. It does not say that either lead is positive.
#' * `add_importance()`: the Shapley value of `more` exceeds that of `less` by at least `margin`.
#'   `add_importance_ranking()` says so of each criterion and the next.
#' * `add_equal_importance()`: two Shapley values differ by at most `tolerance`.
#' * `add_positive_interaction()`: two criteria are complementary, with an interaction index of at
#'   least `margin`. `add_negative_interaction()`: they are redundant, with at most `-margin`.
#' * `add_higher_interaction()`: the index of `first` and `second` exceeds that of `third` and
#'   `fourth` by at least `margin`. Signs count: -0.1 is higher than -0.3.
#' * `add_shapley_interval()`, `add_interaction_interval()`, `add_capacity_interval()`: a Shapley
#'   value, an interaction index or the value of a subset lies from `lower` to `upper`.
#' * `add_linear()`: so does `sum(coefficients * row)`.
#'
#' @param constraints A set of statements, from [constraints()]. A [score_table()] starts one.
#' @param better,worse,other_better,other_worse Alternatives: names from the table of
#'   `constraints`, the scores of one, a table with one a row, or a list of names and scores. If
#'   `constraints` has a [score_table()], numbers are measurements, and are rescaled as it was.
#' @param alternatives,criteria Two or more, from the best or most important down. In a list, the
#'   members of one element tie, as in `list("A", c("B", "C"), "D")`.
#' @param more,less,criterion,third,fourth Criteria, by name or by number, or sibling groups.
#' @param first,second Alternatives for `add_indifference()`, and otherwise criteria.
#' @param subset The names or numbers of some criteria, which make one subset.
#' @param coefficients One for each value of a row: 2^n in mask order, or n(n+1)/2 for the Moebius
#'   values of a 2-additive capacity. If they have names, they are those of the subsets, as in
#'   `"{1,2}"`, and a subset that is left out gets 0.
#' @param margin,tolerance At least 0, in the unit of what is compared.
#' @param lower,upper An infinite bound is no bound, and equal bounds make an equality.
#' @param within The name of a [group][score_table]. Alternatives are then compared on its criteria
#'   alone, and criteria as its members.
#' @return A set of statements.
#' @seealso [add_family()], [remove_statements()]
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(9, 6, 2), comfort = c(3, 7, 6), speed = c(4, 5, 10)
#' )
#' said <- add_ranking(constraints(cars), c("family", "city", "sports"), margin = 0.1)
#' said <- add_importance(said, "price", c("comfort", "speed"))
#' said <- add_shapley_interval(said, "comfort", 0.2, 0.4)
#' add_capacity_interval(said, c("price", "speed"), upper = 0.8)
#' @name statements
NULL

#' @rdname statements
#' @export
add_preference <- function(constraints, better, worse, margin = 0, within = NULL) {
  state("preference", environment())
}

#' @rdname statements
#' @export
add_ranking <- function(constraints, alternatives, margin = 0, within = NULL) {
  state("ranking", environment())
}

#' @rdname statements
#' @export
add_indifference <- function(constraints, first, second, tolerance = 0, within = NULL) {
  state("indifference", environment())
}

#' @rdname statements
#' @export
add_intensity <- function(constraints, better, worse, other_better, other_worse, margin = 0,
                          within = NULL) {
  state("intensity", environment())
}

#' @rdname statements
#' @export
add_importance <- function(constraints, more, less, margin = 0, within = NULL) {
  state("importance", environment())
}

#' @rdname statements
#' @export
add_importance_ranking <- function(constraints, criteria, margin = 0, within = NULL) {
  state("importance_ranking", environment())
}

#' @rdname statements
#' @export
add_equal_importance <- function(constraints, first, second, tolerance = 0, within = NULL) {
  state("equal_importance", environment())
}

#' @rdname statements
#' @export
add_positive_interaction <- function(constraints, first, second, margin = 0, within = NULL) {
  state("positive_interaction", environment())
}

#' @rdname statements
#' @export
add_negative_interaction <- function(constraints, first, second, margin = 0, within = NULL) {
  state("negative_interaction", environment())
}

#' @rdname statements
#' @export
add_higher_interaction <- function(constraints, first, second, third, fourth, margin = 0,
                                   within = NULL) {
  state("higher_interaction", environment())
}

#' @rdname statements
#' @export
add_shapley_interval <- function(constraints, criterion, lower = -Inf, upper = Inf, within = NULL) {
  state("shapley_interval", environment())
}

#' @rdname statements
#' @export
add_interaction_interval <- function(constraints, first, second, lower = -Inf, upper = Inf,
                                     within = NULL) {
  state("interaction_interval", environment())
}

#' @rdname statements
#' @export
add_capacity_interval <- function(constraints, subset, lower = -Inf, upper = Inf) {
  state("capacity_interval", environment())
}

#' @rdname statements
#' @export
add_linear <- function(constraints, coefficients, lower = -Inf, upper = Inf) {
  state("linear", environment())
}

#' A family of capacities, as a statement
#'
#' Families combine with each other and with all [statements]. The choice matters: among general
#' capacities on many criteria, nearly all make the criteria almost equally important.
#'
#' With m for the Moebius transform, the families are:
#' * `"k_additive"`: m is 0 on sets of more than `k` criteria. `k = 1` is the weighted mean.
#' * `"supermodular"`: a criterion adds no less to a larger set. `"submodular"`: it adds no more.
#' * `"belief"`: m is nowhere negative. `"plausibility"`: the [conjugate()] of such a capacity.
#' * `"k_tolerant"`: every set of `k` or more criteria has the value 1.
#' * `"k_interactive"`: the value rises evenly with the size of a set, from `level` at `k + 1`
#'   criteria to 1.
#'
#' The last two need `form = "general"`. [constrained_sampler()] takes no family.
#'
#' @inheritParams statements
#' @param family The name of the family.
#' @param k,level For the families that take them.
#' @return A set of statements.
#' @examples
#' said <- add_family(constraints(4), "k_additive", k = 3)
#' add_family(said, "supermodular")
#' @export
add_family <- function(constraints, family, k = NULL, level = NULL) {
  state("family", environment())
}

# Adds the statements that the core makes of the arguments of an add_ function, which has this
# `frame`.
state <- function(kind, frame) {
  given <- mget(setdiff(ls(frame), "constraints"), frame)
  if (kind %in% c("preference", "indifference", "intensity", "ranking")) {
    subjects <- setdiff(names(given), c("margin", "tolerance", "within"))
    given[subjects] <- Map(as_subjects, given[subjects], subjects)
  }
  ranked <- intersect(names(given), c("alternatives", "criteria"))
  given[ranked] <- lapply(given[ranked], by_place)
  if (kind == "capacity_interval") given$subset <- as.list(given$subset)
  changed(frame$constraints, function(set) .Call(C_state, set, kind, do.call(arguments, given)))
}

# Alternatives as the core takes them: names, or tables. Bare numbers are the row of one.
as_subjects <- function(value, name) {
  if (is.list(value) && !is.object(value)) {
    return(lapply(unname(value), as_subjects, name))
  }
  if (is.numeric(value) && length(dim(value)) < 2) {
    return(cells_of(t(plain_numbers(value)), name))
  }
  if (length(dim(value)) == 2) as_table(value, name) else value
}

# The members of one element of a list share a place.
by_place <- function(ranked) {
  is_list <- is.list(ranked) && !is.object(ranked)
  if (is_list || is.atomic(ranked)) names(ranked) <- if (is_list) seq_along(ranked)
  ranked
}
