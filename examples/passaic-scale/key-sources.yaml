# Melching and Yoon's (1996) test of their key parameters, on an INVENTED river, with the variables of study.yaml.
# The report draws the mean and sd along the river with all variables uncertain, and with the key ones only.
title: The key variables of an invented river of the Passaic's size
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

methods:
  - mfosm
  - monte-carlo: {samples: 1000}

# The paper's key parameters hold 90 % of each output's variance.
key_sources: {share: 0.9, samples: 1000}
