river: river.yaml
failures: {salty: "river.chloride(lower, 30) > 36"}
scenarios: {dry: {set: {upper.headwater.flow: 1}}}
allowable:
  - vary: plant.chloride
    between: [0, 500]
    scenarios: all
    permit: {samples_per_month: 4, cv: 0.6, averaging_days: {salty: 4}, flow: 2 MGD}
