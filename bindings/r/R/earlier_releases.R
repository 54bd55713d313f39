# Reads what releases 1.0 and 1.1 saved, before the core kept statements and samplers itself.

# Each statement has its kind, all its numbers and its text. The table was checked back then.
constraints_of_earlier_release <- function(old) {
  x <- if (is.null(old$scores)) old$criteria else old$scores
  changed(suppressWarnings(constraints(x, old$form)), function(handle) {
    for (one in old$statements) {
      .Call(C_state, handle, one$kind, arguments(numbers = one$arguments, worded = one$text))
    }
  })
}

# Gives a handle. Release 1.1 saved the arguments that it was made from, as its recipe.
sampler_of_earlier_release <- function(old, threads) {
  recipe <- old$recipe
  if (is.null(recipe)) raise("release 1.0 saved no sampler's contents; make it again")
  statements <- if (!is.null(recipe$constraints)) constraints_handle(recipe$constraints)
  given <- arguments(
    n = recipe$n, method = unname(recipe$method), steps = recipe$steps,
    block_sizes = unname(recipe$sizes), criteria = if (is.null(statements)) unname(old$criteria),
    version = recipe$version, threads = threads
  )
  .Call(C_sampler_new, recipe$kind, statements, recipe$seed, given)
}

# A result of release 1.0 has its criteria only in the names of subsets.
criteria_of_result <- function(x) {
  if (is.null(x$criteria)) as_set_functions(x$central, "x")$criteria else x$criteria
}
