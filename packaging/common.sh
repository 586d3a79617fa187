# What the scripts of this folder share. Source it.

set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Installs the missing packages of the given jobs of dependencies.txt.
install_for() {
    if ! command -v dpkg-query > /dev/null; then
        echo "Not a Debian system: install the counterparts of packaging/dependencies.txt yourself." >&2
        return
    fi
    local job package missing=() as_root=()
    for job in "$@"; do
        for package in $(sed -n "s/^$job //p" "$root/packaging/dependencies.txt"); do
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed ]] || missing+=("$package")
        done
    done
    [[ ${#missing[@]} -gt 0 ]] || return 0
    echo "Installing ${missing[*]}" >&2
    [[ $(id -u) -eq 0 ]] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Configures build/ with the given settings. A folder that is configured already keeps its generator.
configure() {
    local generator=(-G Ninja)
    [[ ! -e $root/build/CMakeCache.txt ]] || generator=()
    cmake -S "$root" -B "$root/build" "${generator[@]}" --log-level=WARNING "$@" >&2
}

# Builds the given targets, or everything. All of its output goes to standard error.
build() {
    [[ -e $root/build/build.ninja || -e $root/build/Makefile ]] || configure -DNINES_BUILD_TESTS=OFF
    cmake --build "$root/build" --parallel "$(nproc)" ${1:+--target "$@"} | sed -u '/^ninja: no work to do/d; /Re-checking globbed/d' >&2
}

# What Clang's tools need to parse any source file from the root, without a build.
parser_flags() {
    echo -std=c++20 -fPIC -I. -DQT_NO_KEYWORDS '-DNINES_VERSION=""' '-DNINES_SOURCE_DIR=""' '-DNINES_BINARY_DIR=""'
    pkgconf --cflags Qt6Widgets Qt6Charts Qt6Svg Qt6Test quazip1-qt6 eigen3 libgvc | sed -E 's/(^| )-I/ -isystem /g'
}

# The same for the Windows branch of core/platform.
windows_parser_flags() {
    local library
    library=$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")/include/c++
    echo -std=c++20 -I. --target=x86_64-w64-mingw32 -isystem "$library" -isystem "$library/x86_64-w64-mingw32"
}
