name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: sudo apt-get update && sudo apt-get install -y xvfb xauth libgtk-3-0 libxtst6
      - run: .ci/run

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, name: linux}
          - {os: windows-latest, name: windows}
          - {os: macos-15-intel, name: macos-intel}
          - {os: macos-latest, name: macos-apple-silicon}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb xauth libgtk-3-0 libxtst6
      - run: packaging/build
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: uturn-${{ matrix.name }}
          if-no-files-found: error
          path: |
            target/dist/*.deb
            target/dist/*.tar.gz
            target/dist/*.msi
            target/dist/*.dmg
