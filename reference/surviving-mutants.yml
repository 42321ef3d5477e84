# The mutants that `syncgrade verify --mutants` does not catch, by the reason why.
# The reasons are model-written. A mutant that is missing here, or listed but caught, is an error.
version: 1
survivors:
  - why: >-
      Both statements run inside the monitor, and neither uses the other's result. No thread can
      see their order, since a woken one must first get the monitor back.
    mutants:
      and-semaphore/QueuePerSemaphore:
        - 'releaseAll: swap value[id]++ and queue[id].signalAll()'
      binary-semaphore/MonitorFlag:
        - 'release: swap available = true and notify()'
      bounded-buffer-monitor/MonitorBuffer:
        - 'put: swap count++ and notifyAll()'
        - 'put: swap in = (in + 1) % slots.size() and count++'
        - 'take: swap count-- and notifyAll()'
        - 'take: swap out = (out + 1) % slots.size() and count--'
      dining-philosophers/BothAtOnce:
        - 'pickUp: swap taken[philosopher] = true and taken[right] = true'
        - 'putDown: swap taken[(philosopher + 1) % taken.length] = false and notifyAll()'
        - 'putDown: swap taken[philosopher] = false and taken[(philosopher + 1) % taken.length] = false'
      readers-preference/ReadersMonitor:
        - 'endRead: swap readers-- and notifyAll()'
        - 'endWrite: swap writing = false and notifyAll()'
      readers-writers-fair/OneLine:
        - 'endRead: swap readers-- and notifyAll()'
        - 'endWrite: swap writing = false and notifyAll()'
        - 'startRead: swap readers++ and notifyAll()'
      readers-writers-fair/Tickets:
        - 'endRead: swap readersDone++ and notifyAll()'
        - 'endWrite: swap writersDone++ and notifyAll()'
      rendezvous/QueueOfOffers:
        - 'receive: swap offer.taken = true and notifyAll()'
      semaphore/Tickets:
        - 'release: swap granted++ and notifyAll()'
      writers-preference/WritersMonitor:
        - 'endRead: swap readers-- and notifyAll()'
        - 'endWrite: swap writing = false and notifyAll()'
        - 'startWrite: swap waitingWriters-- and writing = true'

  - why: >-
      Both statements run under one semaphore, and no other thread can use what they store before
      that one, or a later one, is released.
    mutants:
      bounded-buffer-semaphore/TwoEnds:
        - 'put: swap room.acquire() and tail.item = item'
        - 'put: swap tail = tail.next and items.release()'
        - 'put: swap tail.item = item and tail.next = new Node<>()'
        - 'take: swap head = head.next and room.release()'
      dining-philosophers/StateArray:
        - 'test: swap state[i] = State.EATING and self[i].release()'
      lock-ordering/NoHoldAndWait:
        - 'acquireBoth: swap taken[a] = true and taken[b] = true'
        - 'releaseBoth: swap taken[a] = false and taken[b] = false'
      mesa-monitor/Handshake:
        - 'signal: swap waiting[condition]-- and signals[condition].release()'

  - why: >-
      Neither release can block, and all that they publish is stored before both. In either order,
      a thread that is let in early at most waits for the second.
    mutants:
      bounded-buffer-semaphore/ThreeSemaphores:
        - 'put: swap mutex.release() and full.release()'
        - 'take: swap mutex.release() and empty.release()'
      bounded-buffer-semaphore/TwoEnds:
        - 'put: swap items.release() and tailLock.release()'
        - 'take: swap room.release() and headLock.release()'
      dining-philosophers-fair/OrderedFairForks:
        - 'putDown: swap fork[philosopher].release() and fork[(philosopher + 1) % n].release()'
      dining-philosophers/FewerSeats:
        - 'putDown: swap fork[(philosopher + 1) % n].release() and seats.release()'
        - 'putDown: swap fork[philosopher].release() and fork[(philosopher + 1) % n].release()'
      dining-philosophers/OddAndEven:
        - 'putDown: swap fork[philosopher].release() and fork[(philosopher + 1) % n].release()'
      dining-philosophers/OnePicksUpAtATime:
        - 'putDown: swap fork[philosopher].release() and fork[(philosopher + 1) % n].release()'
      dining-philosophers/OrderedForks:
        - 'putDown: swap fork[philosopher].release() and fork[(philosopher + 1) % n].release()'
      direct-messaging/Doorbells:
        - 'send: swap mutex.release() and bell[to].release()'
      lock-ordering/LowerFirst:
        - 'releaseBoth: swap resource[a].release() and resource[b].release()'
      mailbox-buffer/MailboxesAsSemaphores:
        - 'put: swap mutex.send("token") and full.send("item")'
        - 'take: swap mutex.send("token") and empty.send("slot")'
      mutex/GuardedHandOver:
        - 'release: swap guard.set(false) and LockSupport.unpark(next)'
      readers-writers-fair/Turnstile:
        - 'startRead: swap mutex.release() and turnstile.release()'
      writers-preference/FirstWriterLocks:
        - 'startRead: swap readMutex.release() and gate.release()'

  - why: >-
      Everybody takes the two in the opposite order. That mirrors the solution, and rules out a
      circle of waiting just as well.
    mutants:
      dining-philosophers-fair/OrderedFairForks:
        - 'pickUp: swap fork[Math.min(philosopher, right)].acquire() and fork[Math.max(philosopher, right)].acquire()'
      dining-philosophers/FewerSeats:
        - 'pickUp: swap fork[philosopher].acquire() and fork[(philosopher + 1) % n].acquire()'
      dining-philosophers/OnePicksUpAtATime:
        - 'pickUp: swap fork[philosopher].acquire() and fork[(philosopher + 1) % n].acquire()'
      dining-philosophers/OrderedForks:
        - 'pickUp: swap fork[Math.min(philosopher, right)].acquire() and fork[Math.max(philosopher, right)].acquire()'
      lock-ordering/LowerFirst:
        - 'acquireBoth: swap resource[Math.min(a, b)].acquire() and resource[Math.max(a, b)].acquire()'

  - why: >-
      Each end has a lock of its own, which the other end never needs. So a thread may wait for
      room, or for an item, with or without it.
    mutants:
      bounded-buffer-semaphore/TwoEnds:
        - 'put: swap tailLock.acquire() and room.acquire()'
        - 'take: swap headLock.acquire() and items.acquire()'

  - why: >-
      The constructor makes one more queue, which is never used.
    mutants:
      direct-messaging/Doorbells:
        - 'new: i <= n * n for i < n * n'
      direct-messaging/Inboxes:
        - 'new: i <= n for i < n'
      hoare-monitor/Baton:
        - 'new: i <= conditions for i < conditions'
      mesa-monitor/SemaphorePerWaiter:
        - 'new: i <= conditions for i < conditions'

  - why: >-
      The semaphore only tells a thread to look again, so a spare permit costs one more look.
    mutants:
      direct-messaging/Doorbells:
        - 'new: one permit more'
      single-buffer/SleepAndWakeUp:
        - 'consumer: one permit more'
        - 'producer: one permit more'

  - why: >-
      The other method still wakes everybody. So when an item is added to an empty queue, only
      takers are waiting, and the one that is woken, or whoever beats it to the item, wakes the
      rest.
    mutants:
      bounded-buffer-monitor/MonitorBuffer:
        - 'put: notify for notifyAll'
      rendezvous/QueueOfOffers:
        - 'send: notify for notifyAll'

  - why: >-
      put still wakes everybody. So when an item leaves a full buffer, only producers are waiting,
      and the one that is woken, or whoever beats it to the slot, wakes the rest.
    mutants:
      bounded-buffer-monitor/MonitorBuffer:
        - 'take: notify for notifyAll'

  - why: >-
      While readers are inside, only writers wait. One of them is enough, and if it is beaten, the
      winner notifies again when it leaves.
    mutants:
      readers-preference/ReadersMonitor:
        - 'endRead: notify for notifyAll'

  - why: >-
      The writer keeps the resource a little longer. A writer that holds writeMutex waits for the
      gate only if it is the first, which it cannot be while this one is counted.
    mutants:
      writers-preference/FirstWriterLocks:
        - 'endWrite: swap resource.release() and writeMutex.acquire()'

  - why: >-
      The turn matters only while both flags are up, and the leaving thread still gives it away
      before it raises its own again.
    mutants:
      dekker/Dekker:
        - 'unlock: swap turn = 1 - id and flag.set(id, 0)'

  - why: >-
      Exclusion rests on the states alone. Nobody reads the turn to claim it while the holder is
      active, and unlock first hands it on from the holder's own id, whatever it was before.
    mutants:
      bakery/EisenbergMcGuire:
        - 'lock: drop turn = id'

  - why: >-
      The inner loop only saves futile writes. The outer one still ends only when getAndSet
      succeeds.
    mutants:
      tas-lock/BackOff:
        - 'lock: if for while (lock.get())'

  - why: >-
      The extra step looks at the caller itself, which has just cleared its own entry.
    mutants:
      bounded-cas-lock/NamedOwner:
        - 'successorOf: step <= wants.length() for step < wants.length()'

  - why: >-
      value() is specified only at rest, when nothing changes between its two reads.
    mutants:
      kernel-semaphore/WakeAllTickets:
        - 'value: drop Cpu.disableInterrupts()'

  - why: >-
      The change picks the later of two waiters of equal priority. The policy leaves that open.
    mutants:
      priority-inheritance/Recomputation:
        - 'release: effective(wait.task) >= effective(best.task) for effective(wait.task) > effective(best.task)'

  - why: >-
      One spin more changes nothing: the waiter still ends up blocked.
    mutants:
      mutex/SpinThenPark:
        - 'acquire: spins <= 1000 for spins < 1000'

  - why: >-
      starvation-free counts on a non-fair semaphore letting a waiter through in the end, and this
      assignment has no policy that would ask for more.
    mutants:
      dining-philosophers-fair/OrderedFairForks:
        - 'new: non-fair'
