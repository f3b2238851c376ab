# Is the levee high enough? The river, its record, the rating and the levee are invented.
# Run it with: freeboard run levee.yaml --out report
title: The levee at Milltown

variables:
  Q: {fit: peaks.rdb, distribution: log-pearson3, regional_skew: -0.1, regional_skew_mse: 0.12, label: the year's peak flow}
  rating_error: {distribution: normal, mean: 0, sd: 0.6, unit: ft}

tables:
  rating: {data: rating.csv, x: flow, y: stage, unit: ft, outside: extend}

constants:
  crest: {value: 22, unit: ft}

outputs:
  stage: {formula: rating(Q) + rating_error, unit: ft}

failures:
  overtopped: stage > crest
  in_30_years: {when: stage > crest, design_life: 30}

methods:
  - auto: {precision: 5%}

allowable:
  - {vary: crest, between: [18, 32], failure: overtopped, probability: 1%, assurance: 90%}
