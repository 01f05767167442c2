method: epa-60.8
name: 40 CFR 60.8
title: Performance Tests
edition: as codified about 2023
text: 40 CFR 60.8(f), from an unofficial copy. The three-run rule is applied whatever the date.
logic: [approval]

rules:
  test.run-count:
    title: Three runs
    section: (f)
    level: required
    measure: runSet.count
    min: 3
    unmet: missing
    exempt: [partial-test]
    approvable: true
    message: A test has three runs that are not void; two will do only after a loss beyond control, with approval.
    remedy: Make another run, record the approval, or mark the document partial to judge the runs by themselves.

  test.approved-run-count:
    title: Two runs, where fewer than three are approved
    section: (f)
    level: required
    measure: runSet.count
    min: 2
    unmet: missing
    exempt: [partial-test, no-approval-of-fewer-runs]
    message: An approval can excuse one lost run, and no more.
    remedy: Make another run.

sections:
  - {section: (a) to (e), title: "Deadlines, notice and facilities", note: "Duties of the owner, which a test's data do not show."}
  - {section: (f), title: Runs, note: Results are the arithmetic mean of the runs.}
