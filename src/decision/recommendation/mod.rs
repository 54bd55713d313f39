//! One step of a sitting: the choice so far, how sure it is and why, and what to ask next.

mod opinion;
mod panel;
mod reasons;
mod rules;
mod wide_law;

use self::opinion::{DRAWS, mean_row};
use self::panel::{LIKELY_SHARE, Panel, Partition};
use self::reasons::reasons;
use self::rules::all_of;
use super::alternatives::Alternatives;
use super::analyses::warn_of_undefined;
use super::band::Band;
use super::indices::Index;
use super::leads::{possible_winners, worst_case};
use super::ranges::ranges_of;
use super::results::{
    Chance, Importance, Reason, Recommendation, SecondOpinion, Standard, Verdict,
};
use super::scope::{Scope, Setting};
use crate::lattice::members;
use crate::model::Constraints;
use crate::model::within::weight_terms;
use crate::polytope::dot;
use crate::table::Scores;
use crate::{Result, Warning, memory, threads};

impl Constraints {
    /// The alternative to take, how sure that is and why, and the question to ask next.
    ///
    /// A `seed` names one result within a minor version of capgen.
    ///
    /// ```
    /// use capgen::decision::{
    ///     Constraints, FileOptions, Form, Scope, Scores, Source, Statement, TableOptions, Verdict,
    /// };
    ///
    /// let file = b"car,comfort,speed\ncity,3,4\nfamily,7,5\nsports,6,10\n";
    /// let source = Source::bytes("cars.csv", file, FileOptions::default());
    /// let mut warnings = Vec::new();
    /// let cars = Scores::from_measurements(&source, &TableOptions::default(), &mut warnings)?;
    /// let mut said = Constraints::on(&cars, Form::TwoAdditive)?;
    /// let advice = said.recommend(1, Scope::default(), &mut warnings)?;
    /// assert_eq!(advice.question(), Some(("sports", "family")));
    ///
    /// said.say(&Statement::preference("family", "sports", 0.0), &mut warnings)?;
    /// let advice = said.recommend(1, Scope::default(), &mut warnings)?;
    /// assert_eq!((advice.verdict, advice.choice.as_str()), (Verdict::Certain, "family"));
    /// # Ok::<(), capgen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Self::leads`], whose warnings it has too, and those of
    /// [`Sampler::compatible`](crate::Sampler::compatible).
    pub fn recommend(
        &self,
        seed: u64,
        scope: Scope<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Recommendation> {
        let step = Step::new(self, self.setting(scope, warnings)?)?;
        let (scores, within) = (&step.scores, step.setting.mask());
        let alternatives = Alternatives::new(self, scores, within)?;
        let panel = Panel::new(self, scores, within, &step.partitions(), seed, warnings)?;

        let order = panel.order()?;
        let (choice, others) = (order[0], &order[1..]);
        let worst = worst_case(&alternatives, choice, others)?;
        let regret = worst.map_or(0.0, |(least_lead, _)| (0.0 - least_lead).max(0.0));
        let rival = panel.challenger(choice, others).or(worst.map(|(_, rival)| rival));
        let verdict = if regret == 0.0 {
            Verdict::Certain
        } else if panel.finds_likely(choice) {
            Verdict::Likely
        } else {
            Verdict::Open
        };

        // The choice comes first under the mean of the capacities that put it first.
        let won = panel.opinions().flat_map(|opinion| opinion.rows_won_by(choice));
        let capacity = mean_row(self.form(), won)?;
        let amounts = step.reasons(&capacity, choice, rival.unwrap_or(choice))?;
        let names = step.setting.scores.alternatives();
        Ok(Recommendation {
            verdict,
            choice: names[choice].clone(),
            rival: rival.map(|rival| names[rival].clone()),
            regret,
            chances: step.chances(&alternatives, &panel, choice)?,
            second_opinion: panel.second_opinion(choice).map(|&(kind, _)| kind),
            reasons: step.named_reasons(&amounts, 0..amounts.len())?,
            group_reasons: step.named_reasons(&amounts, step.groups_in_scope())?,
            importance: step.importance(&panel, choice, &amounts, warnings)?,
            capacity,
            form: self.form(),
            standard: Standard { draws: DRAWS, likely_share: LIKELY_SHARE },
            caption: step.setting.caption(),
        })
    }
}

/// What one recommendation is about.
struct Step<'a> {
    statements: &'a Constraints,
    setting: Setting,
    /// Those that count.
    scores: Vec<f64>,
    /// The table whose groups count.
    hierarchy: Scores,
    /// The node there of the group that it is within.
    root: Option<usize>,
}

impl<'a> Step<'a> {
    fn new(statements: &'a Constraints, setting: Setting) -> Result<Self> {
        let hierarchy = setting.hierarchy(statements.scores()).clone();
        let root = hierarchy.group(setting.group_name())?;
        Ok(Self { statements, scores: setting.values()?, setting, hierarchy, root })
    }

    /// Each criterion by itself. People weigh groups as wholes too, however many criteria those have.
    fn partitions(&self) -> Vec<Partition> {
        let all = all_of(self.statements.criteria());
        let blocks = members(all).map(|criterion| 1 << criterion).collect();
        let mut partitions = vec![Partition { kind: SecondOpinion::UnevenCriteria, blocks }];
        let mut blocks = self.hierarchy.groups().players(self.root);
        if blocks.len() > 1 && blocks.iter().any(|block| block.count_ones() > 1) {
            let outside = all & !self.hierarchy.groups().mask(self.root);
            blocks.extend((outside != 0).then_some(outside));
            partitions.push(Partition { kind: SecondOpinion::UnevenGroups, blocks });
        }
        partitions
    }

    fn groups_in_scope(&self) -> impl Iterator<Item = usize> {
        let groups = self.hierarchy.groups();
        let is_inside = move |node: usize| groups.mask(Some(node)) & !groups.mask(self.root) == 0;
        groups.group_nodes().filter(move |&node| Some(node) != self.root && is_inside(node))
    }

    /// Only an alternative that has won no draw needs a program to tell whether it can.
    fn chances(
        &self,
        alternatives: &Alternatives,
        panel: &Panel,
        choice: usize,
    ) -> Result<Vec<Chance>> {
        let names = self.setting.scores.alternatives();
        let unseen = (0..names.len()).filter(|&a| !panel.has_won(a));
        let unseen_winners = possible_winners(alternatives, unseen)?;
        let second = panel.second_opinion(choice);
        memory::gather(names.iter().enumerate().map(|(a, name)| {
            Ok(Chance {
                alternative: memory::copy_text(name)?,
                can_win: panel.has_won(a) || unseen_winners.contains(&a),
                uniform_share: panel.uniform.shares[a],
                wide_share: second.map(|(_, opinion)| opinion.shares[a]),
            })
        }))
    }

    /// That of each criterion, in the unit of the values within the group.
    fn reasons(&self, capacity: &[f64], choice: usize, rival: usize) -> Result<Vec<f64>> {
        let (n, form) = (self.statements.criteria(), self.statements.form());
        let scores_of = |a: usize| &self.scores[a * n as usize..][..n as usize];
        let mut amounts = reasons(form, capacity, scores_of(choice), scores_of(rival))?;
        if let Some(group) = self.setting.mask() {
            let weight = dot(&weight_terms(n, form, group)?, capacity);
            amounts.iter_mut().for_each(|amount| *amount /= weight);
        }
        Ok(amounts)
    }

    fn named_reasons(
        &self,
        amounts: &[f64],
        nodes: impl Iterator<Item = usize>,
    ) -> Result<Vec<Reason>> {
        memory::gather(nodes.map(|node| {
            let amount = total(amounts, self.hierarchy.groups().mask(Some(node)));
            Ok(Reason { name: memory::copy_text(self.hierarchy.name(node))?, amount })
        }))
    }

    fn importance(
        &self,
        panel: &Panel,
        choice: usize,
        amounts: &[f64],
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Importance>> {
        let (n, form) = (self.statements.criteria(), self.statements.form());
        let indices = Index::shapley_values(&self.hierarchy, form, self.setting.group_name())?;
        let ranges = ranges_of(self.statements, &indices)?;
        warn_of_undefined(&indices, &ranges, warnings);
        let wide_rows = panel.second_opinion(choice).into_iter().flat_map(|(_, wide)| wide.rows());
        let rows = memory::gather(panel.uniform.rows().chain(wide_rows).map(Ok))?;
        let nanoseconds = (100 * indices.len() * rows.len()) as f64;
        threads::map(nanoseconds, indices.iter().zip(ranges), |(index, allowed)| {
            let drawn = Band::of(index.quotient(n, form)?.at_each(&rows)?.into_iter())?;
            Ok(Importance::new(drawn, allowed, total(amounts, index.mask)))
        })
    }
}

/// The sum of the `amounts` of the criteria in a bit mask.
fn total(amounts: &[f64], criteria: u64) -> f64 {
    members(criteria).fold(0.0, |sum, criterion| sum + amounts[criterion])
}
