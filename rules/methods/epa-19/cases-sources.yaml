# Where the F factors and the diluent come from, when there is a choice.
regulators: [epa]
example: emissions

cases:
  - name: An analysis of mixed fuel as fired needs no list of shares
    set:
      /source/fuel: mixed
      /source/fuelAnalysis: {carbon: 85.2 %, hydrogen: 12.8 %, nitrogen: 0.01 %, sulfur: 0.12 %, oxygen: 1.84 %, heatingValue: 19595 Btu/lb}
    results: [{name: fd-factor, value: 8990.63}, {name: fc-factor, value: 1395.72}]

  - name: A stated Fc is used where there is no carbon to work it out from
    set: {/source/fuelAnalysis: {fd: 9000 scf/MMBtu, fc: 1400 scf/MMBtu}}
    results: [{name: fd-factor, value: 9000}, {name: fc-factor, value: 1400}]

  - name: With no reading from the O2 analyzer, the Orsat's O2 corrects the concentration
    set:
      /runs/0/instrumental/readings/O2: {}
      /runs/0/gasAnalysis: {purpose: correction-factor, sampling: single-point, analyzer: orsat, analyses: [{co2: 9, o2: 5}, {co2: 9, o2: 5}, {co2: 9, o2: 5}]}
    # 43.2 x (20.9 - 3) / (20.9 - 5)
    results: [{name: concentration-at-3-o2, run: '1', subject: NOx, value: 48.634}]
