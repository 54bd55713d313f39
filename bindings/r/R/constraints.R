#' A set of preference statements
#'
#' `constraints()` starts an empty set. Each of the [statements] functions returns a longer one, and
#' [constrained_sampler()] draws the capacities that agree with it. A set is an ordinary R value: it
#' can be saved, or sent to the workers of a cluster.
#'
#' A set holds at most 1000 statements, and at most 65536 divided by the length of a row.
#'
#' @param x The number of criteria, their names, or a table of scores as for [acceptability()]. With
#'   a table, statements can name its alternatives.
#' @param form `"general"`, for up to 10 criteria, or `"two_additive"`, for up to 30.
#' @param constraints A set of statements.
#' @return `constraints()` gives an object of class `capgen_constraints`, which prints its
#'   statements. `conflict()` gives the numbers of statements that contradict one another, and no
#'   longer do without any one of them, named by their text. It is empty if all can hold.
#' @examples
#' said <- constraints(c("price", "comfort", "speed"))
#' said <- add_importance(said, "price", "speed", margin = 0.1)
#' said <- add_positive_interaction(said, "price", "comfort")
#' said
#' conflict(add_importance(said, "speed", "price"))
#' @export
constraints <- function(x, form = "general") {
  form <- as_choice(form, "form", c("general", "two_additive"))
  is_table <- is.data.frame(x) || is.matrix(x)
  labels <- if (is_table) colnames(x) else if (is.character(x)) x
  n <- if (is_table) ncol(x) else if (is.character(x)) length(x) else x
  if (is.data.frame(x) && has_name_column(x, labels, NULL)) {
    labels <- labels[-1]
    n <- n - 1
  }
  .Call(C_constraints_new, as_n(n), form == "two_additive")
  criteria <- as_names(labels, "criteria", n)
  scores <- if (is_table) as_score_table(x, criteria, "x")
  structure(
    list(criteria = criteria, form = form, scores = scores, statements = list()),
    class = "capgen_constraints"
  )
}

#' @rdname constraints
#' @export
conflict <- function(constraints) {
  numbers <- .Call(C_constraints_conflict, constraints_handle(constraints))
  stats::setNames(numbers, statement_texts(constraints)[numbers])
}

#' @export
print.capgen_constraints <- function(x, ...) {
  family <- if (x$form == "general") "general" else "2-additive"
  cat(sprintf("Statements about %s capacities on %s\n", family, toString(x$criteria)))
  texts <- statement_texts(x)
  writeLines(if (length(texts) == 0) "None yet" else numbered(seq_along(texts), texts))
  invisible(x)
}

numbered <- function(numbers, texts) sprintf("%3d. %s", numbers, texts)

statement_texts <- function(constraints) vapply(constraints$statements, `[[`, "", "text")

criteria_of <- function(constraints) {
  if (!inherits(constraints, "capgen_constraints")) {
    refuse("constraints", constraints, "a set of statements: see ?constraints")
  }
  constraints$criteria
}

coefficient_count <- function(constraints) {
  n <- length(criteria_of(constraints))
  if (constraints$form == "general") 2^n else n * (n + 1) / 2
}

# A new set in the core that holds `statements`.
constraints_handle <- function(constraints, statements = constraints$statements) {
  n <- length(criteria_of(constraints))
  handle <- .Call(C_constraints_new, n, constraints$form != "general")
  counts <- c(
    linear = coefficient_count(constraints) + 2, preference = 2 * n + 1, indifference = 2 * n + 1,
    importance = 3, shapley_interval = 3, positive_interaction = 3, negative_interaction = 3,
    interaction_interval = 4, capacity_interval = 3
  )
  for (statement in statements) {
    # The compiled code trusts this count, and anyone can edit a list.
    if (!isTRUE(length(statement$arguments) == counts[statement$kind])) {
      raise("constraints has a statement that does not fit its criteria and form")
    }
    .Call(C_constraints_add, handle, statement$kind, as.double(statement$arguments))
  }
  handle
}

# Lets the core check the statement at once, so that an error points to the call that made it.
with_statement <- function(constraints, kind, arguments, text) {
  statement <- list(kind = kind, arguments = unname(arguments))
  constraints_handle(constraints, list(statement))
  constraints$statements <- c(constraints$statements, list(c(statement, text = text)))
  constraints
}
