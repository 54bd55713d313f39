"""HiGHS beside capgen: the necessary preferences among 20 alternatives, under general capacities.

Run by `make bench-peers`, with the path of the library as its argument. HiGHS gets its model for free,
starts each program from the last basis, and is spared the pairs that capgen is spared: those settled by
dominance, by transitivity, or by an earlier optimum. It solves the model on all 2^n values, and again on
only those that the question involves, as capgen does.
"""

import ctypes
import itertools
import os
import sys
import time
from collections.abc import Callable
from typing import Any

os.environ["CAPGEN_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import highspy
import numpy as np

Array = Any

library = ctypes.CDLL(sys.argv[1])
ALTERNATIVES, TIE = 20, 1e-9
DUAL, PRIMAL = 1, 4


def our_signs(ranked: Array, scores: Array) -> Array:
    said, signs = ctypes.c_void_p(), np.empty((len(scores), len(scores)), dtype=np.int8)
    statuses = [library.capgen_constraints_new(scores.shape[1], ctypes.byref(said))]
    for better, worse in zip(ranked, ranked[1:]):
        statuses += [library.capgen_constraints_add_preference(said, better.ctypes, worse.ctypes, ctypes.c_double())]
    statuses += [library.capgen_necessary_preferences(said, ctypes.c_size_t(len(scores)), scores.ctypes, signs.ctypes)]
    library.capgen_constraints_free(said)
    assert not any(statuses), statuses
    return signs


def integrals_of(scores: Array) -> Array:
    """The factor of each subset in the Choquet integral of each alternative."""
    order = np.argsort(-scores, axis=1)
    falls = -np.diff(np.take_along_axis(scores, order, axis=1), append=0)
    factors = np.zeros((len(scores), 2 ** scores.shape[1]))
    np.put_along_axis(factors, np.cumsum(2**order, axis=1), falls, axis=1)
    return factors


def model(subsets: Array, statements: Array, strategy: int) -> Any:
    solver = highspy.Highs()
    for option, value in [("output_flag", False), ("threads", 1), ("simplex_strategy", strategy)]:
        solver.setOptionValue(option, value)
    solver.addVars(len(subsets), 1.0 * (subsets == subsets[-1]), 1.0 * (subsets > 0))
    inside = 1.0 * ((subsets[:, None] & ~subsets == 0) & (subsets[:, None] != subsets))
    for cover in np.argwhere((inside > 0) & (inside @ inside == 0)):
        solver.addRow(0, highspy.kHighsInf, 2, cover, np.array([-1.0, 1.0]))
    for factors in statements[:, subsets]:
        places = np.flatnonzero(factors)
        solver.addRow(0, highspy.kHighsInf, len(places), places, factors[places])
    return solver


def their_signs(solver: Any, integrals: Array, scores: Array) -> Array:
    lower = (scores[:, None] - scores).min(axis=2)
    upper = np.full_like(lower, np.inf)

    def sign(gap: Array) -> Array:
        return 1 * (gap > TIE) - 1 * (gap < -TIE)

    def minimise(objective: Array) -> Array:
        solver.changeColsCost(len(objective), np.arange(len(objective)), objective)
        solver.run()
        values = integrals @ np.array(solver.getSolution().col_value)
        np.minimum(upper, values[:, None] - values, out=upper)
        return values

    order = np.argsort(sum(minimise(way * one) for one in integrals[:4] for way in (1, -1)))
    for place, a in enumerate(order):
        for b in itertools.chain(order[:place][::-1], order[place + 1 :]):
            if sign(lower[a, b]) < sign(upper[a, b]):
                minimise(integrals[a] - integrals[b])
                lower[a, b] = upper[a, b]
                np.maximum(lower, lower[:, a, None] + lower[a, b] + lower[b], out=lower)
    return sign(lower)


def timed(work: Callable[..., Array], *arguments: Any) -> tuple[float, Array]:
    start = time.process_time()
    result = work(*arguments)
    return time.process_time() - start, result


def compare(n: int, answers: int, seed: int) -> None:
    generator = np.random.default_rng(seed)
    scores, asked = (generator.integers(0, 101, (count, n)) / 100 for count in (ALTERNATIVES, answers + 1))
    ranked = asked[np.argsort(-asked**2 @ generator.dirichlet(np.ones(n)))]
    integrals, statements = integrals_of(scores), -np.diff(integrals_of(ranked), axis=0)
    involved = np.union1d(np.flatnonzero(np.vstack([integrals, statements]).any(axis=0)), [0, 2**n - 1])
    ours, signs = timed(our_signs, ranked, scores)
    cells = [ours]
    for subsets, strategy in itertools.product([np.arange(2**n), involved], [DUAL, PRIMAL]):
        seconds, theirs = timed(their_signs, model(subsets, statements, strategy), integrals[:, subsets], scores)
        assert (theirs == signs).all(), "the signs differ"
        cells.append(seconds)
    print(f"| {n} | {answers} | {seed} | {' | '.join(f'{cell:.3f}' for cell in cells)} |", flush=True)


print(f"\nCPU seconds for the necessary preferences among {ALTERNATIVES} alternatives. All give the same signs.\n")
print("| n | answers | table | capgen | HiGHS, dual | primal | on the values involved: dual | primal |")
print("|---|---|---|---|---|---|---|---|")
for case in itertools.product([8, 10], [10, 40], [1, 2]):
    compare(*case)
