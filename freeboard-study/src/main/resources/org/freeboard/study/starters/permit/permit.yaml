# Permit limits that allow for uncertainty. The creek, the plant, the survey and the standards are invented.
# Run it with: freeboard run permit.yaml --max-evaluations 30000 --out report
title: Ammonia limits for the plant on Alder Creek
river: river.yaml

variables:
  K1: {parameter: cbod_decay, distribution: lognormal, cv: 30%}
  K2: {parameter: reaeration, distribution: lognormal, cv: 40%}
  Kn: {parameter: ammonia_oxidation, distribution: lognormal, cv: 40%}
  SOD: {parameter: sod, distribution: lognormal, cv: 40%}
  effluent: {parameter: plant.ammonia, distribution: lognormal, cv: 60%, lasting: false}

observations:
  - survey: survey.csv
    errors: {do: {sd: 0.2}, ammonia: {distribution: lognormal, sd: 0.1}, cbod: {distribution: lognormal, sd: 0.15}}

constants:
  criterion: {value: 1.9, unit: mg N/L}

outputs:
  lowest_do: min(river.do)
  highest_ammonia: max(river.ammonia)

failures:
  oxygen: lowest_do < 5
  toxicity: highest_ammonia > criterion

methods:
  - auto: {precision: 20%}

scenarios:
  summer: {set: {headwater.flow: 9.9, temperature: 79, plant.flow: 2 MGD, criterion: 1.9}}
  winter: {set: {headwater.flow: 17.5, temperature: 50, plant.flow: 2 MGD, criterion: 3.5}}

allowable:
  - vary: plant.ammonia
    between: [0, 40]
    failure: [oxygen, toxicity]
    probability: 10%
    scenarios: [summer, winter]
    permit: {samples_per_month: 4}
