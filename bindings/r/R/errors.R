# R's own spelling of a remedy, by the topic of the core's message.
remedies <- c(
  columns = "In R: score_table(data, alternatives = ..., criteria = ..., grades = list(...))",
  reading = 'In R, let score_table("file.csv") read the file, or use read.csv2() or read.delim()',
  form = 'In R: constraints(x, form = "two_additive")',
  order = 'In R, use from_cardinality_order(), or pass order = "cardinality" to a metric'
)

# Raises the warnings of a call of the core, and then its failure. The compiled code calls it.
signal <- function(notices, status, constraints) {
  for (i in seq_along(notices)) {
    notice <- notices[[i]]
    remedy <- remedies[names(remedies) == notice$topic]
    message <- paste(c(notice$message, remedy), collapse = "\n")
    numbers <- notice$statements
    if (length(numbers) > 0 && !is.null(constraints)) {
      names(numbers) <- names(numbered(constraints, "statements"))[numbers]
    }
    is_failure <- status != 0 && i == length(notices)
    if (is_failure) {
      raise(message, status, list(row = notice$row, column = notice$column, conflict = numbers))
    }
    is_collapse <- notice$topic == "collapsed"
    class <- c(if (is_collapse) "capgen_collapsed", "capgen_warning")
    collapsed <- if (is_collapse) numbers else integer()
    warning(warningCondition(message, collapsed = collapsed, statements = numbers, class = class))
  }
}

# Raises every error of the package. `data` has further elements of the condition.
raise <- function(message, status = 1L, data = NULL) {
  class <- paste0("capgen_", c(constant_names("status")[status + 1], "error"))
  stop(do.call(errorCondition, c(list(message, class = class), data)))
}

# Raises "<name> is <value>; it must be <allowed>".
refuse <- function(name, value, allowed) {
  raise(sprintf("%s is %s; it must be %s", name, describe(value), allowed))
}

describe <- function(value) {
  if (is.null(value)) {
    "NULL"
  } else if (!is.atomic(value) || is.object(value)) {
    paste("of class", class(value)[1])
  } else if (length(value) != 1) {
    sprintf("a %s %s of length %.0f", mode(value), if (is.matrix(value)) "matrix" else "vector",
            length(value))
  } else if (is.character(value)) {
    encodeString(value, quote = "\"")
  } else {
    format(value, digits = 16)
  }
}
