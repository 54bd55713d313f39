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
  unname(value)
}

# The names of the core's constants in a list such as "method". The first has the number 0.
constant_names <- function(list) .Call(C_constant_names, list)
