# Will waste from an outfall take too much oxygen from the river ten miles downstream?
# The figures are those of Tung (1990), Table 1.
#
#   freeboard run examples/oxygen-sag.yaml
#
# Anything after a # is a comment. docs/study-files.md describes every key.

title: Oxygen deficit ten miles below an outfall

# What is uncertain. The mean and sd are those of the quantity itself, not of its logarithm.
variables:
  Kd: {distribution: lognormal, mean: 0.35, sd: 0.10, unit: 1/day}  # rate at which the waste decays
  Ka: {distribution: lognormal, mean: 0.70, sd: 0.20, unit: 1/day}  # rate of reaeration
  U:  {distribution: lognormal, mean: 10, sd: 3, unit: miles/day}   # velocity
  L0: {distribution: lognormal, mean: 18, sd: 5, unit: mg/L}        # BOD just below the outfall
  D0: {distribution: lognormal, mean: 1, sd: 0.3, unit: mg/L}       # deficit just below the outfall

# Faster water takes up oxygen faster. Pairs that are not listed are independent.
correlations:
  - {between: [Ka, U], pearson: 0.8}

# What is known.
constants:
  x: 10  # miles below the outfall

# The model: the Streeter-Phelps equation, which is built in. examples/tung/ types it out.
outputs:
  deficit:
    formula: sag_deficit(Kd, Ka, L0, D0, x, U)
    unit: mg/L

# What counts as failure.
failures:
  violation: deficit > 5                            # the standard
  curve: {output: deficit, above: [2, 3, 4, 5, 6]}  # the risk for other standards

# Three methods side by side. Leave this section out and Freeboard chooses for you.
methods:
  - mfosm                            # a straight line through the means: quick, and rough in the tails
  - afosm                            # a straight line through the most likely way to fail
  - monte-carlo: {samples: 200_000}  # random trials: no such approximation, but many model runs
