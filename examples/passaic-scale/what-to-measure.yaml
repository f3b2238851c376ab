# Which field work would make the predictions surer? The river and the costs are INVENTED.
title: What to measure in an invented river
river: river.yaml
profile: []

variables:
  reaeration: {parameter: reaeration, per: reach, distribution: lognormal, cv: 50%}
  nitrification: {parameter: ammonia_oxidation, per: reach, distribution: lognormal, cv: 25%}
  cbod_decay: {parameter: cbod_decay, per: reach, distribution: lognormal, cv: 25%}
  sod: {parameter: sod, per: reach, distribution: lognormal, cv: 30%}
  growth: {parameter: algal_growth, distribution: lognormal, cv: 10%}

outputs:
  brook_do: min(river.do(brook-3))
  highest_ammonia: max(river.ammonia)
  highest_chlorophyll: max(river.chlorophyll)

failures:
  standard: brook_do < 2

methods:
  - monte-carlo: {samples: 2000}

sensitivity:
  - normalized: {outputs: [brook_do]}

key_sources:
  samples: 2000
  tolerance: {brook_do: 0.5, highest_ammonia: 5%, highest_chlorophyll: 20%}

sampling_plan:
  output: brook_do
  budget: 20000
  measurements:
    tracer: {variable: reaeration, cost: 8000, cv: 15%}
    bottle-test: {variable: nitrification, cost: 1500, cv: 10%}
    sod-chamber: {variable: sod, cost: 2500, cv: 10%}
