#' Show an acceptability analysis
#'
#' Both methods list the alternatives by rising mean rank, and give shares in percent.
#'
#' @param x The result of [acceptability()].
#' @param top The most alternatives to show.
#' @param which `"ranks"` for the rank acceptabilities, or `"pairwise"` for the winning indices.
#' @param main The title.
#' @param ... Passed to [graphics::title()] by `plot()`, and ignored by `print()`.
#' @return `x`, invisibly.
#' @examples
#' scores <- rbind(city = c(9, 3, 4), family = c(6, 7, 5), sports = c(2, 6, 10))
#' result <- acceptability(scores, sampler(3, "exact", seed = 1), 10000)
#' print(result, top = 2)
#' plot(result, which = "pairwise")
#' @export
print.capgen_acceptability <- function(x, top = 20, ...) {
  shown <- best_alternatives(x, top)
  ranks <- seq_len(min(ncol(x$ranks), 8))
  cat(sprintf(
    "Rank acceptabilities (%%) under %s capacities, with standard errors of at most %.2g\n",
    format(x$count, big.mark = ",", scientific = FALSE), 100 * max(x$standard_errors$ranks)
  ))
  table <- cbind(
    share_text(x$ranks[shown, ranks, drop = FALSE], 1),
    "mean rank" = sprintf("%.2f", mean_ranks(x)[shown])
  )
  print(table, quote = FALSE, right = TRUE)
  if (length(x$ranks) > length(shown) * length(ranks)) {
    cat(sprintf("$ranks holds all %d alternatives and ranks.\n", nrow(x$ranks)))
  }
  invisible(x)
}

#' @rdname print.capgen_acceptability
#' @export
plot.capgen_acceptability <- function(x, which = "ranks", top = 20, main = NULL, ...) {
  by_rank <- as_choice(which, "which", c("ranks", "pairwise")) == "ranks"
  shown <- best_alternatives(x, top)
  shares <- x[[which]][shown, if (by_rank) seq_along(shown) else shown, drop = FALSE]
  if (!by_rank) diag(shares) <- NA
  if (is.null(main)) {
    main <- if (by_rank) "Rank acceptability (%)" else "How often the row beats the column (%)"
  }

  # Long names get room, up to a third of the figure.
  widest <- max(graphics::strwidth(rownames(shares), "inches"))
  room <- min(widest + 0.4, min(graphics::par("fin")) / 3)
  before <- graphics::par(mai = c(if (by_rank) 0.8 else room, room, 0.7, 0.3))
  on.exit(graphics::par(before))
  draw_shares(shares, top_of_scale = if (by_rank) max(shares, 0.01) else 1)
  graphics::axis(1, seq_along(shown), colnames(shares), tick = FALSE, las = if (by_rank) 1 else 2,
                 line = -0.5)
  graphics::axis(2, seq_along(shown), rownames(shares), tick = FALSE, las = 1, line = -0.5)
  if (by_rank) graphics::mtext("Rank", side = 1, line = 2)
  graphics::title(main = main, ...)
  invisible(x)
}

# A grid of cells, darker for a larger share, with the first row on top.
draw_shares <- function(shares, top_of_scale) {
  graphics::plot.new()
  graphics::plot.window(c(0.5, ncol(shares) + 0.5), c(nrow(shares) + 0.5, 0.5), xaxs = "i",
                        yaxs = "i")
  known <- !is.na(shares)
  x <- col(shares)[known]
  y <- row(shares)[known]
  if (length(x) == 0) {
    return()
  }
  depth <- shares[known] / top_of_scale
  colours <- grDevices::hcl.colors(101, "Blues 3", rev = TRUE)[1 + round(100 * depth)]
  graphics::rect(x - 0.5, y - 0.5, x + 0.5, y + 0.5, col = colours, border = "white")
  size <- min(1, 0.8 / graphics::strwidth("100"), 0.6 / abs(graphics::strheight("100")))
  if (size >= 0.4) {
    ink <- ifelse(depth > 0.55, "white", "black")
    graphics::text(x, y, share_text(shares[known], 0), col = ink, cex = size)
  }
}

mean_ranks <- function(x) {
  drop(x$ranks %*% seq_len(ncol(x$ranks)))
}

best_alternatives <- function(x, top) {
  utils::head(order(mean_ranks(x)), min(as_whole(top, "top", least = 1), nrow(x$ranks)))
}

# "Never" and "always" differ from "rarely" and "nearly always", so rounding must not merge them.
share_text <- function(shares, digits) {
  step <- 10^-digits
  text <- formatC(100 * shares, format = "f", digits = digits)
  text[100 * shares <= step / 2] <- paste0("<", step)
  text[100 * shares >= 100 - step / 2] <- paste0(">", 100 - step)
  text[shares == 0] <- "0"
  text[shares == 1] <- "100"
  text
}
