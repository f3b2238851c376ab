# The invented 257-element river with 161 variables and a ten-point curve, for scripts/compare.py.
river: ../../examples/passaic-scale/river.yaml
variables:
  reaeration: {parameter: reaeration, per: reach, distribution: lognormal, cv: 50%}
  cbod_decay: {parameter: cbod_decay, per: reach, distribution: lognormal, cv: 25%}
  cbod_settling: {parameter: cbod_settling, per: reach, distribution: lognormal, cv: 25%}
  sod: {parameter: sod, per: reach, distribution: lognormal, cv: 30%}
  nitrification: {parameter: ammonia_oxidation, per: reach, distribution: lognormal, cv: 25%}
  growth: {parameter: algal_growth, distribution: lognormal, cv: 10%}
outputs:
  lowest_do: min(river.do)
  highest_cbod: max(river.cbod)
  highest_ammonia: max(river.ammonia)
  highest_chlorophyll: max(river.chlorophyll)
failures:
  oxygen: {output: lowest_do, below: [0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5]}
methods: [monte-carlo]
