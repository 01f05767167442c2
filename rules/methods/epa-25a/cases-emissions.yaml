regulators: [epa]
example: hydrocarbons

cases:
  - name: THC calibrated as propane is weighed as propane
    set: {/runs/0/flow: 5780 dscfm, /analyzers/0/calibratedAs: propane}
    results:
      - {name: mass-rate, run: "1", subject: THC, value: 3.1754747}

  - name: THC calibrated as methane is weighed as methane
    set: {/runs/0/flow: 5780 dscfm, /analyzers/0/calibratedAs: methane}
    results:
      - {name: mass-rate, run: "1", subject: THC, value: 1.1549799}

  - name: THC with no stated calibration gas has no mass rate
    set: {/runs/0/flow: 5780 dscfm}
    remove: [/analyzers/0/calibratedAs]
    results:
      - {name: mass-rate, run: "1", subject: THC}

  - name: THC is corrected for dilution
    example: emissions
    set: {/analyzers/1/gas: THC, /runs/0/instrumental/readings/THC: {average: 30}}
    remove: [/runs/0/instrumental/readings/CO]
    results:
      - {name: concentration-at-3-o2, run: "1", subject: THC, value: 32.1556886}
