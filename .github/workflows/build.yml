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
    strategy:
      matrix:
        include:
          - {java: 17, command: .ci/run}
          - {java: 25, command: ./mvnw --batch-mode --no-transfer-progress verify}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: '${{ matrix.java }}', cache: maven}
      - run: sudo apt-get update && sudo apt-get install -y xvfb xauth libgtk-3-0 libxtst6
      - run: ${{ matrix.command }}
      - if: matrix.java == 17
        uses: actions/upload-artifact@v7
        with: {name: uturn-jar, path: target/uturn.jar, if-no-files-found: error}

  windows-wrapper:
    runs-on: windows-latest
    defaults:
      run: {shell: cmd}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - name: With the runner's Maven
        run: mvnw.cmd --batch-mode --version
      - name: With no Maven on the PATH
        run: |
          set "PATH=%JAVA_HOME%\bin;%SystemRoot%\System32;%SystemRoot%\System32\WindowsPowerShell\v1.0"
          mvnw.cmd --batch-mode --no-transfer-progress compile

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, name: linux}
          - {os: ubuntu-24.04-arm, name: linux-arm}
          - {os: windows-latest, name: windows}
          - {os: macos-15-intel, name: macos-intel}
          - {os: macos-latest, name: macos-apple-silicon}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 25, cache: maven}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb xauth libgtk-3-0 libxtst6
      - run: packaging/build
      - run: packaging/try
      - uses: actions/download-artifact@v8
        with: {name: uturn-jar, path: target/handed-out}
      - name: Open the jar that was built on Linux
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} java -Duturn.rehearse=true -jar target/handed-out/uturn.jar
      - uses: actions/upload-artifact@v7
        with:
          name: uturn-${{ matrix.name }}
          if-no-files-found: error
          path: |
            target/dist/*.deb
            target/dist/*.tar.gz
            target/dist/*.msi
            target/dist/*.dmg

  release:
    if: github.ref_type == 'tag'
    needs: [package, windows-wrapper]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: {pattern: 'uturn-*', merge-multiple: true, path: dist}
      - name: The tag names the version that was built
        run: test "v$(unzip -p dist/uturn.jar uturn/version.txt)" = "$GITHUB_REF_NAME"
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
