//! How uniform a sample of capacities is, whichever program made it.
