# call.R N COUNT THREADS: prints the seconds of one large call, and the bytes it added at its peak.
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
draw <- function(count) {
  capgen::sample_capacities(arguments[1], count, seed = 1, threads = arguments[3])
}
peak_bytes <- function() {
  1024 * as.numeric(gsub("\\D", "", grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)))
}

rows <- draw(1)
before <- peak_bytes()
seconds <- system.time(rows <- draw(arguments[2]))[["elapsed"]]
cat(sprintf("%f %.0f\n", seconds, peak_bytes() - before))
