# Fails unless the pass mark is reached. If the project or its group has a CI/CD variable
# SYNCGRADE_RUBRIC of type File, that is the rubric. Otherwise rubric.yml must be as it was handed out.
syncgrade:
  image: eclipse-temurin:@workflow-jdk@-jdk
  timeout: 30m
  script:
    - |
      if [ -n "${SYNCGRADE_RUBRIC:-}" ]; then
        set -- --rubric "$SYNCGRADE_RUBRIC"
      else
        set -- --rubric-hash @hash@
      fi
      sh syncgrade check "$@" --lang @lang@ --html report.html --junit-xml junit.xml
  artifacts:
    when: always
    paths: [report.html]
    reports:
      junit: junit.xml
