# Synthetic. The bulbs are alike and the curve is exact: it reads 500 x (absorbance - 0.02) ppm.
format: 1
id: one-bag
date: 2026-03-10
partial: true
colorimetry:
  solutionsPrepared: 2026-03-01T15:00:00
  reagentPrepared: 2026-03-09T16:00:00
  reagentVolume: 10.0 mL
  analyzedAt: 2026-03-10T15:00:00
  roomTemperature: 22 C
  barometricPressure: 760 mmHg
  manifoldLeakCheck: {pressure: 38 mmHg, duration: 2 min, rise: 0 mmHg}
  shakeTime: 120 min
  equipment: {cellPath: 1 cm}
  handling: {flushes: 2, purgedBetweenSamples: true, readAtOnce: true, cellRinsed: true, waterReference: true}
  rateMeter:
    setting: 300 mL/min
    trials: [{volume: 3 L, duration: 10 min}, {volume: 3 L, duration: 10 min}]
  bulbCalibrations:
    - {id: A, emptyWeight: 100 g, fullWeight: 209.802 g, waterTemperature: 20 C}
    - {id: B, emptyWeight: 100 g, fullWeight: 209.8 g, waterTemperature: 21 C}
    - {id: C, emptyWeight: 100 g, fullWeight: 209.8 g, waterTemperature: 21 C}
  curves:
    - wavelength: 425 nm
      blank: [0.02, 0.02, 0.02]
      standards:
        - concentration: 100 ppm
          accuracy: 1 %
          nistTraceable: true
          bulbs:
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.22}
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.22}
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.22}
        - concentration: 400 ppm
          accuracy: 1 %
          nistTraceable: true
          bulbs:
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.82}
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.82}
            - {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.82}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T08:30:00
    bagSample:
      train: {impingers: 3}
      trainLeakCheck: {flowIndicated: false}
      purge: {rate: 300 mL/min, duration: 5 min}
      rate: 300 mL/min
      scrubberUse: 1
      co2: 10
      siteTemperature: 20 C
      sitePressure: 750 mmHg
      condensateVisible: false
      bagLeakChecks:
        before: {pressure: 3 inH2O, duration: 60 min, displacement: 0 inH2O, flowWhenEvacuated: false}
        after: {pressure: 3 inH2O, duration: 60 min, displacement: 0 inH2O, flowWhenEvacuated: false}
      wavelength: 425 nm
      bulbs:
        - {id: A, volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.47}
        - {id: B, volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.47}
        - {id: C, volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.47}
