# Makes the binary archive on each platform, tries it, and keeps it with the run. It publishes nothing.
name: archives

on:
  push:
    tags: ["**"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  archive:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            extension: tar.gz
            flags: -DCMAKE_TOOLCHAIN_FILE=bindings/cmake/glibc-2.17.cmake
          - os: macos-latest
            extension: tar.gz
            flags: -DCMAKE_OSX_DEPLOYMENT_TARGET=11.0
          - os: windows-latest
            extension: zip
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
      - name: Install Zig, to link against glibc 2.17
        if: runner.os == 'Linux'
        run: |
          python3 -m venv "$RUNNER_TEMP/venv"
          "$RUNNER_TEMP/venv/bin/pip" install ziglang
          echo "$RUNNER_TEMP/venv/bin" >>"$GITHUB_PATH"
      - name: Make the archive
        run: |
          cmake -B build/archive -DMEQSPLINE_TOOL=ON ${{ matrix.flags }}
          cmake --build build/archive --config Release --target package
      - name: Unpack it elsewhere, and let Windows find the DLL
        run: |
          archive=$(ls "$PWD"/build/archive/meqspline-*.${{ matrix.extension }})
          cd "$RUNNER_TEMP"
          cmake -E tar xf "$archive"
          mv meqspline-* prefix
          echo "$RUNNER_TEMP/prefix/bin" >>"$GITHUB_PATH"
      - name: Run its tool, and the C and C++ programs against it
        run: |
          meqspline examples/outline.csv --closed
          cmake -S tests/consumers/programs -B build/programs -DCMAKE_PREFIX_PATH="$RUNNER_TEMP/prefix"
          cmake --build build/programs --config Release
          ctest --test-dir build/programs --build-config Release --output-on-failure
      - uses: actions/upload-artifact@v4
        with:
          name: meqspline-${{ runner.os }}-${{ runner.arch }}
          path: build/archive/meqspline-*.${{ matrix.extension }}*
          if-no-files-found: error
