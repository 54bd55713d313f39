//! Drawing capacities into a column-major matrix.
