# Hands users' tables and files to the core, which finds the scores in them and words each fault.

# The handle of a score table of the core, from its arguments.
new_scores <- function(...) .Call(C_scores_new, arguments(...))

# The scores of such a handle, as a matrix with names.
scores_of <- function(handle) .Call(C_scores_part, handle, "scores")

# The handle of any table of scores, with the columns of `criteria`.
scores_on <- function(table, criteria, name = "scores") {
  new_scores(scores = as_table(table, name), criteria = criteria)
}

# A table as an argument of the core. A score table is checked against the one that it came from.
as_table <- function(data, name) {
  if (!is_score_table(data)) {
    return(cells_of(data, name))
  }
  new_scores(
    scored = cells_of(as.matrix(data), name), worst = c(attr(data, "worst"), numeric()),
    best = attr(data, "best"), description = attr(data, "description"),
    original = attr(data, "original")
  )
}

# The same for NULL or a path. One byte past the core's limit of 64 MiB has a file refused.
as_table_or_file <- function(data, name) {
  if (!is.character(data) || length(data) != 1 || is.matrix(data)) {
    return(if (!is.null(data)) as_table(data, name))
  }
  if (!isTRUE(utils::file_test("-f", data)) || file.access(data, 4) != 0) {
    refuse(name, data, "a table, or the path of a file that exists and can be read")
  }
  bytes <- readBin(normalizePath(data), "raw", min(file.size(data), 2^26 + 1))
  stats::setNames(list(bytes), data)
}

# In the order that the compiled code expects, and with one row of `data` a column.
cells_of <- function(data, name) {
  columns <- columns_of(data, name)
  by_row <- function(convert, as_type) {
    t(matrix(as_type(unlist(lapply(columns, convert), use.names = FALSE)), nrow(data), ncol(data)))
  }
  numbers <- by_row(function(x) if (is.numeric(x)) x else rep(NA, length(x)), as.double)
  is_named <- is.matrix(data) || .row_names_info(data) > 0
  new_cells(
    numbers, name, texts = if (anyNA(numbers)) by_row(cell_texts, as.character),
    row_names = if (is_named && !is.null(rownames(data))) cell_texts(rownames(data)),
    headings = if (!is.null(colnames(data))) cell_texts(colnames(data))
  )
}

new_cells <- function(numbers, name, texts = NULL, row_names = NULL, headings = NULL) {
  structure(list(numbers, texts, row_names, headings, name), class = "capgen_cells")
}

# A column that holds more than one value a row is text, and so is refused only if it is used.
columns_of <- function(data, name) {
  if (!is.data.frame(data) && !is.matrix(data)) {
    refuse(name, data, "a data frame or matrix with one alternative a row")
  }
  if (is.matrix(data)) data <- plain_numbers(data)
  lapply(seq_len(ncol(data)), function(j) {
    column <- if (is.matrix(data)) data[, j] else plain_numbers(data[[j]])
    if (is.atomic(column) && length(column) == nrow(data)) column else rep("a list", nrow(data))
  })
}

cell_texts <- function(column) {
  if (is.numeric(column)) {
    return(ifelse(is.nan(column), "NaN", ifelse(is.na(column), "NA", "")))
  }
  replace(as.character(column), is.na(column), if (is.logical(column)) "NA" else "")
}

# Numbers without a class. An integer64 keeps an integer in the bits of each double.
plain_numbers <- function(x) {
  values <- if (is.numeric(x) && is.object(x)) unclass(x) else x
  if (inherits(x, "integer64")) .Call(C_from_integer64, values) else values
}

# Prints the core's report of a handle, or of the cells of a result, and gives `x` invisibly.
report <- function(x, of, ...) {
  writeLines(.Call(C_report, of, arguments(...)))
  invisible(x)
}
