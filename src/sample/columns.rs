//! Drawing into one buffer for each subset: a column-major matrix, or a data frame.

use super::Sampler;
use super::tiles::Tiling;
use crate::{Error, Result, memory};

/// The doubles in a cache line.
const LINE: usize = 8;
/// Rows are drawn into a tile of about this many values, which stays in the second-level cache.
const TILE_VALUES: usize = 1 << 15;
/// Long rows get a larger tile, up to this size, so that each column still receives whole lines.
const MAX_TILE_VALUES: usize = 1 << 19;
/// Threads that touch the same fresh page wait for each other, so a job spans a few of them.
const JOB_ROWS: usize = 2048;

impl Sampler {
    /// Writes value j of row `first + i` to `columns[j][i]`, with no copy of the whole in between.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) unless there is a column for each
    /// value of a row, and all are equally long. [`LimitExceeded`](crate::ErrorKind::LimitExceeded)
    /// past row 2⁶⁴.
    pub fn fill_columns(&self, first: u64, columns: &mut [&mut [f64]]) -> Result<()> {
        let count = self.column_length(columns)?;
        if count == 0 {
            return Ok(());
        }
        let row_length = self.row_length();
        let tile_rows =
            (TILE_VALUES / row_length).max((MAX_TILE_VALUES / row_length).clamp(1, 4 * LINE));
        let time = self.generator().nanoseconds_per_row();
        let tiling = Tiling::new(self, (first, count), 1..=tile_rows, JOB_ROWS, time)?;

        let mut rest = memory::collect(columns.iter_mut().map(|column| &mut **column))?;
        let jobs = tiling.jobs().map(move |(first, count)| {
            let parts = rest.iter_mut().map(|column| {
                let (part, after) = std::mem::take(column).split_at_mut(count);
                *column = after;
                part
            });
            (first, count, memory::collect(parts))
        });
        tiling.run(
            jobs,
            || Ok(()),
            |(), tiles, (job_first, count, parts)| {
                let mut parts = parts?;
                tiles.for_each((job_first, count), |first, rows| {
                    transpose(rows, &mut parts, (first - job_first) as usize);
                    Ok(())
                })
            },
        )
    }

    fn column_length(&self, columns: &[&mut [f64]]) -> Result<usize> {
        if columns.len() != self.row_length() {
            return Err(Error::invalid(format!(
                "columns has {} buffers; it must have {}, one for each value of a row",
                columns.len(),
                self.row_length()
            )));
        }
        let count = columns[0].len();
        match columns.iter().position(|column| column.len() != count) {
            None => Ok(count),
            Some(index) => Err(Error::invalid(format!(
                "column {} has {} values; it must have {count}, like the first",
                index + 1,
                columns[index].len()
            ))),
        }
    }
}

/// Copies `rows` to the columns, from `offset` on.
///
/// Both rows and columns can lie a power of two apart and evict one another. So this goes by
/// squares, and reads and writes each line once, as a whole.
fn transpose(rows: &[f64], columns: &mut [&mut [f64]], offset: usize) {
    let row_length = columns.len();
    let count = rows.len() / row_length;
    let (whole_rows, whole_columns) = (count / LINE * LINE, row_length / LINE * LINE);
    for (start, group) in (0..).step_by(LINE).zip(columns.as_chunks_mut::<LINE>().0) {
        for top in (0..whole_rows).step_by(LINE) {
            let mut square = [[0.0; LINE]; LINE];
            for (row, line) in square.iter_mut().enumerate() {
                line.copy_from_slice(&rows[(top + row) * row_length + start..][..LINE]);
            }
            for (place, column) in group.iter_mut().enumerate() {
                let line: [f64; LINE] = std::array::from_fn(|row| square[row][place]);
                column[offset + top..][..LINE].copy_from_slice(&line);
            }
        }
    }
    for (place, column) in columns.iter_mut().enumerate() {
        let done = if place < whole_columns { whole_rows } else { 0 };
        for row in done..count {
            column[offset + row] = rows[row * row_length + place];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_hold_the_rows_whatever_their_length() {
        for (n, count) in [(1, 70_000), (5, 9001), (30, 333)] {
            let mut sampler = Sampler::two_additive(n, 1).unwrap();
            sampler.set_threads(3).unwrap();
            let length = sampler.row_length();
            let (mut rows, mut matrix) = (vec![0.0; count * length], vec![-2.0; count * length]);
            sampler.fill(7, &mut rows).unwrap();
            sampler.fill_columns(7, &mut matrix.chunks_mut(count).collect::<Vec<_>>()).unwrap();
            assert!(
                (0..rows.len()).all(|at| rows[at] == matrix[at % length * count + at / length])
            );
        }
    }

    #[test]
    fn columns_of_the_wrong_shape_are_refused() {
        let sampler = Sampler::two_additive(2, 1).unwrap();
        let refusal = |columns: &mut [&mut [f64]]| sampler.fill_columns(0, columns).unwrap_err();
        assert!(refusal(&mut []).to_string().starts_with("columns has 0 buffers"));
        let uneven = refusal(&mut [&mut [0.0], &mut [0.0], &mut []]);
        assert!(uneven.to_string().starts_with("column 3 has 0 values"));
    }
}
