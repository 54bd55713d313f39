//! Statements by name: from named arguments to the numbers and the text of each statement.
//!
//! Frozen in part: what `Sampler::constrained` takes from here must keep its bits.

use super::constraints::{Content, kind_named};
use super::family::FAMILIES;
use super::grammar::{Bound, Kind, Quantity};
use super::{Constraints, Family, wording};
use crate::capacity::players::{player_coefficients, value_coefficients};
use crate::table::arguments::{Arguments, among, refusal, wrong_length};
use crate::table::beside::Subject;
use crate::table::names::place_of;
use crate::table::scores::restrict;
use crate::table::subsets::value_names;
use crate::table::{Argument, Value};
use crate::text::{Quoted, printable};
use crate::{Error, Result, Topic, Warning, memory};

/// What a statement takes from one element of an argument.
#[derive(PartialEq)]
enum Operand {
    Alternative(Subject),
    /// A criterion or a group.
    Node(usize),
    Numbers(Vec<f64>),
}

/// The arguments of one call, and the group that it is within.
struct Call<'a> {
    arguments: Arguments<'a>,
    within: Option<usize>,
}

impl Constraints {
    /// Adds statements about the alternatives, criteria and groups of its table, by name or number.
    ///
    /// `kind` is the name of an `add_` method without that prefix, and the arguments have the names
    /// of its parameters. One with several elements makes a statement for each, and one with a single
    /// element serves them all. "within" names a group. If one statement is refused, none is added.
    ///
    /// ```
    /// use capgen::decision::{Argument, Constraints, Form, Scores};
    ///
    /// let mut warnings = Vec::new();
    /// let criteria = ["price", "speed"].map(|name| Argument::new("criteria", name));
    /// let mut said = Constraints::on(&Scores::new(&criteria, &mut warnings)?, Form::General)?;
    /// let arguments = [Argument::new("more", "price"), Argument::new("less", "speed")];
    /// said.state("importance", &arguments, &mut warnings)?;
    /// assert_eq!(said.text(0, &[])?, "price is more important than speed");
    /// # Ok::<(), capgen::Error>(())
    /// ```
    pub fn state(
        &mut self,
        kind: &str,
        arguments: &[Argument<'_>],
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        if arguments.iter().any(|argument| argument.name == "worded") {
            // As R and Julia saved a statement in releases 1.0 and 1.1.
            let arguments = Arguments::new(arguments, &["worded", "numbers"])?;
            let content = Content::new(kind, &arguments.numbers("numbers")?)?;
            return self
                .push(content, Some(arguments.required("worded", "a text")?.text()?.to_owned()));
        }
        let ranked = match kind {
            "family" => {
                return self.state_family(&Arguments::new(arguments, &["family", "k", "level"])?);
            }
            "ranking" => Some(("alternatives", ["preference", "indifference"])),
            "importance_ranking" => Some(("criteria", ["importance", "equal_importance"])),
            _ => None,
        };
        let kind = kind_named(ranked.map_or(kind, |(_, [step, _])| step))?;
        let subjects: Vec<_> =
            ranked.map_or_else(|| kind.subjects().map(|one| one.0).collect(), |one| vec![one.0]);
        let amounts = kind.bound.amounts().iter().map(|amount| amount.0);
        let within =
            (!matches!(kind.sum[0].1, Quantity::Value | Quantity::Linear)).then_some("within");
        let arguments = Arguments::new(
            arguments,
            &subjects.into_iter().chain(amounts).chain(within).collect::<Vec<_>>(),
        )?;
        let call = Call { arguments, within: self.scores().within(&arguments)? };
        self.all_or_none(|set| match ranked {
            None => set.state_each(kind, &call, warnings),
            Some((name, [_, tie])) => {
                set.state_ranking(name, [kind, kind_named(tie)?], &call, warnings)
            }
        })
    }

    fn state_family(&mut self, arguments: &Arguments<'_>) -> Result<()> {
        let names = FAMILIES.iter().map(|family| family.0.to_str().unwrap_or(""));
        let number = arguments.required("family", "the name of a family")?.choice(names)?;
        let k = arguments
            .one("k")?
            .map(|k| k.whole(1, u32::MAX.into()).map_err(Error::without_topic))
            .transpose()?;
        let level = arguments.one("level")?.map(Argument::number).transpose()?;
        let family =
            Family::from_number(number as u32, k.unwrap_or(0) as u32, level.unwrap_or(0.0))?;
        match family.parameters() {
            (_, Some(_)) if level.is_none() => Err(refusal("level", "missing", "from 0 to 1")),
            (Some(_), _) if k.is_none() => {
                Err(refusal("k", "missing", "a number of criteria").without_topic())
            }
            _ => self.add_family(family),
        }
    }

    fn state_each(
        &mut self,
        kind: &'static Kind,
        call: &Call<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let mut columns = Vec::new();
        for (name, quantity) in kind.subjects() {
            let operands = self.operands(name, quantity, call, warnings)?;
            columns.push((name, memory::collect(operands.into_iter().map(|one| one.1))?));
        }
        let lengths = columns.iter().map(|column| column.1.len());
        let count =
            if lengths.clone().any(|length| length == 0) { 0 } else { lengths.max().unwrap_or(0) };
        columns.iter().try_for_each(|(name, column)| check_length(name, column.len(), count))?;
        let amounts = amounts(kind, &call.arguments, count)?;
        self.require_room(count)?;
        amounts.iter().enumerate().try_for_each(|(at, amounts)| {
            let operands: Vec<_> =
                columns.iter().map(|(_, column)| &column[at.min(column.len() - 1)]).collect();
            self.state_one(kind, &operands, amounts, call.within)
        })
    }

    /// Elements that follow one another with the same label share a place.
    fn state_ranking(
        &mut self,
        name: &str,
        [step, tie]: [&'static Kind; 2],
        call: &Call<'_>,
        warnings: &mut Vec<Warning>,
    ) -> Result<()> {
        let ranked = self.operands(name, step.sum[0].1, call, warnings)?;
        if ranked.len() < 2 {
            return Err(refusal(
                name,
                &format!("of length {}", ranked.len()),
                &format!("two or more {name}"),
            ));
        }
        self.require_room(ranked.len() - 1)?;
        super::kinds::refuse_repeat(name, ranked.iter().map(|one| &one.1))
            .map_err(|error| error.about(Topic::Argument))?;
        let is_tie = |pair: &[(&str, Operand)]| !pair[0].0.is_empty() && pair[0].0 == pair[1].0;
        let steps = ranked.windows(2).filter(|pair| !is_tie(pair)).count();
        let mut margins = amounts(step, &call.arguments, steps)?.into_iter();
        ranked.windows(2).try_for_each(|pair| {
            let (kind, amounts) = if is_tie(pair) {
                (tie, vec![0.0])
            } else {
                (step, margins.next().unwrap_or_default())
            };
            self.state_one(kind, &[&pair[0].1, &pair[1].1], &amounts, call.within)
        })
    }

    /// What each element of an argument stands for, with its label.
    fn operands<'a>(
        &self,
        name: &str,
        quantity: Quantity,
        call: &Call<'a>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<(&'a str, Operand)>> {
        let (scores, arguments) = (self.scores(), &call.arguments);
        if !arguments.has(name) {
            return Err(refusal(name, "missing", "given for this kind of statement"));
        }
        let (elements, mut operands) = (arguments.all(name), Vec::new());
        match quantity {
            Quantity::Integral(_) => {
                for element in elements {
                    let subjects = scores.subjects(element, arguments, warnings)?;
                    let label = if subjects.len() == 1 { element.label } else { "" };
                    subjects.into_iter().try_for_each(|one| {
                        memory::push(&mut operands, (label, Operand::Alternative(one)))
                    })?;
                }
            }
            Quantity::Shapley(_) | Quantity::Interaction(..) => {
                operands = memory::gather(
                    elements
                        .map(|one| Ok((one.label, Operand::Node(scores.node(arguments, one)?)))),
                )?;
            }
            Quantity::Value => {
                let member = |one: &Argument<'_>| {
                    scores.node(arguments, &Argument { name: "a member of subset", ..*one })
                };
                let mask = elements.into_iter().try_fold(0, |mask, one| {
                    Ok::<_, Error>(mask | scores.groups().mask(Some(member(one)?)))
                })?;
                operands.push(("", Operand::Numbers(vec![mask as f64])));
            }
            Quantity::Linear => {
                operands.push(("", Operand::Numbers(self.coefficients(arguments)?)))
            }
        }
        Ok(operands)
    }

    /// One for each value of a row, or some that are labelled with the names of subsets.
    fn coefficients(&self, arguments: &Arguments<'_>) -> Result<Vec<f64>> {
        let (given, length) = (arguments.numbers("coefficients")?, self.row_length());
        if arguments.all("coefficients").all(|one| one.label.is_empty()) {
            let allowed = format!("{length} numbers, or numbers that are named by subsets");
            return if given.len() == length {
                Ok(given)
            } else {
                Err(wrong_length("coefficients", given.len(), &allowed))
            };
        }
        let (names, mut factors) =
            (value_names(self.scores().criteria(), self.form())?, vec![None; length]);
        for (element, factor) in arguments.all("coefficients").zip(given) {
            let place =
                place_of(element.label, names.iter()).filter(|&place| factors[place].is_none());
            let allowed =
                || format!("a subset such as {}, and not repeated", Quoted(&names[length - 1]));
            factors[place.ok_or_else(|| {
                refusal("a name of coefficients", &Quoted(element.label).to_string(), &allowed())
            })?] = Some(factor);
        }
        Ok(factors.into_iter().map(|factor| factor.unwrap_or(0.0)).collect())
    }

    fn state_one(
        &mut self,
        kind: &'static Kind,
        operands: &[&Operand],
        amounts: &[f64],
        within: Option<usize>,
    ) -> Result<()> {
        let (scores, n) = (self.scores().clone(), self.criteria() as usize);
        let (mut numbers, mut nodes, mut alternatives) = (Vec::new(), Vec::new(), Vec::new());
        for operand in operands {
            match operand {
                Operand::Alternative(subject) => {
                    numbers.extend(&subject.scores);
                    alternatives.push(&*subject.name);
                }
                Operand::Node(node) => {
                    numbers.push(*node as f64);
                    nodes.push(*node);
                }
                Operand::Numbers(own) => numbers.extend(own),
            }
        }
        let is_of_siblings =
            !nodes.is_empty() && (within.is_some() || nodes.iter().any(|&node| node >= n));
        let within = if is_of_siblings { self.common_parent(&nodes, within)? } else { within };
        let node_count = if nodes.is_empty() { n } else { scores.groups().node_count() };
        let names: Vec<_> =
            (0..node_count).map(|node| scores.name(node)).chain(alternatives).collect();
        let place = within
            .map(|group| format!("within {}, ", printable(scores.name(group))))
            .unwrap_or_default();
        let shape = self.shape();
        let text = |amounts: &[f64]| {
            Ok::<_, Error>(
                place.clone() + &wording::text(kind, shape, &[&numbers, amounts].concat(), &names)?,
            )
        };
        if is_of_siblings {
            return self.state_of_siblings(kind, &nodes, amounts, within, text);
        }
        let mut all = [&numbers, amounts].concat();
        if let Some(group) = within {
            restrict(
                "an alternative",
                &mut all[..numbers.len()],
                scores.criteria(),
                scores.groups().mask(Some(group)),
            )?;
        }
        // The arguments are checked before they are put in words.
        kind.meaning(shape, &all)?;
        self.push(Content::Bound(kind, all), Some(text(amounts)?))
    }

    fn common_parent(&self, nodes: &[usize], within: Option<usize>) -> Result<Option<usize>> {
        let (scores, groups) = (self.scores(), self.scores().groups());
        let parent = within.or(groups.parent(nodes[0]));
        let Some(&stray) = nodes.iter().find(|&&node| groups.parent(node) != parent) else {
            return Ok(parent);
        };
        let siblings = groups.members(parent).into_iter().map(|node| scores.name(node));
        let whole =
            parent.map_or("the top of the hierarchy".into(), |group| printable(scores.name(group)));
        let allowed =
            among(&format!("a member of {whole}, since only siblings can be compared"), siblings);
        Err(refusal(
            "a subject of the statement",
            &Quoted(scores.name(stray)).to_string(),
            &allowed,
        ))
    }

    /// Writes the indices of the game among siblings out, as a coefficient for each value of a row.
    fn state_of_siblings(
        &mut self,
        kind: &'static Kind,
        nodes: &[usize],
        amounts: &[f64],
        parent: Option<usize>,
        text: impl Fn(&[f64]) -> Result<String>,
    ) -> Result<()> {
        let (n, form, groups) = (self.criteria(), self.form(), self.scores().groups().clone());
        let siblings = groups.members(parent);
        let players: Vec<_> = siblings.iter().map(|&node| groups.mask(Some(node))).collect();
        let places: Vec<_> =
            nodes.iter().map(|node| siblings.partition_point(|other| other < node)).collect();
        // The same statement on so many criteria has the same faults.
        let numbers: Vec<_> =
            places.iter().map(|&place| place as f64).chain(amounts.iter().copied()).collect();
        Self::new(players.len() as u32, form)?.add(kind.name, &numbers)?;

        let mut sum = memory::filled(self.row_length(), 0.0)?;
        for (&(sign, _), coalition) in
            kind.sum.iter().zip(places.chunks(places.len() / kind.sum.len()))
        {
            let index = player_coefficients(n, form, &players, coalition)?;
            sum.iter_mut().zip(index).for_each(|(sum, factor)| *sum += sign * factor);
        }
        let (Bound::Between, Some(_), &[lower, upper]) = (kind.bound, parent, amounts) else {
            return self
                .push(Content::WrittenOut(kind, [&sum, amounts].concat()), Some(text(amounts)?));
        };
        // An index is divided by the value of the parent, so each of its bounds is a statement.
        let weight = value_coefficients(n, form, groups.mask(parent))?;
        let (least, most) = (f64::NEG_INFINITY, f64::INFINITY);
        let sides = if lower == upper {
            vec![(lower, [lower; 2], [0.0; 2])]
        } else {
            vec![(lower, [lower, most], [0.0, most]), (upper, [least, upper], [least, 0.0])]
        };
        sides.into_iter().filter(|side| side.0.is_finite()).try_for_each(
            |(bound, said, interval)| {
                let excess = sum
                    .iter()
                    .zip(&weight)
                    .map(|(index, weight)| index - bound.clamp(-4.0, 4.0) * weight);
                self.push(
                    Content::WrittenOut(kind, excess.chain(interval).collect()),
                    Some(text(&said)?),
                )
            },
        )
    }
}

/// The numbers of the bound for each of `count` statements.
fn amounts(kind: &Kind, arguments: &Arguments<'_>, count: usize) -> Result<Vec<Vec<f64>>> {
    let column = |&(name, default): &(&str, f64)| {
        if let Some(odd) = arguments.all(name).find(|one| !matches!(one.value, Value::Number(_))) {
            return Err(odd.refusal("a number"));
        }
        let given = if arguments.has(name) { arguments.numbers(name)? } else { vec![default] };
        check_length(name, given.len(), count).map(|()| given)
    };
    let columns = memory::gather(kind.bound.amounts().iter().map(column))?;
    memory::collect(
        (0..count)
            .map(|at| columns.iter().map(|column| column[at.min(column.len() - 1)]).collect()),
    )
}

fn check_length(name: &str, length: usize, count: usize) -> Result<()> {
    if length == 1 || length == count {
        return Ok(());
    }
    Err(wrong_length(name, length, &format!("one, or one for each of the {count} statements")))
}
