# Boulder Creek calibrated to three stations, with a fourth held out. The priors are broad assumptions that replace the
# rates fitted in river.yaml, so no reading is used twice. The errors and the standard are assumptions too.
title: The oxygen sag in Boulder Creek, calibrated to its survey
river: river.yaml

variables:
  nitrification: {parameter: ammonia_oxidation, distribution: lognormal, percentiles: {5: 0.1, 95: 10}}
  hydrolysis: {parameter: organic_n_hydrolysis, distribution: lognormal, percentiles: {5: 0.02, 95: 0.4}}
  cbod_decay: {parameter: cbod_decay, distribution: lognormal, percentiles: {5: 0.1, 95: 2}}
  sod: {parameter: sod, distribution: lognormal, percentiles: {5: 0.2, 95: 5}}
  reaeration: {parameter: reaeration, distribution: lognormal, cv: 30%}
  # The survey tells of that day's effluent, and not of another day's.
  effluent_ammonia: {parameter: plant.ammonia, distribution: lognormal, cv: 20%, lasting: false}

observations:
  - survey: fitted.csv
    errors: &errors
      do: {sd: 0.5}
      ammonia: {distribution: lognormal, sd: 0.15}
      nitrate: {distribution: lognormal, sd: 0.15}
  - survey: held-out.csv
    errors: *errors
    role: check

outputs:
  lowest_do: min(river.do)
failures:
  standard: lowest_do < 3
