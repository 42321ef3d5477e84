# Try them with: syncgrade verify --rubric docs/examples/rubric.yml -a sleeping-barber,barrier,h2o --mutants
version: 1
assignments:
  sleeping-barber:
    folder: sleeping-barber
  barrier:
    folder: barrier
  h2o:
    folder: h2o
