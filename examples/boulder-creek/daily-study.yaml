# How likely is Boulder Creek to break standards on the day's extremes? The river is real, but these uncertainties and
# the standards are illustrative.
title: The daily minimum of oxygen in Boulder Creek, with illustrative uncertainties
river: daily-river.yaml

variables:
  reaeration: {parameter: reaeration, distribution: lognormal, cv: 20%}
  nitrification: {parameter: ammonia_oxidation, distribution: lognormal, cv: 25%}
  algae: {parameter: bottom_algae_growth, distribution: lognormal, cv: 20%}
  effluent_ammonia: {parameter: plant.ammonia, distribution: lognormal, cv: 20%}

outputs:
  lowest_do: min(river.do_min)
  highest_free_ammonia: max(river.unionised_ammonia_max)
failures:
  oxygen: lowest_do < 1.5
  toxicity: highest_free_ammonia > 1

methods: [mfosm, afosm]
