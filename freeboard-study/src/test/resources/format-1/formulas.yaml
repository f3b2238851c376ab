# Files in this folder stand for users' files in format 1. Add more, but never change one. All figures are invented.
format: 1
title: Every section of a study of formulas
variables:
  R: {distribution: normal, mean: 10, sd: 2, unit: kN}
  S: {distribution: normal, mean: 5, cv: 20%, annual: no}
  a: {distribution: lognormal, log_mean: 0, log_sd: 1}
  b: {distribution: gamma, shape: 2, scale: 3, location: 1}
  c: {distribution: gumbel, location: 0, scale: 1}
  d: {distribution: weibull, shape: 1, scale: 4}
  e: {distribution: uniform, min: 1, max: 3}
  f: {distribution: triangular, min: 0, mode: 1, max: 5}
  g: {distribution: beta, alpha: 1, beta: 3}
  h: {distribution: exponential, mean: 1_000}
  i: {distribution: gev, location: 0, scale: 1, shape: 0.25}
  j: {distribution: pearson3, mean: 6, sd: 1, skew: 0.5}
  k: {distribution: log-pearson3, log10_mean: 0, log10_sd: 0.1, log_skew: 0}
  l: {distribution: normal, mean: 0, sd: 1, min: 0}
correlations:
  - {between: [R, S], pearson: 0.25}
  - {between: [a, b], spearman: 0.5}
constants: {half: 0.5, factor: 2*half}
outputs:
  margin: {formula: R - factor*S, unit: kN}
  rest: a + b + c + d + e + f + g + h + i + j + k + l
failures:
  collapse: margin < 0
  reached: {when: S >= 7}
  low: {output: margin, below: [1, 5]}
  high: {output: margin, above: 11}
methods:
  - auto: {precision: 5%}
  - mfosm: {output_distribution: normal, step: 0.05}
  - afosm: {step: 0.05, starts: 1}
  - sorm: {}
  - monte-carlo: {samples: 1e3}
  - latin-hypercube: {samples: 1000}
  - importance-sampling: {samples: 1000}
  - subset: {samples: 1000}
  - integration: {}
seed: 7
sensitivity:
  - normalized: {step: 0.05, outputs: [margin]}
  - variance-share: {step: 0.05}
  - correlation: {samples: 200}
  - partial-correlation: {samples: 200}
  - rank-correlation: {samples: 200}
  - partial-rank-correlation: {samples: 200}
  - regional: {samples: 200, between: [3, 7], outputs: margin}
  - sobol: {samples: 200, by: variable}
scenarios:
  surveyed: {set: {half: 0.6}, uncertainty: {R: 0.5}}
key_sources: {tolerance: {margin: 10%}, share: 0.9, samples: 200, outputs: [margin]}
sampling_plan:
  output: margin
  budget: 10
  measurements:
    test: {variable: R, cost: 4, cv: 5%, together: yes}
allowable:
  - {vary: factor, between: [0, 3], failure: low, threshold: 1, probability: 5%}
