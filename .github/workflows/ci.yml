name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The last is python3. The lowest versions are tested on the first.
      - uses: actions/setup-python@v5
        with:
          python-version: |
            3.10
            3.11
      - run: .ci/run
