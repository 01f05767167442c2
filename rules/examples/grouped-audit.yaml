# Synthetic. Nine reference runs in three groups between bias checks, audited against a monitor.
date: 2026-04-14
sampleSystem:
  leakCheck: {passed: true}
analyzers:
  - gas: NOx
    unit: ppm
    range: 100
    responseTime: 30 s
    converterEfficiency: 98 %
    interference: 0
    calibrations:
      - time: 2026-04-14T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
    biasChecks:
      - {time: 2026-04-14T07:55:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-04-14T09:25:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-04-14T10:55:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-04-14T12:25:00, level: mid, zero: 0, upscale: 50}
runs:
  - {id: "1", start: 2026-04-14T08:00:00, end: 2026-04-14T08:21:00, instrumental: {points: 12, readings: {NOx: {average: 36}}}}
  - {id: "2", start: 2026-04-14T08:30:00, end: 2026-04-14T08:51:00, instrumental: {points: 12, readings: {NOx: {average: 37}}}}
  - {id: "3", start: 2026-04-14T09:00:00, end: 2026-04-14T09:21:00, instrumental: {points: 12, readings: {NOx: {average: 38}}}}
  - {id: "4", start: 2026-04-14T09:30:00, end: 2026-04-14T09:51:00, instrumental: {points: 12, readings: {NOx: {average: 39}}}}
  - {id: "5", start: 2026-04-14T10:00:00, end: 2026-04-14T10:21:00, instrumental: {points: 12, readings: {NOx: {average: 40}}}}
  - {id: "6", start: 2026-04-14T10:30:00, end: 2026-04-14T10:51:00, instrumental: {points: 12, readings: {NOx: {average: 41}}}}
  - {id: "7", start: 2026-04-14T11:00:00, end: 2026-04-14T11:21:00, instrumental: {points: 12, readings: {NOx: {average: 42}}}}
  - {id: "8", start: 2026-04-14T11:30:00, end: 2026-04-14T11:51:00, instrumental: {points: 12, readings: {NOx: {average: 43}}}}
  - {id: "9", start: 2026-04-14T12:00:00, end: 2026-04-14T12:21:00, instrumental: {points: 12, readings: {NOx: {average: 44}}}}
rata:
  - subject: NOx
    unit: ppm
    runs:
      - {id: "1", monitor: 39}
      - {id: "2", monitor: 39}
      - {id: "3", monitor: 39}
      - {id: "4", monitor: 39}
      - {id: "5", monitor: 39}
      - {id: "6", monitor: 39}
      - {id: "7", monitor: 39}
      - {id: "8", monitor: 39}
      - {id: "9", monitor: 39}
