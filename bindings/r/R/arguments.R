# Each of these checks an argument, and returns it in the form that the compiled code expects.

is_number <- function(value) {
  # A classed number, such as a 64-bit integer, may keep something else in its bits.
  is.numeric(value) && !is.object(value) && length(value) == 1 && !is.na(value)
}

as_number <- function(value, name) {
  if (!is_number(value)) refuse(name, value, "one number")
  as.double(value)
}

# Doubles hold every whole number up to 2^53.
as_whole <- function(value, name, least = 0, most = 2^53) {
  if (!is_number(value) || value != trunc(value) || value < least || value > most) {
    refuse(name, value, sprintf("a whole number from %.0f to %.0f", least, most))
  }
  as.double(value)
}

# The core knows the limit of each call; this only keeps n within a C integer.
as_n <- function(n) {
  if (!is_number(n) || n != trunc(n) || n < 1 || n > .Machine$integer.max) {
    refuse("n", n, "a number of criteria: a small whole number, at least 1")
  }
  as.double(n)
}

# NULL draws 53 bits from R's generator, so that set.seed() governs the result.
as_seed <- function(seed) {
  if (is.null(seed)) {
    return(sum(floor(stats::runif(2) * c(2^26, 2^27)) * c(2^27, 1)))
  }
  as_whole(seed, "seed")
}

as_threads <- function(threads) {
  if (is.null(threads)) 0 else as_whole(threads, "threads", most = 1024)
}

as_choice <- function(value, name, choices) {
  if (!is.character(value) || length(value) != 1 || !value %in% choices) {
    refuse(name, value, paste("one of", toString(dQuote(choices, FALSE))))
  }
  value
}

# The names of the core's constants in a list such as "method". The first has the number 0.
constant_names <- function(list) .Call(C_constant_names, list)

# The named arguments of a call of the core, which checks them. One that is NULL is left out.
arguments <- function(...) {
  given <- list(..., count_from = 1)
  unlist(Map(elements, names(given), given), recursive = FALSE, use.names = FALSE)
}

# A list with the name, the labels and the value of each vector or table in `value`.
elements <- function(name, value, label = "") {
  if (is.null(value)) {
    return(NULL)
  }
  if (length(value) == 0 && !is.raw(value)) value <- cells_of(matrix(0, 0, 0), name)
  if (is.list(value) && !inherits(value, "capgen_cells")) {
    return(elements_of_list(name, value, label))
  }
  labels <- if (nzchar(label) || !is.atomic(value)) label else names(value)
  list(list(name, labels, as_element(value, name)))
}

# A list in a list is a group in a group, and so is a member of it too.
elements_of_list <- function(name, value, label) {
  inner <- if (is.null(names(value))) character(length(value)) else names(value)
  members <- if (nzchar(label) && any(nzchar(inner))) elements(name, inner[inner != ""], label)
  each <- Map(elements, name, value, ifelse(nzchar(inner), inner, label))
  c(members, unlist(each, recursive = FALSE, use.names = FALSE))
}

as_element <- function(value, name) {
  if (is.numeric(value) || (is.logical(value) && all(is.na(value)))) {
    return(as.double(plain_numbers(value)))
  }
  if (is.factor(value) || is.logical(value)) value <- as.character(value)
  is_known <- is.character(value) || inherits(value, c("capgen_cells", "externalptr", "raw"))
  if (!is_known) refuse(name, value, "names or numbers")
  if (is.character(value) && anyNA(value)) refuse(name, NA, "names or numbers")
  value
}
