# How likely is a town's levee to breach in a year, by which mechanism, and at what expected cost?
# The river, the levee and the losses are invented.
title: A town's levee
variables:
  Q:       {distribution: gumbel, percentiles: {50: 420, 99: 1050}, min: 0, unit: m3/s, annual: true, label: the year's flood}
  error:   {distribution: normal, mean: 0, sd: 0.12, unit: m, label: error of the rating table}
  jammed:  {distribution: discrete, values: [0, 1], probabilities: [0.98, 0.02], label: the relief gate}
  crest:   {distribution: pert, min: 5.7, mode: 6.0, max: 6.1, unit: m, label: after settlement}
  blanket: {distribution: lognormal, median: 2.6, cv: 20%, unit: m, label: clay on the landward side}
  piping_head: {distribution: lognormal, percentiles: {5: 2.0, 95: 4.4}, unit: m, label: at which the sand erodes}

tables:
  stage: {data: rating.csv, x: flow, y: level, outside: extend}
  loss:  {x: [0, 0.5, 2, 4], y: [0, 15, 70, 110], outside: hold, unit: million EUR}       # by the depth in the town

constants:
  ground:    {value: 3.0, unit: m}
  backwater: {value: 0.6, unit: m}             # while the gate is jammed
  repair:    {value: 2, unit: million EUR}     # of a scoured bank

outputs:
  level: {formula: stage(Q) + error + backwater*jammed, unit: m}
  head:  {formula: level - ground, unit: m}
  # The town floods if the levee breaches. The bank scours with a chance that a fragility curve gives.
  damage:
    formula: >-
      loss(head) * max(level > crest, min(head > 0.9*blanket, head > piping_head))
      + repair * normal_cdf((level - 5)/0.3)
    unit: million EUR

failures:
  # Sand can pipe only once the clay above it has lifted.
  breach:
    when: level > crest or (head > 0.9*blanket and head > piping_head)
    label: Levee breach

# auto sizes its sample for the risk. The mean of damage, which is the expected annual damage, needs more.
methods: [auto, monte-carlo: {samples: 1_000_000}]

scenarios:
  gate-works:  {set: {jammed: 0}}
  gate-jammed: {set: {jammed: 1}}
  berm:        {set: {blanket: 4}}
