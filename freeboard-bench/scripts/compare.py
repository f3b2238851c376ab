#!/usr/bin/env python3
"""Measures Freeboard beside NumPy and OpenTURNS in one run, and prints a Markdown table.

Needs NumPy, Debian's python3-openturns, and the jars from `mvn -DskipTests package`.
Times are for whole processes, best of three or more, unless a row says otherwise. Run it on an idle machine.
"""
import json
import math
import os
import re
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STUDIES = ROOT / 'freeboard-bench' / 'studies'
MOMENTS = [(0.35, 0.1), (0.7, 0.2), (10, 3), (18, 5), (1, 0.3)]
DEBIAN_PYTHON = '/usr/bin/python3'
SAMPLES = 200_000_000
OPENTURNS_SAMPLES = 20_000_000
RIVER_RUNS = 50_000


def log_moments(mean, sd):
    sigma = math.sqrt(math.log1p((sd / mean) ** 2))
    return math.log(mean) - sigma**2 / 2, sigma


def numpy_monte_carlo():
    """NumPy at its best: its quickest generator, and one block that stays in the cache and is changed in place."""
    import numpy as np
    generator = np.random.Generator(np.random.SFC64(1))
    mu, sigma = np.transpose([log_moments(*m) for m in MOMENTS])[..., np.newaxis]
    block = np.empty((len(MOMENTS), 8192))
    blocks, failed = SAMPLES // block.shape[1], 0
    for _ in range(blocks):
        generator.standard_normal(out=block)
        np.add(np.multiply(block, sigma, out=block), mu, out=block)
        kd, ka, u, l0, d0 = np.exp(block, out=block)
        minus_days = -10 / u
        aerated = np.exp(ka * minus_days)
        failed += np.count_nonzero(kd * l0 / (ka - kd) * (np.exp(kd * minus_days) - aerated) + d0 * aerated > 5)
    print(failed / (blocks * block.shape[1]))


def openturns_event():
    import openturns as ot
    joint = getattr(ot, 'JointDistribution', None) or ot.ComposedDistribution
    inputs = joint([ot.LogNormal(*log_moments(*m)) for m in MOMENTS])
    deficit = ot.SymbolicFunction(['Kd', 'Ka', 'U', 'L0', 'D0'],
                                  ['Kd*L0/(Ka-Kd) * (exp(-Kd*10/U) - exp(-Ka*10/U)) + D0*exp(-Ka*10/U)'])
    return ot, inputs, ot.ThresholdEvent(ot.CompositeRandomVector(deficit, ot.RandomVector(inputs)), ot.Greater(), 5)


def openturns_monte_carlo():
    ot, _, event = openturns_event()
    algorithm = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    algorithm.setBlockSize(10_000)
    algorithm.setMaximumOuterSampling(OPENTURNS_SAMPLES // 10_000)
    algorithm.setMaximumCoefficientOfVariation(0)
    algorithm.run()
    print(algorithm.getResult().getProbabilityEstimate())


def openturns_form():
    """Prints the microseconds a solve of the quickest of its solvers, without start-up."""
    ot, inputs, event = openturns_event()
    times = []
    for solver in (ot.AbdoRackwitz, ot.Cobyla, ot.SQP):
        start = time.process_time()
        for _ in range(200):
            form = ot.FORM(solver(), event, inputs.getMean())
            form.run()
            assert abs(form.getResult().getHasoferReliabilityIndex() - 0.5756) < 1e-3
        times.append((time.process_time() - start) / 200 * 1e6)
    print(min(times))


def measure(command, repeats=3, **environment):
    """Returns the least wall seconds, the least CPU seconds, the most megabytes resident, and the output."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile('w+') as output:
            start = time.perf_counter()
            process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL, env=os.environ | environment)
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                sys.exit(f'{command} failed')
            wall = time.perf_counter() - start
            output.seek(0)
            runs.append((wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read()))
    return min(r[0] for r in runs), min(r[1] for r in runs), max(r[2] for r in runs), runs[0][3]


def freeboard(study, *flags, repeats=3):
    command = [ROOT / 'freeboard', 'run', study, '--json', *map(str, flags)]
    return measure(command, repeats, JAVA_TOOL_OPTIONS='-Xmx128m')


def peer(function):
    python = DEBIAN_PYTHON if 'openturns' in function.__name__ and not find_spec('openturns') else sys.executable
    return measure([python, __file__, function.__name__], 1)


def row(name, value):
    print(f'| {name} | {value} |', flush=True)


def main():
    measure([ROOT / 'freeboard', '--version'], 1)
    print('| Measure | Result |\n|---|---|')
    sag = STUDIES / 'oxygen-sag.yaml'
    # Taking turns keeps a drift in the machine's speed out of the ratios.
    turns = [(freeboard(sag, '--samples', SAMPLES, '--threads', 1, repeats=1),
              freeboard(sag, '--samples', SAMPLES, '--threads', 2, repeats=1),
              peer(numpy_monte_carlo), peer(openturns_monte_carlo)) for _ in range(5)]
    one, two, numpy, openturns = (min(runs) for runs in zip(*turns))
    ours = SAMPLES / one[1] / 1e6
    risks = [json.loads(run[3])['risks'][0]['probability'] for run in (one, two)]
    assert risks[0] == risks[1]
    row('Freeboard, million samples a CPU-second', f'{ours:.1f} (risk {risks[0]:.4f})')
    for name, (_, cpu, _, risk), samples in (('NumPy', numpy, SAMPLES), ('OpenTURNS', openturns, OPENTURNS_SAMPLES)):
        theirs = samples / cpu / 1e6
        row(f'{name}, the same', f'{theirs:.1f} (risk {float(risk):.4f}); Freeboard is {ours / theirs:.1f} times as fast')
    row('Two threads against one', f'{two[0]:.2f} s against {one[0]:.2f} s: {one[0] / two[0]:.2f} times as fast')
    long = [freeboard(sag, '--samples', 5 * SAMPLES, '--threads', threads, repeats=2)[0] for threads in (1, 2)]
    row('The same with a billion samples', f'{long[1]:.1f} s against {long[0]:.1f} s: {long[0] / long[1]:.2f} times as fast')
    tenth = freeboard(sag, '--samples', SAMPLES // 10, '--threads', 1)
    row('Memory resident at 20 and 200 million samples', f'{tenth[2]:.0f} and {one[2]:.0f} MB')

    jmh = measure(['java', '-jar', ROOT / 'freeboard-bench/target/benchmarks.jar', 'methods.AfosmBenchmark'], 1)[3]
    solve = float(re.findall(r'avgt\s+\d+\s+([\d.]+)', jmh)[-1])
    theirs = float(peer(openturns_form)[3])
    row('One AFOSM solve, warm', f"{solve:.0f} µs against OpenTURNS's {theirs:.0f} µs: {theirs / solve:.0f} times as fast")

    wall, cpu, _, _ = freeboard(STUDIES / 'river.yaml', '--samples', RIVER_RUNS)
    row('50,000 runs of the 257-element river, 161 variables', f'{wall:.1f} s; {cpu / RIVER_RUNS * 1e3:.3f} ms of CPU a run')
    row('A ten-point AFOSM curve on that river', f"{freeboard(STUDIES / 'river.yaml', '--method', 'afosm')[0]:.1f} s")
    row('`examples/oxygen-sag.yaml` from the launcher', f"{freeboard(ROOT / 'examples/oxygen-sag.yaml', repeats=10)[0]:.2f} s (best of ten)")


if __name__ == '__main__':
    {f.__name__: f for f in (numpy_monte_carlo, openturns_monte_carlo, openturns_form, main)}[(sys.argv + ['main'])[1]]()
