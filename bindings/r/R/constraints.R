#' A set of preference statements
#'
#' `constraints()` starts an empty set. Each of the [statements] functions returns a longer one, and
#' [recommend()] or [compatible_sampler()] takes it. A set is an ordinary R value: it can be saved,
#' or sent to the workers of a cluster. Its elements `criteria`, `form` and `scores` may be read,
#' and [as.data.frame()][as.data.frame.capgen_constraints] gives its statements.
#'
#' A set holds at most 1000 statements, and at most 2^18 divided by the length of a row.
#'
#' @param x The number of criteria, their names, a [score_table()], or a table of scores as for
#'   [acceptability()]. With a table, statements can name its alternatives.
#' @param form `"general"`, for up to 10 criteria, or `"two_additive"`, for up to 30.
#' @param groups Groups of criteria as for [score_table()], if `x` has none of its own.
#' @param constraints A set of statements.
#' @param numbers The numbers of statements, as they are printed.
#' @return `constraints()` gives an object of class `capgen_constraints`, which prints its
#'   statements; `statement_texts()` gives those texts. `remove_statements()` gives a shorter set,
#'   numbered afresh. `conflict()` gives the numbers of statements that contradict one another, and
#'   no longer do without any one of them, named by their text. It is empty if all can hold.
#' @examples
#' said <- constraints(c("price", "comfort", "speed"))
#' said <- add_importance(said, "price", "speed", margin = 0.1)
#' said <- add_positive_interaction(said, "price", "comfort")
#' said <- add_importance(said, "speed", "price")
#' conflict(said)
#' remove_statements(said, 1)
#' @export
constraints <- function(x, form = "general", groups = NULL) {
  forms <- constant_names("form")
  form <- as_choice(form, "form", forms)
  is_table <- is.data.frame(x) || is.matrix(x)
  table <- if (is_table) {
    new_scores(scores = as_table(x, "x"), groups = groups)
  } else if (is.character(x)) {
    new_scores(criteria = x, groups = groups)
  } else {
    new_scores(n = as_n(x), groups = groups)
  }
  handle <- .Call(C_constraints_on, table, match(form, forms) - 1)
  scores <- score_table_of(table)
  structure(
    list(
      criteria = colnames(scores), form = form, scores = if (is_table) scores,
      saved = .Call(C_save, handle)
    ),
    class = "capgen_constraints"
  )
}

#' @rdname constraints
#' @export
conflict <- function(constraints) numbered(constraints_handle(constraints), "conflict")

#' @rdname constraints
#' @export
statement_texts <- function(constraints) {
  names(numbered(constraints_handle(constraints), "statements"))
}

#' @rdname constraints
#' @export
remove_statements <- function(constraints, numbers) {
  count <- length(statement_texts(constraints))
  if (!is.numeric(numbers)) refuse("numbers", numbers, "the numbers of statements")
  for (number in numbers) as_whole(number, "a number of a statement", least = 1, most = count)
  changed(constraints, function(handle) {
    for (number in sort(unique(numbers), decreasing = TRUE)) .Call(C_remove, handle, number - 1)
  })
}

#' Statements as data
#'
#' Gives the arguments that made each statement, one value a row. A ranking is its steps and ties.
#'
#' @param x A set of statements.
#' @param row.names,optional,... Not used.
#' @return A data frame with the columns `statement`, `argument`, `label`, `text` and `number`. The
#'   first row of a statement has its `"kind"`. An alternative that is not in the table has a row
#'   for each of its scores, labelled with the criterion.
#' @examples
#' as.data.frame(add_importance(constraints(c("price", "speed")), "price", "speed", margin = 0.1))
#' @export
as.data.frame.capgen_constraints <- function(x,
                                             row.names = NULL, # nolint: object_name_linter.
                                             optional = FALSE, ...) {
  found <- analyse(x, "elements")
  texts <- matrix(as.character(attr(found, "texts")), ncol = ncol(found), byrow = TRUE)
  colnames(texts) <- colnames(found)
  texts[texts == ""] <- NA
  numbers <- replace(found[, "value"], is.nan(found[, "value"]), NA)
  data.frame(
    statement = as.integer(found[, "statement"]), argument = as.character(rownames(found)),
    label = texts[, "label"], text = texts[, "value"], number = unname(numbers)
  )
}

#' @export
print.capgen_constraints <- function(x, ...) report(x, constraints_handle(x))

as_constraints <- function(value) {
  if (is_score_table(value)) {
    return(constraints(value))
  }
  if (!inherits(value, "capgen_constraints")) {
    refuse("constraints", value, "a set of statements: see ?constraints")
  }
  if (is.null(value$saved)) constraints_of_earlier_release(value) else value
}

constraints_handle <- function(constraints) {
  constraints <- as_constraints(constraints)
  handle <- .Call(C_load, "constraints", constraints$saved, 0)
  scores <- scores_of(.Call(C_constraints_scores, handle))
  form <- constant_names("form")[.Call(C_constraints_form, handle) + 1]
  is_intact <- c(
    criteria = identical(constraints$criteria, colnames(scores)),
    form = identical(unname(constraints$form), form),
    scores = has_scores(constraints, scores)
  )
  for (part in names(which(!is_intact))) {
    raise(sprintf("constraints$%s was changed; to change it, start a new set of statements", part))
  }
  handle
}

has_scores <- function(constraints, scores) {
  if (is.null(constraints$scores)) {
    return(nrow(scores) == 0)
  }
  is.matrix(constraints$scores) && is_unchanged(as.matrix(constraints$scores), scores)
}

# The set that was changed last, and its handle. To load a set makes each of its statements again,
# so the handle is kept for the next change.
last_changed <- new.env(parent = emptyenv())

# The set after `change` has had its handle.
changed <- function(constraints, change) {
  constraints <- as_constraints(constraints)
  handle <- take_handle(constraints)
  change(handle)
  constraints$saved <- .Call(C_save, handle)
  last_changed$open <- list(constraints = constraints, handle = handle)
  constraints
}

# The handle of a set, which nothing else has.
take_handle <- function(constraints) {
  open <- last_changed$open
  last_changed$open <- NULL
  if (identical(open$constraints, constraints) && .Call(C_is_alive, open$handle)) {
    return(open$handle)
  }
  if (!is.null(open)) .Call(C_close, open$handle)
  constraints_handle(constraints)
}

# The result of one of the core's analyses, as a matrix with names.
analyse <- function(constraints, analysis, ...) {
  .Call(C_analyse, constraints_handle(constraints), analysis, arguments(...))
}

# The numbers of the statements that an analysis of a handle lists, named by their texts.
numbered <- function(handle, analysis) {
  found <- .Call(C_analyse, handle, analysis, arguments())
  stats::setNames(as.integer(found), as.character(rownames(found)))
}
