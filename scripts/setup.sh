# Shared by the other scripts, which set `root` first. All its output goes to standard error.

# One for each core, while each has 1.5 GB of memory.
jobs=$(getconf _NPROCESSORS_ONLN)
room=$(($(getconf _PHYS_PAGES) * $(getconf PAGE_SIZE) / 1500000000))
[ "$room" -ge "$jobs" ] || jobs=$((room > 0 ? room : 1))
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}

build_packages="g++ cmake ninja-build ccache pkg-config fonts-inter fonts-dejavu-core
    libgl-dev libqt6opengl6-dev qt6-base-dev qt6-charts-dev qt6-svg-dev qt6-qpa-plugins
    qt6-l10n-tools qt6-translations-l10n
    libeigen3-dev libfmt-dev libgsl-dev libtomlplusplus-dev nlohmann-json3-dev libzip-dev libpugixml-dev
    libuchardet-dev libfast-float-dev"
test_packages="libgtest-dev poppler-utils python3"
benchmark_packages="libbenchmark-dev"

# Installs those of the named Debian packages that are missing.
need() {
    if ! command -v apt-get >/dev/null; then
        return # Elsewhere, CMake will name whatever is missing; see docs/development/building.md.
    fi
    missing=
    for package in $*; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing" >&2
    sudo=
    if [ "$(id -u)" != 0 ]; then
        sudo=sudo
        command -v sudo >/dev/null || { echo "That needs root. As root, run: apt-get install$missing" >&2 && exit 1; }
    fi
    $sudo apt-get update -qq >&2 || echo "The package lists could not all be updated; trying those that are here." >&2
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

# build PRESET [TARGET...]
build() {
    preset=$1
    shift
    if [ "$preset" != default ] || [ ! -f "$root/build/build.ninja" ]; then
        echo "Configuring and building; the first time takes some minutes." >&2
        cmake -S "$root" --preset "$preset" --log-level=WARNING >&2
    fi
    cmake --build "$root/build" --parallel "$jobs" ${1:+--target} "$@" >&2
}

# run_tests FOLDER [CTEST OPTION...]
run_tests() {
    QT_QPA_PLATFORM=offscreen ctest --parallel "$jobs" --timeout 900 --output-on-failure --no-tests=error --test-dir "$@"
}

# Runs a command on a display of its own, WIDTHxHEIGHT in size.
on_virtual_display() {
    size=$1
    shift
    need xvfb xauth
    env -u WAYLAND_DISPLAY QT_QPA_PLATFORM=xcb xvfb-run -a -s "-noreset -screen 0 ${size}x24" "$@"
}
