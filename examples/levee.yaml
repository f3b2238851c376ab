# Will a levee be overtopped in its 50 years? The river, its record and the levee are invented.
# The year's flood is drawn anew each year. The channel and the crest are uncertain too, but stay as they are.
# The record fixes the floods only roughly, so the answers lead with the risk that allows for that.
title: Overtopping of a levee
variables:
  Q:     {fit: gauges/mill-weir.csv, distribution: gev, estimator: pwm}
  n:     {distribution: lognormal, mean: 0.035, cv: 15%}               # Manning's roughness
  width: {distribution: normal, mean: 80, sd: 4, unit: m}
  slope: {distribution: lognormal, mean: 0.0008, cv: 10%}
  crest: {distribution: normal, mean: 6.0, sd: 0.15, unit: m}          # above the bed, after settlement
outputs:
  depth: {formula: (n * Q / (width * sqrt(slope)))^0.6, unit: m}       # a wide channel
  freeboard: {formula: crest - depth, unit: m}
failures:
  overtopping: {when: freeboard < 0, design_life: 50}
  one_year: freeboard < 0
methods: [afosm, sorm, auto]

# How high must the crest be for a risk of 10 % in the levee's life?
allowable:
  - {vary: crest, between: [4, 12], failure: overtopping, probability: 10%, assurance: 90%}
