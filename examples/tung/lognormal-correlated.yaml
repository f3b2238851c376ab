# Tung (1990), Table 3(b): the oxygen deficit ten miles below an outfall, with lognormal inputs
# that are independent but for reaeration and velocity. docs/validation.md sets the paper's values beside ours.
#
#   freeboard run examples/tung/lognormal-correlated.yaml

title: Tung's oxygen deficit, correlated lognormal inputs

variables:
  Kd: {distribution: lognormal, mean: 0.35, sd: 0.10, unit: 1/day}    # rate at which the waste decays
  Ka: {distribution: lognormal, mean: 0.70, sd: 0.20, unit: 1/day}    # rate of reaeration
  U:  {distribution: lognormal, mean: 10, sd: 3, unit: miles/day}     # velocity
  L0: {distribution: lognormal, mean: 18, sd: 5, unit: mg/L}          # BOD just below the outfall
  D0: {distribution: lognormal, mean: 1, sd: 0.3, unit: mg/L}         # deficit just below the outfall

correlations:
  - {between: [Ka, U], pearson: 0.8}

constants:
  x: 10  # miles below the outfall

outputs:
  deficit:  # the Streeter-Phelps equation
    formula: Kd*L0/(Ka - Kd) * (exp(-Kd*x/U) - exp(-Ka*x/U)) + D0*exp(-Ka*x/U)
    unit: mg/L

failures:
  curve: {output: deficit, above: [2, 3, 4, 5]}  # one risk for each standard

methods:
  - mfosm: {output_distribution: lognormal}  # takes the deficit to be lognormal
  - afosm
  - monte-carlo: {samples: 200_000}
