# Uses every key of version 1.
version: 1
assigned: [peterson, counter, accounts]
pass-mark: 60%
seed: 7
budget: 50%
backstop: 300
late:
  deadline: 2026-03-04 23:59
  time-zone: Asia/Shanghai
  penalty: 10%
  per: day
  at-most: 50%
  grace: 15 minutes
defaults:
  points: 50
  criteria:
    linearizable: off
    stress: off
  fifo-semaphores: true
  visibility: after_due_date
assignments:
  peterson:
    title: {en: Two threads take turns, zh: 两个线程轮流}
    criteria:
      basics: gate 5
      race-free: advisory
    prerequisites: {bounded-waiting: [progress]}
    allow: [swap]
  counter:
    points: 12.5
    forbid: [java.util.concurrent.Semaphore]
    visibility: {safety: hidden}
  accounts:
    program:
      main: Accounts
      arguments: [2]
      input: "unused\n"
    criteria: {deadlock: 40, livelock: 10, exception: 30, data-race: off}
