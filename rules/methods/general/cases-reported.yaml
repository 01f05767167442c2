# NOx is 43.2 ppm at 4.2 % O2: 46.3042 ppm at 3 % O2, and 1.79037 lb/hr.
regulators: [carb]
example: emissions

cases:
  - name: A figure agrees within half of its last digit
    set:
      /reported: [{name: concentration-at-3-o2, run: "1", subject: NOx}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [46 ppm, 46.3 ppm, 46.30 ppm, 46.304 ppm, 46300 ppb]
      warn: [47 ppm, 46.4 ppm, 46.31 ppm, 46.300 ppm, 50 ppm]

  - name: A figure may repeat its level, but not name another
    set:
      /reported: [{name: concentration-at-3-o2, run: "1", subject: NOx}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [46.3 ppmvd @ 3% O2, 46.3 ppm at 3 % O2, 46.3 ppm dry]
      warn: [46.3 ppm at 15 % O2, 46.3 ppm wet, 46.4 ppm at 3 % O2]

  - name: A figure on a half may be rounded either way
    set:
      /reported: [{name: concentration, run: "1", subject: NOx}]
      /runs/0/instrumental/readings/NOx/average: 43.25
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [43.2 ppm, 43.3 ppm]
      warn: [43.1 ppm, 43.4 ppm]

  - name: A stated tolerance is a share of the recomputed figure
    set:
      /reported: [{name: concentration, run: "1", subject: NOx, tolerance: 5 %}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [45.36 ppm, 41.04 ppm]
      warn: [45.37 ppm, 41.03 ppm]

  - name: A stated tolerance may be a quantity
    set:
      /reported: [{name: concentration, run: "1", subject: NOx, tolerance: 500 ppb}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [43.70 ppm]
      warn: [43.71 ppm]

  - name: A figure may be in another unit
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [0.812 kg/hr]
      warn: [1.79 kg/hr, 1.79 ppm, "1.79"]

  - name: A figure with no run is the test's
    set:
      /reported: [{name: fd-factor}]
    rule: report.recomputed
    vary: /reported/0/value
    gives:
      pass: [8710 dscf/MMBtu]
      warn: [8740 dscf/MMBtu]

  - name: A figure at any O2 level is recomputed
    set:
      /reported: [{name: concentration-at-7-o2, run: "1", subject: NOx, value: 35.957 ppm}]
    rule: report.recomputed
    status: pass

  - name: A figure that the records cannot give is unchecked
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 1.79 lb/hr}]
    remove: [/runs/0/flow]
    rule: report.recomputed
    status: unchecked
    says: stack flow

  - name: A figure that the data leave undefined is told so
    set:
      /reported: [{name: concentration-at-3-o2, run: "1", subject: NOx, value: 46 ppm}]
      /runs/0/instrumental/readings/O2/average: 20.9
    rule: report.recomputed
    status: warn
    says: cannot be recomputed

  - name: A misspelt name is told so
    set:
      /reported: [{name: mas-rate, run: "1", subject: NOx, value: 1.79 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the nearest result is "NOx mass-rate"

  - name: An unknown run is told so
    set:
      /reported: [{name: mass-rate, run: "9", subject: NOx, value: 1.79 lb/hr}]
    rule: report.recomputed
    status: warn
    says: no run "9"

  - name: A figure that no slip explains is told so
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 1.95 lb/hr}]
    rule: report.recomputed
    status: warn
    says: No usual slip

  - name: The molecular weight of NOx is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: CO, value: 1.243346 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of NOx (

  - name: The molecular weight of NO is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 1.167799 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of NO (

  - name: The molecular weight of CO is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 1.089972 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of CO (

  - name: The molecular weight of SO2 is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 2.492809 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of SO2 (

  - name: The molecular weight of propane is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 1.716093 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of propane (

  - name: The molecular weight of methane is named
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 0.624175 lb/hr}]
    rule: report.recomputed
    status: warn
    says: the molecular weight of methane (

  - name: Another reference O2 is named
    set:
      /reported: [{name: concentration-at-3-o2, run: "1", subject: NOx, value: 15.3 ppm}]
    rule: report.recomputed
    status: warn
    says: a reference of 15 % O2

  - name: A figure left uncorrected is named
    set:
      /reported: [{name: concentration-at-3-o2, run: "1", subject: NOx, value: 43.2 ppm}]
    rule: report.recomputed
    status: warn
    says: no correction for dilution

  - name: A skipped bias correction is named in a mean
    example: boiler
    set:
      /reported: [{name: concentration, subject: NOx, value: 42.13 ppm}]
    rule: report.recomputed
    status: warn
    says: the bias correction skipped

  - name: A wet concentration is named
    example: full
    set:
      /reported: [{name: concentration, run: "1", subject: NOx, value: 35.7 ppm}]
    rule: report.recomputed
    status: warn
    says: wet gas taken for dry

  - name: A wet flow is named
    example: full
    set:
      /reported: [{name: mass-rate, run: "1", subject: NOx, value: 4.42 lb/hr}]
    rule: report.recomputed
    status: warn
    says: wet gas taken for dry in the flow

  - name: A volume without the meter factor is named
    example: full
    set:
      /reported: [{name: standard-volume, run: "1", value: 29.52 dscf}]
      /runs/0/moisture/meterFactor: 0.97
    rule: report.recomputed
    status: warn
    says: the meter factor left out

  - name: A moisture in percent without the meter factor is named
    example: full
    set:
      /reported: [{name: moisture-fraction, run: "1", value: 16.14 %}]
      /runs/0/moisture/meterFactor: 0.97
    rule: report.recomputed
    status: warn
    says: the meter factor left out

  - name: A figure must be a number
    set: {/reported: [{name: mass-rate, value: about 2 lb/hr}]}
    refused: /reported/0/value
