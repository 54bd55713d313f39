//! The report of a sheet that gets no verdict.

use super::report::{Caption, Page};
use crate::Result;
use crate::table::Sheet;
use crate::text::{grid, joined_lines, printable, significant};

/// Its cells under its names, and then a `note`.
pub(crate) fn plain_report(
    sheet: &Sheet,
    note: Option<&str>,
    caption: &Caption,
    page: Page,
) -> Result<String> {
    let rows = sheet.row_names.len();
    let shown = page.top.unwrap_or(rows).min(rows);
    let cell = |row: usize, column: usize| {
        let number = sheet.row(row)[column];
        match sheet.texts.get(row * sheet.headings.len() + column) {
            Some(text) if number.is_nan() => printable(text),
            Some(_) | None => significant(number, 3),
        }
    };
    let mut lines = vec![grid(&sheet.row_names[..shown], &sheet.headings, cell)?];
    lines.extend((shown < rows).then(|| format!("and {} more", rows - shown)));
    lines.extend(caption.line());
    lines.extend(note.map(str::to_owned));
    joined_lines(&lines)
}
