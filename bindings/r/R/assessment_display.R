#' @export
print.capgen_assessment <- function(x, ...) report(x, open_assessment(x, "x"))

with_commas <- function(count) formatC(count, format = "f", digits = 0, big.mark = ",")

# The cardinality of each subset, in mask order.
subset_sizes <- function(n) Reduce(function(sizes, criterion) c(sizes, sizes + 1), seq_len(n), 0)

#' Plot the histograms of an assessment
#'
#' Draws a grid with the histogram of each subset. For n up to 6, the exact density is drawn over
#' each.
#'
#' @param x An assessment, from [assess()].
#' @param subsets The names of at most 64 subsets to draw, such as `"{1,2}"`. `NULL` means all but
#'   the empty and the full set for n up to 5, and one of each cardinality past that.
#' @param main The title.
#' @param col The colour of the bars.
#' @param ... Not used.
#' @return `x`, invisibly.
#' @examples
#' plot(assess(sample_capacities(4, 10000, "random_node", seed = 1)))
#' @export
plot.capgen_assessment <- function(x, subsets = NULL, main = NULL, col = "#9ECAE1", ...) {
  chkDots(...)
  columns <- plotted_columns(x, subsets)
  sizes <- subset_sizes(x$n)[columns]
  heights <- x$histograms[, columns, drop = FALSE] * x$bins / x$count
  edges <- seq(0, 1, length.out = x$bins + 1)
  points <- seq(0, 1, length.out = 201)
  has_law <- !is.null(x$kl_divergences)
  curves <- lapply(sizes, function(size) if (has_law) exact_density(x$n, size, points))
  limits <- c(0, 1.04 * max(heights, unlist(curves)))

  before <- graphics::par(no.readonly = TRUE)
  on.exit(graphics::par(before))
  graphics::layout(panel_layout(sizes))
  graphics::par(
    cex = 0.66, mar = c(2, 2, 2, 0.8), oma = c(0.3, 0.3, 4, 0), mgp = c(2, 0.5, 0), tcl = -0.25
  )
  for (panel in seq_along(columns)) {
    graphics::plot.new()
    graphics::plot.window(c(0, 1), limits, yaxs = "i")
    graphics::rect(edges[-(x$bins + 1)], 0, edges[-1], heights[, panel], col = col, border = col)
    if (has_law) graphics::lines(points, curves[[panel]], col = "#B2182B", lwd = 1.5)
    graphics::axis(1, c(0, 0.5, 1), c("0", "0.5", "1"))
    graphics::axis(2, pretty(limits, 3), las = 1)
    graphics::title(colnames(heights)[panel], line = 0.5, font.main = 1)
  }
  if (is.null(main)) {
    main <- paste(with_commas(x$count), "capacities", if (has_law) "and the exact density (line)")
  }
  graphics::mtext(main, outer = TRUE, line = 2, font = 2)
  verdict <- strsplit(.Call(C_report, open_assessment(x, "x"), NULL), "\n", fixed = TRUE)[[1]][2]
  graphics::mtext(verdict, outer = TRUE, line = 0.5, cex = 0.8)
  invisible(x)
}

plotted_columns <- function(x, subsets) {
  if (x$n == 1) raise("x has 1 criterion, so there is no subset to plot; it must have at least 2")
  if (is.null(subsets)) {
    return(if (x$n <= 5) cardinality_order(x$n)[-c(1, 2^x$n)] + 1 else 2^seq_len(x$n - 1))
  }
  if (!length(subsets) %in% 1:64) refuse("subsets", subsets, "from 1 to 64 names of subsets")
  columns <- match(subsets, colnames(x$histograms))
  allowed <- "the name of a subset that is neither empty nor full, such as \"{%s}\""
  for (bad in which(columns %in% c(NA, 1, 2^x$n))) {
    refuse(sprintf("subsets[%d]", bad), subsets[bad], sprintf(allowed, x$criteria[1]))
  }
  columns
}

# A centred row for each cardinality where that looks well, and otherwise a plain grid.
panel_layout <- function(sizes) {
  rows <- rle(sizes)$lengths
  if (!max(rows) %in% 2:6 || length(rows) > 6) {
    width <- round(sqrt(length(sizes)))
    rows <- rle((seq_along(sizes) - 1) %/% width)$lengths
  }
  t(mapply(function(length, last) {
    margin <- rep(0, max(rows) - length)
    c(margin, rep(last - length + seq_len(length), each = 2), margin)
  }, rows, cumsum(rows)))
}
