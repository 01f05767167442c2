# Sampling for molecular weight, which CARB 3 and EPA 3 mostly share.
regulators: [carb, epa]
example: orsat

cases:
  - name: The purpose must be stated
    rule: gas.procedure
    vary: /runs/0/gasAnalysis/purpose
    gives: {pass: [molecular-weight], missing: [null]}

  - name: The sampling procedure must be stated
    remove: [/runs/0/gasAnalysis/sampling]
    rule: gas.procedure
    status: missing
    verdict: incomplete

  - name: Other gases must not affect the analysis
    rule: gas.applicability
    vary: /source/process/otherGases
    gives: {pass: [false], fail: [true], unchecked: [null]}

  - name: Another sampling system needs approval
    rule: gas.modification
    vary: /runs/0/gasAnalysis/equipment/otherSystem
    gives: {pass: [false, null], fail: [true]}

  - name: Grab samples at each point need approval, and are averaged however they differ
    set:
      /runs/0/gasAnalysis/sampling: multi-point-grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9}, {co2: 14, o2: 5}]
    rule: gas.modification
    status: fail
    results:
      - {name: dry-molecular-weight, run: "1", value: 30.200000}

  - name: Grab samples at each point need an Orsat
    set:
      /runs/0/gasAnalysis/sampling: multi-point-grab
    rule: gas.analyzer-type
    vary: /runs/0/gasAnalysis/analyzer
    gives: {pass: [orsat], fail: [fyrite]}

  - name: An assigned molecular weight is 30.0
    set:
      /runs/0/gasAnalysis/substitute: {basis: assigned}
    remove: [/runs/0/gasAnalysis/analyses]
    rule: gas.substitute
    vary: /runs/0/gasAnalysis/substitute/molecularWeight
    gives: {pass: [30.0 lb/lb-mol, 30 g/mol], fail: [29.9 lb/lb-mol, 30.1 lb/lb-mol], missing: [null]}

  - name: A molecular weight is assigned only for gas, coal or oil
    set:
      /runs/0/gasAnalysis/substitute: {basis: assigned, molecularWeight: 30.0 lb/lb-mol}
    remove: [/runs/0/gasAnalysis/analyses]
    rule: gas.substitute
    vary: /source/fuel
    gives: {pass: [natural-gas], fail: [wood], missing: [null]}

  - name: A stoichiometric molecular weight is reported, but needs approval
    set:
      /runs/0/gasAnalysis/substitute: {basis: stoichiometric, molecularWeight: 29.64 lb/lb-mol}
    remove: [/runs/0/gasAnalysis/analyses]
    rule: gas.modification
    status: fail
    results:
      - {name: dry-molecular-weight, run: "1", value: 29.640000, rounded: 29.6}

  - name: Either analyzer gives a molecular weight
    rule: gas.analyzer-type
    vary: /runs/0/gasAnalysis/analyzer
    gives: {pass: [orsat, fyrite], unchecked: [null]}

  - name: The probe is inert
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.probe
    vary: /runs/0/gasAnalysis/equipment/probeMaterial
    gives: {pass: [copper, other-inert], fail: [other], unchecked: [null]}

  - name: The probe has a filter
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.probe
    vary: /runs/0/gasAnalysis/equipment/filter
    gives: {fail: [false]}

  - name: The condenser holds 250 mL at most
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.train
    vary: /runs/0/gasAnalysis/equipment/condenserVolume
    gives: {pass: [250 mL], fail: [251 mL], unchecked: [null]}

  - name: The rate meter reads within 2 %
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.train
    vary: /runs/0/gasAnalysis/equipment/rateMeterError
    gives: {pass: [2 %], fail: [2.1 %]}

  - name: The vacuum gauge reads to 760 mmHg or 30 inHg
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.train
    vary: /runs/0/gasAnalysis/equipment/vacuumGaugeRange
    gives: {pass: [760 mmHg, 30 inHg], fail: [759 mmHg, 29.95 inHg]}

  - name: A surge tank follows the pump
    set:
      /runs/0/gasAnalysis/equipment: {probeMaterial: glass, filter: true, condenserVolume: 200 mL, surgeTank: true, rateMeterError: 1 %, vacuumGaugeRange: 30 inHg}
    rule: gas.train
    vary: /runs/0/gasAnalysis/equipment/surgeTank
    gives: {fail: [false]}

  - name: The suggested rate is 500 to 1000 mL/min
    rule: gas.rate
    vary: /runs/0/gasAnalysis/points
    gives:
      pass: [[{rate: 0.5 L/min}], [{rate: 1 L/min}]]
      warn: [[{rate: 0.499 L/min}], [{rate: 1.001 L/min}]]
      unchecked: [null]

  - name: The suggested bag holds 55 to 90 L
    rule: gas.bag-capacity
    vary: /runs/0/gasAnalysis/equipment/bagCapacity
    gives: {pass: [55 L, 90 L], warn: [54 L, 91 L], unchecked: [null]}

  - name: EPA prints the bag in cubic feet too
    regulators: [epa]
    rule: gas.bag-capacity
    vary: /runs/0/gasAnalysis/equipment/bagCapacity
    gives: {pass: [1.9 ft3, 3.2 ft3], warn: [1.89 ft3, 3.21 ft3]}

  - name: A single point is at the centroid or 1 m from the walls
    set:
      /source/stack/diameter: 10 ft
    rule: gas.probe-position
    vary: /runs/0/gasAnalysis/handling
    gives:
      pass:
        - {wallDistance: 1 m}
        - {wallDistance: 3.3 ft}
        - {atCentroid: true}
        - {atCentroid: true, wallDistance: 20 in}
        - {wallDistance: 5 ft}
      fail: [{wallDistance: 0.99 m}, {wallDistance: 3.29 ft}]
      unchecked: [null, {atCentroid: false}]

  - name: One radius from the wall is the centroid, and no point is farther
    rule: gas.probe-position
    vary: /runs/0/gasAnalysis/handling/wallDistance
    gives: {pass: [24 in], fail: [23 in], missing: [1 m]}

  - name: No point of a duct is farther from the walls than half its narrow side
    set:
      /source/stack: {width: 2 m, depth: 3 m}
    rule: gas.probe-position
    vary: /runs/0/gasAnalysis/handling/wallDistance
    gives: {pass: [1 m], missing: [1.1 m]}

  - name: A large stack needs 12 points
    set:
      /runs/0/gasAnalysis/sampling: multi-point
    rule: gas.point-count
    vary: /runs/0/gasAnalysis/points
    gives:
      pass: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      fail: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      missing: [null]

  - name: A small circular stack needs 8
    set:
      /runs/0/gasAnalysis/sampling: multi-point
      /source/stack: {diameter: 23 in}
    rule: gas.point-count
    vary: /runs/0/gasAnalysis/points
    gives: {pass: [[{}, {}, {}, {}, {}, {}, {}, {}]], fail: [[{}, {}, {}, {}, {}, {}, {}]]}

  - name: A small rectangular stack needs 9
    set:
      /runs/0/gasAnalysis/sampling: multi-point
      /source/stack: {width: 20 in, depth: 28 in}
    rule: gas.point-count
    vary: /runs/0/gasAnalysis/points
    gives: {pass: [[{}, {}, {}, {}, {}, {}, {}, {}, {}]], fail: [[{}, {}, {}, {}, {}, {}, {}, {}]]}

  - name: A stack is small under 0.61 m or 24 in
    set:
      /runs/0/gasAnalysis/sampling: multi-point
      /runs/0/gasAnalysis/points: [{}, {}, {}, {}, {}, {}, {}, {}]
    rule: gas.point-count
    vary: /source/stack/diameter
    gives: {pass: [23.9 in, 0.609 m], fail: [24 in, 0.61 m]}

  - name: In a stack of unknown size only 12 points are surely enough
    set:
      /runs/0/gasAnalysis/sampling: multi-point
    remove: [/source/stack]
    rule: gas.point-count
    vary: /runs/0/gasAnalysis/points
    gives:
      pass: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      missing: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}], [{}, {}, {}, {}, {}, {}, {}, {}]]
      fail: [[{}, {}, {}, {}, {}, {}, {}]]

  - name: A point that is listed twice counts once
    set:
      /runs/0/gasAnalysis/sampling: multi-point
      /source/stack: {diameter: 20 in}
      /runs/0/gasAnalysis/points: [{point: A1}, {point: A2}, {point: A3}, {point: A4}, {point: B1}, {point: B2}, {point: B3}, {point: a1}]
    rule: gas.point-count
    status: fail
    says: is 7

  - name: A single point needs no traverse
    rule: gas.point-count
    status: not-applicable

  - name: Points are located by Method 1
    set:
      /runs/0/gasAnalysis/sampling: multi-point
    rule: gas.point-location
    vary: /runs/0/gasAnalysis/handling/method1Points
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: Each point is sampled for the same time
    set:
      /runs/0/gasAnalysis/sampling: multi-point
    rule: gas.equal-time
    vary: /runs/0/gasAnalysis/points
    gives:
      pass:
        - [{duration: 5 min}, {duration: 300 s}]
        - [{point: A, duration: 2 min}, {point: A, duration: 3 min}, {point: B, duration: 5 min}]
      fail: [[{duration: 5 min}, {duration: 301 s}]]
      missing: [null, [{duration: 5 min}, {}]]

  - name: Each rate of a traverse is within 10 % of the mean
    set:
      /runs/0/gasAnalysis/sampling: multi-point
    rule: gas.constant-rate
    vary: /runs/0/gasAnalysis/points
    gives:
      pass: [[{rate: 0.54 L/min}, {rate: 0.66 L/min}]]
      fail: [[{rate: 0.539 L/min}, {rate: 0.661 L/min}]]
      missing:
        - null
        - [{rate: 0.6 L/min}]
        - [{rate: 0.6 L/min}, {rate: 0.6 L/min}, {}]
        - [{rate: 0 L/min}, {rate: 0 L/min}]

  - name: A single point's rate binds if it was recorded
    rule: gas.constant-rate
    vary: /runs/0/gasAnalysis/points
    gives:
      pass: [[{rate: 0.54 L/min}, {rate: 0.66 L/min}]]
      fail: [[{rate: 0.5 L/min}, {}, {rate: 0.7 L/min}]]
      unchecked: [null]

  - name: The line is purged and the bag empty
    rule: gas.purge
    vary: /runs/0/gasAnalysis/handling
    gives:
      pass: [{purged: true, bagEvacuated: true}]
      fail: [{purged: false}, {bagEvacuated: false}]
      unchecked: [null, {purged: true}]

  - name: A grab sample's line is purged five times over
    set:
      /runs/0/gasAnalysis/sampling: grab
    rule: gas.purge
    vary: /runs/0/gasAnalysis/handling/purgeExchanges
    gives: {pass: [5], fail: [4.9], unchecked: [null]}

  - name: Sampling starts with the run, to the minute
    set:
      /runs/0/gasAnalysis/start: 2026-03-10T08:00:00
      /runs/0/gasAnalysis/end: 2026-03-10T09:00:00
    rule: gas.simultaneous
    vary: /runs/0/gasAnalysis/start
    gives:
      pass: [2026-03-10T08:00:59]
      warn: [2026-03-10T08:01:00, 2026-03-10T07:59:00]
      unchecked: [null]

  - name: Sampling ends with the run, to the minute
    set:
      /runs/0/gasAnalysis/start: 2026-03-10T08:00:00
      /runs/0/gasAnalysis/end: 2026-03-10T09:00:00
    rule: gas.simultaneous
    vary: /runs/0/gasAnalysis/end
    gives: {pass: [2026-03-10T08:59:01], warn: [2026-03-10T08:59:00]}

  - name: The time at the points adds up to the run
    set:
      /runs/0/gasAnalysis/start: 2026-03-10T08:00:00
      /runs/0/gasAnalysis/end: 2026-03-10T09:00:00
    rule: gas.simultaneous
    vary: /runs/0/gasAnalysis/points
    gives: {pass: [[{duration: 3541 s}]], warn: [[{duration: 59 min}]]}

  - name: A run with no bag of its own is pointed out
    set:
      /runs/1: {id: "2"}
    rule: gas.each-run
    run: "2"
    status: warn

  - name: A run with a bag has its own
    rule: gas.each-run
    status: pass

  - name: CARB recommends 30 L or 1.00 ft3
    regulators: [carb]
    rule: gas.volume
    vary: /runs/0/gasAnalysis/volume
    gives: {pass: [30 L, 1.00 ft3], warn: [29.9 L, 0.99 ft3], unchecked: [null]}

  - name: EPA recommends 28 L or 1.0 ft3
    regulators: [epa]
    rule: gas.volume
    vary: /runs/0/gasAnalysis/volume
    gives: {pass: [28 L, 1.0 ft3], warn: [27.9 L, 0.99 ft3], unchecked: [null]}

  - name: A bag for molecular weight is analyzed within 8 h
    rule: gas.hold-time
    vary: /runs/0/gasAnalysis/analyzedAt
    gives: {pass: [2026-03-10T17:00:00], fail: [2026-03-10T17:00:01], missing: [null]}

  - name: The holding time runs from the end of sampling
    set:
      /runs/0/gasAnalysis/analyzedAt: 2026-03-10T16:30:00
    rule: gas.hold-time
    vary: /runs/0/gasAnalysis/end
    gives: {pass: [2026-03-10T08:30:00], fail: [2026-03-10T08:29:00]}

  - name: The holding time runs to the last analysis
    rule: gas.hold-time
    vary: /runs/0/gasAnalysis/analyses/2/time
    gives: {pass: [2026-03-10T17:00:00], fail: [2026-03-10T17:01:00]}

  - name: One analysis's time does not stand for the rest
    set:
      /runs/0/gasAnalysis/analyses/0/time: 2026-03-10T10:00:00
    remove: [/runs/0/gasAnalysis/analyzedAt]
    rule: gas.hold-time
    status: missing

  - name: With no purpose, no holding time is known
    remove: [/runs/0/gasAnalysis/purpose]
    rule: gas.hold-time
    status: missing

  - name: A grab sample is analyzed at once
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyzedAt: 2026-03-10T08:30:00
    rule: gas.immediate
    vary: /runs/0/gasAnalysis/handling/analyzedAtOnce
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: A grab sample analyzed long before or after the run is queried
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/handling/analyzedAtOnce: true
    rule: gas.immediate
    vary: /runs/0/gasAnalysis/analyzedAt
    gives:
      pass: [2026-03-10T08:30:00, 2026-03-10T09:30:00, 2026-03-10T07:30:00, null]
      warn: [2026-03-10T09:30:30, 2026-03-10T07:29:30, 2026-03-12T08:30:00]

  - name: The stated volume fits the rates and times
    set:
      /runs/0/gasAnalysis/points: [{duration: 30 min, rate: 0.6 L/min}, {duration: 30 min, rate: 600 mL/min}]
    rule: gas.volume-record
    vary: /runs/0/gasAnalysis/volume
    gives: {pass: [45 L, 27 L, 1.27 ft3], warn: [45.1 L, 26.9 L, 36 ft3], unchecked: [null]}

  - name: More O2 than air holds, or nothing at all, is queried
    rule: gas.composition
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{co2: 0, o2: 21.4}], [{co2: 0.1, o2: 0}], [{co2: 0}, {co2: 12, o2: 0}]]
      warn: [[{co2: 0, o2: 21.45}], [{co2: 13, o2: 6}, {co2: 0, o2: 0}]]
      unchecked: [null]

  - name: Enriched air may leave more O2
    set: {/source/process/oxygenEnriched: true, /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 30}]}
    rule: gas.composition
    status: not-applicable

  - name: Grab samples need no bag
    set:
      /runs/0/gasAnalysis/sampling: grab
    remove: [/runs/0/gasAnalysis/volume, /runs/0/gasAnalysis/analyzedAt, /runs/0/gasAnalysis/bagLeakCheck, /runs/0/gasAnalysis/trainLeakCheck]
    rule: gas.bag-leak
    status: not-applicable
    verdict: valid

  - name: A bag cannot be analyzed before it is filled
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyzedAt: 2026-03-10T08:59:00
    refused: /runs/0/gasAnalysis/analyzedAt

  - name: Sampling cannot start after the run that it ends with
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/start: 2026-03-10T09:30:00
    refused: /runs/0/gasAnalysis/start

untestable:
  carb-3 gas.modification absent: A modification is something that the document states.
  carb-3 gas.each-run absent: An absent sample is what the rule warns of.
  epa-3 gas.modification absent: A modification is something that the document states.
  epa-3 gas.each-run absent: An absent sample is what the rule warns of.
