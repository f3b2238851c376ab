# Will the algae in a shallow lake grow? A textbook problem with two correlated inputs.
# The model is a straight line and the inputs are normal, so MFOSM and AFOSM are both exact.
#
#   freeboard run examples/worked-problems/phytoplankton.yaml

title: Growth of phytoplankton in a shallow lake

variables:
  temperature: {distribution: normal, mean: 16, sd: 8, unit: °C}
  radiation:   {distribution: normal, mean: 150, sd: 45, unit: W/m²}
  nutrients:   {distribution: normal, mean: 100, sd: 70, unit: mg/m³}

# Warm days are sunny days.
correlations:
  - {between: [temperature, radiation], pearson: 0.8}

outputs:
  growth:
    formula: -1.5 + 0.08*temperature + 0.01*radiation + 0.05*nutrients
    unit: mg/m³

# Growth is the unwanted event. It is more likely than not, so the reliability index is negative.
failures:
  algae_grow: growth > 0

methods: [mfosm, afosm]
