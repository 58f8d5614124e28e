# This workflow is untried: it has never run on GitHub. All the work is in .ci/run.
name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      # The code is formatted and linted by Debian 12's versions of the linters.
      image: debian:12
      # Tests kill programs, and something must reap their orphans.
      options: --init
    env:
      LANG: C.UTF-8
    steps:
      # Without git, the checkout would be a bare archive, and scripts/lint asks git for the files.
      - name: Install git
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git ca-certificates
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
      - name: Keep what the compiler and clang-tidy have done
        uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ccache
            ~/.cache/trunnion-tidy
          key: debian-12-${{ github.sha }}
          restore-keys: debian-12-
      - run: .ci/run
