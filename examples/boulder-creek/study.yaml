# How sure is the oxygen sag in Boulder Creek? The river is real, but these uncertainties and the standard are
# illustrative. The bands show uncertainty in these inputs alone, and not the model's error; see README.md.
title: The oxygen sag in Boulder Creek, with illustrative uncertainties
river: river.yaml

variables:
  reaeration: {parameter: reaeration, per: reach, correlation: 0.7, distribution: lognormal, cv: 30%}
  nitrification: {parameter: ammonia_oxidation, distribution: lognormal, cv: 25%}
  cbod_decay: {parameter: cbod_decay, distribution: lognormal, cv: 50%}
  effluent_ammonia: {parameter: plant.ammonia, distribution: lognormal, cv: 20%}
  air_temperature: {parameter: air_temperature, distribution: normal, sd: 2}

outputs:
  lowest_do: min(river.do)
  ammonia_at_the_end: river.ammonia(r17)
failures:
  standard: lowest_do < 3

methods:
  - mfosm
  - monte-carlo: {samples: 5000}
