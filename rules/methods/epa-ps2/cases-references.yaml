# The runs read 36 to 44 ppm and the monitor 39, so the mean difference is 40 - 39.
regulators: [epa]
example: grouped-audit

cases:
  - name: With no reference value stated, the run's own result is used
    results: [{name: mean-difference, subject: NOx, value: 1.00000}]

  - name: A stated reference value is used in place of the run's
    set: {/rata/0/runs/0/reference: 45}
    results: [{name: mean-difference, subject: NOx, value: 2.00000}]
