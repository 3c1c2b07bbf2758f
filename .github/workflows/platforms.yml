# The tests and the CMake consumers on each platform's own compiler. The full checks are in .ci/run.
name: platforms

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # On Windows both CMake and Rust default to MSVC.
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - name: Keep line endings, as the tests compare files byte for byte
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - name: Install Rust
        run: rustup update stable && rustup default stable
      - name: Run the tests
        run: cargo test --locked
      - name: Build and install with CMake
        run: |
          cmake -B build
          cmake --build build --config Release
          cmake --install build --config Release --prefix "$RUNNER_TEMP/prefix"
      - name: Let Windows find the DLL
        run: echo "$RUNNER_TEMP/prefix/bin" >>"$GITHUB_PATH"
      - name: Run the C and C++ programs against the installed package
        run: |
          cmake -S tests/consumers/programs -B build/programs -DCMAKE_PREFIX_PATH="$RUNNER_TEMP/prefix"
          cmake --build build/programs --config Release
          ctest --test-dir build/programs --build-config Release --output-on-failure
