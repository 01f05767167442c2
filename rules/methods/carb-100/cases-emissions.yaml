regulators: [carb]
example: emissions

cases:
  - name: Eq. 100-4 gives the mass rate
    results:
      - {name: mass-rate, run: "1", subject: NOx, value: 1.7904176}
      - {name: mass-rate, run: "1", subject: CO, value: 0.7569248}
      - {name: mass-rate, run: "1", subject: SO2, value: 3.4622350}

  - name: Eq. 100-5 and 100-6 correct for dilution
    results:
      - {name: concentration-at-3-o2, run: "1", subject: NOx, value: 46.3041916}
      - {name: concentration-at-15-o2, run: "1", subject: NOx, value: 15.2622754}
      - {name: concentration-at-12-co2, run: "1", subject: NOx, value: 54.5684211}

  - name: A metric flow gives the same mass rate
    set: {/runs/0/flow: 10000 dscm/hr}
    results:
      - {name: mass-rate, run: "1", subject: NOx, value: 1.8231834}

  - name: Without an O2 analyzer the gas analysis gives the diluent
    example: full
    remove: [/analyzers/2, /runs/0/instrumental/readings/O2, /runs/1/instrumental/readings/O2, /runs/2/instrumental/readings/O2]
    results:
      - {name: concentration-at-3-o2, run: "1", subject: NOx, value: 45.4928}

  - name: With no flow there is no mass rate
    remove: [/runs/0/flow]
    verdict: valid
    results:
      - {name: mass-rate, run: "1", subject: NOx}

  - name: THC calibrated as propane is weighed as propane
    example: hydrocarbons
    set: {/runs/0/flow: 5780 dscfm, /analyzers/0/calibratedAs: propane}
    results:
      - {name: mass-rate, run: "1", subject: THC, value: 3.2022701}

  - name: THC calibrated as methane is weighed as methane
    example: hydrocarbons
    set: {/runs/0/flow: 5780 dscfm, /analyzers/0/calibratedAs: methane}
    results:
      - {name: mass-rate, run: "1", subject: THC, value: 1.1647259}

  - name: THC with no stated calibration gas has no mass rate
    example: hydrocarbons
    set: {/runs/0/flow: 5780 dscfm}
    remove: [/analyzers/0/calibratedAs]
    results:
      - {name: mass-rate, run: "1", subject: THC}

  - name: O2 as in air leaves nothing to correct to, and a finding says so
    regulators: [carb, epa]
    rule: result.calculable
    subject: NOx
    vary: /runs/0/instrumental/readings/O2/average
    gives: {warn: [20.9, 21]}
    says: O2 is not below the 20.9 % of air
    results:
      - {name: concentration-at-3-o2, run: "1", subject: NOx}
      - {name: heat-input-rate, run: "1", subject: NOx}

  - name: CO2 of zero leaves nothing to correct to, and a finding says so
    regulators: [carb, epa]
    rule: result.calculable
    subject: NOx
    set: {/runs/0/instrumental/readings/CO2/average: 0}
    status: warn
    says: CO2 is not above 0 %
    results:
      - {name: concentration-at-12-co2, run: "1", subject: NOx}
