#!/usr/bin/env bash
# Runs once, when Gradescope builds the image. syncgrade needs a JDK, 17 or later.
set -euo pipefail

if ! javac --release 17 --version >/dev/null 2>&1; then
  if command -v apt-get >/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jdk-headless
  else
    dnf install -y java-17-openjdk-devel
  fi
fi

# Better that the image fails to build than that every submission fails to be graded.
javac --release 17 --version
