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
  # Levels that were lost go as an empty argument, so that the table counts as changed.
  worst <- if (is.null(attr(data, "worst"))) numeric() else attr(data, "worst")
  new_scores(
    scored = cells_of(as.matrix(data), name), worst = worst, best = attr(data, "best"),
    description = attr(data, "description"), original = attr(data, "original")
  )
}

# One byte past the core's limit of 64 MiB has a file refused, so no more are read.
most_bytes_read <- 2^26 + 1

# The same for NULL or a path.
as_table_or_file <- function(data, name) {
  if (is.null(data)) {
    return(NULL)
  }
  is_path <- is.character(data) && length(data) == 1 && !is.matrix(data)
  if (!is_path) {
    return(as_table(data, name))
  }
  if (!isTRUE(utils::file_test("-f", data)) || file.access(data, 4) != 0) {
    refuse(name, data, "a table, or the path of a file that exists and can be read")
  }
  bytes <- readBin(normalizePath(data), "raw", min(file.size(data), most_bytes_read))
  structure(bytes, path = data)
}

cells_of <- function(data, name) {
  columns <- columns_of(data, name)
  # The core takes one row after another, so each row of `data` becomes a column.
  by_row <- function(cells) t(matrix(cells, nrow(data), ncol(data)))
  numbers <- by_row(as.double(joined(lapply(columns, cell_numbers))))
  texts <- if (anyNA(numbers)) by_row(as.character(joined(lapply(columns, cell_texts))))
  has_row_names <- if (is.matrix(data)) !is.null(rownames(data)) else .row_names_info(data) > 0
  row_names <- if (has_row_names) cell_texts(rownames(data))
  headings <- if (!is.null(colnames(data))) cell_texts(colnames(data))
  new_cells(numbers, name, texts, row_names, headings)
}

# In the order that the compiled code expects.
new_cells <- function(numbers, name, texts = NULL, row_names = NULL, headings = NULL) {
  structure(list(numbers, texts, row_names, headings, name), class = "capgen_cells")
}

columns_of <- function(data, name) {
  if (is.data.frame(data)) {
    return(lapply(seq_along(data), function(j) plain_column(data[[j]], nrow(data))))
  }
  if (!is.matrix(data)) refuse(name, data, "a data frame or matrix with one alternative a row")
  data <- plain_numbers(data, name)
  lapply(seq_len(ncol(data)), function(j) plain_column(data[, j], nrow(data)))
}

# A column that has no single value for each row becomes text, and so is refused only if it is used.
plain_column <- function(column, rows) {
  if (is.numeric(column) && is.object(column)) {
    values <- own_values(column)
    column <- if (is.null(values)) rep(describe(column), rows) else values
  }
  if (is.atomic(column) && length(column) == rows) column else rep("a list", rows)
}

cell_numbers <- function(column) if (is.numeric(column)) column else rep(NA, length(column))

cell_texts <- function(column) {
  if (is.numeric(column)) {
    return(ifelse(is.nan(column), "NaN", ifelse(is.na(column), "NA", "")))
  }
  replace(as.character(column), is.na(column), if (is.logical(column)) "NA" else "")
}

# Numbers without a class, in the same shape. Anything else stays as it is.
plain_numbers <- function(x, name) {
  if (!is.numeric(x) || !is.object(x)) {
    return(x)
  }
  values <- own_values(x)
  if (is.null(values)) refuse(name, x, "numbers that as.double() can give")
  if (is.null(dim(x))) stats::setNames(values, names(x)) else array(values, dim(x), dimnames(x))
}

# What the class of some numbers says that they are, or NULL if it will not say. Their bits may hold
# only a part of each value, or a code for one that is missing.
own_values <- function(x) {
  # Its package, which knows how, may not be loaded.
  if (inherits(x, "integer64")) {
    return(as.vector(.Call(C_from_integer64, unclass(x))))
  }
  values <- tryCatch(as.double(x), error = function(error) NULL)
  if (length(values) != length(x)) {
    return(NULL)
  }
  replace(values, is.na(x) & !is.na(values), NA)
}
