//! Capacity arithmetic, families, preferences and acceptability.
