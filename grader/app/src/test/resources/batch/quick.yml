assigned: [counter]
budget: 5%
defaults:
  criteria:
    linearizable: off
    stress: off
