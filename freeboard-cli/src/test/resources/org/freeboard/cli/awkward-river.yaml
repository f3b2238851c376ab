# Invented, to strain the figures: long names, other scripts, and sources too close together to label.
temperature: 20
tracers: {Электропроводность_воды_при_двадцати_пяти_градусах: {unit: мкСм/см}}
coefficients: {cbod_decay: 0.3, reaeration: 2}
reaches:
  - {name: "The upper river from the county boundary to the old paper mill at the foot of the gorge", length: 40, elements: 20,
     channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]}, joins: "<下流> & 河口",
     headwater: {flow: 1.2, do: 8, cbod: 2, Электропроводность_воды_при_двадцати_пяти_градусах: 1500000}}
  - {name: ШИРОКИЙ ЖЁЛТЫЙ РУЧЕЙ, length: 0.02, elements: 1, channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]},
     headwater: {flow: 0.4, do: 9}, dam: {height: 1.5, a: 1.6, b: 0.8}}
  - {name: "<下流> & 河口", length: 60, elements: 60, channel: {velocity: [0.2, 0.4], depth: [0.8, 0.35]}}
sources:
  - {name: Wastewater treatment works of the Metropolitan Water and Sewerage Board, reach: "<下流> & 河口", element: 1, flow: 0.3, cbod: 30}
  - {name: 第二下水処理場の放流口, reach: "<下流> & 河口", element: 1, flow: 0.1, cbod: 30}
  - {name: محطة معالجة مياه الصرف, reach: "<下流> & 河口", element: 2, flow: 0.1, cbod: 30}
  - {name: WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW, reach: "<下流> & 河口", element: 60, flow: -0.5}
