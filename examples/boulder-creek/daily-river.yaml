# Boulder Creek, Colorado, for 13.6 km below the city's treatment plant, through the day of 21 August 1987.
# The figures, rates included, are from the example of QUAL2Kw 5.1 (Washington State Department of Ecology). See README.md.
title: Boulder Creek through the day, 21 August 1987
kinetics: qual2kw

weather:
  date: 1987-08-21
  time_zone: -6
  shade: 0
  air_temperature: 18.5
  dew_point: 3.9
  wind_speed: 2
  cloud_cover: 0.5

coefficients:
  reaeration: internal
  solar_model: bras
  longwave_model: brunt
  wind_function: brady-graves-geyer
  sediment_diagenesis: yes
  bottom_algae_light_function: half-saturation
  bottom_algae_model: zero-order
  alkalinity_changes: yes
  bottom_algae_carbon_source: bicarbonate
  cbod_decay: 0.5447
  slow_cbod_decay: 1.1839
  slow_cbod_hydrolysis: 1.9354
  detritus_dissolution: 2.7754
  organic_n_hydrolysis: 0.8365
  ammonia_oxidation: 2.1554
  denitrification: 1.0299
  bed_denitrification: 0.05126
  organic_p_decay: 3.4361
  o2_per_carbon: 2.69
  o2_per_nitrification: 4.57
  cbod_inhibition: 0.6
  nitrification_inhibition: 0.6
  denitrification_inhibition: 0.6
  solids_settling_velocity: 0.06128
  detritus_settling_velocity: 3.8948
  organic_n_settling_velocity: 0.24964
  organic_p_settling_velocity: 0.62926
  dissolved_p_settling_velocity: 0.01384
  phosphorus_release_oxygen: 1.6915
  algal_carbon: 40
  algal_nitrogen: 7.2
  algal_phosphorus: 1
  algal_dry_weight: 100
  algal_chlorophyll: 1
  bottom_algae_growth: 49.385
  bottom_algae_respiration: 0.48434
  bottom_algae_photorespiration: 0
  bottom_algae_excretion: 0.46367
  bottom_algae_death: 0.40579
  bottom_algae_inhibition: 0.6
  bottom_algae_n_half_saturation: 0.16337
  bottom_algae_p_half_saturation: 0.047556
  bottom_algae_carbon_half_saturation: 0.000010484
  bottom_algae_ammonia_preference_constant: 0.0014881
  bottom_algae_light_constant: 1.0124
  subsistence_n: 29.957
  subsistence_p: 0.39282
  n_uptake: 446.59
  p_uptake: 114.42
  internal_n_half_saturation: 85.564
  internal_p_half_saturation: 0.68843
  n_uptake_from_water: 1
  p_uptake_from_water: 1
  coliform_decay: 0.8
  coliform_light_decay: 1
  coliform_settling_velocity: 1
  generic_decay: 0.8
  generic_settling_velocity: 1
  solar_factor: 0.47
  light_extinction: 0.2
  shading_by_solids: 0.052
  shading_by_detritus: 0.174
  co2_pressure: 0.000347
  turbidity_factor: 3
  cloud_sunlight_factor: 0.65
  cloud_longwave_factor: 0.17
  bottom_algae_cover: 1
  sediment_cover: 1
  bed_conductivity: 1.6
  bed_heat_capacity: 2.5
  bed_thickness: 10
  sky_view: 1

thetas:
  cbod_decay: 1.047
  slow_cbod_decay: 1.047
  slow_cbod_hydrolysis: 1.047
  detritus_dissolution: 1.07
  organic_n_hydrolysis: 1.07
  ammonia_oxidation: 1.07
  denitrification: 1.07
  bed_denitrification: 1.07
  organic_p_decay: 1.07
  bottom_algae_growth: 1.07
  bottom_algae_respiration: 1.07
  bottom_algae_excretion: 1.07
  bottom_algae_death: 1.07
  coliform_decay: 1.07
  generic_decay: 1.07
  reaeration: 1.024

reaches:
  - name: r1
    length: 0.425
    elements: 1
    elevation: 1675.15
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.831}
    weather: {latitude: 40.046, longitude: -105.2}
    headwater:
      flow: 0.71348
      temperature: [14.881, 14.043, 13.294, 12.688, 12.264, 12.052, 12.067, 12.306, 12.755,
        13.382, 14.145, 14.991, 15.863, 16.702, 17.45, 18.057, 18.48, 18.692, 18.678, 18.438,
        17.989, 17.363, 16.6, 15.754]
      conductivity: [276.42, 277.23, 279.22, 282.26, 286.14, 290.6, 295.33, 300.02, 304.33,
        307.98, 310.72, 312.36, 312.8, 311.99, 310, 306.96, 303.08, 298.62, 293.89, 289.21,
        284.89, 281.24, 278.5, 276.86]
      inorganic_solids: [11.943, 12.127, 12.071, 11.779, 11.271, 10.582, 9.7579, 8.8559, 7.937,
        7.0639, 6.2962, 5.6861, 5.2752, 5.0916, 5.1476, 5.4396, 5.9476, 6.637, 7.4608, 8.3629,
        9.2817, 10.155, 10.922, 11.533]
      do: [6.9806, 6.9841, 7.0759, 7.2498, 7.4938, 7.7914, 8.1222, 8.4638, 8.7928, 9.0869,
        9.3259, 9.4937, 9.5787, 9.5751, 9.4833, 9.3095, 9.0655, 8.7679, 8.437, 8.0954, 7.7664,
        7.4724, 7.2333, 7.0656]
      slow_cbod: 1.34
      cbod: 1.34
      organic_n: [1.561, 1.5603, 1.5657, 1.577, 1.5933, 1.6136, 1.6364, 1.6602, 1.6834, 1.7044,
        1.7217, 1.7343, 1.7411, 1.7419, 1.7364, 1.7251, 1.7088, 1.6885, 1.6657, 1.6419, 1.6187,
        1.5978, 1.5804, 1.5679]
      ammonia: 0.087593
      nitrate: 0.16556
      organic_p: [0.018149, 0.025307, 0.033428, 0.041958, 0.050315, 0.057931, 0.064285, 0.068946,
        0.071595, 0.072052, 0.070286, 0.066417, 0.060708, 0.05355, 0.045429, 0.036899, 0.028542,
        0.020926, 0.014572, 0.0099111, 0.0072621, 0.0068051, 0.0085713, 0.01244]
      dissolved_p: [0.073464, 0.069418, 0.064073, 0.057795, 0.051011, 0.044183, 0.037777, 0.032229,
        0.027917, 0.025136, 0.024074, 0.024804, 0.027277, 0.031323, 0.036667, 0.042945, 0.04973,
        0.056557, 0.062964, 0.068512, 0.072823, 0.075605, 0.076667, 0.075936]
      detritus: [1.2924, 1.4311, 1.5407, 1.6138, 1.6452, 1.6329, 1.5778, 1.4835, 1.3565, 1.2055,
        1.0407, 0.87344, 0.71503, 0.57628, 0.46667, 0.39365, 0.3622, 0.37448, 0.42963, 0.52391,
        0.65088, 0.8019, 0.96667, 1.134]
      coliform: 100
      generic: 100
      alkalinity: [90.913, 91.183, 91.926, 93.092, 94.601, 96.351, 98.222, 100.09, 101.82, 103.3,
        104.43, 105.12, 105.35, 105.08, 104.33, 103.17, 101.66, 99.908, 98.037, 96.172, 94.441,
        92.961, 91.833, 91.135]
      ph: [7.3259, 7.2089, 7.1333, 7.1043, 7.1238, 7.1906, 7.3, 7.4446, 7.6146, 7.7983, 7.9833,
        8.157, 8.3074, 8.4244, 8.5, 8.529, 8.5095, 8.4428, 8.3333, 8.1887, 8.0188, 7.835,
        7.65, 7.4764]
      channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
  - name: r2
    length: 0.425
    elements: 1
    elevation: 1673.45
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.761}
    weather: {latitude: 40.047, longitude: -105.2}
  - name: r3
    length: 0.85
    elements: 1
    elevation: 1670.9
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.625}
    weather: {latitude: 40.05, longitude: -105.19}
  - name: r4
    length: 0.85
    elements: 1
    elevation: 1667.5
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.493}
    weather: {latitude: 40.051, longitude: -105.18}
  - name: r5
    length: 0.85
    elements: 1
    elevation: 1664.1
    channel: {width: 12.5, slope: 0.004, manning_n: 0.08}
    coefficients: {reaeration: 11.365}
    weather: {latitude: 40.052, longitude: -105.17}
  - name: r6
    length: 0.85
    elements: 1
    elevation: 1660.91
    channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}
    coefficients: {reaeration: 8.5025}
    weather: {latitude: 40.052, longitude: -105.16}
  - name: r7
    length: 0.85
    elements: 1
    elevation: 1657.94
    channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}
    coefficients: {reaeration: 8.4343}
    weather: {latitude: 40.051, longitude: -105.15}
  - name: r8
    length: 0.85
    elements: 1
    elevation: 1654.96
    channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}
    coefficients: {reaeration: 8.3676}
    weather: {latitude: 40.05, longitude: -105.14}
  - name: r9
    length: 0.85
    elements: 1
    elevation: 1651.99
    channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}
    coefficients: {reaeration: 8.3022}
    weather: {latitude: 40.051, longitude: -105.13}
  - name: r10
    length: 0.85
    elements: 1
    elevation: 1649.01
    channel: {width: 12.5, slope: 0.0035, manning_n: 0.08}
    coefficients: {reaeration: 21.091}
    weather: {latitude: 40.053, longitude: -105.12}
  - name: r11
    length: 0.85
    elements: 1
    elevation: 1646.25
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 22.114}
    weather: {latitude: 40.056, longitude: -105.11}
  - name: r12
    length: 0.85
    elements: 1
    elevation: 1643.7
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 21.341}
    weather: {latitude: 40.061, longitude: -105.1}
  - name: r13
    length: 0.85
    elements: 1
    elevation: 1641.15
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 20.638}
    weather: {latitude: 40.064, longitude: -105.09}
  - name: r14
    length: 0.85
    elements: 1
    elevation: 1638.6
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 19.996}
    weather: {latitude: 40.069, longitude: -105.09}
  - name: r15
    length: 0.85
    elements: 1
    elevation: 1636.05
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 19.407}
    weather: {latitude: 40.073, longitude: -105.08}
  - name: r16
    length: 0.85
    elements: 1
    elevation: 1633.5
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 18.864}
    weather: {latitude: 40.076, longitude: -105.07}
  - name: r17
    length: 0.85
    elements: 1
    elevation: 1630.95
    channel: {width: 12.5, slope: 0.003, manning_n: 0.07}
    coefficients: {reaeration: 18.361}
    weather: {latitude: 40.081, longitude: -105.06}

sources:
  - name: plant
    reach: r1
    flow: 0.75
    temperature: {mean: 20.057, amplitude: 0.71654, peak_hour: 17.217}
    conductivity: {mean: 638.44, amplitude: 24.953, peak_hour: 11.083}
    inorganic_solids: 10
    do: {mean: 3.5704, amplitude: 0.4217, peak_hour: 8.8667}
    slow_cbod: 13.35
    cbod: 13.35
    organic_n: 5
    ammonia: {mean: 11.221, amplitude: 2.743, peak_hour: 17.15}
    nitrate: 2.39
    organic_p: 0.55
    dissolved_p: 3.931
    detritus: 12
    alkalinity: 126.42
    ph: {mean: 6.8389, amplitude: 0.20397, peak_hour: 11.467}
  - name: inflow
    reach: r6
    flow: 0.59
    temperature: 15
    conductivity: 500
    inorganic_solids: 3
    do: 4
    slow_cbod: 1.335
    cbod: 1.335
    organic_n: 2.5
    ammonia: 5
    nitrate: 0.1
    organic_p: 0.005
    dissolved_p: 1
    detritus: 0.5
    alkalinity: 100
    ph: 7.404
  - name: diversion
    reach: r10
    flow: -1.9
  - name: upper_groundwater
    reach: r1
    distance: 0
    length: 7
    flow: 0.25735
    temperature: 15
    conductivity: 600
    do: 4
    slow_cbod: 1
    cbod: 1
    organic_n: 0.5
    ammonia: 0.5
    nitrate: 2
    organic_p: 0.1
    dissolved_p: 0.1
    alkalinity: 150
    ph: 6.9
  - name: lower_groundwater
    reach: r10
    distance: 0.2
    length: 6.6
    flow: 0.24265
    temperature: 15
    conductivity: 600
    do: 4
    slow_cbod: 1
    cbod: 1
    organic_n: 0.5
    ammonia: 0.5
    nitrate: 2
    organic_p: 0.1
    dissolved_p: 0.1
    alkalinity: 200
    ph: 6.9

observations: daily-observations.csv
