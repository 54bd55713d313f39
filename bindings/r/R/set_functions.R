# Reads tables of capacities, and shapes the results of their arithmetic.

# Gives `n`, `criteria`, whether the form is `compact`, and `values` with one set function a column
# in the order of the core. `positions` tells where each column of `x` went. A row that is all NA,
# as the central capacity of an alternative that never came first is, is `absent`.
as_set_functions <- function(x, name, as = "any", order = NULL) {
  rows <- as_rows(x, name, compact = as == "any")
  values <- .Call(C_transpose, rows)
  cells <- new_cells(values, name, headings = colnames(rows))
  found <- .Call(C_read_columns, cells, arguments(as = as, order = unname(order)))
  positions <- found$places + 1L
  n <- ncol(found$criteria)
  compact <- as == "any" && nrow(values) != 2^n
  row_length <- if (compact) nrow(values) else 2^n
  # The minimum has the right values for the empty and the full set, which a sample may lack.
  minimum <- c(numeric(row_length - 1), 1)
  if (!identical(positions, seq_len(row_length))) {
    whole <- matrix(minimum, row_length, ncol(values))
    whole[positions, ] <- values
    values <- whole
  }
  absent <- logical(ncol(values))
  if (as != "sample" && anyNA(values)) absent <- colSums(!is.na(values)) == 0
  if (any(absent)) values[, absent] <- minimum
  list(
    n = n, criteria = colnames(found$criteria), compact = compact, values = values, absent = absent,
    positions = positions, labels = colnames(rows), row_names = rownames(rows),
    single = is_kappalab(x) || (is.atomic(x) && length(dim(x)) < 2)
  )
}

# The same for the input of a metric.
as_sample <- function(x, order, name = "capacities") as_set_functions(x, name, "sample", order)

# A numeric matrix with one set function a row, from such a matrix, a data frame, one vector or
# kappalab's objects.
as_rows <- function(x, name, compact = FALSE) {
  if (holds_kappalab(x)) {
    return(kappalab_rows(x, name, compact))
  }
  if (length(dim(x)) == 2 && ncol(x) > 1) x <- without_row_names_column(x)
  if (is.data.frame(x)) x <- numeric_matrix(x, name)
  if (!is.numeric(x) || length(dim(x)) > 2) {
    refuse(name, x, "a numeric vector, matrix or data frame")
  }
  x <- plain_numbers(x, name)
  if (!is.matrix(x)) x <- t(x)
  if (!is.double(x)) storage.mode(x) <- "double"
  x
}

numeric_matrix <- function(frame, name) {
  is_usable <- vapply(frame, function(column) is.numeric(column) || all(is.na(column)), NA)
  for (bad in which(!is_usable)) {
    column <- sprintf("column %s of %s", dQuote(names(frame)[bad], FALSE), name)
    refuse(column, frame[[bad]], "numeric")
  }
  is_classed <- vapply(frame, is.object, NA)
  if (any(is_classed)) frame[is_classed] <- lapply(frame[is_classed], plain_numbers, name)
  data.matrix(frame)
}

# write.csv() puts the row names under an empty heading, which read.csv() turns into "X".
without_row_names_column <- function(x) {
  first <- if (colnames(x, FALSE)[1] %in% c("", "X")) unlist(x[, 1]) else 0
  if (is.numeric(first) && !isTRUE(all(first == trunc(first)) && any(first >= 1))) {
    return(x)
  }
  rest <- x[, -1, drop = FALSE]
  if (!is.numeric(first) && !anyDuplicated(first) && !anyNA(first)) rownames(rest) <- first
  rest
}

# Evaluates `call`. The core's complaint about a row numbers the criteria, so this adds their names.
explaining_rows <- function(given, call) {
  tryCatch(call, capgen_not_a_capacity = function(error) {
    if (!identical(given$criteria, as.character(seq_len(given$n)))) {
      key <- toString(paste(seq_len(given$n), "is", given$criteria))
      error$message <- sprintf("%s (criterion %s)", error$message, key)
    }
    stop(error)
  })
}

# From one result a column to one a row, or to a vector if the set function was `given` as one.
as_result <- function(values, given, labels) {
  if (any(given$absent)) values[, given$absent] <- NA
  if (given$single) {
    return(stats::setNames(as.vector(values), labels))
  }
  values <- .Call(C_transpose, values)
  dimnames(values) <- if (length(c(given$row_names, labels)) > 0) list(given$row_names, labels)
  values
}
