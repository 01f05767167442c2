# The example's stack is 100 in across, so that an inch is a hundredth of a diameter.
regulators: [epa]
example: one-traverse

cases:
  - name: The smallest stack
    regulators: [carb, epa]
    rule: traverse.stack-size
    vary: /source/stack/diameter
    gives: {pass: [12 in, 0.30 m], missing: [11.9 in, 0.299 m, null]}

  - name: Two diameters from a disturbance
    regulators: [carb, epa]
    rule: traverse.site
    vary: /source/site/fromDisturbance
    gives: {pass: [200 in], fail: [199 in], missing: [null]}

  - name: Half a diameter to the next
    rule: traverse.site
    vary: /source/site/toDisturbance
    gives: {pass: [50 in], fail: [49 in], missing: [null]}

  - name: Where no flow is measured the distances are advice
    example: coal
    set: {/source/site: {fromDisturbance: 1 ft, toDisturbance: 1 ft}}
    rule: traverse.site
    status: warn
    verdict: valid

  - name: Twelve points at a clear site
    rule: traverse.point-count
    vary: /runs/0/velocity/points
    gives:
      pass: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      fail: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      missing: [null]

  - name: Eight do up to the small size
    set: {/runs/0/velocity/points: [{}, {}, {}, {}, {}, {}, {}, {}]}
    rule: traverse.point-count
    vary: /source/stack/diameter
    gives: {pass: [24 in, 0.61 m], fail: [24.1 in, 0.611 m]}

  - name: A small rectangular stack needs nine
    set: {/source/stack: {width: 20 in, depth: 20 in}}
    rule: traverse.point-count
    vary: /runs/0/velocity/points
    gives: {pass: [[{}, {}, {}, {}, {}, {}, {}, {}, {}]], fail: [[{}, {}, {}, {}, {}, {}, {}, {}]]}

  - name: A small stack short of eight diameters needs twelve
    set: {/source/stack/diameter: 20 in, /runs/0/velocity/points: [{}, {}, {}, {}, {}, {}, {}, {}]}
    rule: traverse.point-count
    vary: /source/site/fromDisturbance
    gives: {pass: [160 in], fail: [159 in]}

  - name: Under six diameters, twelve are too few
    rule: traverse.point-count
    vary: /source/site/fromDisturbance
    gives: {pass: [600 in], fail: [599 in], missing: [null]}

  - name: The worse of the two distances decides
    rule: traverse.point-count
    vary: /source/site/toDisturbance
    gives: {pass: [150 in], fail: [149 in]}

  - name: A particulate traverse of 12 points
    set:
      /source/site/particulate: true
      /runs/0/velocity/points: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
    rule: traverse.point-count
    vary: /source/site/fromDisturbance
    gives: {pass: [700 in], fail: [699 in]}

  - name: A particulate traverse of 16 points
    set:
      /source/site/particulate: true
      /runs/0/velocity/points: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
    rule: traverse.point-count
    vary: /source/site/fromDisturbance
    gives: {pass: [600 in], fail: [599 in]}

  - name: A particulate traverse of 20 points
    set:
      /source/site/particulate: true
      /runs/0/velocity/points: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
    rule: traverse.point-count
    vary: /source/site/fromDisturbance
    gives: {pass: [500 in], fail: [499 in]}

  - name: A circular stack's points come in fours
    rule: traverse.pattern
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
      fail: [[{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]]
      missing: [null]

  - name: A rectangular stack's points fill a matrix
    set: {/source/stack: {width: 90 in, depth: 60 in}}
    rule: traverse.pattern
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
      fail:
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]

  - name: The positions must lay out the points that were read
    rule: traverse.pattern
    vary: /source/site/positions
    gives:
      pass: [[4.4 in, 14.6 in, 29.6 in, 70.4 in, 85.4 in, 95.6 in]]
      fail: [[6.7 in, 25 in, 75 in, 93.3 in]]

  - name: The second of six points belongs at 14.64 %, in a ring from 9.18 to 21.13 %
    set: {/source/site/positions: [4.4 in, 14.6 in, 29.6 in, 70.4 in, 85.4 in, 95.6 in]}
    rule: traverse.positions
    vary: /source/site/positions/1
    gives: {pass: [13.7 in, 15.6 in], warn: [15.7 in, 9.2 in, 21.1 in], fail: [9.1 in, 21.2 in]}

  - name: Positions are seldom stated
    rule: traverse.positions
    status: unchecked

  - name: Ports in a rectangular stack
    set: {/source/stack: {width: 80 in, depth: 60 in}, /source/site/positions: [10 in, 30 in, 50 in]}
    rule: traverse.positions
    vary: /source/site/portPositions
    gives: {pass: [[10 in, 30 in, 50 in, 70 in]], fail: [[10 in, 19 in, 50 in, 70 in]]}

  - name: A moisture traverse relies on the positions too
    example: coal
    set: {/source/site/positions: [20 in, 21 in, 22 in, 23 in, 24 in, 25 in]}
    rule: traverse.positions
    status: fail
    runs: {'1': invalid}

  - name: Clearance in a large stack
    rule: traverse.wall-clearance
    vary: /source/site/positions
    gives: {pass: [[1 in, 99 in], [2.5 cm]], fail: [[0.995 in], [99.005 in], [2.49 cm]], unchecked: [null]}

  - name: Clearance in a small stack
    set: {/source/stack/diameter: 24 in}
    rule: traverse.wall-clearance
    vary: /source/site/positions
    gives: {pass: [[0.5 in], [1.3 cm]], fail: [[0.495 in], [1.29 cm]]}

  - name: A wide nozzle needs more
    set: {/source/site/nozzleDiameter: 1.25 in}
    rule: traverse.wall-clearance
    vary: /source/site/positions
    gives: {pass: [[1.25 in]], fail: [[1.2 in]]}

  - name: The mean size of the yaw angles takes in the zeros
    set:
      /source/site/flowAngles:
        - {yaw: 24}
        - {yaw: -24}
        - {yaw: 24}
        - {yaw: -24}
        - {yaw: 24}
        - {yaw: -24}
        - {yaw: 24}
        - {yaw: -24}
        - {yaw: 24}
        - {yaw: -24}
        - {yaw: 0}
        - {yaw: 0}
    rule: traverse.cyclonic-flow
    vary: /source/site/flowAngles/11/yaw
    gives: {pass: [0], fail: [-1, null]}

  - name: Each point should have its angle
    rule: traverse.cyclonic-flow
    vary: /source/site/flowAngles
    gives:
      warn:
        - [{yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}]
      unchecked: [null]

  - name: Where swirl is expected, each point must
    set: {/source/site/swirlExpected: true}
    rule: traverse.cyclonic-flow
    vary: /source/site/flowAngles
    gives:
      pass:
        - [{yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}]
      missing:
        - [{yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}, {yaw: 0}]
        - null

  - name: A point cannot lie outside the stack
    set: {/source/site/positions: [101 in]}
    refused: /source/site/positions/0

  - name: An angle cannot pass 90 degrees
    set: {/source/site/flowAngles: [{yaw: 91}]}
    refused: /source/site/flowAngles/0/yaw
