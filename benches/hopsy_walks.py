"""hopsy beside the compatible sampler. Run by `make bench-peers`."""

import time
from typing import Any

# This comes first, since it keeps NumPy to one thread.
from rankings import CASES, Array, Ranking, print_heading, print_row, worst_time

import hopsy
import numpy as np

SECONDS_PER_WALK = 5.0
DRAWS = 1_000


def their_sample(problem: Any, proposal: Any, step: float) -> tuple[Array, float]:
    """DRAWS points and their seconds. Spacing them further than needed would waste hopsy's time."""
    chain = hopsy.MarkovChain(problem, proposal, starting_point=np.zeros(problem.A.shape[1]))
    if step:
        chain.proposal.stepsize = step
    rng, thinning = hopsy.RandomNumberGenerator(1), 1
    while True:
        start = time.process_time()
        points = hopsy.sample(chain, rng, n_samples=DRAWS, thinning=thinning)[1][0]
        seconds = time.process_time() - start
        if seconds > SECONDS_PER_WALK / 2 or worst_time(points) < 8:
            return points, seconds
        thinning *= 3


print_heading(["hopsy's coordinate walk", "its billiard walk"])
for case in CASES:
    ranking = Ranking(case)
    polytope = hopsy.Problem(ranking.normals, ranking.bounds)
    walks = [(hopsy.UniformCoordinateHitAndRunProposal, 0.0),
             (hopsy.BilliardWalkProposal, 3 * ranking.normals.shape[1] ** 0.5)]
    print_row(case, ranking, [ranking.judge(*their_sample(polytope, *walk)) for walk in walks])
