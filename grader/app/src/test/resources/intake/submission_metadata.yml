---
submission_501:
  :submitters:
  - :name: Jane Doe
    :sid: 0017
    :email: jane@example.edu
  - :name: 张三
    :sid: '20230018'
    :email: zhang@example.edu
  :created_at: 2026-03-04 23:05:11.123456000 -08:00
  :score: 0.0
  :results: &1
    output: |-
      two
      lines
    extra_data: !ruby/hash:ActiveSupport::HashWithIndifferentAccess {}
  :history:
  - :created_at: 2026-03-01 10:00:00.000000000 Z
    :results: *1
submission_502:
  :submitters:
  - :name: Sam Roe
    :sid:
    :email: sam@example.edu
  :created_at: 2026-03-05 09:00:00.000000000 Z
submission_503:
  :submitters:
  :created_at: 2026-03-05 09:00:00.000000000 Z
