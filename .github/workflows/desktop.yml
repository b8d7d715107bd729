name: Desktop app

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # The oldest Node that Cuebooth installs on.
          node-version: 20
          cache: npm
      - run: bash .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            app: release/win-unpacked/Cuebooth.exe
            installer: release/*.exe
          - os: macos-latest
            app: release/mac-arm64/Cuebooth.app/Contents/MacOS/Cuebooth
            installer: release/*.dmg
          - os: ubuntu-latest
            app: release/linux-unpacked/cuebooth
            installer: release/*.AppImage
            display: xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24'
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm

      - name: Build the installer
        run: npm run package
        env:
          # Otherwise a pull request's build is left without even its ad hoc signature.
          CSC_FOR_PULL_REQUEST: true
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: ${{ matrix.installer }}
          if-no-files-found: error

      # The packaged app, so that a file missing from it fails here and not for a user.
      - name: Run the journeys in Electron
        run: ${{ matrix.display }} npm run test:journeys
        env:
          CUEBOOTH_DOOR: electron
          CUEBOOTH_APP: ${{ github.workspace }}/${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failures-${{ matrix.os }}
          path: test-results
          if-no-files-found: ignore
