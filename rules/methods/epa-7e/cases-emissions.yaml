regulators: [epa]
example: emissions

cases:
  - name: A pound-mole takes 385.3 scf
    results:
      - {name: mass-rate, run: "1", subject: NOx, value: 1.7890236}
      - {name: mass-rate, run: "1", subject: CO, value: 0.7563354}
      - {name: mass-rate, run: "1", subject: SO2, value: 3.4595393}

  - name: Concentrations are corrected for dilution
    results:
      - {name: concentration-at-3-o2, run: "1", subject: NOx, value: 46.3041916}
      - {name: concentration-at-15-o2, run: "1", subject: NOx, value: 15.2622754}
      - {name: concentration-at-12-co2, run: "1", subject: NOx, value: 54.5684211}
