"""Prints reference.txt for DistributionContractTest, from textbook densities and mpmath at 60 digits."""

from mpmath import betainc, beta, exp, findroot, gamma, gammainc, inf, log, loggamma, mp, mpf, ncdf, npdf, pi, quad, sqrt, euler

mp.dps = 60


def normal(m, s):
    return lambda x: ncdf((x - m) / s), lambda x: npdf((x - m) / s) / s, -inf, inf, m, s


def pearson(location, scale, shape):
    location, scale, shape = mpf(location), mpf(scale), mpf(shape)
    unit = lambda y: exp((shape - 1) * log(y) - y - loggamma(shape))
    if shape < 1e4:
        lower = lambda y: gammainc(shape, 0, y, regularized=True)
    else:
        lower = lambda y: quad(unit, [shape - 30 * sqrt(shape), min(y, shape), y], method="gauss-legendre")
    cdf = lambda x: lower((x - location) / scale) if scale > 0 else 1 - lower((x - location) / scale)
    ends = (location, inf) if scale > 0 else (-inf, location)
    return cdf, lambda x: unit((x - location) / scale) / abs(scale), *ends, location + shape * scale, sqrt(shape) * abs(scale)


def skewed(m, s, g):
    g = mpf(g)
    return pearson(m - 2 * s / g, s * g / 2, 4 / g**2)


def exponentiated(d, moment):
    return lambda x: d[0](log(x)), lambda x: d[1](log(x)) / x, exp(d[2]), exp(d[3]), moment(1), sqrt(moment(2) - moment(1) ** 2)


def lognormal(m, s):
    return exponentiated(normal(m, s), lambda r: exp(r * m + (r * s) ** 2 / mpf(2)))


def log_pearson(m, s, g):
    b = mpf(s) * g / 2
    return exponentiated(skewed(m, s, g), lambda r: exp(r * (m - 2 * mpf(s) / g)) * (1 - r * b) ** (-4 / mpf(g) ** 2))


def gev(a, b, k):
    k = mpf(k)
    t = lambda x: exp(-(x - a) / b) if k == 0 else (1 + k * (x - a) / b) ** (-1 / k)
    mean = a + b * (euler if k == 0 else (gamma(1 - k) - 1) / k)
    sd = inf if k >= 0.5 else b * (pi / sqrt(6) if k == 0 else sqrt(gamma(1 - 2 * k) - gamma(1 - k) ** 2) / abs(k))
    ends = (a - b / k if k > 0 else -inf, a - b / k if k < 0 else inf)
    return lambda x: exp(-t(x)), lambda x: t(x) ** (k + 1) * exp(-t(x)) / b, *ends, mean, sd


def weibull(k, s):
    k = mpf(k)
    pdf = lambda x: k / s * (x / s) ** (k - 1) * exp(-((x / s) ** k))
    return lambda x: 1 - exp(-((x / s) ** k)), pdf, 0, inf, s * gamma(1 + 1 / k), s * sqrt(gamma(1 + 2 / k) - gamma(1 + 1 / k) ** 2)


def by_quadrature(cdf, pdf, points):
    mean = quad(lambda x: x * pdf(x), points)
    return cdf, pdf, points[0], points[-1], mean, sqrt(quad(lambda x: (x - mean) ** 2 * pdf(x), points))


def beta_between(a, b, low, high):
    y = lambda x: (x - low) / (high - low)
    pdf = lambda x: y(x) ** (a - 1) * (1 - y(x)) ** (b - 1) / beta(a, b) / (high - low)
    return by_quadrature(lambda x: betainc(a, b, 0, y(x), regularized=True), pdf, [low, high])


def triangular(a, c, b):
    cdf = lambda x: (x - a) ** 2 / ((b - a) * (c - a)) if x < c else 1 - (b - x) ** 2 / ((b - a) * (b - c))
    pdf = lambda x: 2 * (x - a) / ((b - a) * (c - a)) if x < c else 2 * (b - x) / ((b - a) * (b - c))
    return by_quadrature(cdf, pdf, [a, c, b])


def truncated(d, *points):
    low, high = (0 if points[0] == d[2] else d[0](mpf(points[0]))), (1 if points[-1] == d[3] else d[0](mpf(points[-1])))
    return by_quadrature(lambda x: (d[0](x) - low) / (high - low), lambda x: d[1](x) / (high - low), points)


CASES = {
    "normal mean=3 sd=2": normal(3, 2),
    "lognormal mean=10 cv=0.5": lognormal(log(10) - log(1.25) / 2, sqrt(log(1.25))),
    "lognormal log_mean=-1 log_sd=2": lognormal(-1, 2),
    "lognormal log10_mean=3 log10_sd=0.25": lognormal(3 * log(10), log(10) / 4),
    "gamma mean=6 sd=3": pearson(0, 1.5, 4),
    "gamma shape=0.25 scale=2": pearson(0, 2, 0.25),
    "gamma shape=400 scale=0.5 location=-7": pearson(-7, 0.5, 400),
    "gumbel location=5 scale=2": gev(5, 2, 0),
    "gumbel mean=1500 sd=350": gev(1500 - euler * 350 * sqrt(6) / pi, 350 * sqrt(6) / pi, 0),
    "gev location=5 scale=2 shape=0.25": gev(5, 2, 0.25),
    "gev location=5 scale=2 shape=0.75": gev(5, 2, 0.75),
    "gev location=5 scale=2 shape=-0.25": gev(5, 2, -0.25),
    "gev location=5 scale=2 shape=1e-7": gev(5, 2, 1e-7),
    "weibull shape=0.5 scale=3": weibull(0.5, 3),
    "weibull mean=1 sd=0.2": (lambda k: weibull(k, 1 / gamma(1 + 1 / k)))(findroot(lambda k: weibull(k, 1)[5] / weibull(k, 1)[4] - 0.2, 5)),
    "exponential mean=4": weibull(1, 4),
    "uniform min=0 max=8": by_quadrature(lambda x: x / 8, lambda x: mpf(1) / 8, [0, 8]),
    "triangular min=-4 mode=-1 max=0": triangular(-4, -1, 0),
    "beta alpha=2 beta=5": beta_between(2, 5, 0, 1),
    "beta alpha=0.5 beta=3 min=0 max=4": beta_between(0.5, 3, 0, 4),
    "beta mean=15 sd=1 min=10 max=20": beta_between(12, 12, 10, 20),
    "pearson3 mean=10 sd=2 skew=0.5": skewed(10, 2, 0.5),
    "pearson3 mean=10 sd=2 skew=-1": skewed(10, 2, -1),
    "pearson3 mean=10 sd=2 skew=0.003": skewed(10, 2, 0.003),
    "pearson3 mean=10 sd=2 skew=-0.0019": skewed(10, 2, -0.0019),
    "pearson3 mean=10 sd=2 skew=0": normal(10, 2),
    "log-pearson3 log_mean=8 log_sd=0.5 log_skew=0.25": log_pearson(8, 0.5, 0.25),
    "log-pearson3 log10_mean=4 log10_sd=0.25 skew=-0.5": log_pearson(4 * log(10), log(10) / 4, -0.5),
    "normal mean=18 sd=10 min=0": truncated(normal(18, 10), 0, 18, 60, inf),
    "normal mean=0 sd=1 min=9 max=10": truncated(normal(0, 1), 9, 10),
    "normal mean=30 sd=1 max=0": truncated(normal(30, 1), -inf, -3, -1, 0),
    "normal mean=5 sd=1 min=0 max=1e-9": truncated(normal(5, 1), 0, mpf(1e-9)),
    "gamma mean=6 sd=3 max=5": truncated(pearson(0, 1.5, 4), 0, 5),
    "gev location=5 scale=2 shape=0.75 min=4 max=100": truncated(gev(5, 2, 0.75), 4, 10, 100),
}


def quantile(d, p):
    """Returns a double near the quantile, by bisection."""
    low = high = float(d[4])
    while low > d[2] and d[0](mpf(low)) > p:
        low = float(max(d[2], low - min(d[5], 1e3) - (d[4] - low) / 4))
    while high < d[3] and d[0](mpf(high)) < p:
        high = float(min(d[3], high + min(d[5], 1e3) + (high - d[4]) / 4))
    while high - low > 1e-3 * min(d[5], abs(low - d[2]), abs(d[3] - high)) and low < (low + high) / 2 < high:
        middle = (low + high) / 2
        low, high = (middle, high) if d[0](mpf(middle)) < p else (low, middle)
    return high if high < float(d[3]) else low


print("# Made by src/test/python/distribution_reference.py with mpmath.")
print("# definition | mean sd | x P(X<=x) P(X>x) density | ...")
for name, d in CASES.items():
    cells = [name, " ".join(repr(float(v)).replace("inf", "Infinity") for v in d[4:])]
    for p in (mpf(10) ** -20, mpf(10) ** -6, mpf("0.3"), 1 - mpf(10) ** -6, 1 - mpf(10) ** -20):
        x = mpf(quantile(d, p))
        cells.append(" ".join(repr(float(v)) for v in (x, d[0](x), 1 - d[0](x), d[1](x))))
    print(" | ".join(cells), flush=True)
