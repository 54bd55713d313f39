# The class of each status of the core, by its number.
status_classes <- c(
  "capgen_invalid_argument", "capgen_limit_exceeded", "capgen_out_of_memory",
  "capgen_not_a_capacity", "capgen_infeasible", "capgen_not_mixed", "capgen_internal"
)

# Raises every error of the package; the compiled code calls it too.
raise <- function(message, status = 1L) {
  stop(errorCondition(message, class = c(status_classes[status], "capgen_error")))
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
