# Invented values.
variables:
  Q: {distribution: gumbel, median: 400, percentiles: {99: 900}}
  gate: {distribution: discrete, values: [0, 1], probabilities: [0.99, 1%]}
  wave: {distribution: empirical, data: rating.csv, column: stage, decimal: point}
tables:
  stage: {data: rating.csv, x: flow, y: stage, decimal: point, outside: extend}
constants:
  crest: {value: 6, unit: m}
failures:
  over: {when: stage(Q) + gate + wave/10 > crest, label: Levee overtopped}
