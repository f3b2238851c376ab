# How much ammonia may the plant discharge? The river and the standard are INVENTED.
# Only the brook's own rates bear on the sag below the plant, so each is varied in its two reaches alone.
title: An ammonia limit for a plant on an invented river
river: river.yaml
profile: []

variables:
  reaeration_2: {parameter: brook-2.reaeration, distribution: lognormal, cv: 50%}
  reaeration_3: {parameter: brook-3.reaeration, distribution: lognormal, cv: 50%}
  nitrification_2: {parameter: brook-2.ammonia_oxidation, distribution: lognormal, cv: 25%}
  nitrification_3: {parameter: brook-3.ammonia_oxidation, distribution: lognormal, cv: 25%}
  cbod_decay_2: {parameter: brook-2.cbod_decay, distribution: lognormal, cv: 25%}
  cbod_decay_3: {parameter: brook-3.cbod_decay, distribution: lognormal, cv: 25%}
  sod_2: {parameter: brook-2.sod, distribution: lognormal, cv: 30%}
  sod_3: {parameter: brook-3.sod, distribution: lognormal, cv: 30%}

outputs:
  brook_do: min(river.do(brook-3))

failures:
  standard: brook_do < 2

methods:
  - monte-carlo: {samples: 2000}

allowable:
  - {vary: plant.ammonia, between: [0, 30], failure: standard, probability: 5%}
