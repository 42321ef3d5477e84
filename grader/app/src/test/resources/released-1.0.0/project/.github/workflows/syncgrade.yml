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
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
      - name: syncgrade check
        env:
          SYNCGRADE_RUBRIC: ${{ vars.SYNCGRADE_RUBRIC }}
        run: |
          if [ -n "${SYNCGRADE_RUBRIC:-}" ]; then
            printf '%s\n' "$SYNCGRADE_RUBRIC" >"$RUNNER_TEMP/rubric.yml"
            set -- --rubric "$RUNNER_TEMP/rubric.yml"
          else
            set -- --rubric-hash 4d5093f71f46e3445b01771ba68e66caacb534b02d7a279b9976c5190800ef90
          fi
          sh syncgrade check "$@" --lang en --html report.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: report.html
