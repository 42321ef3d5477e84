# How syncgrade scores. Whatever your copy leaves out keeps the value shown here.
version: 1

assigned: [peterson, counter]      # such as [peterson, bakery]; if empty, whatever a hand-in holds is graded
pass-mark: 100%   # `check` exits 0 from here on; a number without % means points
seed: 1           # the same seed gives the same grade
budget: 100%      # the size of the search
backstop: 120     # CPU seconds without a verdict, after which a result needs review

# Applied by `grade`, where the download says when, or whether, work was late.
late:
  deadline: none    # such as 2026-03-04 23:59
  time-zone: none   # such as Asia/Shanghai
  penalty: 0%       # of the maximum; a number without % means points
  per: day          # for each day or hour begun, or once
  at-most: 100%
  grace: 0 minutes

# For every assignment.
defaults:
  points: 100

  # A number is a weight: an assignment's points are shared among the criteria that it has.
  # Or write gate (failing it scores 0), advisory (shown, not scored) or off.
  criteria:
    allowed-api: gate
    basics: gate
    safety: 45
    progress: 20
    race-free: 10
    spurious-wakeups: 5
    no-busy-wait: 15
    bounded-waiting: 10
    starvation-free: 10
    concurrency: 10
    policy: 20
    linearizable: 3
    stress: 2

  prerequisites: {}        # such as {progress: [safety]}: no points for progress unless safety holds
  allow: []                # further API: a group such as atomics, a JDK class, or Class#method
  forbid: []               # the same, taken away
  fifo-semaphores: false   # true takes every Semaphore to be fair, as many textbooks do
  visibility: visible      # on Gradescope; or hidden, after_due_date, after_published, or by criterion

# For one assignment: the same keys as under defaults. `syncgrade list` shows the ids.
assignments:
  # peterson:
  #   points: 50
  #   criteria:
  #     race-free: advisory
