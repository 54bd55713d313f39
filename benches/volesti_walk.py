"""volesti beside the compatible sampler. Run by `make bench-peers`.

The second argument is the program made from volesti.cpp. It gets the best of five flight lengths.
"""

import subprocess
import sys

# This comes first, since it keeps NumPy to one thread.
from rankings import CASES, Array, Ranking, print_heading, print_row

import numpy as np

# In roots of the dimension, which is about the radius of the rounded polytope.
FLIGHT_LENGTHS = [0.7, 1.2, 2.0, 3.0, 5.0]
DRAWS = 2_000


def their_sample(ranking: Ranking, flight_length: float) -> tuple[Array, float]:
    """DRAWS points and their seconds."""
    facets, dimension = ranking.normals.shape
    lengths = np.linalg.norm(ranking.normals, axis=1)
    polytope = np.append((ranking.normals / lengths[:, None]).T, ranking.bounds / lengths)
    command = [sys.argv[2], *map(str, [facets, dimension, DRAWS, flight_length * dimension**0.5])]
    output = subprocess.run(command, input=polytope.tobytes(), stdout=subprocess.PIPE, check=True).stdout
    numbers = np.frombuffer(output)
    return numbers[:-1].reshape(DRAWS, dimension), float(numbers[-1])


print_heading(["volesti's accelerated billiard walk"])
for case in CASES:
    said = Ranking(case)
    print_row(case, said, [min(said.judge(*their_sample(said, length)) for length in FLIGHT_LENGTHS)])
