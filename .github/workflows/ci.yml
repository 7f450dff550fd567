name: ci
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - if: runner.os == 'macOS'
        run: brew install z3
      - run: dotnet test

  build:
    if: github.ref_type == 'tag'
    needs: tests
    strategy:
      matrix:
        # A Linux executable needs the glibc that it was linked with, so these are the oldest runners.
        include:
          - { os: ubuntu-22.04, platform: linux-x64, more: --nuget }
          - { os: ubuntu-22.04-arm, platform: linux-arm64 }
          - { os: windows-latest, platform: win-x64 }
          - { os: macos-latest, platform: osx-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libz3-4
      - if: runner.os == 'macOS'
        run: brew install z3
      - name: The tag names this version
        run: grep -F "<Version>${GITHUB_REF_NAME#v}</Version>" src/Directory.Build.props
      - run: python release/build ${{ matrix.platform }} ${{ matrix.more }}
      - run: python release/check ${{ matrix.platform }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: artifacts/release

  attach:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: parts
      - name: Attach the files to a draft of the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          mkdir release
          cp parts/*/[lL]ineal* release
          cat parts/*/SHA256SUMS >release/SHA256SUMS
          (cd release && sha256sum --check SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --draft --verify-tag --title "Lineal ${GITHUB_REF_NAME#v}" --notes ""
