regulators: [carb, epa]
example: boiler

cases:
  - name: Only a whole approval waives a deviation
    set: {/analyzers/0/calibrations/0/mid/expires: 2026-02-28}
    rule: analyzer.gas-expiry
    subject: NOx
    vary: /approvals
    gives:
      waived:
        - [{rule: analyzer.gas-expiry, approver: The district, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, runs: ["1", "2", "3"], subject: NOx, approver: The district, reference: letter 7}]
      fail:
        - null
        - [{rule: analyzer.gas-expiry, approver: The district, reference: pending}]
        - [{rule: analyzer.gas-expiry, approver: The district, reference: letter 7 (approval pending)}]
        - [{rule: analyzer.gas-expiry, approver: To be confirmed, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, approver: N/A, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, approver: The district}]
        - [{rule: analyzer.gas-expiry, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, subject: CO, approver: The district, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, runs: ["1", "2"], approver: The district, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, runs: ["1", "2", "3", "4"], approver: The district, reference: letter 7}]
        - [{rule: analyzer.gas-expiry, regulator: other, approver: The district, reference: letter 7}]
        - [{rule: analyzer.gas-level, approver: The district, reference: letter 7}]

  - name: An approval that cannot be applied is told so
    set: {/analyzers/0/calibrations/0/mid/expires: 2026-02-28, /approvals: [{}]}
    rule: approval.usable
    vary: /approvals/0
    gives:
      pass:
        - {rule: analyzer.gas-expiry, approver: The district, reference: letter 7}
      warn:
        - {rule: analyzer.gas-expiry, approver: The district}
        - {rule: analyzer.gas-expiry, reference: letter 7}
        - {rule: analyzer.gas-expiry, runs: ["4"], approver: The district, reference: letter 7}
        - {rule: analyzer.gas-expiry, runs: ["1"], approver: The district, reference: letter 7}

  - name: An approval of an unknown rule is given the nearest
    set: {/approvals: [{rule: analyzer.gas-expiery, approver: The district, reference: letter 7}]}
    rule: approval.usable
    status: warn
    says: the nearest is analyzer.gas-expiry

  - name: A rule that is not open to approval still fails
    set:
      /analyzers/0/biasChecks/3/upscale: 40
      /approvals: [{rule: analyzer.bias, approver: The district, reference: letter 7}]
    rule: approval.usable
    status: warn
    says: not open to approval
    verdict: invalid

  - name: No approval makes a measurement of a reading above the range
    set:
      /runs/0/instrumental/readings/NOx/average: 150
      /approvals: [{rule: analyzer.scale, approver: The district, reference: letter 7}]
    rule: approval.usable
    status: warn
    verdict: invalid

  - name: An approval for one run leaves the others as they were
    regulators: [carb]
    set:
      /runs/0/instrumental/points: 48
      /runs/1/instrumental/points: 48
      /approvals: [{rule: analyzer.dwell, runs: ["1"], approver: The district, reference: letter 7}]
    runs: {"1": valid, "2": invalid, "3": valid}

  - name: An approval changes nothing that is met
    set: {/approvals: [{rule: analyzer.gas-expiry, approver: The district, reference: letter 7}]}
    rule: analyzer.gas-expiry
    status: pass

untestable:
  general approval.usable absent: What an approval lacks is the reason for its warning.
