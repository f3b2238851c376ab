variables:
  Q:
    fit: peaks.csv
    estimator: ema
    threshold: [{from: 1900, to: 1949, low: 2000}]
    regional_skew: 0.1
    regional_skew_mse: 0.2
    skew: weighted
    skew_weighting: inv
failures:
  lifetime: {when: Q > 800, design_life: 50}
