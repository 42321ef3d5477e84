# Fails unless the pass mark is reached. If the repository or its organization has a variable
# SYNCGRADE_RUBRIC, its text is the rubric. Otherwise rubric.yml must be as it was handed out.
name: syncgrade
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: @workflow-jdk@
      - name: syncgrade check
        env:
          SYNCGRADE_RUBRIC: ${{ vars.SYNCGRADE_RUBRIC }}
        run: |
          if [ -n "${SYNCGRADE_RUBRIC:-}" ]; then
            printf '%s\n' "$SYNCGRADE_RUBRIC" >"$RUNNER_TEMP/rubric.yml"
            set -- --rubric "$RUNNER_TEMP/rubric.yml"
          else
            set -- --rubric-hash @hash@
          fi
          sh syncgrade check "$@" --lang @lang@ --html report.html
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: report
          path: report.html
