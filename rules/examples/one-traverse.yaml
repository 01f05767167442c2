# Synthetic. A pitot traverse of air at even readings, with no moisture train.
date: 2026-03-10
partial: true
source:
  stack: {diameter: 100 in}
  site: {fromDisturbance: 800 in, toDisturbance: 200 in}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    velocity:
      barometricPressure: 29.92 inHg
      staticPressure: 0 inH2O
      air: true
      pitot: {coefficient: 0.84}
      points:
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.25 inH2O, stackTemperature: 540 F}
      leakChecks:
        before:
          impact: {pressure: 4 inH2O, duration: 20 s, change: 0 inH2O}
          static: {pressure: -4 inH2O, duration: 20 s, change: 0 inH2O}
        after:
          impact: {pressure: 4 inH2O, duration: 20 s, change: 0 inH2O}
          static: {pressure: -4 inH2O, duration: 20 s, change: 0 inH2O}
      temperatureCheck: {reference: 540 F, sensor: 540 F}
