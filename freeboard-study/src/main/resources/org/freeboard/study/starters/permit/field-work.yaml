# Which measurements would make the oxygen better known? The creek and the costs are invented.
# Run it with: freeboard run field-work.yaml
title: Field work on Alder Creek
river: river.yaml

variables:
  K1: {parameter: cbod_decay, distribution: lognormal, cv: 30%}
  K2: {parameter: reaeration, per: reach, distribution: lognormal, cv: 40%}
  Kn: {parameter: ammonia_oxidation, distribution: lognormal, cv: 40%}
  SOD: {parameter: sod, per: reach, distribution: lognormal, cv: 40%}

outputs:
  lowest_do: min(river.do)

methods: [mfosm]

sampling_plan:
  output: lowest_do
  budget: 12000
  measurements:
    tracer: {variable: K2, cost: 8000, cv: 15%}
    bottle-test: {variable: Kn, cost: 1500, cv: 15%}
    chamber: {variable: SOD, cost: 2500, cv: 15%}
