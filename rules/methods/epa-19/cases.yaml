regulators: [epa]
example: emissions

cases:
  - name: The published worked example holds
    regulators: [carb, epa]
    set:
      /source/fuel: distillate-oil
      /source/fuelAnalysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 19595 Btu/lb}
    results:
      - {name: fd-factor, rounded: 8991}
      - {name: concentration-at-15-o2, run: "1", subject: NOx, rounded: 15.3}
      - {name: mass-rate, run: "1", subject: NOx, rounded: 1.79}
      - {name: heat-input-rate, run: "1", subject: NOx, rounded: 0.0580}

  - name: An analysis gives Fd and Fc
    set:
      /source/fuelAnalysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 19595 Btu/lb}
    results:
      - {name: fd-factor, value: 8990.63026}
      - {name: fc-factor, value: 1395.72340}

  - name: A metric heating value gives the same Fd
    set:
      /source/fuelAnalysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 45.57797 MJ/kg}
    results:
      - {name: fd-factor, value: 8990.63026}

  - name: A laboratory's Fd is taken as given
    set: {/source/fuelAnalysis: {fd: 8991 dscf/MMBtu}}
    results:
      - {name: heat-input-rate, run: "1", subject: NOx, value: 0.058039797}

  - name: Eq. 19-1 gives the rate from O2
    regulators: [carb, epa]
    results:
      - {name: heat-input-rate, run: "1", subject: NOx, value: 0.056225852}
      - {name: heat-input-rate, run: "1", subject: SO2, value: 0.108569368}
      - {name: heat-input-rate, run: "1", subject: CO, value: 0.023772964}

  - name: Without O2, Eq. 19-6 gives the rate from CO2
    remove: [/analyzers/3, /runs/0/instrumental/readings/O2]
    results:
      - {name: heat-input-rate, run: "1", subject: NOx, value: 0.056467402}

  - name: THC is weighed as propane
    set: {/analyzers/1/gas: THC, /analyzers/1/calibratedAs: propane, /runs/0/instrumental/readings/THC: {average: 30}}
    remove: [/runs/0/instrumental/readings/CO]
    results:
      - {name: heat-input-rate, run: "1", subject: THC, value: 0.037429050}

  - name: THC is weighed as methane
    set: {/analyzers/1/gas: THC, /analyzers/1/calibratedAs: methane, /runs/0/instrumental/readings/THC: {average: 30}}
    remove: [/runs/0/instrumental/readings/CO]
    results:
      - {name: heat-input-rate, run: "1", subject: THC, value: 0.013613650}

  - name: Table 19-2 has anthracite
    set: {/source/fuel: anthracite}
    results: [{name: fd-factor, value: 10100}, {name: fc-factor, value: 1970}]

  - name: Table 19-2 has bituminous
    set: {/source/fuel: bituminous}
    results: [{name: fd-factor, value: 9780}, {name: fc-factor, value: 1800}]

  - name: Table 19-2 has lignite
    set: {/source/fuel: lignite}
    results: [{name: fd-factor, value: 9860}, {name: fc-factor, value: 1910}]

  - name: Table 19-2 has distillate-oil
    set: {/source/fuel: distillate-oil}
    results: [{name: fd-factor, value: 9190}, {name: fc-factor, value: 1420}]

  - name: Table 19-2 has residual-oil
    set: {/source/fuel: residual-oil}
    results: [{name: fd-factor, value: 9190}, {name: fc-factor, value: 1420}]

  - name: Table 19-2 has natural-gas
    set: {/source/fuel: natural-gas}
    results: [{name: fd-factor, value: 8710}, {name: fc-factor, value: 1040}]

  - name: Table 19-2 has propane
    set: {/source/fuel: propane}
    results: [{name: fd-factor, value: 8710}, {name: fc-factor, value: 1190}]

  - name: Table 19-2 has butane
    set: {/source/fuel: butane}
    results: [{name: fd-factor, value: 8710}, {name: fc-factor, value: 1250}]

  - name: Table 19-2 has wood
    set: {/source/fuel: wood}
    results: [{name: fd-factor, value: 9240}, {name: fc-factor, value: 1830}]

  - name: Table 19-2 has wood-bark
    set: {/source/fuel: wood-bark}
    results: [{name: fd-factor, value: 9600}, {name: fc-factor, value: 1920}]

  - name: Mixed fuels are weighted by heat input
    set:
      /source/fuel: mixed
      /source/fuels: [{fuel: natural-gas, share: 70 %}, {fuel: other, share: 30 %, analysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 19595 Btu/lb}}]
    results:
      - {name: fd-factor, value: 8794.1891}

  - name: A fuel needs a place in the table or an analysis
    rule: fuel.f-factor
    vary: /source/fuel
    gives: {pass: [wood], unchecked: [other, mixed]}

  - name: An analysis that lacks an element is not replaced by the table
    set: {/source/fuelAnalysis: {hydrogen: 12.8 %, heatingValue: 19595 Btu/lb}}
    rule: fuel.f-factor
    status: unchecked
    results:
      - {name: heat-input-rate, run: "1", subject: NOx}

  - name: A mix that lacks a share has no F factor
    set: {/source/fuel: mixed, /source/fuels: [{fuel: wood, share: 70 %}, {fuel: lignite}]}
    rule: fuel.f-factor
    status: unchecked

  - name: An analysis that gives no flue gas is told so
    set:
      /source/fuelAnalysis: {carbon: 0 %, hydrogen: 0 %, nitrogen: 0 %, sulfur: 0 %, oxygen: 90 %, heatingValue: 100 Btu/lb}
    rule: fuel.f-factor
    status: warn

  - name: An Fd that no fuel has is not used
    rule: fuel.f-factor
    vary: /source/fuelAnalysis
    gives:
      pass:
        - {fd: 5001 scf/MMBtu}
        - {carbon: 0 %, hydrogen: 100 %, nitrogen: 0 %, sulfur: 0 %, oxygen: 0 %, heatingValue: 61000 Btu/lb}
      warn:
        - {fd: 5000 scf/MMBtu}
        - {carbon: 0.852 %, hydrogen: 0.128 %, nitrogen: 0 %, sulfur: 0 %, oxygen: 0.018 %, heatingValue: 19595 Btu/lb}

  - name: Shares that add up to under 100 % are refused
    set: {/source/fuel: mixed, /source/fuels: [{fuel: wood, share: 0.7 %}, {fuel: lignite, share: 0.3 %}]}
    refused: /source/fuels

  - name: Shares that add up to over 100 % are refused
    set: {/source/fuel: mixed, /source/fuels: [{fuel: wood, share: 70 %}, {fuel: lignite, share: 32 %}]}
    refused: /source/fuels

  - name: Elements above 100 % are refused
    set: {/source/fuelAnalysis: {carbon: 88.0 %, hydrogen: 12.8 %}}
    refused: /source/fuelAnalysis

  - name: Fuel use gives the flow where none is recorded
    regulators: [carb, epa]
    remove: [/runs/0/flow]
    rule: fuel.flow
    vary: /runs/0/fuelUse
    gives:
      pass:
        - {heatInput: 50 MMBtu/hr}
        - {heatInput: 14.65355351 MW}
        - {rate: 50000 scfh, heatingValue: 1000 Btu/scf}
        - {rate: 400 gal/hr, heatingValue: 125000 Btu/gal}
        - {rate: 2500 lb/hr, heatingValue: 20000 Btu/lb}
        - {rate: 1415.84233 scm/hr, heatingValue: 37.2589458 MJ/scm}
        - {rate: 1514.164714 L/hr, heatingValue: 34.83953374 MJ/L}
    results:
      - {name: fuel-based-flow, run: "1", value: 9083.782}
      - {name: mass-rate, run: "1", subject: NOx, value: 2.81}

  - name: A fuel rate by weight takes the analysis's heating value
    set:
      /source/fuelAnalysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 19595 Btu/lb}
      /runs/0/fuelUse: {rate: 2000 lb/hr}
    results:
      - {name: heat-input, run: "1", value: 39.19}

  - name: A recorded flow is preferred to the flow from fuel use
    set: {/runs/0/fuelUse: {heatInput: 50 MMBtu/hr}}
    results:
      - {name: mass-rate, run: "1", subject: NOx, value: 1.7890236}

  - name: A fuel rate needs its heating value
    set: {/runs/0/fuelUse: {rate: 50000 scfh}}
    rule: fuel.flow
    status: unchecked

  - name: A heating value that does not suit the rate is refused
    set: {/runs/0/fuelUse: {rate: 50000 scfh, heatingValue: 20000 Btu/lb}}
    refused: /runs/0/fuelUse/heatingValue

  - name: Fuel use alone is no measurement
    set: {/runs/0/fuelUse: {heatInput: 50 MMBtu/hr}}
    remove: [/analyzers, /runs/0/instrumental]
    verdict: incomplete
