river: river.yaml
profile: [do]
variables:
  K1: {parameter: cbod_decay, per: reach, reaches: [upper, lower], correlation: 0.5, as: value, distribution: lognormal, cv: 0.25}
  salt: {parameter: plant.chloride, distribution: normal, sd: 20}
outputs:
  lowest_do: min(river.do)
  chloride: river.chloride(lower, 30)
failures:
  salty: chloride > 36
methods: [fosm: {output_distribution: normal}, form: {}]
sensitivity: [normalized]
