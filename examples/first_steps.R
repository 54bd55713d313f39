# Draws exactly uniform capacities on four criteria, and looks at the subset {1,3}.
library(capgen)

capacities <- sample_capacities(4, 10000, method = "exact", seed = 42)
values <- capacities[, "{1,3}"]
cat(sprintf("mu({1,3}): first %.6f, mean %.6f\n", values[1], mean(values)))
