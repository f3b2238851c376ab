# Will a levee be overtopped in its 50 years? The river, its record and the levee are invented.
# The year's flood is drawn anew each year. The channel and the crest are uncertain too, but stay as they are.
title: Overtopping of a levee
variables:
  Q:     {fit: gauges/mill-weir.csv, distribution: gev, estimator: pwm}
  n:     {distribution: lognormal, mean: 0.035, cv: 15%}               # Manning's roughness
  width: {distribution: normal, mean: 80, sd: 4, unit: m}
  slope: {distribution: lognormal, mean: 0.0008, cv: 10%}
  crest: {distribution: normal, mean: 6.0, sd: 0.15, unit: m}          # above the bed, after settlement
constants:
  flood_factor: 1
outputs:
  depth: {formula: (n * flood_factor * Q / (width * sqrt(slope)))^0.6, unit: m}    # a wide channel
  freeboard: {formula: crest - depth, unit: m}
failures:
  overtopping: {when: freeboard < 0, design_life: 50}
  one_year: freeboard < 0
methods: [afosm, sorm, auto]

# The record fixes the floods only roughly. These factors are the ends of the 100-year flood's 95 % interval.
scenarios:
  smaller-floods: {set: {flood_factor: 0.8}}
  larger-floods: {set: {flood_factor: 2.1}}
