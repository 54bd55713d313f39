# A checked numeric matrix with a named row for each alternative, and the columns of `criteria`.
#
# A first column of text names the alternatives; otherwise the row names do. Columns are matched by
# name if both they and the criteria have names, and by position if not.
as_score_table <- function(scores, criteria, name = "scores") {
  if (!is.data.frame(scores) && !is.matrix(scores)) {
    refuse(name, scores, "a data frame or matrix with one alternative a row")
  }
  alternatives <- rownames(scores)
  labels <- colnames(scores)
  columns <- if (is.matrix(scores)) lapply(asplit(scores, 2), as.vector) else as.list(scores)
  if (is.data.frame(scores) && has_name_column(columns, labels, criteria)) {
    alternatives <- as.character(columns[[1]])
    columns <- columns[-1]
    labels <- labels[-1]
  }
  alternatives <- as_names(alternatives, paste0("the alternatives of ", name), nrow(scores))
  positions <- column_positions(labels, length(columns), criteria, name)
  if (is.null(labels)) labels <- criteria
  for (position in positions) {
    check_score_column(columns[[position]], alternatives, labels[position], name)
  }
  values <- as.double(unlist(columns[positions], use.names = FALSE))
  matrix(values, ncol = length(criteria), dimnames = list(alternatives, labels[positions]))
}

has_name_column <- function(columns, labels, criteria) {
  length(columns) > 0 && (is.character(columns[[1]]) || is.factor(columns[[1]])) &&
    !labels[1] %in% criteria
}

column_positions <- function(labels, count, criteria, name) {
  if (is.null(labels) || identical(criteria, as.character(seq_along(criteria)))) {
    if (count != length(criteria)) {
      raise(sprintf(
        "%s has %d columns of scores; it must have %d, one for each criterion",
        name, count, length(criteria)
      ))
    }
    return(seq_len(count))
  }
  for (label in c(setdiff(labels, criteria), labels[duplicated(labels)])) {
    raise(sprintf(
      "%s has an unknown or repeated column \"%s\"; its columns must be the criteria %s",
      name, label, toString(criteria)
    ))
  }
  for (criterion in setdiff(criteria, labels)) {
    raise(sprintf("%s has no column \"%s\"; it must have one for each criterion", name, criterion))
  }
  match(criteria, labels)
}

check_score_column <- function(column, alternatives, label, name) {
  if (is.factor(column)) column <- as.character(column)
  if (!is.atomic(column) || is.object(column) || length(column) != length(alternatives)) {
    refuse(sprintf("%s[, \"%s\"]", name, label), column, "a column of numbers")
  }
  bad <- which(!is.finite(suppressWarnings(as.numeric(column))))
  # In a column of text, the cell at fault is the one that does not read as a number, if any.
  if (!is.numeric(column)) bad <- c(bad, seq_along(column))
  if (length(bad) > 0) {
    cell <- sprintf("%s[\"%s\", \"%s\"]", name, alternatives[bad[1]], label)
    refuse(cell, column[[bad[1]]], "a finite number")
  }
}
