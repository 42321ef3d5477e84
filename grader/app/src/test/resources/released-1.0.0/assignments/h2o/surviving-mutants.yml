version: 1
survivors:
  - why: An oxygen atom takes both its hydrogen atoms at once, so it may do that before it leads.
    mutants:
      h2o/OxygenLeads:
        - 'oxygen: swap leader.acquire() and arrived.acquire(2)'
