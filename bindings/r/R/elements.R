# The named arguments of a call of the core, which checks them.

# One that is NULL is left out. The result is a list of entries.
arguments <- function(...) {
  given <- list(..., count_from = 1)
  joined(Map(entries, names(given), given))
}

joined <- function(lists) unlist(lists, recursive = FALSE, use.names = FALSE)

# In the order that the compiled code expects. A vector has an element for each of its values.
entry <- function(name, labels, value) list(list(name, labels, value))

# An entry with no element. The core warns of its label, which then has no use.
empty_entry <- function(name, label) entry(name, label, new_cells(matrix(0, 0, 0), name))

# The entries for `value`, which stands under the name `label` in some list.
entries <- function(name, value, label = "") {
  # NULL asks for the default, but a group has no default members.
  is_group <- name == "groups" && nzchar(label)
  if (is.null(value) && !is_group) {
    NULL
  } else if (is.raw(value)) {
    entry(name, if (nzchar(label)) label else attr(value, "path"), value)
  } else if (length(value) == 0) {
    empty_entry(name, label)
  } else if (is_list(value)) {
    entries_of_list(name, value, label)
  } else if (is_vector(value)) {
    entries_of_vector(name, value, label)
  } else if (inherits(value, c("capgen_cells", "externalptr"))) {
    entry(name, label, value)
  } else {
    refuse(name, value, "names or numbers")
  }
}

is_list <- function(value) is.list(value) && !inherits(value, "capgen_cells")

is_vector <- function(value) {
  is.numeric(value) || is.logical(value) || is.character(value) || is.factor(value)
}

entries_of_list <- function(name, value, label) {
  own_names <- if (is.null(names(value))) character(length(value)) else names(value)
  labels <- ifelse(nzchar(own_names), own_names, label)
  each <- joined(Map(entries, name, value, labels))
  inner_names <- own_names[nzchar(own_names)]
  if (!nzchar(label) || length(inner_names) == 0) {
    return(each)
  }
  # A named list in a group is a group too, and is a member of the outer one.
  outer <- if (name == "groups") entry(name, label, inner_names) else empty_entry(name, label)
  c(outer, each)
}

entries_of_vector <- function(name, value, label) {
  values <- plain_vector(value, name)
  if (!nzchar(label)) {
    return(entry(name, names(value), values))
  }
  # The name in the list stands for those of the vector, which may have told its values apart.
  hidden <- if (length(value) > 1) setdiff(names(value), c("", values))
  c(entry(name, label, values), if (length(hidden) > 0) empty_entry(name, hidden[1]))
}

# Numbers, flags or strings. A bare NA is a number that is missing.
plain_vector <- function(value, name) {
  if (is.numeric(value) || (is.logical(value) && all(is.na(value)))) {
    return(as.double(plain_numbers(value, name)))
  }
  if (anyNA(value)) refuse(name, NA, "names or numbers")
  if (is.logical(value)) as.logical(value) else as.character(value)
}

# The number of elements that the core gets for `value`.
element_count <- function(value) {
  if (is_list(value)) {
    return(sum(vapply(value, element_count, 0)))
  }
  if (is_vector(value) || is.null(value)) length(value) else 1
}
