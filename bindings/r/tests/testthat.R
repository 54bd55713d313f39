library(testthat)
library(capgen)

test_check("capgen")
