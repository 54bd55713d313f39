# What .ci/run cannot try on Debian 12. docs/platforms.md says what has run.
name: platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  rust:
    name: Rust ${{ matrix.rust }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, rust: "1.89" }
          - { os: macos-latest, rust: stable }
          - { os: windows-latest, rust: stable }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install ${{ matrix.rust }} --profile minimal
      - run: cargo +${{ matrix.rust }} test --locked

  apple-clang:
    name: C and C++ on macOS
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: make demo test-c-examples test-cpp
      - run: make install PREFIX="$RUNNER_TEMP/prefix"

  msvc:
    name: C and C++ with Microsoft's compiler
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: cargo build --release --locked
      - name: Compile and run the examples
        shell: cmd
        run: |
          set "vswhere=%ProgramFiles(x86)%\Microsoft Visual Studio\Installer\vswhere.exe"
          for /f "usebackq delims=" %%i in (`"%vswhere%" -latest -property installationPath`) do call "%%i\VC\Auxiliary\Build\vcvars64.bat"
          cd target\release
          cl /nologo /W3 /utf-8 /I..\..\include ..\..\examples\first_steps.c capgen.dll.lib /Fe:from_c.exe || exit /b 1
          cl /nologo /W3 /utf-8 /std:c++17 /EHsc /I..\..\include ..\..\examples\first_steps.cpp capgen.dll.lib /Fe:from_cpp.exe || exit /b 1
          from_c.exe >c.txt || exit /b 1
          from_cpp.exe >cpp.txt || exit /b 1
          fc c.txt cpp.txt

  r:
    name: R on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      # On Windows this installs Rtools too.
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true
      - if: runner.os == 'Windows'
        run: rustup target add x86_64-pc-windows-gnu
      - run: Rscript -e 'install.packages(c("testthat", "kappalab"))'
      - run: R CMD INSTALL bindings/r
      - run: Rscript testthat.R
        working-directory: bindings/r/tests

  julia:
    name: Current Julia on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: julia-actions/setup-julia@v3
        with:
          version: "1"
      - run: julia -e 'using Pkg; Pkg.develop(path = "bindings/julia"); Pkg.build("CapGen"); Pkg.test("CapGen")'
