# Synthetic. Nine equal runs, so that the confidence coefficient is 0 and the relative accuracy 10 %.
date: 2026-04-14
rata:
  - subject: NOx
    unit: ppm
    runs:
      - {id: "1", start: 2026-04-14T08:00:00, end: 2026-04-14T08:21:00, reference: 40, monitor: 36}
      - {id: "2", start: 2026-04-14T08:30:00, end: 2026-04-14T08:51:00, reference: 40, monitor: 36}
      - {id: "3", start: 2026-04-14T09:00:00, end: 2026-04-14T09:21:00, reference: 40, monitor: 36}
      - {id: "4", start: 2026-04-14T09:30:00, end: 2026-04-14T09:51:00, reference: 40, monitor: 36}
      - {id: "5", start: 2026-04-14T10:00:00, end: 2026-04-14T10:21:00, reference: 40, monitor: 36}
      - {id: "6", start: 2026-04-14T10:30:00, end: 2026-04-14T10:51:00, reference: 40, monitor: 36}
      - {id: "7", start: 2026-04-14T11:00:00, end: 2026-04-14T11:21:00, reference: 40, monitor: 36}
      - {id: "8", start: 2026-04-14T11:30:00, end: 2026-04-14T11:51:00, reference: 40, monitor: 36}
      - {id: "9", start: 2026-04-14T12:00:00, end: 2026-04-14T12:21:00, reference: 40, monitor: 36}
    drift:
      span: 100
      days:
        - {date: 2026-04-06, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-07, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-08, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-09, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-10, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-11, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
        - {date: 2026-04-12, low: {reference: 0, response: 0}, high: {reference: 90, response: 90}}
