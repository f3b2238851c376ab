# Tung (1990), Table 2(a): the oxygen deficit ten miles below an outfall, with normal inputs
# that are independent. docs/validation.md sets the paper's values beside ours.
#
#   freeboard run examples/tung/normal-independent.yaml
#
# A normal variable can be negative, which a rate or a velocity cannot. The paper allows it, so this
# file does too, and the rare draws near U = 0 spoil the sampled mean and sd, though not the risks.
# In a study of your own, use a lognormal or add "min: 0".

title: Tung's oxygen deficit, independent normal inputs

variables:
  Kd: {distribution: normal, mean: 0.35, sd: 0.10, unit: 1/day}    # rate at which the waste decays
  Ka: {distribution: normal, mean: 0.70, sd: 0.20, unit: 1/day}    # rate of reaeration
  U:  {distribution: normal, mean: 10, sd: 3, unit: miles/day}     # velocity
  L0: {distribution: normal, mean: 18, sd: 5, unit: mg/L}          # BOD just below the outfall
  D0: {distribution: normal, mean: 1, sd: 0.3, unit: mg/L}         # deficit just below the outfall

constants:
  x: 10  # miles below the outfall

outputs:
  deficit:  # the Streeter-Phelps equation
    formula: Kd*L0/(Ka - Kd) * (exp(-Kd*x/U) - exp(-Ka*x/U)) + D0*exp(-Ka*x/U)
    unit: mg/L

failures:
  curve: {output: deficit, above: [2, 3, 4, 5]}  # one risk for each standard

methods:
  - mfosm                                    # takes the deficit to be normal
  - afosm
  - monte-carlo: {samples: 200_000}
