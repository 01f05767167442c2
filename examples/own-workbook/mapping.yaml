# Reads boiler-2.xlsx, a synthetic test in a firm's own layout:
#   ./fluecheck validate examples/own-workbook --mapping examples/own-workbook/mapping.yaml
mapping:
  # Single values, each beside its label.
  - sheet: Summary
    fields:
      id: {label: Job no.}
      regulator: {value: carb}
      date: {label: Test date}
      source/facility: {label: Client}
      source/unit: {label: Source}
      source/fuel: {label: Fuel, words: {NG: natural-gas, No. 2 oil: distillate-oil}}
      source/stack/shape: {value: circular}
      source/stack/diameter: {label: Stack ID}
      sampleSystem/leakCheck/passed: {label: Leak check}

  # A table with a column for each run. {Run} is the run's id; the Average column is passed over.
  - sheet: Summary
    across: true
    at: /runs/{Run}
    fields:
      start: {column: Start}
      end: {column: Stop}
      flow: {column: Flow}
      instrumental/points: {column: Points}
      instrumental/readings/NOx/average: {column: NOx raw}
      instrumental/readings/CO/average: {column: CO raw}
      instrumental/readings/O2/average: {column: O2 raw}
      instrumental/readings/CO2/average: {column: CO2 raw}

  # A sheet for each analyzer. * is the rest of the sheet's name: here, the gas.
  - sheet: Cal *
    at: /analyzers/*
    fields:
      unit: {label: Units}
      range: {label: Full scale}
      responseTime: {label: Response time}
      interference: {label: Interference}
      converterEfficiency: {label: Converter}
      calibrations/1/time: {label: Calibrated at}

  - sheet: Cal *
    until: System bias
    at: /analyzers/*/calibrations/1/{Level}
    fields:
      cylinder: {column: Cylinder}
      certification: {column: Grade, words: {Protocol 1: epa-protocol}}
      expires: {column: Expires}
      certified: {column: Tag value}
      response: {column: Response}

  # + makes each row a new item of the list.
  - sheet: Cal *
    below: System bias
    at: /analyzers/*/biasChecks/+
    fields:
      time: {column: Time}
      level: {column: Gas used}
      zero: {column: Zero}
      upscale: {column: Span}
