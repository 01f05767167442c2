situations:
  no-approval-of-fewer-runs: no approval of fewer runs is claimed
