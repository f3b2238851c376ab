# Tung's (1990) oxygen deficit with five lognormal inputs, for scripts/compare.py.
variables:
  Kd: {distribution: lognormal, mean: 0.35, sd: 0.10}
  Ka: {distribution: lognormal, mean: 0.70, sd: 0.20}
  U:  {distribution: lognormal, mean: 10, sd: 3}
  L0: {distribution: lognormal, mean: 18, sd: 5}
  D0: {distribution: lognormal, mean: 1, sd: 0.3}
constants: {x: 10}
outputs:
  deficit: Kd*L0/(Ka - Kd) * (exp(-Kd*x/U) - exp(-Ka*x/U)) + D0*exp(-Ka*x/U)
failures:
  violation: deficit > 5
methods: [monte-carlo]
