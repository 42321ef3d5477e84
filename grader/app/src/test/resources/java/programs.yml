version: 1
assigned: [till]
assignments:
  till:
    program: {main: Week2}
