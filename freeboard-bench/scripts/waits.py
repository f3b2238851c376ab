#!/usr/bin/env python3
"""Prints the CPU time of the work that users wait for, in seconds and in NumPy samples, as a Markdown table.

A NumPy sample is the time that compare.py's NumPy takes for one sample of the oxygen sag. It is measured in turns with
Freeboard, so the figures carry over between machines. Times are for whole processes, and the best of the turns.
It needs only NumPy, and takes under two minutes on an idle machine.
"""
import argparse
import contextlib
import io
import time
from pathlib import Path

import compare

EXAMPLES = compare.ROOT / 'examples' / 'passaic-scale'
NUMPY_SAMPLES = 20_000_000
FORMULA_SAMPLES = 200_000_000
RIVER_RUNS = 50_000
MOST_TURNS = 3
MOST_SECONDS = 100


def numpy_rate():
    """Returns NumPy's samples a CPU-second, without Python's start-up."""
    import numpy  # noqa: F401
    compare.SAMPLES = NUMPY_SAMPLES
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        compare.numpy_monte_carlo()
    return NUMPY_SAMPLES / (time.process_time() - start)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument('launcher', nargs='?', type=Path, default=compare.ROOT / 'freeboard', help='a freeboard command')
    parser.add_argument('--river-study', type=Path, default=compare.STUDIES / 'river.yaml', help='the study to sample')
    parser.add_argument('--examples', type=Path, default=EXAMPLES, help="another release's folder of those studies")
    arguments = parser.parse_args()
    launcher = arguments.launcher.absolute()
    studies = {
        'afosm': [arguments.examples / 'study.yaml', '--method', 'afosm'],
        'river': [arguments.river_study, '--method', 'monte-carlo', '--samples', RIVER_RUNS],
        'twice': [arguments.river_study, '--method', 'monte-carlo', '--samples', 2 * RIVER_RUNS],
        'permit': [arguments.examples / 'permit.yaml'],
        'formula': [compare.STUDIES / 'oxygen-sag.yaml', '--samples', FORMULA_SAMPLES, '--threads', 1]}
    compare.measure([launcher, '--version'], 1)

    start, rates, seconds = time.monotonic(), [], {name: [] for name in studies}
    for turn in range(1, MOST_TURNS + 1):
        rates.append(numpy_rate())
        for name, flags in studies.items():
            seconds[name].append(compare.measure([launcher, 'run', '--json', *map(str, flags)], 1)[1])
        rates.append(numpy_rate())
        if (time.monotonic() - start) / turn * (turn + 1) > MOST_SECONDS:
            break

    rate = max(rates)
    afosm, river, twice, permit, formula = (min(times) for times in seconds.values())
    run, further = river / RIVER_RUNS, (twice - river) / RIVER_RUNS
    rows = [
        ('AFOSM on `examples/passaic-scale/study.yaml`', f'{afosm:.1f} s', f'{afosm * rate / 1e6:.0f} million'),
        (f'One of {RIVER_RUNS:,} Monte Carlo runs of a river', f'{run * 1e3:.3f} ms', f'{run * rate:,.0f}'),
        ('Each further run, once Java has started and compiled', f'{further * 1e3:.3f} ms', f'{further * rate:,.0f}'),
        ('The limit in `examples/passaic-scale/permit.yaml`', f'{permit:.1f} s', f'{permit * rate / 1e6:.0f} million'),
        ('One Monte Carlo sample of the oxygen sag', f'{formula / FORMULA_SAMPLES * 1e9:.0f} ns',
         f'{formula * rate / FORMULA_SAMPLES:.2f} ({FORMULA_SAMPLES / formula / rate:.1f} times as fast)')]
    print('| Work | CPU | NumPy samples |\n|---|--:|--:|')
    for row in rows:
        print('|', ' | '.join(row), '|')
    print(f'\nNumPy made {rate / 1e6:.1f} million samples a CPU-second. Turns: {turn}.')


if __name__ == '__main__':
    main()
