name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run unused
      - run: npm test && npm run test:sweeps
        env:
          # The Linux image has Chrome on its PATH.
          REQUIRE_BROWSER: ${{ runner.os == 'Linux' && '1' || '0' }}
      - run: npm run verify -- --pairs 20
      - run: npm run verify:conventions
