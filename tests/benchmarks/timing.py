"""Timing and reporting, for all parts of the benchmark."""

import os
import time

import numpy as np

# On a busy machine, set this to count processor time and not the time that passes.
BY_PROCESSOR = bool(os.environ.get("ZUGLAUF_BENCHMARK_CPU"))


def now_s():
    if not BY_PROCESSOR:
        return time.perf_counter()
    children = os.times()
    return time.process_time() + children.children_user + children.children_system


def seconds(work, *arguments):
    began_s = now_s()
    work(*arguments)
    return now_s() - began_s


def median_s(work, repeats):
    """After one run that is not counted, which loads the compiled code."""
    work()
    return float(np.median([seconds(work) for _ in range(repeats)]))


def report(what, value, unit, *, most=None, least=None):
    verdict = ""
    if most is not None:
        verdict = f"target at most {most:g}: {'met' if value <= most else 'MISSED'}"
    if least is not None:
        verdict = f"target at least {least:g}: {'met' if value >= least else 'MISSED'}"
    print(f"  {what:<58}{value:>9.2f} {unit:<4}{verdict}".rstrip(), flush=True)
