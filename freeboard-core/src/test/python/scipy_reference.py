"""Prints scipy-reference.txt for DistributionContractTest."""

from scipy import stats

CASES = {
    "pert min=2 mode=3 max=7": stats.beta(1.8, 4.2, loc=2, scale=5),
    "pert min=0 mode=0 max=4": stats.beta(1, 5, scale=4),
    "log-uniform min=1e-6 max=1e-3": stats.loguniform(1e-6, 1e-3),
    "log-uniform min=2 max=3": stats.loguniform(2, 3),
    "generalized-pareto location=2 scale=0.3 shape=0.1": stats.genpareto(0.1, 2, 0.3),
    "generalized-pareto location=0 scale=2 shape=0": stats.genpareto(0, 0, 2),
    "generalized-pareto location=0 scale=2 shape=-0.25": stats.genpareto(-0.25, 0, 2),
    "generalized-pareto mean=3 sd=2 shape=0.25": stats.genpareto(0.25, 3 - 2**0.5, 1.5 / 2**0.5),
}

print("# Made by src/test/python/scipy_reference.py with SciPy, in the form of reference.txt.")
for name, d in CASES.items():
    # SciPy takes the log-uniform's upper tail as 1 less the lower, so that one is not followed as far.
    far = 1e-4 if name.startswith("log-uniform") else 1e-12
    rows = [(d.mean(), d.std())] + [(x, d.cdf(x), d.sf(x), d.pdf(x)) for x in (d.ppf(1e-4), d.ppf(0.3), d.isf(0.01), d.isf(far))]
    print(" | ".join([name] + [" ".join(repr(float(v)) for v in row) for row in rows]))
