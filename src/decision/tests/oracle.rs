//! The same programs for another solver, from the definitions, and always on all 2^n values.

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

use crate::decision::Family;

/// A linear function, by its factor at each subset.
pub(super) type Function = Vec<f64>;

pub(super) fn sum(parts: &[(f64, &Function)]) -> Function {
    (0..parts[0].1.len()).map(|at| parts.iter().map(|(times, one)| times * one[at]).sum()).collect()
}

pub(super) fn value(n: usize, subset: usize) -> Function {
    (0..1 << n).map(|at| f64::from(at == subset)).collect()
}

/// Of scores that are small whole numbers: the sum of the values of their level sets.
pub(super) fn integral(scores: &[f64], group: usize) -> Function {
    let mut function = vec![0.0; 1 << scores.len()];
    for level in 1..10 {
        let reached = (0..scores.len()).filter(|&i| scores[i] >= f64::from(level));
        function[reached.map(|i| 1 << i).sum::<usize>() & group] += 1.0;
    }
    function
}

/// The Shapley value of a criterion, or the interaction of two, in the game on `group`.
pub(super) fn index(n: usize, coalition: usize, group: usize) -> Function {
    let factorial = |k: u32| (1..=k).map(f64::from).product::<f64>();
    let others = (group & !coalition).count_ones();
    let factor = |subset: usize| {
        let (size, missing) =
            ((subset & !coalition).count_ones(), (coalition & !subset).count_ones());
        (-1.0_f64).powi(missing as i32) * factorial(size) * factorial(others - size)
            / factorial(others + 1)
    };
    (0..1 << n).map(|subset| if subset & !group == 0 { factor(subset) } else { 0.0 }).collect()
}

/// The derivative of a capacity at `base`, in the criteria of `coalition`.
fn derivative(n: usize, base: usize, coalition: usize) -> Function {
    let sign = |subset: usize| (-1.0_f64).powi((coalition & !subset).count_ones() as i32);
    (0..1 << n).map(|at| if at & !coalition == base { sign(at) } else { 0.0 }).collect()
}

/// `lower` ≤ `function` ≤ `upper`.
#[derive(Clone)]
pub(super) struct Bounded {
    pub(super) function: Function,
    pub(super) lower: f64,
    pub(super) upper: f64,
    pub(super) has_margin: bool,
}

#[derive(Clone)]
pub(super) struct Oracle {
    n: usize,
    axioms: Vec<(Function, ComparisonOp, f64)>,
    pub(super) statements: Vec<Bounded>,
}

/// A program on a multiple of a capacity, which gives one subset the value 1 (Charnes and Cooper).
struct Scaled {
    problem: Problem,
    values: Vec<Variable>,
}

impl Scaled {
    fn add(
        &mut self,
        function: &Function,
        more: &[(Variable, f64)],
        how: ComparisonOp,
        bound: f64,
    ) {
        let mut function = function.clone();
        *function.last_mut().unwrap() -= bound;
        let terms = self.values.iter().copied().zip(function).filter(|term| term.1 != 0.0);
        // The value of the empty set is 0, and keeps the sum from being empty.
        let terms = terms.filter(|term| term.0 != self.values[0]).chain([(self.values[0], 1.0)]);
        self.problem.add_constraint(terms.chain(more.iter().copied()), how, 0.0);
    }

    fn state(&mut self, statement: &Bounded, ease: Option<(Variable, f64)>) {
        let sides = [(1.0, statement.lower), (-1.0, statement.upper)];
        for (sign, bound) in sides.into_iter().filter(|side| side.1.is_finite()) {
            let function = sum(&[(sign, &statement.function)]);
            self.add(&function, ease.as_slice(), ComparisonOp::Ge, sign * bound);
        }
    }

    /// +∞ if there is no solution.
    fn minimum(&self) -> f64 {
        match self.problem.solve_with(SolveOptions::default()) {
            Ok(outcome) => outcome.solution().unwrap().objective(),
            Err(microlp::Error::Infeasible) => f64::INFINITY,
            Err(error) => panic!("{error}"),
        }
    }
}

impl Oracle {
    pub(super) fn new(n: usize) -> Self {
        let mut oracle = Self { n, axioms: Vec::new(), statements: Vec::new() };
        oracle.add_derivatives(|_, order| order == 1, ComparisonOp::Ge);
        oracle
    }

    fn add_derivatives(&mut self, is_wanted: impl Fn(usize, u32) -> bool, how: ComparisonOp) {
        for (base, coalition) in (0..1 << (2 * self.n)).map(|at| (at >> self.n, at % (1 << self.n)))
        {
            if base & coalition == 0 && is_wanted(base, usize::count_ones(coalition)) {
                self.axioms.push((derivative(self.n, base, coalition), how, 0.0));
            }
        }
    }

    pub(super) fn add_family(&mut self, family: Family) {
        use ComparisonOp::{Eq, Ge, Le};
        match family {
            Family::KAdditive(k) => self.add_derivatives(|base, order| base == 0 && order > k, Eq),
            Family::Supermodular => self.add_derivatives(|_, order| order == 2, Ge),
            Family::Submodular => self.add_derivatives(|_, order| order == 2, Le),
            Family::Belief => self.add_derivatives(|base, _| base == 0, Ge),
            Family::KTolerant(k) => {
                let large = (0..1_usize << self.n).filter(|subset| subset.count_ones() >= k);
                self.axioms.extend(large.map(|subset| (value(self.n, subset), Eq, 1.0)));
            }
            _ => unimplemented!("{family}"),
        }
    }

    fn scaled(&self, objective: &Function, group: usize) -> Scaled {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let range = |at| if at == 0 { (0.0, 0.0) } else { (0.0, f64::INFINITY) };
        let values: Vec<_> =
            (0..1 << self.n).map(|at| problem.add_var(objective[at], range(at))).collect();
        problem.add_constraint([(values[group], 1.0)], ComparisonOp::Eq, 1.0);
        let mut scaled = Scaled { problem, values };
        self.axioms
            .iter()
            .for_each(|(function, how, bound)| scaled.add(function, &[], *how, *bound));
        scaled
    }

    fn unscaled(&self) -> Scaled {
        self.scaled(&vec![0.0; 1 << self.n], (1 << self.n) - 1)
    }

    /// The least value of the greatest of `functions`, over that of `group`.
    pub(super) fn least(&self, functions: &[Function], group: usize) -> f64 {
        let mut scaled = self.scaled(&vec![0.0; 1 << self.n], group);
        self.statements.iter().for_each(|statement| scaled.state(statement, None));
        let greatest = scaled.problem.add_var(1.0, (-100.0, 100.0));
        functions
            .iter()
            .for_each(|one| scaled.add(one, &[(greatest, -1.0)], ComparisonOp::Le, 0.0));
        scaled.minimum()
    }

    pub(super) fn greatest_margin(&self) -> f64 {
        let mut scaled = self.unscaled();
        let margin = scaled.problem.add_var(-1.0, (-100.0, 100.0));
        for statement in &self.statements {
            scaled.state(statement, statement.has_margin.then_some((margin, -1.0)));
        }
        Some(-scaled.minimum()).filter(|&margin| margin < 99.0).unwrap_or(f64::INFINITY)
    }

    pub(super) fn least_shortfall(&self) -> f64 {
        let mut scaled = self.unscaled();
        for statement in &self.statements {
            let shortfall = scaled.problem.add_var(1.0, (0.0, f64::INFINITY));
            scaled.state(statement, Some((shortfall, 1.0)));
        }
        scaled.minimum()
    }
}
