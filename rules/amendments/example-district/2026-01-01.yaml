regulator: example-district
effective: 2026-01-01
reason: An example only. The district asks for less bias than the state, and for hour-long runs.
methods:
  carb-100:
    rules:
      analyzer.bias:
        max: 4 %
  general:
    rules:
      district.run-length:
        title: Runs last an hour
        section: Example Rule 1
        level: required
        measure: run.duration
        min: 60 min
        approvable: true
        message: A shorter run may miss part of the source's cycle.
        remedy: Repeat the run for a full hour.
