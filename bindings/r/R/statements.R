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
#' * `add_orness_interval()`, `add_linear()`: so does the [orness()], or `sum(coefficients * row)`.
#'
#' A margin, tolerance or bound that has names goes to the statements about those names, in whatever
#' order they stand. A name in a list names an alternative that is given by its numbers. Any other
#' name on a value gives a warning, unless it just repeats what the value is.
#'
#' @param constraints A set of statements, from [constraints()]. A [score_table()] starts one.
#' @param better,worse,other_better,other_worse Alternatives: names from the table of
#'   `constraints`, the scores of one, a table with one a row, or a list of names and scores. If
#'   `constraints` has a [score_table()], numbers are measurements, and are rescaled as it was. An
#'   alternative with grades is the row of a data frame, or a list such as
#'   `list(price = 9, fit = "good")`.
#' @param alternatives,criteria Two or more, from the best or most important down. In a list, the
#'   members of one element tie, as in `list("A", c("B", "C"), "D")`. The rows of a table never
#'   tie: they are ranked in their order, in a list too. Numbers of criteria are not their ranks.
#' @param more,less,criterion,third,fourth Criteria, by name or by number, or sibling groups.
#' @param first,second Alternatives for `add_indifference()`, and otherwise criteria.
#' @param subset The names or numbers of some criteria, which make one subset.
#' @param coefficients One for each value of a row: 2^n in mask order, or n(n+1)/2 for the Moebius
#'   values of a 2-additive capacity. If they have names, they are those of the subsets, as in
#'   `"{1,2}"`, and a subset that is left out gets 0.
#' @param margin,tolerance At least 0, in the unit of what is compared; but see `relative`.
#' @param lower,upper An infinite bound is no bound, and equal bounds make an equality.
#' @param within The name of a [group][score_table]. Alternatives are then compared on its criteria
#'   alone, and criteria as its members.
#' @param relative Results within a group are divided by its weight. `TRUE` puts the margin or the
#'   tolerance in that unit too, which is nearly always what is meant. `FALSE` leaves it undivided.
#'   So does the default, with a warning unless it is 0. Bounds are always divided.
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
add_preference <- function(constraints, better, worse, margin = 0, within = NULL, relative = NULL) {
  given <- arguments(
    better = as_alternatives(better, "better"), worse = as_alternatives(worse, "worse"),
    margin = margin, within = within, relative = relative
  )
  state(constraints, "preference", given)
}

#' @rdname statements
#' @export
add_ranking <- function(constraints, alternatives, margin = 0, within = NULL, relative = NULL) {
  alternatives <- as_alternatives(alternatives, "alternatives")
  given <- arguments(
    alternatives = alternatives, places = places_of(alternatives), margin = margin, within = within,
    relative = relative
  )
  state(constraints, "ranking", given)
}

#' @rdname statements
#' @export
add_indifference <- function(constraints, first, second, tolerance = 0, within = NULL,
                             relative = NULL) {
  given <- arguments(
    first = as_alternatives(first, "first"), second = as_alternatives(second, "second"),
    tolerance = tolerance, within = within, relative = relative
  )
  state(constraints, "indifference", given)
}

#' @rdname statements
#' @export
add_intensity <- function(constraints, better, worse, other_better, other_worse, margin = 0,
                          within = NULL, relative = NULL) {
  given <- arguments(
    better = as_alternatives(better, "better"), worse = as_alternatives(worse, "worse"),
    other_better = as_alternatives(other_better, "other_better"),
    other_worse = as_alternatives(other_worse, "other_worse"), margin = margin, within = within,
    relative = relative
  )
  state(constraints, "intensity", given)
}

#' @rdname statements
#' @export
add_importance <- function(constraints, more, less, margin = 0, within = NULL, relative = NULL) {
  given <- arguments(
    more = more, less = less, margin = margin, within = within, relative = relative
  )
  state(constraints, "importance", given)
}

#' @rdname statements
#' @export
add_importance_ranking <- function(constraints, criteria, margin = 0, within = NULL,
                                   relative = NULL) {
  given <- arguments(
    criteria = criteria, places = places_of(criteria), margin = margin, within = within,
    relative = relative
  )
  state(constraints, "importance_ranking", given)
}

#' @rdname statements
#' @export
add_equal_importance <- function(constraints, first, second, tolerance = 0, within = NULL,
                                 relative = NULL) {
  given <- arguments(
    first = first, second = second, tolerance = tolerance, within = within, relative = relative
  )
  state(constraints, "equal_importance", given)
}

#' @rdname statements
#' @export
add_positive_interaction <- function(constraints, first, second, margin = 0, within = NULL,
                                     relative = NULL) {
  given <- arguments(
    first = first, second = second, margin = margin, within = within, relative = relative
  )
  state(constraints, "positive_interaction", given)
}

#' @rdname statements
#' @export
add_negative_interaction <- function(constraints, first, second, margin = 0, within = NULL,
                                     relative = NULL) {
  given <- arguments(
    first = first, second = second, margin = margin, within = within, relative = relative
  )
  state(constraints, "negative_interaction", given)
}

#' @rdname statements
#' @export
add_higher_interaction <- function(constraints, first, second, third, fourth, margin = 0,
                                   within = NULL, relative = NULL) {
  given <- arguments(
    first = first, second = second, third = third, fourth = fourth, margin = margin,
    within = within, relative = relative
  )
  state(constraints, "higher_interaction", given)
}

#' @rdname statements
#' @export
add_shapley_interval <- function(constraints, criterion, lower = -Inf, upper = Inf, within = NULL) {
  given <- arguments(criterion = criterion, lower = lower, upper = upper, within = within)
  state(constraints, "shapley_interval", given)
}

#' @rdname statements
#' @export
add_interaction_interval <- function(constraints, first, second, lower = -Inf, upper = Inf,
                                     within = NULL) {
  given <- arguments(first = first, second = second, lower = lower, upper = upper, within = within)
  state(constraints, "interaction_interval", given)
}

#' @rdname statements
#' @export
add_capacity_interval <- function(constraints, subset, lower = -Inf, upper = Inf) {
  given <- arguments(subset = if (is.null(subset)) list() else subset, lower = lower, upper = upper)
  state(constraints, "capacity_interval", given)
}

#' @rdname statements
#' @export
add_orness_interval <- function(constraints, lower = -Inf, upper = Inf) {
  state(constraints, "orness_interval", arguments(lower = lower, upper = upper))
}

#' @rdname statements
#' @export
add_linear <- function(constraints, coefficients, lower = -Inf, upper = Inf) {
  state(constraints, "linear", arguments(coefficients = coefficients, lower = lower, upper = upper))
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
  state(constraints, "family", arguments(family = family, k = k, level = level))
}

# Adds the statements that the core makes of the arguments that are `given`.
state <- function(constraints, kind, given) {
  changed(constraints, function(handle) .Call(C_state, handle, kind, given))
}

is_bare_list <- function(value) is.list(value) && !is.object(value)

# Alternatives as the core takes them: names, or tables. Bare numbers are the row of one.
as_alternatives <- function(value, name) {
  if (is_bare_list(value)) {
    lapply(value, as_alternatives, name)
  } else if (length(dim(value)) == 2) {
    as_table(value, name)
  } else if (is.numeric(value) && length(dim(value)) < 2) {
    cells_of(t(plain_numbers(value, name)), name)
  } else {
    value
  }
}

# The place of each element of a ranking. The members of one item of a list share theirs.
places_of <- function(ranked) {
  if (!is_bare_list(ranked)) {
    return(seq_len(element_count(ranked)))
  }
  rep(seq_along(ranked), vapply(ranked, element_count, 0))
}
