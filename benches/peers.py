"""pyfmtools beside capgen: the time of each generator, and its bias by capgen's metrics.

Run by `make bench-peers`, with the path of the library as its argument.
"""

import ctypes
import sys
import time
from ctypes import byref, c_double, c_size_t, c_uint64, c_void_p
from typing import Callable, NamedTuple

from _pyfmtools import ffi, lib

capgen = ctypes.CDLL(sys.argv[1])
capgen.capgen_last_error.restype = ctypes.c_char_p

TWO_LAYER, EXACT = 0, 1
MEASURE_P_VALUE = 16
MOST_ROWS = 10_000
SECONDS_PER_RUN = 3.0

# Fills the buffer at an address with a number of capacities.
Draw = Callable[[int, int], None]


class Generator(NamedTuple):
    name: str
    draw: Draw
    in_cardinality_order: bool = False


def check(status: int) -> None:
    if status != 0:
        raise RuntimeError(capgen.capgen_last_error().decode())


def ours(n: int, method: int) -> Draw:
    sampler = c_void_p()
    check(capgen.capgen_sampler_new(n, method, c_uint64(1), byref(sampler)))
    check(capgen.capgen_sampler_set_threads(sampler, 1))
    return lambda at, count: check(
        capgen.capgen_sampler_fill(sampler, c_uint64(0), c_size_t(count), c_void_p(at))
    )


def generators(n: int) -> list[Generator]:
    """The C layer of pyfmtools is called, since its Python layer allocates too little for tsort."""
    env = ffi.new("struct fm_env *")
    lib.py_fm_init(n, env)

    def minimals(at: int, count: int) -> None:
        lib.py_generate_fm_minimals(count, n, 100, 0.5, ffi.NULL, ffi.cast("double *", at), env)

    def tsort(at: int, count: int) -> None:
        lib.py_generate_fm_tsort(count, n, n, 1000, 0, 1.0, ffi.cast("double *", at), env)

    def minplus(at: int, count: int) -> None:
        lib.py_generate_fm_minplus(count, n, n, 1000, 0, 1.0, ffi.cast("double *", at), env)

    return [
        Generator("capgen exact", ours(n, EXACT)),
        Generator("capgen 2-layer", ours(n, TWO_LAYER)),
        Generator("minimals, 100 steps", minimals),
        Generator("tsort, 1,000 steps", tsort, True),
        Generator("minplus, 1,000 steps", minplus, True),
    ]


def seconds_per_row(draw: Draw, at: int, count: int) -> float:
    start = time.perf_counter()
    draw(at, count)
    return (time.perf_counter() - start) / count


def bias(n: int, count: int, rows: c_void_p) -> tuple[float, float]:
    """The mean of a singleton, and the p-value of the conditional test."""
    centroid, assessment, p_value = (c_double * (1 << n))(), c_void_p(), c_double()
    check(capgen.capgen_centroid(n, c_size_t(count), rows, centroid))
    check(capgen.capgen_assess(n, c_size_t(count), rows, c_size_t(20), byref(assessment)))
    check(capgen.capgen_assessment_measure(assessment, MEASURE_P_VALUE, c_size_t(1), byref(p_value)))
    capgen.capgen_assessment_free(assessment)
    return sum(centroid[1 << i] for i in range(n)) / n, p_value.value


def main() -> None:
    print("| n | generator | µs a capacity | × exact | × 2-layer | capacities | singleton mean | p |")
    print("|---|---|---|---|---|---|---|---|")
    for n in (4, 5, 6, 8, 10):
        buffer = (c_double * (MOST_ROWS << n))()
        at = ctypes.addressof(buffer)
        ctypes.memset(at, 0, ctypes.sizeof(buffer))
        results = []
        for name, draw, in_cardinality_order in generators(n):
            count = max(4, min(MOST_ROWS, int(SECONDS_PER_RUN / seconds_per_row(draw, at, 4))))
            each = min(seconds_per_row(draw, at, count) for _ in range(3))
            if in_cardinality_order:
                check(capgen.capgen_from_cardinality_order(n, c_size_t(count), c_void_p(at)))
            results.append((name, each, count, *bias(n, count, c_void_p(at))))
        exact, two_layer = results[0][1], results[1][1]
        for name, each, count, mean, p_value in results:
            print(
                f"| {n} | {name} | {each * 1e6:,.2f} | {each / exact:,.2f} | {each / two_layer:,.1f}"
                f" | {count:,} | {mean:.4f} | {p_value:.2g} |",
                flush=True,
            )


main()
