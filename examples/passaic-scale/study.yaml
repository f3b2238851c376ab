# The procedure of Melching and Yoon (1996) and Yoon (1995) on an INVENTED river, with the 18 coefficients of
# variation of the first paper's Table 1. The papers drew from normal distributions; see normal-draws.yaml for why
# these are lognormal.
title: Key sources of uncertainty in an invented river of the Passaic's size
river: river.yaml

variables:
  # One draw for the whole river.
  evaporation_a: {parameter: evaporation_a, distribution: lognormal, cv: 10%}
  evaporation_b: {parameter: evaporation_b, distribution: lognormal, cv: 10%}
  dust: {parameter: dust, distribution: lognormal, cv: 10%}
  bod5_rate: {parameter: bod5_rate, distribution: lognormal, cv: 10%}
  growth: {parameter: algal_growth, distribution: lognormal, cv: 10%}
  solar_factor: {parameter: solar_factor, distribution: lognormal, cv: 10%}
  o2_per_ammonia: {parameter: o2_per_ammonia, distribution: lognormal, cv: 5.97%}
  o2_per_nitrite: {parameter: o2_per_nitrite, distribution: lognormal, cv: 2.89%}
  o2_per_respiration: {parameter: o2_per_respiration, distribution: lognormal, cv: 5.10%}
  inhibition: {parameter: nitrification_inhibition, distribution: lognormal, cv: 3.93%}
  # One draw for each of the 32 reaches.
  reaeration: {parameter: reaeration, per: reach, distribution: lognormal, cv: 50%}
  cbod_decay: {parameter: cbod_decay, per: reach, distribution: lognormal, cv: 25%}
  cbod_settling: {parameter: cbod_settling, per: reach, distribution: lognormal, cv: 25%}
  sod: {parameter: sod, per: reach, distribution: lognormal, cv: 30%}
  nitrification: {parameter: ammonia_oxidation, per: reach, distribution: lognormal, cv: 25%}
  chlorophyll_ratio: {parameter: chlorophyll_per_algae, per: reach, distribution: lognormal, cv: 5%}
  algal_settling: {parameter: algal_settling, per: reach, distribution: lognormal, cv: 10%}
  extinction: {parameter: light_extinction, per: reach, distribution: lognormal, cv: 5%}

outputs:
  lowest_do: min(river.do)
  highest_cbod: max(river.cbod)
  highest_ammonia: max(river.ammonia)
  highest_chlorophyll: max(river.chlorophyll)

failures:
  standard: lowest_do < 1.5
  oxygen: {output: lowest_do, below: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25]}
  cbod: {output: highest_cbod, above: [10.2, 10.6, 11, 11.4, 11.8, 12.2, 12.6, 13]}
  ammonia: {output: highest_ammonia, above: [10.34, 10.37, 10.4, 10.42, 10.44, 10.46, 10.48, 10.5]}
  bloom: {output: highest_chlorophyll, above: [20, 30, 45, 60, 80, 100, 130, 160, 200, 240]}

sensitivity: [normalized]

methods:
  - mfosm
  - afosm
  - monte-carlo: {samples: 2000}
