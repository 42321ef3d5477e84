version: 1
survivors:
  - why: The woken thread takes the mutex before it touches `free`, or does not touch it at all.
    mutants:
      sleeping-barber/ThreeSemaphores:
        - 'visit: swap mutex.release() and customers.release()'
        - 'callNext: swap mutex.release() and barber.release()'
