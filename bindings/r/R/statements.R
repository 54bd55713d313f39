#' Preference statements
#'
#' Each function returns `constraints` with one more statement, so keep its result.
#'
#' * `add_preference()`: the Choquet integral of `better` exceeds that of `worse` by at least
#'   `margin`.
#' * `add_indifference()`: the integrals of two alternatives differ by at most `tolerance`.
#' * `add_importance()`: the Shapley value of `more` exceeds that of `less` by at least `margin`.
#' * `add_positive_interaction()`: two criteria are complementary, with an interaction index of at
#'   least `margin`. `add_negative_interaction()`: they are redundant, with at most `-margin`.
#' * `add_shapley_interval()`, `add_interaction_interval()`, `add_capacity_interval()`: a Shapley
#'   value, an interaction index or the value of a subset lies from `lower` to `upper`.
#' * `add_linear()`: so does `sum(coefficients * row)`.
#'
#' @param constraints A set of statements, from [constraints()].
#' @param better,worse Alternatives: each a name from the table of `constraints`, or its scores.
#' @param more,less,criterion Criteria: each a name or a number.
#' @param first,second Two alternatives for `add_indifference()`, and otherwise two criteria.
#' @param subset The names or numbers of some criteria.
#' @param coefficients One for each value of a row: 2^n in mask order, or n(n+1)/2 for the Moebius
#'   values of a 2-additive capacity. If they have names, they are those of the subsets, as in
#'   `"{1,2}"`, and a subset that is left out gets 0.
#' @param margin,tolerance At least 0, in the unit of what is compared.
#' @param lower,upper An infinite bound is no bound, and equal bounds make an equality.
#' @return A set of statements.
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(9, 6, 2), comfort = c(3, 7, 6), speed = c(4, 5, 10)
#' )
#' said <- add_preference(constraints(cars), "city", "sports", margin = 0.5)
#' said <- add_shapley_interval(said, "comfort", 0.2, 0.4)
#' add_capacity_interval(said, c("price", "speed"), upper = 0.8)
#' @name statements
NULL

#' @rdname statements
#' @export
add_preference <- function(constraints, better, worse, margin = 0) {
  pair <- as_alternatives(constraints, list(better = better, worse = worse))
  with_margin(constraints, "preference", pair, "%s is preferred to %s", margin)
}

#' @rdname statements
#' @export
add_indifference <- function(constraints, first, second, tolerance = 0) {
  pair <- as_alternatives(constraints, list(first = first, second = second))
  with_margin(constraints, "indifference", pair, "%s is as good as %s", tolerance, "tolerance")
}

#' @rdname statements
#' @export
add_importance <- function(constraints, more, less, margin = 0) {
  pair <- as_criteria(constraints, list(more = more, less = less))
  with_margin(constraints, "importance", pair, "%s is more important than %s", margin)
}

#' @rdname statements
#' @export
add_positive_interaction <- function(constraints, first, second, margin = 0) {
  pair <- as_criteria(constraints, list(first = first, second = second))
  with_margin(constraints, "positive_interaction", pair, "%s and %s interact positively", margin)
}

#' @rdname statements
#' @export
add_negative_interaction <- function(constraints, first, second, margin = 0) {
  pair <- as_criteria(constraints, list(first = first, second = second))
  with_margin(constraints, "negative_interaction", pair, "%s and %s interact negatively", margin)
}

#' @rdname statements
#' @export
add_shapley_interval <- function(constraints, criterion, lower = -Inf, upper = Inf) {
  one <- as_criteria(constraints, list(criterion = criterion))
  subject <- paste("the Shapley value of", one$labels)
  with_bounds(constraints, "shapley_interval", one$numbers, subject, lower, upper)
}

#' @rdname statements
#' @export
add_interaction_interval <- function(constraints, first, second, lower = -Inf, upper = Inf) {
  pair <- as_criteria(constraints, list(first = first, second = second))
  subject <- paste("the interaction of", pair$labels[1], "and", pair$labels[2])
  with_bounds(constraints, "interaction_interval", pair$numbers, subject, lower, upper)
}

#' @rdname statements
#' @export
add_capacity_interval <- function(constraints, subset, lower = -Inf, upper = Inf) {
  members <- as.list(subset)
  names(members) <- rep("a member of subset", length(members))
  members <- as_criteria(constraints, members)
  subject <- sprintf("the value of {%s}", paste(members$labels, collapse = ","))
  mask <- sum(2^unique(members$numbers))
  with_bounds(constraints, "capacity_interval", mask, subject, lower, upper)
}

#' @rdname statements
#' @export
add_linear <- function(constraints, coefficients, lower = -Inf, upper = Inf) {
  count <- coefficient_count(constraints)
  if (is.numeric(coefficients) && !is.null(names(coefficients))) {
    coefficients <- coefficients_by_name(constraints, coefficients)
  }
  if (!is.numeric(coefficients) || is.object(coefficients) || length(coefficients) != count) {
    refuse("coefficients", coefficients, sprintf("%.0f numbers, or named by subsets", count))
  }
  with_bounds(constraints, "linear", coefficients, "a linear function", lower, upper)
}

coefficients_by_name <- function(constraints, coefficients) {
  names_of <- if (constraints$form == "general") subset_names else compact_names
  subsets <- names_of(constraints$criteria)
  positions <- match(names(coefficients), subsets)
  for (label in names(coefficients)[is.na(positions) | duplicated(positions)]) {
    allowed <- sprintf("a subset such as \"%s\", and not repeated", subsets[length(subsets)])
    refuse("a name of coefficients", label, allowed)
  }
  replace(numeric(length(subsets)), positions, coefficients)
}

with_margin <- function(constraints, kind, pair, template, amount, name = "margin") {
  amount <- as_number(amount, name)
  text <- sprintf(template, pair$labels[1], pair$labels[2])
  if (amount != 0) text <- sprintf("%s, with a %s of %s", text, name, format(amount))
  with_statement(constraints, kind, c(pair$numbers, amount), text)
}

with_bounds <- function(constraints, kind, numbers, subject, lower, upper) {
  lower <- as_number(lower, "lower")
  upper <- as_number(upper, "upper")
  range <- if (lower == upper) {
    format(lower)
  } else if (upper == Inf) {
    paste("at least", format(lower))
  } else if (lower == -Inf) {
    paste("at most", format(upper))
  } else {
    paste("from", format(lower), "to", format(upper))
  }
  with_statement(constraints, kind, c(numbers, lower, upper), paste(subject, "is", range))
}

# For a named list of arguments: the `numbers` that the core expects, and `labels` for the text.
as_criteria <- function(constraints, arguments) {
  criteria <- criteria_of(constraints)
  positions <- vapply(seq_along(arguments), function(i) {
    value <- arguments[[i]]
    known <- if (is_number(value)) seq_along(criteria) else if (is_name(value)) criteria
    position <- if (!is.null(known)) match(value, known) else NA
    if (is.na(position)) {
      allowed <- paste("the name or number of a criterion:", toString(criteria))
      refuse(names(arguments)[i], if (is_name(value)) as.character(value) else value, allowed)
    }
    position
  }, 0)
  list(numbers = positions - 1, labels = criteria[positions])
}

as_alternatives <- function(constraints, arguments) {
  criteria <- criteria_of(constraints)
  known <- rownames(constraints$scores)
  each <- Map(function(value, name) {
    if (!is_name(value)) {
      scores <- as_scores(value, criteria, name)
      return(list(scores = scores, label = sprintf("(%s)", toString(signif(scores, 7)))))
    }
    value <- as.character(value)
    if (is.null(known)) refuse(name, value, "scores, since constraints() was given no table")
    if (!value %in% known) {
      refuse(name, value, paste("scores, or an alternative:", toString(known, width = 200)))
    }
    list(scores = constraints$scores[value, ], label = value)
  }, arguments, names(arguments))
  list(numbers = unlist(lapply(each, `[[`, "scores")), labels = vapply(each, `[[`, "", "label"))
}

is_name <- function(value) (is.character(value) || is.factor(value)) && length(value) == 1
