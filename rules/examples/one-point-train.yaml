# Synthetic. A moisture train cut down to one point, so that one value moves one measure.
date: 2026-03-10
partial: true
source:
  stack: {shape: circular, diameter: 48 in}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    moisture:
      barometricPressure: 29.92 inHg
      meterFactor: 1
      meterStart: 0 ft3
      points:
        - {duration: 60 min, meterReading: 36 ft3, meterTemperature: 68 F, exitTemperature: 55 F, vacuum: 4 inHg}
      condensate: {initial: 200 g, final: 280 g}
      silicaGel: {initial: 200 g, final: 210 g}
      leakChecks:
        before: {rate: 0 cfm, vacuum: 15 inHg}
        after: {rate: 0 cfm, vacuum: 15 inHg}
      balanceCheck: {certified: 500 g, measured: 500 g}
