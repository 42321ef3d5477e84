# The mutants that `syncgrade verify --mutants` does not catch, by the reason why.
version: 1
survivors:
  - why: Both statements run inside the monitor, so no thread can see their order.
    mutants:
      @id@/NotifyAll:
        - 'open: swap open = true and notifyAll()'
