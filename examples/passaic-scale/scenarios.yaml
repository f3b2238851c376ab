# The three states of knowledge of Melching and Yoon (1996), on an INVENTED river, with the variables of study.yaml.
title: The worth of better data in an invented river of the Passaic's size
river: river.yaml
profile: [do, chlorophyll]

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
  highest_chlorophyll: max(river.chlorophyll)

failures:
  oxygen: {output: lowest_do, below: [1.75, 2, 2.25, 2.5, 2.75, 3]}
  bloom: {output: highest_chlorophyll, above: [40, 50, 60, 80, 100, 125]}

methods:
  - monte-carlo: {samples: 2000}

scenarios:
  CURRENT: {}
  # Every parameter that the paper found to be key.
  KHALF:
    uncertainty:
      {reaeration: 0.5, nitrification: 0.5, sod: 0.5, cbod_decay: 0.5, cbod_settling: 0.5, growth: 0.5, solar_factor: 0.5}
  # Only the dominant parameter of each output.
  DHALF:
    uncertainty: {reaeration: 0.5, growth: 0.5}
