variables:
  k: {distribution: lognormal, mean: 1, sd: 0.5}
  load: {distribution: lognormal, mean: 10, sd: 2, lasting: false}
constants: {f: 1}
outputs: {y: f * k * load}
observations:
  - {model: y, value: 16, error: {distribution: lognormal, sd: 0.1}, set: {f: 2}, role: fit}
