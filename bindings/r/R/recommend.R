#' Recommend a winner
#'
#' One step of a sitting: the alternative to take, how sure that is and why, and the question to ask
#' next. Give the answer to [add_preference()], and call it again. That ends in `"certain"`.
#'
#' The verdict is `"certain"` if no capacity that agrees with the statements puts another
#' alternative ahead. It is `"likely"` if the choice comes first under at least 97% of uniform
#' compatible capacities, and of those of a *second opinion*. That one gives the criteria, and any
#' groups, uneven weights, since the uniform law makes them nearly equal. Anything else is `"open"`.
#' Where no second opinion can be had, no choice is called likely. A likely choice was wrong for a
#' few in a hundred simulated decision makers, so go on to `"certain"` when much is at stake.
#'
#' A contradiction is an error, as in [compatible_sampler()]. Ctrl-C stops a long call.
#'
#' @inheritParams necessary_preferences
#' @param seed A whole number from 0 to 2^53, which names one result within a minor version of
#'   capgen. The default is drawn from R's generator.
#' @param within The name of a [group][score_table], on whose criteria alone to compare.
#' @return A list of class `capgen_recommendation`, which can be saved, and has
#'   [methods][plot.capgen_recommendation] to show it.
#'   * `verdict`: `"certain"`, `"likely"` or `"open"`.
#'   * `choice`: the name of the alternative to take if one had to choose now.
#'   * `rival`: that of its closest rival, or `NULL` if there is no other alternative.
#'   * `question`: two names to ask about, or `NULL` if the verdict is `"certain"`.
#'   * `regret`: the most by which the choice can fall behind.
#'   * `chances`: for each `alternative`, whether it `can_win`, alone or in a tie, and its share of
#'     first places as `uniform_share` and `wide_share`.
#'   * `second_opinion`: the law of `wide_share`: `"uneven criteria"`, `"uneven groups"` or `NULL`.
#'   * `capacity`: the mean of the drawn capacities that put the choice first. If `form` is
#'     `"two_additive"`, these are its Moebius values.
#'   * `reasons`, `group_reasons`: what each criterion, and each group, adds to the lead of the
#'     choice over its rival under that capacity. Those of the criteria add up to the lead.
#'   * `importance`: for each row of [shapley_ranges()], the `mean` of the draws and the `low` and
#'     `high` ends of their middle 95%, beside the `least` and `greatest` value that is allowed.
#'   * `form`, `within`, `seed`: what it was made with.
#' @examples
#' cars <- data.frame(
#'   car = c("city", "family", "sports"),
#'   price = c(9, 6, 2), comfort = c(3, 7, 6), speed = c(4, 5, 10)
#' )
#' said <- add_importance(constraints(cars), "price", "speed")
#' advice <- recommend(said, seed = 1)
#' advice
#' said <- add_preference(said, advice$question[1], advice$question[2])
#' recommend(said, seed = 1)$verdict
#' @export
recommend <- function(constraints, seed = NULL, scores = NULL, within = NULL) {
  constraints <- as_constraints(constraints)
  seed <- as_seed(seed)
  table <- if (!is.null(scores)) scores_on(scores, constraints$criteria)
  given <- arguments(scores = table, within = within)
  found <- .Call(C_recommend, constraints_handle(constraints), seed, given)

  advice <- found[names(found) != "report"]
  advice$chances <- frame_of(found$chances, "alternative")
  advice$chances$can_win <- advice$chances$can_win == 1
  advice$importance <- frame_of(found$importance, "criterion")
  advice$importance$parent <- notes_of(found$importance)
  for (part in c("capacity", "reasons", "group_reasons")) advice[[part]] <- column_of(found[[part]])
  about <- list(form = constraints$form, within = within, seed = seed)
  structure(c(advice, about), report = found$report, class = "capgen_recommendation")
}

#' Show a recommendation
#'
#' `print()` gives the report as [recommend()] made it. `plot()` draws how often each alternative
#' comes first under both laws, beside the reasons for the choice.
#'
#' @param x The result of [recommend()].
#' @param top The most alternatives, and the most reasons, to draw.
#' @param main The title.
#' @param which `"chances"`, `"reasons"`, `"importance"` or `"capacity"`.
#' @param row.names,optional Not used.
#' @param ... Passed to [graphics::title()] by `plot()`, and otherwise ignored.
#' @return `print()` and `plot()` give `x`, invisibly. `as.data.frame()` gives one of its parts. The
#'   reasons have the columns `criterion`, `is_group` and `reason`. The capacity has `subset`, and
#'   `value` or, in the 2-additive form, `moebius`.
#' @examples
#' scores <- rbind(city = c(9, 3, 4), family = c(6, 7, 5), sports = c(2, 6, 10))
#' advice <- recommend(constraints(scores), seed = 1)
#' plot(advice)
#' as.data.frame(advice)
#' as.data.frame(advice, which = "importance")
#' @export
plot.capgen_recommendation <- function(x, top = 15, main = NULL, ...) {
  if (is.null(main)) {
    main <- title_within(sprintf("Choice: %s (%s)", encodeString(x$choice), x$verdict), x$within)
  }
  before <- graphics::par(mfrow = c(1, if (is.null(x$rival)) 1 else 2), oma = c(0, 0, 2, 0))
  on.exit(graphics::par(before))
  draw_chances(x, top)
  if (!is.null(x$rival)) draw_reasons(x, top)
  graphics::title(main = main, outer = TRUE, ...)
  invisible(x)
}

draw_chances <- function(x, top) {
  shares <- 100 * x$chances[c("uniform_share", if (!is.null(x$second_opinion)) "wide_share")]
  ranked <- order(x$chances$alternative != x$choice, -rowSums(shares))
  shown <- first_of(ranked[x$chances$can_win[ranked]], top)
  colours <- share_colours(c(0.4, 0.85))[seq_along(shares)]
  before <- open_bars(x$chances$alternative, shown, c(0, 100))
  on.exit(graphics::par(before))
  height <- 0.7 / length(shares)
  for (law in seq_along(shares)) {
    upper_edges <- seq_along(shown) - 0.35 + (law - 1) * height
    graphics::rect(0, upper_edges, shares[shown, law], upper_edges + height, col = colours[law],
                   border = NA)
  }
  graphics::legend("bottom", c("uniform", x$second_opinion), fill = colours, border = NA,
                   bty = "n", cex = 0.8, inset = c(0, 1), xpd = NA)
  graphics::title(xlab = sprintf("First places (%%); %d can win", sum(x$chances$can_win)))
}

draw_reasons <- function(x, top) {
  largest <- first_of(order(-abs(x$reasons)), top)
  shown <- largest[order(-x$reasons[largest])]
  amounts <- x$reasons[shown]
  before <- open_bars(names(x$reasons), shown, range(0, amounts))
  on.exit(graphics::par(before))
  places <- seq_along(shown)
  colours <- ifelse(amounts >= 0, share_colours(0.85), "grey70")
  graphics::rect(0, places - 0.3, amounts, places + 0.3, col = colours, border = NA)
  graphics::abline(v = 0)
  rival <- fitted_labels(encodeString(x$rival), "", 1, graphics::par("pin")[1], 1)
  graphics::mtext(c("Adds to the lead over", rival$texts), 1, 2:3, cex = c(1, rival$size))
  if (length(shown) < length(x$reasons)) {
    graphics::mtext(sprintf("The largest %d of %d", length(shown), length(x$reasons)), cex = 0.8)
  }
}

#' @rdname plot.capgen_recommendation
#' @export
print.capgen_recommendation <- function(x, ...) {
  writeLines(attr(x, "report"))
  invisible(x)
}

#' @rdname plot.capgen_recommendation
#' @export
as.data.frame.capgen_recommendation <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                                which = "chances") {
  which <- as_choice(which, "which", c("chances", "reasons", "importance", "capacity"))
  if (which == "reasons") {
    reasons <- c(x$reasons, x$group_reasons)
    is_group <- seq_along(reasons) > length(x$reasons)
    return(data.frame(criterion = names(reasons), is_group = is_group, reason = unname(reasons)))
  }
  if (which == "capacity") {
    values <- data.frame(names(x$capacity), unname(x$capacity))
    return(stats::setNames(values, c("subset", if (x$form == "general") "value" else "moebius")))
  }
  x[[which]]
}
