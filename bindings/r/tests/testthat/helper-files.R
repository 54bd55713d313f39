# The path of a new file that has these lines.
file_of <- function(...) {
  path <- tempfile(fileext = ".csv")
  writeLines(c(...), path)
  path
}
