# A river to start from. It is invented: put your own figures in its place.
#
#   freeboard check FILE      finds mistakes without computing
#   freeboard simulate FILE   runs it once; add --out DIR for a report with figures
#
# To make any of its numbers uncertain, name this file in a study after "river:".
# Anything after a # is a comment. Indent with spaces, and write numbers with a decimal point.

format: 1
title: A stream below a treatment plant
units: si          # km, m, m3/s and degrees Celsius; "us" is miles, feet, cfs and Fahrenheit
temperature: 22    # a reach may give its own

# Rates per day at 20 degrees Celsius. A reach may give its own.
coefficients:
  cbod_decay: 0.3
  ammonia_oxidation: 0.4
  nitrite_oxidation: 1.5
  reaeration: langbein-durum   # a formula's name, or a number

# From upstream to downstream. Each flows into the next, unless it says "joins".
reaches:
  - name: upper
    length: 4
    elements: 10                                          # the steps in which it is solved
    channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]}  # each is a * flow^b
    headwater: {flow: 1.2, do: 8, cbod: 2}                # mg/L; what is not named is 0
  - name: lower
    length: 24
    elements: 60
    channel: {width: 8, side_slopes: [1, 1], slope: 0.0004, manning_n: 0.04}
    coefficients: {sod: 1.5}                              # the bed's oxygen demand, g/m2/day

# Discharges, and withdrawals, whose flow is negative.
sources:
  - {name: plant, reach: upper, element: 2, flow: 0.3, do: 4, cbod: 30, ammonia: 8}
