# Each call would take minutes or hours, and a single capacity of `slower` many seconds.
slow <- sampler(4, "markov", seed = 1, steps = 1e5)
slower <- sampler(4, "markov", seed = 1, steps = 2^36)
hard <- local({
  scores <- matrix(sin(seq_len(640)^2), 64)
  add_ranking(constraints(10), scores[order(-rowSums(scores)), ])
})
endless_calls <- list(
  function() sample_capacities(slower, 2, threads = 2),
  function() acceptability(diag(4), slow, 1e9, threads = 2),
  function() constrained_sampler(hard)
)

# A background job ignores Ctrl-C, and some versions of R keep it so. Linux tells by a mask.
ignores_ctrl_c <- function() {
  if (!file.exists("/proc/self/status")) return(FALSE)
  mask <- grep("^SigIgn:", readLines("/proc/self/status"), value = TRUE)
  last_digit <- strtoi(substring(mask, nchar(mask)), 16)
  bitwAnd(last_digit, 2) != 0
}

test_that("Ctrl-C stops a long call, and leaves its objects usable", {
  skip_on_os("windows")
  skip_if(ignores_ctrl_c(), "this process was started with Ctrl-C ignored")
  expected <- list("interrupted", sample_capacities(slow, 2), integer())
  for (call in endless_calls) {
    started <- tempfile()
    child <- parallel::mcparallel(list(
      tryCatch({
        file.create(started)
        call()
      }, interrupt = function(condition) "interrupted"),
      sample_capacities(slow, 2), unname(conflict(constraints(3)))
    ))
    while (!file.exists(started)) Sys.sleep(0.01)
    Sys.sleep(0.3)
    tools::pskill(child$pid, tools::SIGINT)
    outcome <- parallel::mccollect(child, wait = FALSE, timeout = 30)
    if (is.null(outcome)) tools::pskill(child$pid, tools::SIGKILL)
    expect_identical(outcome[[1]], expected)
  }
})

test_that("a time limit ends a call with R's own error, and progress shows if the option says so", {
  messages <- function(progress, call) {
    before <- options(capgen.progress = progress)
    on.exit(options(before))
    on.exit(setTimeLimit(), add = TRUE)
    setTimeLimit(elapsed = 1.5)
    capture.output(invisible(try(call())), type = "message")
  }
  expect_match(messages(TRUE, endless_calls[[2]])[1], "capgen: +0%.*elapsed time limit")
  expect_match(messages(TRUE, endless_calls[[3]])[1], "capgen: +[0-9]+(%| s) [a-z]")
  expect_match(messages(FALSE, endless_calls[[2]])[1], "^Error")
  expect_length(messages(TRUE, function() sample_capacities(3, 10)), 0)
})

test_that("forked children draw after the parent has used threads", {
  skip_on_os("windows")
  source <- sampler(6, seed = 1)
  whole <- sample_capacities(source, 1e5, threads = 2)
  half <- function(first) sample_capacities(source, 5e4, first = first, threads = 2)
  expect_true(identical(do.call(rbind, parallel::mclapply(c(0, 5e4), half, mc.cores = 2)), whole))
})

test_that("R holds no second copy of a result", {
  for (order in c("mask", "cardinality")) {
    before <- gc(reset = TRUE)["Vcells", "used"]
    rows <- sample_capacities(6, 1e5, order = order)
    expect_lt(gc()["Vcells", "max used"] - before, 1.1 * length(rows))
    rm(rows)
  }
})

test_that("the routines survive a collection at every allocation", {
  cells <- cells_of(diag(2), "scores")
  of_sampler <- arguments(n = 2)
  of_table <- arguments(scores = cells)
  # R would compile a function at its second call, which takes minutes under torture.
  routines <- quote({
    handle <- .Call(C_sampler_new, "method", NULL, 1, of_sampler)
    table <- .Call(C_scores_new, of_table)
    set <- .Call(C_load, "constraints", .Call(C_save, .Call(C_constraints_on, table, 0)), 0)
    list(
      .Call(C_sample_capacities, handle, 0, 3, TRUE), .Call(C_sample_extensions, handle, 0, 3),
      .Call(C_acceptability_results, .Call(C_acceptability, handle, of_table, 0, 9), TRUE),
      .Call(C_analyse, set, "lead_ranges", NULL), .Call(C_report, table, NULL),
      .Call(C_read_columns, cells, NULL)
    )
  })
  expected <- eval(routines)
  gctorture(TRUE)
  found <- tryCatch(eval(routines), finally = gctorture(FALSE))
  expect_identical(found, expected)
})
