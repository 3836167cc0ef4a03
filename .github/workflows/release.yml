# Builds, tests and packages Instar on three systems. A tag such as v1.2.0 also makes a draft release.
# Untested: this has never run. docs/development/building.md says what has.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Windows and macOS have neither Inter nor DejaVu. These are the files that the layout is tested with.
  fonts:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: |
          apt-get update
          apt-get install -y --no-install-recommends fonts-inter fonts-dejavu-core
          mkdir -p fonts/files fonts/licences/common-licenses
          cp /usr/share/fonts/opentype/inter/Inter-*.otf /usr/share/fonts/truetype/dejavu/DejaVuSans*.ttf fonts/files
          cp /usr/share/doc/fonts-inter/copyright fonts/licences/fonts-inter.txt
          cp /usr/share/doc/fonts-dejavu-core/copyright fonts/licences/fonts-dejavu-core.txt
          cp /usr/share/common-licenses/Apache-2.0 fonts/licences/common-licenses # Inter's terms refer to it.
      - uses: actions/upload-artifact@v7
        with:
          name: fonts
          path: fonts
          if-no-files-found: error

  linux:
    runs-on: ubuntu-24.04
    container:
      image: debian:12 # The oldest glibc that the archive is to run on.
      options: --privileged # The minimal root needs mounts.
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v6
      - name: Build and test
        run: scripts/test
      - name: Package, and try the packages in a minimal root
        run: scripts/check-packages
      - uses: actions/upload-artifact@v7
        with:
          name: package-linux
          path: build/packages/instar*
          if-no-files-found: error

  windows:
    needs: fonts
    runs-on: windows-2025
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          name: fonts
          path: build/debian-fonts
      # The tests need qt6-declarative for lupdate, and poppler for pdftotext.
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          pacboy: >-
            gcc:p cmake:p ninja:p pkgconf:p nsis:p gtest:p python:p poppler:p
            qt6-base:p qt6-charts:p qt6-svg:p qt6-tools:p qt6-translations:p qt6-declarative:p
            eigen3:p gsl:p fmt:p fast_float:p tomlplusplus:p nlohmann-json:p libzip:p pugixml:p uchardet:p libiconv:p
      - name: Build
        run: |
          fonts=$(cygpath --mixed "$PWD/build/debian-fonts")
          cmake --preset tests -DINSTAR_FONT_FOLDER="$fonts/files" -DINSTAR_OTHER_LICENCES="$fonts/licences"
          cmake --build build
      - name: Package
        run: cpack --config build/CPackConfig.cmake -B build/packages
      - name: Install, and draw a plot without MSYS2 on the PATH
        shell: pwsh
        run: |
          Start-Process (Get-Item build/packages/instar-*.exe).FullName -ArgumentList /S -Wait
          $env:PATH = "$env:SystemRoot\System32"
          $bin = "$env:LOCALAPPDATA\Programs\Instar\bin"
          & "$bin\instar.com" plot teasel --plot overview -o console.png
          Start-Process "$bin\instar.exe" -ArgumentList 'plot teasel --plot overview -o desktop.png' -Wait
          if ((Test-Path console.png, desktop.png) -contains $false) { throw 'An installed program drew nothing.' }
        timeout-minutes: 5
      - uses: actions/upload-artifact@v7
        with:
          name: package-windows
          path: build/packages/instar-*
          if-no-files-found: error
      # Last, so that a failure still leaves a package to look at. It does stop the release.
      - name: Test
        run: ctest --test-dir build --parallel 4 --timeout 900 --output-on-failure --no-tests=error
        env:
          QT_QPA_PLATFORM: offscreen
          QT_QPA_FONTDIR: ${{ github.workspace }}/build/fonts # The offscreen platform does not ask Windows for fonts.

  macos:
    needs: fonts
    strategy:
      fail-fast: false
      matrix:
        # Qt 6.8.3 links to the framework AGL, which Xcode 26 lacks. These have Xcode 16.
        runner: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    env:
      MACOSX_DEPLOYMENT_TARGET: "12.0" # The oldest that this Qt runs on.
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          name: fonts
          path: build/debian-fonts
      # Homebrew's Qt and libraries would need a macOS as new as the runner's.
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.3
          modules: qtcharts
          source: true # For its licences.
          src-archives: qtbase
      - name: Build
        run: |
          cmake --preset tests --toolchain "$VCPKG_INSTALLATION_ROOT/scripts/buildsystems/vcpkg.cmake" \
            -DVCPKG_MANIFEST_DIR="$PWD/app/packaging/macos" -DVCPKG_OVERLAY_TRIPLETS="$PWD/app/packaging/macos" \
            -DVCPKG_TARGET_TRIPLET=instar-osx -DCMAKE_PREFIX_PATH="$QT_ROOT_DIR" \
            -DINSTAR_QT_LICENCES="$QT_ROOT_DIR/../Src/qtbase/LICENSES" \
            -DINSTAR_FONT_FOLDER="$PWD/build/debian-fonts/files" \
            -DINSTAR_OTHER_LICENCES="$PWD/build/debian-fonts/licences"
          cmake --build build
      - name: Package
        run: |
          # On these runners hdiutil fails at random, with "Resource busy".
          for _ in 1 2 3 4 5; do
            cpack --config build/CPackConfig.cmake -B build/packages && exit
            sleep 20
          done
          exit 1
      - name: Draw a plot from the disk image, with Qt out of reach
        run: |
          hdiutil attach build/packages/instar-*.dmg -mountpoint "$RUNNER_TEMP/image"
          codesign --verify --deep --strict "$RUNNER_TEMP/image/Instar.app"
          mv "$QT_ROOT_DIR" "$QT_ROOT_DIR.hidden"
          "$RUNNER_TEMP/image/Instar.app/Contents/MacOS/instar" plot teasel --plot overview -o plot.png
          mv "$QT_ROOT_DIR.hidden" "$QT_ROOT_DIR"
          test -s plot.png
        timeout-minutes: 5
      - uses: actions/upload-artifact@v7
        with:
          name: package-${{ matrix.runner }}
          path: build/packages/instar-*.dmg
          if-no-files-found: error
      # Without pdftotext, the tests that read a PDF skip. One kind of Mac is enough for them.
      - if: runner.arch == 'ARM64'
        run: brew install poppler
      - name: Test
        run: ctest --test-dir build --parallel 3 --timeout 900 --output-on-failure --no-tests=error
        env:
          QT_QPA_PLATFORM: offscreen

  release:
    if: github.ref_type == 'tag'
    needs: [linux, windows, macos]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: package-*
          merge-multiple: true
      - name: Check that the tag is the version, and draft the release
        run: |
          test -f "instar-${GITHUB_REF_NAME#v}-linux-x86_64.tar.gz"
          sha256sum instar* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "Instar ${GITHUB_REF_NAME#v}" \
            --generate-notes instar* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
