format: 1
title: Every section of a river
units: si
temperature: 20
elevation: 100
tracers: {chloride: {unit: mg/L}}
coefficients: {cbod_decay: 0.3, reaeration: langbein-durum, light_function: smith, nutrient_limitation: minimum}
thetas: {sod: 1.065}
reaches:
  - name: upper
    length: 4.0
    elements: 10
    channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]}
    headwater: {flow: 1.2, do: 8, cbod: 2, chloride: 15}
    joins: lower
  - name: creek
    length: 2.0
    elements: 5
    channel: {width: 6, side_slopes: [1, 1], slope: 0.001, manning_n: 0.04}
    headwater: {flow: 0.4, do: 9}
    dam: {height: 1.5, a: 1.6, b: 0.8}
  - name: lower
    length: 12
    elements: 30
    channel: {velocity: [0.2, 0.4], depth: [0.8, 0.35]}
    coefficients: {sod: 1.5, reaeration: 2}
    diffuse: {flow: 0.1, do: 5}
sources:
  - {name: plant, reach: upper, element: 2, flow: 0.3, do: 4, cbod: 30, ammonia: 12, chloride: 140}
observations:
  - {name: bridge, reach: lower, distance: 6, do: 7}
