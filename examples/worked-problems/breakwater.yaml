# Will a caisson breakwater slide in a great storm? A textbook problem with a skewed input.
# Forces are per metre of breakwater.
#
#   freeboard run examples/worked-problems/breakwater.yaml

title: Sliding of a caisson breakwater

variables:
  friction:     {distribution: normal, mean: 0.64, sd: 0.096}
  weight:       {distribution: normal, mean: 3400, sd: 170, unit: kN/m}  # less buoyancy
  model_factor: {distribution: normal, mean: 1, sd: 0.2}                 # error in the wave forces
  wave:         {distribution: gumbel, mean: 5.16, sd: 0.93, unit: m}    # height in deep water

# An output may use those above it.
outputs:
  uplift:     {formula: 70 * model_factor * wave, unit: kN/m}
  resistance: {formula: friction * (weight - uplift), unit: kN/m}
  thrust:     {formula: model_factor * (17*wave^2 + 145*wave), unit: kN/m}

failures:
  sliding: thrust > resistance

methods:
  - afosm
  - monte-carlo: {samples: 400_000}
