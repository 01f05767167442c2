# A site one diameter from a bend, with a survey of 40 points whose angles have a mean of 10 degrees.
regulators: [epa]
example: one-traverse
given:
  /source/site/fromDisturbance: 100 in
  /source/site/directionalProbe: {leakFree: true, pitchError: 1, steepPitchError: 1, yawError: 1}
  /source/site/flowAngles: [
    {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0},
    {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0},
    {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0},
    {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 0, pitch: 0}, {yaw: 20, pitch: 0},
    {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0},
    {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0},
    {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0},
    {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 20, pitch: 0}, {yaw: 10, pitch: 0}, {yaw: 10, pitch: 0}
  ]

cases:
  - name: A survey stands in for the distances
    rule: traverse.site
    status: pass

  - name: The survey's points are then the traverse's
    rule: traverse.point-count
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]
      fail:
        - [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}]

  - name: The angles' standard deviation
    rule: traverse.survey
    vary: /source/site/flowAngles/39
    gives: {pass: [{yaw: 20, pitch: 0}], fail: [{yaw: 15, pitch: 15}, null], missing: [{yaw: 0}]}

  - name: The mean resultant angle
    set:
      /source/site/flowAngles/0/yaw: 20
      /source/site/flowAngles/1/yaw: 20
      /source/site/flowAngles/2/yaw: 20
      /source/site/flowAngles/3/yaw: 20
      /source/site/flowAngles/4/yaw: 20
      /source/site/flowAngles/5/yaw: 20
      /source/site/flowAngles/6/yaw: 20
      /source/site/flowAngles/7/yaw: 20
      /source/site/flowAngles/8/yaw: 20
      /source/site/flowAngles/9/yaw: 20
      /source/site/flowAngles/10/yaw: 20
      /source/site/flowAngles/11/yaw: 20
      /source/site/flowAngles/12/yaw: 20
      /source/site/flowAngles/13/yaw: 20
      /source/site/flowAngles/14/yaw: 20
      /source/site/flowAngles/15/yaw: 20
      /source/site/flowAngles/16/yaw: 20
      /source/site/flowAngles/17/yaw: 20
      /source/site/flowAngles/18/yaw: 20
      /source/site/flowAngles/38/yaw: 20
      /source/site/flowAngles/39/yaw: 20
    rule: traverse.survey
    vary: /source/site/flowAngles/39/pitch
    gives: {pass: [0], fail: [2]}

  - name: A rectangular duct needs 42 points
    set:
      /source/stack: {width: 90 in, depth: 90 in}
      /source/site/flowAngles/40: {yaw: 10, pitch: 0}
      /source/site/flowAngles/41: {yaw: 10, pitch: 0}
    rule: traverse.survey
    vary: /source/site/flowAngles/41
    gives: {pass: [{yaw: 10, pitch: 0}], fail: [null]}

  - name: The probe's leak check
    rule: traverse.survey
    vary: /source/site/directionalProbe/leakFree
    gives: {fail: [false], missing: [null]}

  - name: The survey is meant for large ducts
    set: {/source/site/fromDisturbance: 20 in}
    rule: traverse.survey
    vary: /source/stack/diameter
    gives: {pass: [24.1 in], warn: [24 in]}

  - name: Pitch calibration
    rule: traverse.directional-probe
    vary: /source/site/directionalProbe/pitchError
    gives: {pass: [2], fail: [2.1], unchecked: [null]}

  - name: Steep pitch calibration
    rule: traverse.directional-probe
    vary: /source/site/directionalProbe/steepPitchError
    gives: {pass: [3], fail: [3.1]}

  - name: Yaw null
    rule: traverse.directional-probe
    vary: /source/site/directionalProbe/yawError
    gives: {pass: [2], warn: [-2.1]}
