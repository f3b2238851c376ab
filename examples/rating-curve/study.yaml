# A rating curve fitted to invented gaugings, and carried above the highest of them to a bridge's soffit.
title: Can the bridge pass 200 m3/s?

variables: # priors: what was known before the gaugings
  a: {distribution: lognormal, percentiles: {5: 3, 95: 100}}
  b: {distribution: normal, mean: 1.67, sd: 0.3} # 5/3 for a wide channel
  h0: {distribution: uniform, min: -0.5, max: 0.6, unit: m} # the stage of no flow
  scatter: {distribution: exponential, mean: 0.08} # of a gauging, as a share of the flow

constants:
  stage: 4.2 # m, at the soffit. For each gauging, the table's column of this name takes its place.
outputs:
  capacity: {formula: a * (stage - h0)^b, unit: m3/s}
failures:
  too_small: capacity < 200

observations:
  - data: gaugings.csv
    observed: flow
    model: a * (stage - h0)^b
    error: {distribution: lognormal, sd: scatter}
