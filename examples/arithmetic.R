# Integrals and indices of one capacity, and of many.
library(capgen)

capacity <- from_cardinality_order(c(0, 0.3, 0.5, 0.4, 0.6, 0.8, 0.7, 1))
choquet(capacity, c(0.2, 0.5, 0.4))  # 0.39
shapley(capacity)                    # 0.283 0.333 0.383
interactions(capacity)               # -0.15 0.15 -0.15

capacities <- sample_capacities(3, 1000, "exact", seed = 1)
colMeans(choquet(capacities, rbind(even = c(5, 5, 5), uneven = c(9, 5, 1))))
