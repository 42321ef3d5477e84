late: {deadline: 2026-03-04, penalty: 10%}
assignments:
  counter:
    points: 90
    manual:
      quality: {points: 10, title: Code quality}
      is-a-monitor: gate
  essay:
    written: true
    points: 20
