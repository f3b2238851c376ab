# Alder Creek on the day of its survey. The creek, the plant and the survey are invented.
# Run it with: freeboard simulate river.yaml
title: Alder Creek on the day of the survey
units: us
temperature: 75
coefficients: {nitrite_oxidation: 2}
reaches: reaches.csv
sources:
  - {name: plant, river_mile: 11.5, flow: 1.6 MGD, do: 6, cbod: 18, ammonia: 9}
observations: survey.csv
