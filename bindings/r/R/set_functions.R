# Reads the arguments of the arithmetic, and shapes its results.

# Gives `n`, `criteria`, whether the form is `compact`, and `values` with one set function a column
# in the order of the core. `positions` tells where each column of `x` went.
as_set_functions <- function(x, name) {
  rows <- as_rows(x, name)
  compact <- !ncol(rows) %in% 2^(1:20)
  layout <- if (compact) compact_layout(rows, name) else general_layout(rows, name)
  values <- t(rows)
  if (is.unsorted(layout$positions)) values <- values[order(layout$positions), , drop = FALSE]
  c(layout, list(
    n = length(layout$criteria), compact = compact, values = values,
    labels = colnames(rows), row_names = rownames(rows), single = length(dim(x)) < 2
  ))
}

general_layout <- function(rows, name) {
  layout <- layout_by_name(colnames(rows), name)
  if (is.null(layout)) {
    return(unnamed_layout(log2(ncol(rows)), rows))
  }
  if (2^length(layout$criteria) != ncol(rows)) refuse_width(rows, name)
  list(criteria = layout$criteria, positions = layout$masks + 1)
}

compact_layout <- function(rows, name) {
  n <- match(ncol(rows), cumsum(1:64))
  # A capacity that lacks the empty set can have the length of a compact one, but not its sum.
  if (is.na(n) || any(abs(rowSums(rows) - 1) > 0.01, na.rm = TRUE)) refuse_width(rows, name)
  labels <- colnames(rows)
  if (!any(grepl("^\\{.*\\}$", labels))) {
    return(unnamed_layout(n, rows))
  }
  criteria <- sub("^\\{(.*)\\}$", "\\1", labels[seq_len(n)])
  positions <- match(labels, compact_names(criteria))
  if (anyNA(positions) || anyDuplicated(positions)) {
    raise(sprintf(
      "the column names of %s must name each criterion and then each pair, as in \"{1,2}\"", name
    ))
  }
  list(criteria = criteria, positions = positions)
}

unnamed_layout <- function(n, rows) {
  list(criteria = as.character(seq_len(n)), positions = seq_len(ncol(rows)))
}

refuse_width <- function(rows, name) {
  raise(sprintf(paste(
    "%s has %d values in a row; it must have 2^n, those of the empty and the full set among them,",
    "or n(n+1)/2 Moebius values that add up to 1"
  ), name, ncol(rows)))
}

# From one result a column to one a row, or to a vector if the set function was `given` as one.
as_result <- function(values, given, labels) {
  if (given$single) {
    return(stats::setNames(as.vector(values), labels))
  }
  values <- t(values)
  dimnames(values) <- if (length(c(given$row_names, labels)) > 0) list(given$row_names, labels)
  values
}

# The scores of one alternative, given as a vector or as a table of one row.
as_scores <- function(scores, criteria, name) {
  if (is.numeric(scores) && is.null(dim(scores))) scores <- t(scores)
  if (length(dim(scores)) != 2 || nrow(scores) != 1) {
    refuse(name, scores, sprintf("the %d scores of one alternative", length(criteria)))
  }
  as.vector(as_score_table(scores, criteria, name))
}
