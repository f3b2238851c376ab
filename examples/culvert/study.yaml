# Another program as the model. The culvert and its figures are invented.
#   ./freeboard run examples/culvert/study.yaml --allow-program
title: Headwater at a road culvert
variables:
  Q:  {distribution: gumbel, mean: 5.0, sd: 1.2, unit: m3/s}       # the year's peak flow
  n:  {distribution: lognormal, mean: 0.016, cv: 0.15}             # Manning's n of the barrel
  Ke: {distribution: triangular, min: 0.3, mode: 0.5, max: 0.8}    # entrance loss
  TW: {distribution: normal, mean: 1.9, sd: 0.12, unit: m}         # tailwater above the outlet's invert
constants: {diameter: 1.6, length: 30, road: 3.4}
program:
  command: [awk, -f, culvert.awk, culvert.dat]
  files: [culvert.awk]
  templates: {culvert.dat: culvert.tpl}
  outputs:
    headwater: {file: culvert.out, pattern: 'HEADWATER =\s*(\S+)', unit: m}
    velocity: {file: culvert.csv, column: velocity, row: last, unit: m/s}
  timeout: 10
outputs:
  freeboard: {formula: road - headwater, unit: m}
failures:
  overtopping: headwater > road
methods:
  - mfosm
  - afosm
  - importance-sampling: {samples: 200}
