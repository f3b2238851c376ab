#!/usr/bin/env python3
"""Prints the true risks of our own benchmark problems, by closed forms and SciPy's quadrature."""
import numpy as np
from scipy import integrate, stats

tail, density = stats.norm.sf, stats.norm.pdf


def mean_over_normal(function):
    return integrate.quad(lambda x: density(x) * function(x), -10, 10, epsabs=0, epsrel=1e-9, limit=500)[0]


def lognormal(mean, sd):
    sigma = np.sqrt(np.log1p((sd / mean) ** 2))
    return np.log(mean) - sigma**2 / 2, sigma


def oxygen_sag(threshold):
    """The deficit is linear in L0, which is integrated exactly; the other four by Gauss-Hermite."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(40)
    weights /= weights.sum()
    grid = np.meshgrid(*[nodes] * 4, indexing='ij', sparse=True)
    moments = [(0.35, 0.1), (0.7, 0.2), (10, 3), (1, 0.3)]
    kd, ka, u, d0 = (np.exp(lognormal(*m)[0] + lognormal(*m)[1] * z) for m, z in zip(moments, grid))
    per_load = kd / (ka - kd) * (np.exp(-kd * 10 / u) - np.exp(-ka * 10 / u))
    load = np.maximum(threshold - d0 * np.exp(-ka * 10 / u), 1e-300) / per_load
    mu, sigma = lognormal(18, 5)
    return np.einsum('ijkl,i,j,k,l', tail((np.log(load) - mu) / sigma), *[weights] * 4)


RISKS = {
    'outside-a-sphere': stats.chi2.sf(30, 5),
    'inside-a-sphere': stats.chi2.cdf(9, 30),
    'any-of-10': 1 - (1 - tail(4.2)) ** 10,
    'any-of-50': 1 - (1 - tail(4.5)) ** 50,
    'any-of-50-years': mean_over_normal(lambda c: -np.expm1(50 * np.log1p(-tail((8 + 0.5 * c) / np.sqrt(2))))),
    'all-of-4': tail(1.8) ** 4,
    'two-sums-of-30': 1 - (1 - tail(4)) * (1 - tail(4.1)),
    'yes-or-no': tail(5.5 / np.sqrt(2)),
    'island': stats.ncx2.cdf(0.25, 2, 13),
    'band': tail(5.8 / np.sqrt(3)) - tail(6.2 / np.sqrt(3)),
    'far-tail': stats.gamma.sf(55, 8),
    'heavy-tail': mean_over_normal(lambda z: stats.genextreme.sf(200 / np.exp(0.5 * z), -0.3)),
    'ripple': mean_over_normal(lambda x: tail(3.6 + 0.5 * np.sin(6 * x))),
    'saddle': mean_over_normal(lambda x: mean_over_normal(lambda y: tail(4 + 0.15 * (x * x - y * y)))),
    'cliff': 1 - (1 - tail(4)) * (1 - tail(3.9)),
    'partly-undefined': tail(4),
    'oxygen-sag-16': oxygen_sag(16),
}

for name, risk in RISKS.items():
    print(f'{name:20}{risk:.7e}')
