regulators: [epa]
example: boiler

cases:
  - name: Two runs will do with approval
    set:
      /runs/2/void: The unit tripped
      /approvals: [{rule: test.run-count, approver: The regional office, reference: letter 7}]
    rule: test.approved-run-count
    status: pass
    verdict: valid

  - name: One run will not do, even with approval
    set:
      /runs/1/void: The unit tripped
      /runs/2/void: The unit tripped
      /approvals: [{rule: test.run-count, approver: The regional office, reference: letter 7}]
    rule: test.approved-run-count
    status: missing
    verdict: incomplete
