variables:
  Q: {fit: peaks.csv, distribution: gumbel, estimator: mom, column: flow, decimal: point, date_order: day-first, unit: m3/s}
failures:
  one_year: Q > 800
  lifetime: {when: Q > 800, design_life: 50}
methods: [afosm]
