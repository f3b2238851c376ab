# A study to start from. Its figures are invented: put your own in their place.
#
#   freeboard check FILE   finds mistakes without computing
#   freeboard run FILE     finds the risk; add --out DIR for a report with figures
#
# Anything after a # is a comment. Indent with spaces, and write numbers with a decimal point.

format: 1
title: Can the channel carry the storm flow?

# What is uncertain. Give a mean with an sd, or with a cv (the sd as a share of the mean).
# Distributions: normal, lognormal, gamma, gumbel, weibull, uniform, triangular, beta,
# exponential, gev, pearson3, log-pearson3. Add min or max to cut one off.
variables:
  flow:      {distribution: gumbel, mean: 40, sd: 12, unit: m3/s}
  roughness: {distribution: lognormal, mean: 0.030, cv: 15%}
  depth:     {distribution: triangular, min: 2.2, mode: 2.5, max: 2.7, unit: m}

# Variables are independent unless they are listed here.
# correlations:
#   - {between: [roughness, depth], pearson: -0.3}

# What is known.
constants:
  width: 18     # m
  slope: 0.001

# What follows from them. An output may use those above it.
outputs:
  area: width * depth
  radius: area / (width + 2*depth)
  capacity:
    formula: area * radius^(2/3) * sqrt(slope) / roughness
    unit: m3/s

# What counts as failure: one formula, > or <, and another.
failures:
  overflow: flow > capacity
  # small: {output: capacity, below: [50, 60, 70]}   # one risk for each threshold

# With no methods listed, Freeboard chooses them and checks one against another.
# methods:
#   - afosm
#   - monte-carlo: {samples: 100_000}
