# How likely is the oxygen to break its standard before dawn? The brook, the standard and the uncertainties are invented.
# Run it with: freeboard run risk.yaml --out report
title: The daily minimum of oxygen in Stony Brook
river: brook.q2k

variables:
  reaeration: {parameter: reaeration, distribution: lognormal, cv: 30%}
  algae: {parameter: bottom_algae_growth, distribution: lognormal, cv: 25%}
  nitrification: {parameter: ammonia_oxidation, distribution: lognormal, cv: 25%}
  effluent: {parameter: plant.ammonia, distribution: lognormal, cv: 40%}

outputs:
  dawn_do: min(river.do_min)

failures:
  oxygen: dawn_do < 6.5

methods:
  - afosm
  - latin-hypercube: {samples: 400}
