weather: {date: 2024-08-21, latitude: 40, air_temperature: 24, dew_point: 12, wind_speed: 2, cloud_cover: 20%}
coefficients: {reaeration: 2}
reaches:
  - {name: only, length: 4, elements: 4, channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]}, headwater: {flow: 1, temperature: 15, do: 8}}
sources: {file: sources.csv, decimal: comma}
