# A steady wasteload allocation, with every rate taken as exact. The creek, the plant and the standards are invented.
# Run it with: freeboard run allocation.yaml
title: An ammonia allocation for Alder Creek
river: river.yaml

constants:
  criterion: {value: 1.9, unit: mg N/L}

outputs:
  lowest_do: min(river.do)
  highest_ammonia: max(river.ammonia)

failures:
  oxygen: lowest_do < 5
  toxicity: highest_ammonia > criterion

scenarios:
  summer: {set: {headwater.flow: 9.9, temperature: 79, plant.flow: 2 MGD, criterion: 1.9}}
  winter: {set: {headwater.flow: 17.5, temperature: 50, plant.flow: 2 MGD, criterion: 3.5}}

allowable:
  - vary: plant.ammonia
    between: [0, 40]
    failure: [oxygen, toxicity]
    scenarios: [summer, winter]
