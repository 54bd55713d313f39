# Assesses capacities that another program wrote to a file, and a long run in parts.
library(capgen)

file <- tempfile(fileext = ".csv")
write.csv(sample_capacities(4, 10000, "random_node", seed = 42), file)

assessment <- assess(read.csv(file))
print(assessment)
plot(assessment)

parts <- lapply(0:3 * 10000, function(first) {
  assess(sample_capacities(5, 10000, "exact", seed = 42, first = first))
})
Reduce(merge, parts)$p_value
