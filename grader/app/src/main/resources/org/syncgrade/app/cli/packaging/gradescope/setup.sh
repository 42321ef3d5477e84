#!/usr/bin/env bash
# Runs once, when Gradescope builds the image. This course needs a JDK, @least-jdk@ or later.
set -euo pipefail

has() { javac --release "$1" --version >/dev/null 2>&1; }

# The newest that the image's system offers is taken, since students may write any Java up to it.
if ! has @wanted-jdk@; then
  if command -v apt-get >/dev/null; then apt-get update; fi
  for jdk in @packaged-jdks@; do
    if has "$jdk"; then
      break
    elif command -v apt-get >/dev/null; then
      DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "openjdk-$jdk-jdk-headless" && break
    else
      dnf install -y "java-$jdk-openjdk-devel" && break
    fi
  done
fi

# Better that the image fails to build than that every submission fails to be graded.
javac --release @least-jdk@ --version
