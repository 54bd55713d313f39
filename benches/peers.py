"""pyfmtools beside capgen: the time of each generator, and its bias by capgen's metrics.

Run by `make bench-peers`, with the path of the library as its argument.
"""

import ctypes
import sys
import time
from ctypes import byref, c_double, c_size_t, c_uint64, c_void_p
from typing import Any, Callable, NamedTuple, Optional

import numpy
from _pyfmtools import ffi, lib

capgen = ctypes.CDLL(sys.argv[1])
capgen.capgen_last_error.restype = ctypes.c_char_p

TWO_LAYER, EXACT, MINIMALS, MINIMALS_PLUS = 0, 1, 4, 5
MEASURE_P_VALUE, MEASURE_INCONCLUSIVE = 16, 21
MOST_ROWS = 10_000
SECONDS_PER_RUN = 2.0

# A matrix of numpy, with one capacity a row.
Rows = Any
# Fills a matrix with capacities.
Draw = Callable[[Rows], None]


class Generator(NamedTuple):
    name: str
    draw: Draw
    in_cardinality_order: bool = False


def check(status: int) -> None:
    if status != 0:
        raise RuntimeError(capgen.capgen_last_error().decode())


def as_buffer(rows: Rows) -> tuple[c_size_t, c_void_p]:
    return c_size_t(len(rows)), c_void_p(rows.ctypes.data)


def ours(n: int, method: int, steps: Optional[int] = None) -> Draw:
    sampler, seed = c_void_p(), c_uint64(1)
    if steps is None:
        check(capgen.capgen_sampler_new(n, method, seed, byref(sampler)))
    else:
        check(capgen.capgen_sampler_new_with_steps(n, method, c_uint64(steps), seed, byref(sampler)))
    check(capgen.capgen_sampler_set_threads(sampler, 1))
    return lambda rows: check(capgen.capgen_sampler_fill(sampler, c_uint64(0), *as_buffer(rows)))


def generators(n: int) -> list[Generator]:
    """The C layer of pyfmtools is called, since its Python layer allocates too little for tsort."""
    env = ffi.new("struct fm_env *")
    lib.py_fm_init(n, env)

    def theirs(function: Callable[..., int], *settings: object) -> Draw:
        def draw(rows: Rows) -> None:
            function(len(rows), n, *settings, ffi.cast("double *", rows.ctypes.data), env)

        return draw

    minimals, tsort = lib.py_generate_fm_minimals, lib.py_generate_fm_tsort
    return [
        Generator("capgen exact", ours(n, EXACT)),
        Generator("capgen 2-layer", ours(n, TWO_LAYER)),
        Generator("capgen Minimals", ours(n, MINIMALS)),
        Generator("`minimals`, ratio 1", theirs(minimals, 100, 1.0, ffi.NULL)),
        Generator("`minimals`, ratio 0.35", theirs(minimals, 100, 0.35, ffi.NULL)),
        Generator("capgen Minimals Plus", ours(n, MINIMALS_PLUS)),
        Generator("capgen Minimals Plus, 2,000 steps", ours(n, MINIMALS_PLUS, 2000)),
        Generator("`minplus`", theirs(lib.py_generate_fm_minplus, n, 1000, 0, 1.0), True),
        Generator("`tsort`", theirs(tsort, n, 1000, int(n <= 5), 1.0), True),
    ]


def seconds(draw: Draw, rows: Rows) -> float:
    start = time.thread_time()
    draw(rows)
    return time.thread_time() - start


def affordable(draw: Draw, rows: Rows) -> Rows:
    """As many of the rows as can be drawn in good time."""
    return rows[: max(2, int(2 * SECONDS_PER_RUN / seconds(draw, rows[:2])))]


def seconds_per_row(draw: Draw, rows: Rows) -> float:
    """The best of three runs, without the time that a call takes to set up."""
    set_up, whole = (min(seconds(draw, part) for _ in range(3)) for part in (rows[:0], rows))
    return (whole - set_up) / len(rows)


def with_sorted_uniforms(rows: Rows) -> Rows:
    """The same linear extensions, with values of the right law."""
    fresh, inner = rows.copy(), rows[:, 1:-1]
    values = numpy.sort(numpy.random.default_rng(1).random(inner.shape))
    numpy.put_along_axis(fresh[:, 1:-1], numpy.argsort(inner, kind="stable"), values, axis=1)
    return fresh


def bias(n: int, rows: Rows) -> str:
    """The mean of a singleton, and the p-value of the sample."""
    assessment, p_value, inconclusive = c_void_p(), c_double(), c_double()
    check(capgen.capgen_assess(n, *as_buffer(rows), c_size_t(20), byref(assessment)))
    for measure, value in (MEASURE_P_VALUE, p_value), (MEASURE_INCONCLUSIVE, inconclusive):
        check(capgen.capgen_assessment_measure(assessment, measure, c_size_t(1), byref(value)))
    capgen.capgen_assessment_free(assessment)
    verdict = "< 1e-300" if p_value.value < 1e-300 else f"{p_value.value:.2g}"
    mean = rows[:, [1 << i for i in range(n)]].mean()
    return f"{mean:.4f} | {'inconclusive' if inconclusive.value else verdict}"


def main() -> None:
    print("| n | generator | µs a capacity | capacities | singleton mean | p | order alone: mean | p |")
    print("|---|---|---|---|---|---|---|---|")
    times: dict[str, list[float]] = {}
    for n in (4, 5, 6, 8, 10):
        buffer = numpy.ones((MOST_ROWS, 1 << n))
        for name, draw, in_cardinality_order in generators(n):
            is_ours = name.startswith("capgen")
            rows = buffer if is_ours else affordable(draw, buffer)
            each = seconds_per_row(draw, rows)
            if in_cardinality_order:
                check(capgen.capgen_from_cardinality_order(n, *as_buffer(rows)))
            of_order = "|" if is_ours else bias(n, with_sorted_uniforms(rows))
            cells = n, name, f"{each * 1e6:,.2f}", f"{len(rows):,}", bias(n, rows), of_order
            print("|", " | ".join(map(str, cells)), "|", flush=True)
            times.setdefault(name, []).append(each)
    theirs = [each for name, each in times.items() if not name.startswith("capgen")]
    fastest = [min(at_n) for at_n in zip(*theirs)]
    print("\n| µs a capacity | n = 4 | 5 | 6 | 8 | 10 |\n|---|---|---|---|---|---|")
    times["the fastest of pyfmtools"] = fastest
    for name in ("capgen exact", "capgen 2-layer", "the fastest of pyfmtools",
                 "capgen Minimals Plus, 2,000 steps", "`minplus`"):
        rounded = (f"{float(f'{each * 1e6:.2g}'):,g}" for each in times[name])
        print(f"| {name} | {' | '.join(rounded)} |")


main()
