//! An analysis of a score table, and its report.

use super::{Acceptability, check_alternatives};
use crate::decision::analyses::table_for;
use crate::table::arguments::{Arguments, refusal};
use crate::table::scores::restrict;
use crate::table::{Argument, Scores, Sheet, Table, Value};
use crate::{Error, Result, Sampler, Topic, Warning, memory, progress};

impl Acceptability {
    /// An empty analysis of the score table "scores", which by default is that of the statements.
    ///
    /// Columns are matched to the sampler's criteria by name. The tables or files "lower" and "upper",
    /// or "draws", make the scores uncertain, and are in the units of the table's data. "within" names
    /// a group. A table that is not on the scale of the statements is added to `warnings`.
    pub fn on(
        sampler: &Sampler,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let known = ["scores", "within", "lower", "upper", "draws", "draw_count", "decimal"];
        let arguments = Arguments::new(arguments, &known)?;
        let is_file = |name| arguments.all(name).any(|one| matches!(one.value, Value::File(_)));
        if let Some(mark) = arguments.one("decimal")?.filter(|_| !known.into_iter().any(is_file)) {
            return Err(mark.refusal("left out, since no table is a file"));
        }
        let (scores, within) =
            table_for(sampler.scores(), sampler.statements(), &arguments, warnings)?;
        let m = scores.alternatives().len();
        check_alternatives(m, sampler.row_length())?;
        let restricted = |title, mut values: Vec<f64>| {
            within
                .map_or(Ok(()), |group| restrict(title, &mut values, scores.criteria(), group))
                .map(|()| values)
        };
        let has_bounds = arguments.has("lower") || arguments.has("upper");
        if arguments.has("draws") {
            if has_bounds {
                return Err(refusal(
                    "draws",
                    "given",
                    "left out if there is a lower or an upper bound",
                ));
            }
            return Self::with_draws(
                sampler,
                m,
                &restricted("draws", draws(&scores, &arguments, warnings)?)?,
            );
        }
        let mut bound = |name| match arguments.one(name)? {
            Some(source) => scores.uncertain(source, &arguments, warnings),
            None => memory::copy(scores.values()),
        };
        let (mut lower, mut upper) = (bound("lower")?, bound("upper")?);
        if !has_bounds {
            return Self::new(sampler, &restricted("scores", lower)?);
        }
        scores.order_bounds(&mut lower, &mut upper)?;
        Self::with_intervals(
            sampler,
            &restricted("a bound", lower)?,
            &restricted("a bound", upper)?,
        )
    }

    /// The rank acceptabilities and the deciding question, for a person to read.
    ///
    /// `scores` names the alternatives and criteria. The arguments are "top", "width" and "within".
    pub fn report(&self, scores: &Scores, arguments: &[Argument<'_>]) -> Result<String> {
        Arguments::new(arguments, &["top", "width", "within"])?;
        let (names, m) = (scores.alternatives(), self.alternatives());
        if (names.len(), scores.criteria().len()) != (m, self.table.scores.n as usize) {
            return Err(Error::invalid(format!(
                "scores has {} alternatives and {} criteria; it must be the table of the analysis, \
                 which has {m} and {}",
                names.len(),
                scores.criteria().len(),
                self.table.scores.n
            ))
            .about(Topic::Length));
        }
        let (mut shares, mut errors) = (memory::filled(m * m, 0.0)?, memory::filled(m * m, 0.0)?);
        let mut all = memory::copy(arguments)?;
        memory::reserve(&mut all, m + 4)?;
        all.extend([Argument::new("count", self.count as f64), Argument::new("criteria", scores)]);
        if self.table.scores.kind != super::scores::Kind::Fixed {
            self.confidence(&mut shares[..m], &mut errors[..m])?;
            all.extend(shares[..m].iter().map(|&share| Argument::new("confidence", share)));
        }
        if let Some((a, b)) = self.deciding_question()? {
            self.pairwise(&mut shares, &mut errors)?;
            all.extend(
                [(a, b), (b, a)]
                    .map(|(a, b)| Argument::labelled("question", &names[a], shares[a * m + b])),
            );
        }
        self.ranks(&mut shares, &mut errors)?;
        Sheet::new("ranks", names.iter(), (1..=m).map(|rank| rank.to_string()), shares)?
            .report(&all)
    }
}

/// Each element of "draws" is one table, unless "draw_count" says how many stand one below another.
fn draws(
    scores: &Scores,
    arguments: &Arguments<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<f64>> {
    let (stacked, mut values) =
        (arguments.whole("draw_count", 1, 1 << 40)?.unwrap_or(1) as usize, Vec::new());
    let mut add = |source: Value<'_>| {
        progress::checkpoint()?;
        let title = format!("draw {}", values.len() / scores.values().len() + 1);
        let draw =
            scores.uncertain(&Argument::labelled("draws", &title, source), arguments, warnings)?;
        memory::reserve(&mut values, draw.len()).map(|()| values.extend(draw))
    };
    for source in arguments.all("draws") {
        let Value::Table(table) = source.value else {
            add(source.value)?;
            continue;
        };
        table.check_shape()?;
        let rows = table.rows / stacked;
        if rows * stacked != table.rows {
            return Err(source.refusal(&format!("{stacked} tables with the same number of rows")));
        }
        for draw in 0..stacked {
            fn part<T>(all: &[T], draw: usize, length: usize) -> &[T] {
                all.get(draw * length..(draw + 1) * length).unwrap_or(&[])
            }
            let cells = rows * table.columns;
            let (numbers, texts) =
                (part(table.numbers, draw, cells), part(table.texts, draw, cells));
            add((&Table {
                name: "",
                rows,
                numbers,
                texts,
                row_names: part(table.row_names, draw, rows),
                ..*table
            })
                .into())?;
        }
    }
    if values.is_empty() {
        return Err(refusal(
            "draws",
            "empty",
            "tables, or an array of alternatives by criteria by draws",
        ));
    }
    Ok(values)
}
