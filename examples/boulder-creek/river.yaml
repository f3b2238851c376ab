# Boulder Creek, Colorado, for 13.6 km below the city's treatment plant, on 21 August 1987: daily means.
# The figures are from the example of QUAL2Kw 5.1 (Washington State Department of Ecology). See README.md.
title: Boulder Creek below the treatment plant, 21 August 1987

weather: {date: 1987-08-21, latitude: 40.05, air_temperature: 18.5, dew_point: 3.9, wind_speed: 2, cloud_cover: 0.5}
tracers:
  conductivity: {unit: µS/cm}

coefficients:
  # Fitted to the observations.
  ammonia_oxidation: 3
  organic_p_decay: 2
  sod: 1
  # Assumed.
  cbod_decay: 0.5
  nitrite_oxidation: 100 # fast, because the observed nitrate includes nitrite
  organic_n_hydrolysis: 0.02

# Groundwater brings 0.5 m3/s, evenly along the creek.
reaches:
  - name: r1
    length: 0.425
    elements: 1
    elevation: 1675
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.83}
    diffuse: &seepage-short
      {flow: 0.015625, temperature: 15, do: 4, cbod: 2, organic_n: 0.5, ammonia: 0.5, nitrate: 2, organic_p: 0.1,
       dissolved_p: 0.1, conductivity: 600}
    headwater:
      {flow: 0.7135, temperature: 15.37, do: 8.28, cbod: 2.68, organic_n: 1.651, ammonia: 0.088, nitrate: 0.166,
       organic_p: 0.039, dissolved_p: 0.05, conductivity: 294.6}
  - {name: r2, length: 0.425, elements: 1, elevation: 1673, diffuse: *seepage-short,
     channel: {width: 12.5, slope: 0.004, manning_n: 0.08}, coefficients: {reaeration: 11.76}}
  - name: r3
    length: 0.85
    elements: 1
    elevation: 1671
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.63}
    diffuse: &seepage
      {flow: 0.03125, temperature: 15, do: 4, cbod: 2, organic_n: 0.5, ammonia: 0.5, nitrate: 2, organic_p: 0.1,
       dissolved_p: 0.1, conductivity: 600}
  - {name: r4, length: 0.85, elements: 1, elevation: 1668, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.004, manning_n: 0.08}, coefficients: {reaeration: 11.49}}
  - {name: r5, length: 0.85, elements: 1, elevation: 1664, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.004, manning_n: 0.08}, coefficients: {reaeration: 11.36}}
  - {name: r6, length: 0.85, elements: 1, elevation: 1661, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}, coefficients: {reaeration: 8.50}}
  - {name: r7, length: 0.85, elements: 1, elevation: 1658, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}, coefficients: {reaeration: 8.43}}
  - {name: r8, length: 0.85, elements: 1, elevation: 1655, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}, coefficients: {reaeration: 8.37}}
  - {name: r9, length: 0.85, elements: 1, elevation: 1652, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}, coefficients: {reaeration: 8.30}}
  - {name: r10, length: 0.85, elements: 1, elevation: 1649, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}, coefficients: {reaeration: 21.09}}
  - {name: r11, length: 0.85, elements: 1, elevation: 1646, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 22.11}}
  - {name: r12, length: 0.85, elements: 1, elevation: 1644, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 21.34}}
  - {name: r13, length: 0.85, elements: 1, elevation: 1641, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 20.64}}
  - {name: r14, length: 0.85, elements: 1, elevation: 1639, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 20.00}}
  - {name: r15, length: 0.85, elements: 1, elevation: 1636, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 19.41}}
  - {name: r16, length: 0.85, elements: 1, elevation: 1634, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 18.86}}
  - {name: r17, length: 0.85, elements: 1, elevation: 1631, diffuse: *seepage,
     channel: {width: 12.5, slope: 0.003, manning_n: 0.07}, coefficients: {reaeration: 18.36}}

sources:
  - {name: plant, reach: r1, flow: 0.75, temperature: 20.06, do: 3.57, cbod: 26.7, organic_n: 5, ammonia: 11.22,
     nitrate: 2.39, organic_p: 0.55, dissolved_p: 3.931, conductivity: 638.4}
  - {name: inflow, reach: r6, flow: 0.59, temperature: 15, do: 4, cbod: 2.67, organic_n: 2.5, ammonia: 5,
     nitrate: 0.1, organic_p: 0.005, dissolved_p: 1, conductivity: 500}
  - {name: diversion, reach: r10, flow: -1.9}

observations: observations.csv
