#!/usr/bin/env python3
"""Prints the CPU time of the work that users wait for, in seconds and in NumPy samples, as a Markdown table.

A NumPy sample is the time that compare.py's NumPy takes for one sample of the oxygen sag, so the figures carry over
between machines. A shared machine's speed drifts from second to second, so NumPy's best of three is taken before and after
every turn. Times are for whole processes. It needs only NumPy, and takes about a minute a turn.
"""
import argparse
import contextlib
import io
import time
from pathlib import Path
from statistics import median

import compare

EXAMPLES = compare.ROOT / 'examples' / 'passaic-scale'
NUMPY_SAMPLES = 20_000_000
FORMULA_SAMPLES = 200_000_000
FEW_RUNS = 50_000
MANY_RUNS = 150_000


def numpy_rate():
    """Returns NumPy's samples a CPU-second, without Python's start-up."""
    import numpy  # noqa: F401
    compare.SAMPLES = NUMPY_SAMPLES
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        compare.numpy_monte_carlo()
    return NUMPY_SAMPLES / (time.process_time() - start)


def best_numpy_rate():
    return max(numpy_rate() for _ in range(3))


def measure(launcher, studies, turns):
    """Returns each study's CPU seconds and NumPy samples in each turn, and every rate of NumPy."""
    rates, seconds, samples = [best_numpy_rate()], {name: [] for name in studies}, {name: [] for name in studies}
    for _ in range(turns):
        for name, flags in studies.items():
            seconds[name].append(compare.measure([launcher, 'run', '--json', *map(str, flags)], 1)[1])
        rates.append(best_numpy_rate())
        for name in studies:
            samples[name].append(seconds[name][-1] * (rates[-2] + rates[-1]) / 2)
    return seconds, samples, rates


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument('launcher', nargs='?', type=Path, default=compare.ROOT / 'freeboard', help='a freeboard command')
    parser.add_argument('--river-study', type=Path, default=compare.STUDIES / 'river.yaml', help='the study to sample')
    parser.add_argument('--examples', type=Path, default=EXAMPLES, help="another release's folder of those studies")
    parser.add_argument('--turns', type=int, default=5)
    arguments = parser.parse_args()
    launcher = arguments.launcher.absolute()
    studies = {
        'afosm': [arguments.examples / 'study.yaml', '--method', 'afosm'],
        'few': [arguments.river_study, '--method', 'monte-carlo', '--samples', FEW_RUNS],
        'many': [arguments.river_study, '--method', 'monte-carlo', '--samples', MANY_RUNS],
        'permit': [arguments.examples / 'permit.yaml'],
        'formula': [compare.STUDIES / 'oxygen-sag.yaml', '--samples', FORMULA_SAMPLES, '--threads', 1]}
    compare.measure([launcher, '--version'], 1)
    seconds, samples, rates = measure(launcher, studies, arguments.turns)
    for times in (seconds, samples):
        times['further'] = [many - few for few, many in zip(times['few'], times['many'])]

    def row(work, name, count, time_as, samples_as):
        typical, each = median(seconds[name]) / count, [value / count for value in samples[name]]
        print(f'| {work} | {time_as(typical)} | {samples_as(median(each))} | {samples_as(min(each))} to '
              f'{samples_as(max(each))} |')

    whole = (lambda s: f'{s:.1f} s', lambda n: f'{n / 1e6:.0f} million')
    a_run = (lambda s: f'{s * 1e3:.2f} ms', lambda n: f'{round(n, -1):,.0f}')
    print("| Work | CPU | NumPy samples | Over the turns |\n|---|--:|--:|--:|")
    row('AFOSM on `study.yaml`', 'afosm', 1, *whole)
    row(f'One of {FEW_RUNS:,} Monte Carlo runs of a river, with the start', 'few', FEW_RUNS, *a_run)
    row('Each further run', 'further', MANY_RUNS - FEW_RUNS, *a_run)
    row('The limit in `permit.yaml`', 'permit', 1, *whole)
    row('One Monte Carlo sample of the oxygen sag', 'formula', FORMULA_SAMPLES,
        lambda s: f'{s * 1e9:.0f} ns', lambda n: f'{n:.2f}')
    print(f'\nNumPy made {min(rates) / 1e6:.1f} to {max(rates) / 1e6:.1f} million samples a CPU-second, '
          f'with a median of {median(rates) / 1e6:.1f}.')


if __name__ == '__main__':
    main()
