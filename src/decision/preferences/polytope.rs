//! The capacities that satisfy some statements, as linear equalities and inequalities.
//!
//! The first variables are the values of a row. A 2-additive capacity is monotone when
//! m_i ≥ Σ_j max(0, −m_ij), which is n 2ⁿ⁻¹ linear inequalities. One more variable for each pair,
//! its *loss* q_ij ≥ max(0, −m_ij), brings that down to n².

use super::Constraints;
use super::statement::Statement;
use crate::decision::Form;
use crate::lattice::members;
use crate::sample::two_additive::{pair_index, pairs};
use crate::{Result, memory};

/// The nonzero entries of a vector, with their indices.
pub(super) type Terms = Vec<(usize, f64)>;

pub(super) fn nonzero_terms(values: impl Iterator<Item = f64>) -> Result<Terms> {
    gather(values.enumerate().filter(|&(_, value)| value != 0.0).map(Ok))
}

pub(super) fn dot(terms: &[(usize, f64)], point: &[f64]) -> f64 {
    terms.iter().fold(0.0, |sum, &(index, factor)| sum + factor * point[index])
}

/// `items.collect()`, where an item or the allocation may fail.
pub(super) fn gather<T>(mut items: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut gathered = Vec::new();
    items.try_for_each(|item| memory::push(&mut gathered, item?))?;
    Ok(gathered)
}

/// Σ factor · point\[index\] against a bound: equal to it, or at least as large.
pub(super) struct Linear {
    pub(super) terms: Terms,
    pub(super) bound: f64,
}

impl Linear {
    fn new(terms: impl IntoIterator<Item = (usize, f64)>, bound: f64) -> Result<Self> {
        Ok(Self { terms: gather(terms.into_iter().map(Ok))?, bound })
    }

    pub(super) fn slack(&self, point: &[f64]) -> f64 {
        dot(&self.terms, point) - self.bound
    }
}

/// The loss of a pair of criteria, and where it enters a polytope.
pub(super) struct Loss {
    /// The variable q_ij.
    pub(super) variable: usize,
    /// The variable m_ij.
    pub(super) pair: usize,
    /// The inequalities q_ij ≥ 0 and q_ij ≥ −m_ij.
    pub(super) floors: [usize; 2],
    /// The inequalities of monotonicity in i and in j.
    pub(super) gains: [usize; 2],
}

pub(super) struct Polytope {
    pub(super) variables: usize,
    pub(super) equalities: Vec<Linear>,
    /// Those of monotonicity come first.
    pub(super) inequalities: Vec<Linear>,
    pub(super) losses: Vec<Loss>,
}

impl Polytope {
    /// The capacities of the kind that `constraints` is about which satisfy `statements`.
    pub(super) fn new<'a>(
        constraints: &Constraints,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) -> Result<Self> {
        let mut polytope = Self {
            variables: constraints.row_length(),
            equalities: Vec::new(),
            inequalities: Vec::new(),
            losses: Vec::new(),
        };
        match constraints.form() {
            Form::General => polytope.add_general_axioms()?,
            Form::TwoAdditive => {
                polytope.add_two_additive_axioms(constraints.criteria() as usize)?
            }
        }
        for Statement { terms, lower, upper } in statements {
            if lower == upper {
                polytope.equal(terms.iter().copied(), *lower)?;
                continue;
            }
            for (sign, bound) in [(1.0, lower), (-1.0, upper)] {
                if bound.is_finite() {
                    let terms = terms.iter().map(|&(index, factor)| (index, sign * factor));
                    polytope.at_least(terms, sign * bound)?;
                }
            }
        }
        Ok(polytope)
    }

    fn add_general_axioms(&mut self) -> Result<()> {
        self.equal([(0, 1.0)], 0.0)?;
        self.equal([(self.variables - 1, 1.0)], 1.0)?;
        for subset in 1..self.variables {
            for criterion in members(subset as u64) {
                self.at_least([(subset ^ 1 << criterion, -1.0), (subset, 1.0)], 0.0)?;
            }
        }
        Ok(())
    }

    fn add_two_additive_axioms(&mut self, n: usize) -> Result<()> {
        self.equal((0..self.variables).map(|index| (index, 1.0)), 1.0)?;
        let pair_count = self.variables - n;
        self.variables += pair_count;
        for i in 0..n {
            let losses = (0..n).filter(|&j| j != i).map(|j| pair_index(n, i, j) + pair_count);
            self.at_least([(i, 1.0)].into_iter().chain(losses.map(|loss| (loss, -1.0))), 0.0)?;
        }
        for (pair, (i, j)) in (n..).zip(pairs(n)) {
            let (variable, next) = (pair + pair_count, self.inequalities.len());
            let loss = Loss { variable, pair, floors: [next, next + 1], gains: [i, j] };
            memory::push(&mut self.losses, loss)?;
            self.at_least([(variable, 1.0)], 0.0)?;
            self.at_least([(pair, 1.0), (variable, 1.0)], 0.0)?;
        }
        Ok(())
    }

    fn equal(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, to: f64) -> Result<()> {
        memory::push(&mut self.equalities, Linear::new(terms, to)?)
    }

    fn at_least(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, to: f64) -> Result<()> {
        memory::push(&mut self.inequalities, Linear::new(terms, to)?)
    }
}
