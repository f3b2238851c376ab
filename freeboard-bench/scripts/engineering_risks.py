#!/usr/bin/env python3
"""Checks the true risks in EngineeringCases by importance sampling with NumPy, and prints each with its standard error."""
import numpy as np
from scipy import special, stats

random = np.random.default_rng(1)


def normal(mean, sd):
    return lambda u: mean + sd * u


def lognormal(mean, sd):
    sigma = np.sqrt(np.log1p((sd / mean) ** 2))
    return lambda u: mean * np.exp(sigma * u - sigma**2 / 2)


def gumbel(location, scale):
    return lambda u: location - scale * np.log(-special.log_ndtr(u))


def between(distribution, low=-np.inf, high=np.inf):
    return lambda u: distribution.ppf(np.interp(special.ndtr(u), [0, 1], distribution.cdf([low, high])))


def triangular(low, high):
    return between(stats.triang(0.5, low, high - low))


def oscillator(m, c1, c2, r, force, t):
    return 3 * r - abs(2 * force / (c1 + c2) * np.sin(np.sqrt((c1 + c2) / m) * t / 2))


def damped(mp, ms, kp, ks, zp, zs, s0, fs):
    p, s, z = np.sqrt(kp / mp), np.sqrt(ks / ms), (zp + zs) / 2
    a = (p + s) / 2
    coupling = z * zs / (zp * zs * (4 * z**2 + ((p - s) / a) ** 2) + ms / mp * z**2)
    return fs - 3 * ks * np.sqrt(np.pi * s0 / (4 * zs * s**3) * coupling * (zp * p**3 + zs * s**3) * p / (4 * z * a**4))


def truss(e1, e2, a1, a2, *loads):
    return 0.14 - np.dot([36, 100, 140, 140, 100, 36], loads) / (e1 * a1) - 2**0.5 * np.dot([2, 6, 10, 10, 6, 2], loads) / (e2 * a2)


def piping(h, polder, length, depth, k, d70, cover, factor):
    shape = 0.91 * (depth / length) ** (0.28 / ((depth / length) ** 2.8 - 1) + 0.04)
    scale = 2.08e-4 / np.cbrt(1.33e-6 / 9.81 * k * length) * (d70 / 2.08e-4) ** 0.4
    return factor * length * 0.25 * 1.65 * 0.7536 * scale * shape - (h - polder - 0.3 * cover)


def dike(length):
    return [gumbel(3, 0.3), normal(0.5, 0.1), lognormal(length, length / 10), lognormal(20, 2), lognormal(3e-4, 1.5e-4),
            lognormal(2.8e-4, 4e-5), lognormal(3, 0.5), lognormal(1, 0.12)]


def risk(margin, variables, rows=400_000):
    """Draws unit normals about failures that a widened sample met, or along the diagonal if there are many variables."""
    size = len(variables)
    fails = lambda u: margin(*[variable(column) for variable, column in zip(variables, u.T)]) < 0
    centres = np.full((1, size), 3.5 / np.sqrt(size))
    if size < 20:
        wide = 1.8 * random.standard_normal((rows, size))
        wide = wide[fails(wide)]
        odds = special.softmax(-(wide**2).sum(1) * (1 - 1.8**-2) / 2)
        centres = wide[random.choice(len(wide), 100, p=odds)] * (1 if size < 5 else 0.75)
    u = centres[random.integers(len(centres), size=rows)] + random.standard_normal((rows, size))
    weights = 1 / np.exp(u[fails(u)] @ centres.T - (centres**2).sum(1) / 2).mean(1)
    return weights.sum() / rows, np.sqrt((weights**2).sum() / weights.sum() ** 2 - 1 / rows)


unit = normal(0, 1)
springs = [normal(1, 0.05), normal(1, 0.1), normal(0.1, 0.01), normal(0.5, 0.05)]
load_scale = 7500 * np.sqrt(6) / np.pi
PROBLEMS = {
    'oscillator': (oscillator, springs + [normal(1, 0.2)] * 2),
    'oscillator-rare': (oscillator, springs + [normal(0.6, 0.1), normal(1, 0.2)]),
    'damped-oscillator': (damped, [lognormal(*pair) for pair in [
        (1.5, 0.15), (0.01, 0.001), (1, 0.2), (0.01, 0.002), (0.05, 0.02), (0.02, 0.01), (100, 10), (15, 1.5)]]),
    'truss': (truss, [lognormal(mean, mean / 10) for mean in (2.1e11, 2.1e11, 2e-3, 1e-3)]
              + [gumbel(5e4 - np.euler_gamma * load_scale, load_scale)] * 6),
    'cantilever': (lambda w, h: 6000 / 325 - 1.5 * 6000**4 / 2.6e10 * w / h**3, [normal(1000, 200), normal(250, 37.5)]),
    'parabola': (lambda a, b: 5 - b - 0.5 * (a - 0.1) ** 2, [unit] * 2),
    'metaball': (lambda a, b: 30 / ((4 * (a + 2) ** 2 / 9 + b**2 / 25) ** 2 + 1)
                 + 20 / (((a - 2.5) ** 2 / 4 + (b - 0.5) ** 2 / 25) ** 2 + 1) - 5, [unit] * 2),
    'river-flood': (lambda q, ks, zv, zm, hd, cb, length, b: hd + cb - zv - (q / (b * ks * np.sqrt((zm - zv) / length))) ** 0.6 - 1.5,
                    [between(stats.gumbel_r(1013, 558), 500, 3000), between(stats.norm(30, 8), 15), triangular(49, 51),
                     triangular(54, 56), between(stats.uniform(2, 2)), triangular(55, 56), triangular(4990, 5010), triangular(295, 305)]),
    'dike-piping': (lambda *x: np.max([piping(*x[:8]), x[8] * x[6] * (x[9] - 10) / 10 - x[10] * (x[0] - x[1]),
                                       x[11] - x[10] * (x[0] - x[1]) / x[6]], axis=0),
                    dike(70) + [lognormal(1, 0.1), normal(18, 0.9), lognormal(0.6, 0.06), lognormal(0.7, 0.1)]),
    'noisy': (lambda *x: np.dot([1, 2, 2, 1, -5, -5], x) + 0.001 * np.sin(100 * np.array(x)).sum(0),
              [lognormal(120, 12)] * 4 + [lognormal(50, 15), lognormal(40, 12)]),
    'sum-of-40': (lambda *x: 40 + 0.6 * np.sqrt(40) - sum(x), [lognormal(1, 0.2)] * 40),
    'quadratic-of-100': (lambda *x: 4 + 1.25 * (x[0] - x[1]) ** 2 - sum(x) / 10, [unit] * 100),
    'dike-three-ways': (lambda *x: np.min([piping(*x[:8]), x[8] - x[0], x[10] * x[9] / (x[11] + 0.5 * x[0]) - 1], axis=0),
                        dike(90) + [normal(7.5, 0.1), lognormal(30, 3), lognormal(1, 0.04), normal(17, 0.6)]),
}

with np.errstate(invalid='ignore'):
    for name, problem in PROBLEMS.items():
        print('{:18} {:.4g} ± {:.1%}'.format(name, *risk(*problem)))
print(f'two-ways-of-4      {1 - special.ndtr(4) * special.ndtr(3.3):.8g}')
print(f'two-ways-of-10     {1 - special.ndtr(3.3) * special.ndtr(3):.8g}')
