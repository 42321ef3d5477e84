version: 1
assigned: [counter]
budget: 10%
defaults:
  criteria: {linearizable: off, stress: off}
