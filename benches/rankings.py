"""What the peers under a ranking share: capgen's time, the polytope, and the cost of their draws.

A peer gets its polytope for free, already rounded by the covariance of capgen's sample, and starts at
that sample's mean. The first argument of the program is the path of the library.
"""

import ctypes
import itertools
import os
import sys
import time
from ctypes import byref, c_double, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

os.environ["CAPGEN_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

Array = Any

capgen = ctypes.CDLL(sys.argv[1])
capgen.capgen_last_error.restype = ctypes.c_char_p

# The larger 2-additive cases would need n 2^(n-1) facets.
CASES = ["two_additive_6_15", "two_additive_10_50", "general_6_20", "general_8_50"]
COUNT = 10_000


def check(status: int) -> None:
    if status != 0:
        raise RuntimeError(capgen.capgen_last_error().decode())


def address(array: Array) -> c_void_p:
    return c_void_p(array.ctypes.data)


def our_sample(scores: Array, is_general: bool, length: int) -> Array:
    said, sampler, rows = c_void_p(), c_void_p(), np.empty((COUNT, length))
    new = capgen.capgen_constraints_new if is_general else capgen.capgen_constraints_new_two_additive
    check(new(scores.shape[1], byref(said)))
    for better, worse in zip(scores, scores[1:]):
        check(capgen.capgen_constraints_add_preference(said, address(better), address(worse), c_double(0)))
    check(capgen.capgen_sampler_new_compatible(said, c_uint64(1), byref(sampler)))
    check(capgen.capgen_sampler_fill(sampler, c_uint64(0), c_size_t(COUNT), address(rows)))
    return rows


def normals(scores: Array, is_general: bool) -> Array:
    """The inequalities normal . row >= 0, written out without capgen."""
    n = scores.shape[1]
    subsets = np.arange(2**n)
    if is_general:
        values, integrals = np.eye(2**n), np.zeros((len(scores), 2**n))
        for integral, own in zip(integrals, scores):
            levels = np.unique(own)
            for level, rise in zip(levels, np.diff(levels, prepend=0)):
                integral[(own >= level) @ 2 ** np.arange(n)] += rise
    else:
        focal = [(i, i) for i in range(n)] + list(itertools.combinations(range(n), 2))
        values = np.array([subsets >> i & subsets >> j & 1 for i, j in focal], dtype=float).T
        integrals = np.array([np.minimum(scores[:, i], scores[:, j]) for i, j in focal]).T
    gains = [values[s | 1 << i] - values[s] for s in subsets for i in range(n) if not s >> i & 1]
    return np.vstack([gains, -np.diff(integrals, axis=0)])


def worst_time(rows: Array) -> float:
    """The longest autocorrelation time of a column, by Geyer's initial monotone sequence."""
    centred = rows[:, rows.std(axis=0) > 1e-12]
    centred = centred - centred.mean(axis=0)
    sums = np.fft.irfft(abs(np.fft.rfft(centred, 2 * len(rows), axis=0)) ** 2, axis=0)[: len(rows)]
    pairs = np.minimum.accumulate((sums[0::2] + sums[1::2]) / sums[0], axis=0)
    return float((2 * np.maximum(pairs, 0).sum(axis=0) - 1).max())


class Ranking:
    """The compatible capacities are mean + rounding @ x, where normals @ x <= bounds."""

    def __init__(self, name: str) -> None:
        scores = np.loadtxt(Path(__file__).parent / "data" / "rankings" / f"{name}.csv", delimiter=",")
        is_general = name.startswith("general")
        inequalities = normals(scores, is_general)
        start = time.process_time()
        rows = our_sample(scores, is_general, inequalities.shape[1])
        self.our_seconds = (time.process_time() - start) * worst_time(rows)
        self.mean, self.spread = rows.mean(axis=0), rows.std(axis=0)
        variances, axes = np.linalg.eigh(np.cov(rows.T))
        self.rounding = axes[:, variances > 1e-14] * np.sqrt(variances[variances > 1e-14])
        self.normals, self.bounds = -inequalities @ self.rounding, inequalities @ self.mean

    def judge(self, points: Array, seconds: float) -> tuple[float, float, float]:
        """The seconds for COUNT effective samples, the effective size of the points, and the gap."""
        theirs = self.mean + points @ self.rounding.T
        size = len(points) / worst_time(theirs)
        errors = self.spread * np.sqrt(1 / size + 1 / COUNT)
        gaps = abs(theirs.mean(axis=0) - self.mean)[errors > 1e-12] / errors[errors > 1e-12]
        return seconds * COUNT / size, size, float(gaps.max())


def print_heading(walks: list[str]) -> None:
    print("\nCPU seconds for 10,000 effective samples. Those of a peer are scaled up from a run of the given")
    print("effective size. The gap is the largest between its means and ours, in standard errors.\n")
    print("| ranking | capgen |" + "".join(f" {walk} | size | gap |" for walk in walks))
    print("|---|---|" + "---|---|---|" * len(walks))


def print_row(name: str, ranking: Ranking, figures: list[tuple[float, float, float]]) -> None:
    cells = "".join(f" {seconds:.1f} | {size:.0f} | {gap:.1f} |" for seconds, size, gap in figures)
    print(f"| {name} | {ranking.our_seconds:.2f} |{cells}", flush=True)
