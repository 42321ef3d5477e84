# Each demonstration, with the assignment whose checks expose it and the criterion that it fails.
# Its source is NAME/Name.java, and its words are the messages demo.NAME.title and demo.NAME.why.
version: 1
demos:
  counter-race: {assignment: counter, criterion: safety}
  echo-race: {assignment: echo, criterion: safety}
  lock-one: {assignment: peterson, criterion: progress}
  lock-two: {assignment: peterson, criterion: progress}
  strict-alternation: {assignment: peterson, criterion: progress}
  check-then-set: {assignment: peterson, criterion: safety}
  peterson-reordered: {assignment: peterson, criterion: race-free}
  interrupts-two-cpus: {assignment: two-cpu-lock, criterion: safety}
  tas-starvation: {assignment: bounded-tas-lock, criterion: starvation-free}
  lifo-starvation: {assignment: bakery, criterion: starvation-free}
  opposite-order-deadlock: {assignment: lock-ordering, criterion: progress}
  mutex-before-empty: {assignment: bounded-buffer-semaphore, criterion: progress}
  lost-signal: {assignment: single-buffer, criterion: progress}
  writer-starvation: {assignment: readers-writers-fair, criterion: starvation-free}
  reader-starvation: {assignment: readers-writers-fair, criterion: starvation-free}
  naive-philosophers: {assignment: dining-philosophers, criterion: progress}
  starving-philosopher: {assignment: dining-philosophers-fair, criterion: starvation-free}
  priority-inversion: {assignment: priority-inheritance, criterion: policy}
  spinning-priority-deadlock: {assignment: priority-inheritance, criterion: progress}
  mutual-receive: {assignment: rendezvous, criterion: progress}
