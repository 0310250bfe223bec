name: verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-14, windows-2022]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install vkd3d, a Vulkan driver, the headers and a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libvkd3d-utils1 mesa-vulkan-drivers directx-headers-dev mingw-w64-common libvulkan-dev
          sudo apt-get install -y libgtk-3-0t64 xvfb xdotool
      # The Windows runner has no GPU, so its only device is WARP.
      - run: mvn -B -ntp verify
      - run: mvn -B -ntp -Pdist package
      - name: Use the unpacked archive
        if: runner.os == 'Linux'
        run: .ci/check-archive app/target/descry-*-linux-*.tar.gz
      - uses: actions/upload-artifact@v4
        with:
          name: descry-${{ matrix.os }}
          path: |
            app/target/descry-*.tar.gz
            app/target/descry-*.zip
          if-no-files-found: error
