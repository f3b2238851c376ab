# The papers drew every parameter from a normal distribution. With a cv of 50 %, one reaeration rate in 44 is then
# negative. Such a run is physically impossible: Freeboard counts it as undefined, and says how much that could matter.
# The river is INVENTED. Only the parameters that study.yaml finds to be the key ones vary here.
title: The key parameters of the invented river, drawn from normal distributions
river: river.yaml

variables:
  reaeration:
    {parameter: reaeration, per: reach, reaches: [brook-2, brook-3, upper-6, upper-7, lower-7, lower-8],
     distribution: normal, cv: 50%}
  nitrification: {parameter: ammonia_oxidation, per: reach, reaches: [brook-2, brook-3], distribution: normal, cv: 25%}
  growth: {parameter: algal_growth, distribution: normal, cv: 10%}

outputs:
  lowest_do: min(river.do)
  highest_chlorophyll: max(river.chlorophyll)
failures:
  standard: lowest_do < 1.5

methods:
  - mfosm
  - monte-carlo: {samples: 2000}
