# Will a small power station on a barrage meet the local demand? A textbook problem in which
# both sides of the failure are uncertain.
#
#   freeboard run examples/worked-problems/hydropower.yaml

title: Hydropower against an uncertain demand

# A cv is the sd as a share of the mean.
variables:
  discharge: {distribution: normal, mean: 22, cv: 20%, unit: m³/s}
  head:      {distribution: normal, mean: 5.2, cv: 15%, unit: m}
  demand:    {distribution: normal, mean: 600, cv: 10%, unit: kW}

outputs:
  power: {formula: 7.5 * discharge * head, unit: kW}

failures:
  shortfall: power < demand

# The product of two variables bends the limit state, so AFOSM's risk is a little low.
# SORM corrects it for the bend, and Monte Carlo checks both.
methods:
  - afosm
  - sorm
  - monte-carlo: {samples: 400_000}
