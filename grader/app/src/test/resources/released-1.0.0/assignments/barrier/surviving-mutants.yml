version: 1
survivors:
  - why: Both statements run inside the monitor, so no thread can see their order.
    mutants:
      barrier/Generations:
        - 'await: swap arrived = 0 and evenRound = !mine'
        - 'await: swap evenRound = !mine and notifyAll()'
