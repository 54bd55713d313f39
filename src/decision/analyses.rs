//! What the statements say of a score table, with names.

use super::ranges::of_quotients;
use super::{leads, necessary};
use crate::capacity::Form;
use crate::capacity::indices::index_coefficients;
use crate::capacity::players::{player_coefficients, value_coefficients};
use crate::capacity::two_additive::pairs;
use crate::model::Constraints;
use crate::polytope::{dot, nonzero_terms};
use crate::table::arguments::{Arguments, refusal};
use crate::table::names::numbered;
use crate::table::scores::restrict;
use crate::table::subsets::subset_name;
use crate::table::{Argument, Scores, Sheet};
use crate::text::Quoted;
use crate::{Result, Warning, memory, progress};

const ENDS: [&str; 2] = ["least", "greatest"];
/// Each analysis, and the arguments that it takes.
const ANALYSES: [(&str, &[&str]); 9] = [
    ("necessary_preferences", &["scores", "within"]),
    ("lead_ranges", &["scores", "within"]),
    ("shapley_ranges", &["within"]),
    ("interaction_ranges", &[]),
    ("greatest_margin", &[]),
    ("repair", &[]),
    ("conflict", &[]),
    ("collapsed", &[]),
    ("statements", &[]),
];

impl Constraints {
    /// The result of an `analysis`, as a sheet of that name. [`Sheet::report`] puts it in words.
    ///
    /// | analysis | rows | columns |
    /// |---|---|---|
    /// | `necessary_preferences` | alternatives | the [sign](super::necessary_preferences) against each |
    /// | `lead_ranges` | alternatives | least, greatest |
    /// | `shapley_ranges` | criteria and groups, or the members of a group | least, greatest |
    /// | `interaction_ranges` | pairs of criteria | least, greatest |
    /// | `greatest_margin` | one | margin |
    /// | `repair` | statements, named by their text | shortfall |
    /// | `conflict`, `collapsed`, `statements` | those statements | their index |
    ///
    /// The first two take "scores", which by default is the table of the statements, and the first
    /// three "within". Another scale, and statements that collapse, are added to `warnings`.
    pub fn analyse(
        &self,
        analysis: &str,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<Sheet> {
        let place =
            Argument::new("analysis", analysis).choice(ANALYSES.iter().map(|known| known.0))?;
        let arguments = Arguments::new(arguments, ANALYSES[place].1)?;
        let of_statements = |indices: Vec<usize>, heading: &str, numbers: Option<Vec<f64>>| {
            let counted = indices.iter().map(|index| (index + arguments.count_from) as f64);
            let texts = indices.iter().map(|&index| self.text_of(index));
            Sheet::new(
                analysis,
                texts,
                [heading].iter(),
                numbers.unwrap_or_else(|| counted.collect()),
            )
        };
        let all = || (0..self.statement_count()).collect();
        let sheet = match analysis {
            "statements" => return of_statements(all(), "index", None),
            "conflict" => return of_statements(self.conflict()?, "index", None),
            "collapsed" => return of_statements(self.collapsed()?, "index", None),
            "repair" => {
                let mut shortfalls = vec![0.0; self.statement_count()];
                self.repair(&mut shortfalls)?;
                return of_statements(all(), "shortfall", Some(shortfalls));
            }
            "greatest_margin" => {
                return Sheet::new(
                    analysis,
                    ["greatest"].iter(),
                    ["margin"].iter(),
                    vec![self.greatest_margin()?],
                );
            }
            "shapley_ranges" | "interaction_ranges" => self.index_ranges(analysis, &arguments)?,
            _ => self.compare(analysis, &arguments, warnings)?,
        };
        self.warn_of_collapse(warnings).map(|()| sheet)
    }

    fn compare(
        &self,
        analysis: &str,
        arguments: &Arguments<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Sheet> {
        let (scores, within) = table_for(self.scores(), Some(self), arguments, warnings)?;
        let (names, mut values) = (scores.alternatives(), memory::copy(scores.values())?);
        within.map_or(Ok(()), |group| restrict("scores", &mut values, scores.criteria(), group))?;
        let m = names.len();
        super::alternatives::check_alternatives(m)?;
        if analysis == "lead_ranges" {
            let (mut least, mut greatest) = (vec![0.0; m], vec![0.0; m]);
            leads::ranges(self, &values, within, &mut least, &mut greatest)?;
            let ends = least.into_iter().zip(greatest).flat_map(<[f64; 2]>::from);
            return Sheet::new(analysis, names.iter(), ENDS.iter(), ends.collect());
        }
        let mut signs = memory::filled(m * m, 0)?;
        necessary::signs(self, &values, within, &mut signs)?;
        Sheet::new(
            analysis,
            names.iter(),
            names.iter(),
            memory::collect(signs.into_iter().map(f64::from))?,
        )
    }

    fn index_ranges(&self, analysis: &str, arguments: &Arguments<'_>) -> Result<Sheet> {
        let (scores, n, form) = (self.scores(), self.criteria(), self.form());
        let indices = if analysis == "shapley_ranges" {
            scores.shapley_indices(form, arguments)?
        } else {
            memory::gather(pairs(n as usize).map(|(i, j)| {
                let name = subset_name(scores.criteria(), [i, j].into_iter());
                Ok((name, (index_coefficients(n, form, &[i, j])?, None)))
            }))?
        };
        let (names, quotients): (Vec<_>, Vec<_>) = indices.into_iter().unzip();
        let ends = of_quotients(self, &quotients)?.into_iter().flat_map(<[f64; 2]>::from);
        Sheet::new(analysis, names.iter(), ENDS.iter(), ends.collect())
    }
}

/// The coefficients of an index, and the subset whose value divides it.
type Quotient = (Vec<f64>, Option<u64>);

impl Scores {
    /// The Shapley values of each capacity, as a row: those of its criteria, and then of each group
    /// among its siblings. With "within", they are those of the members of that group instead.
    ///
    /// Those within a group whose value is 0 are NaN.
    pub fn shapley(
        &self,
        form: Form,
        capacities: &[f64],
        arguments: &[Argument<'_>],
    ) -> Result<Sheet> {
        let n = self.criteria().len() as u32;
        let count = form.finite_rows(n, "capacities", capacities)?;
        let indices = self.shapley_indices(form, &Arguments::new(arguments, &["within"])?)?;
        let terms = memory::gather(indices.iter().map(|(_, (index, parent))| {
            let weight = parent
                .map(|parent| nonzero_terms(value_coefficients(n, form, parent)?.into_iter()));
            Ok((nonzero_terms(index.iter().copied())?, weight.transpose()?))
        }))?;
        let (mut values, length) = (Vec::new(), form.row_length(n)?);
        memory::reserve(&mut values, count * terms.len())?;
        progress::for_each(
            "computing indices",
            capacities.chunks(length),
            length * terms.len(),
            |row| {
                values.extend(terms.iter().map(|(index, weight)| {
                    dot(index, row) / weight.as_ref().map_or(1.0, |all| dot(all, row))
                }));
            },
        )?;
        Sheet::new("shapley", numbered(count)?.iter(), indices.iter().map(|index| &index.0), values)
    }

    fn shapley_indices(
        &self,
        form: Form,
        arguments: &Arguments<'_>,
    ) -> Result<Vec<(String, Quotient)>> {
        let (groups, n, within) = (self.groups(), self.criteria().len(), self.within(arguments)?);
        let nodes =
            within.map_or_else(|| groups.nodes().collect(), |group| groups.members(Some(group)));
        memory::gather(nodes.into_iter().map(|node| {
            let (parent, name) = (groups.parent(node), self.name(node).to_owned());
            if node < n && within.is_none() {
                return Ok((name, (index_coefficients(n as u32, form, &[node])?, None)));
            }
            let siblings = groups.members(parent);
            let players: Vec<_> =
                siblings.iter().map(|&sibling| groups.mask(Some(sibling))).collect();
            let index = player_coefficients(
                n as u32,
                form,
                &players,
                &[siblings.partition_point(|&other| other < node)],
            )?;
            Ok((name, (index, parent.map(|parent| groups.mask(Some(parent))))))
        }))
    }
}

/// The table that "scores" gives, with the columns of `own`, and the criteria that "within" names.
pub(super) fn table_for(
    own: &Scores,
    statements: Option<&Constraints>,
    arguments: &Arguments<'_>,
    warnings: &mut Vec<Warning>,
) -> Result<(Scores, Option<u64>)> {
    let scores = match arguments.one("scores")? {
        Some(source) => Scores::of_scores(source, arguments, own.criteria(), warnings)?,
        None if own.alternatives().is_empty() => {
            return Err(refusal(
                "scores",
                "missing",
                "a table, since the statements were given none",
            ));
        }
        None => own.clone(),
    };
    if let Some(statements) = statements.filter(|_| arguments.has("scores")) {
        scores.compare_scale("scores", own, &statements.stated_scores(), warnings)?;
    }
    let [in_table, in_own] = [&scores, own].map(|table| {
        table.within(arguments).map(|group| group.map(|group| table.groups().mask(Some(group))))
    });
    let within = match (in_table, in_own) {
        (Ok(one), Ok(other)) if one != other => {
            let name = Quoted(arguments.text("within")?.unwrap_or("")).to_string();
            return Err(refusal(
                "within",
                &name,
                "a group that has the same criteria in scores as in the statements",
            ));
        }
        (Ok(group), _) | (_, Ok(group)) => group,
        (Err(error), Err(other)) => {
            return Err(if own.groups().node_count() > own.criteria().len() {
                other
            } else {
                error
            });
        }
    };
    Ok((scores, within))
}
