# Shared by the scripts beside it. Everything it says goes to standard error.
# shellcheck shell=bash disable=SC2034

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build libboost-dev libcli11-dev libeigen3-dev libfmt-dev
    libpagmo-dev libpugixml-dev libtbb-dev libuchardet-dev libxlsxwriter-dev libxsimd-dev libzip-dev
    nlohmann-json3-dev libcpp-httplib-dev pkgconf)
python_packages=(python3 python3-dev python3-numpy pybind11-dev)
test_packages=("${python_packages[@]}" catch2 python3-iapws python3-jsonschema python3-selenium
    chromium chromium-driver python3-openpyxl python3-pandas python3-scipy python3-distributed)

say() { printf 'hxopt: %s\n' "$*" >&2; }

# Runs a command, and shows its output only if it fails.
quietly() {
    local log
    log=$("$@" 2>&1 </dev/null) || {
        printf '%s\n' "$log" >&2
        say "failed: $*"
        exit 1
    }
}

# Installs those of the named Debian packages that are missing.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then return; fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    if ((${#missing[@]} == 0)); then return; fi
    say "installing ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            say "that needs root or sudo: apt-get install ${missing[*]}"
            exit 1
        fi
        as_root=(sudo)
    fi
    quietly "${as_root[@]}" apt-get update
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
    local folder=$1 generator=()
    shift
    [[ -e $folder/CMakeCache.txt ]] || generator=(-G Ninja)
    quietly cmake -S "$root" -B "$folder" "${generator[@]}" "$@"
}

# build FOLDER [TARGET...]: silent when there is nothing to do. Jobs that start together take turns.
build() {
    local folder=$1
    shift
    flock "$folder" cmake --build "$folder" --parallel "$(nproc)" ${1:+--target "$@"} </dev/null 2>&1 |
        { grep --line-buffered -vE 'Re-checking globbed|no work to do|Built target' || true; } >&2
}

# build_commit COMMIT: unpacks and builds that commit once, and prints the folder that holds it.
# The program is build/hxopt in that folder.
build_commit() {
    local hash folder
    hash=$(git -C "$root" rev-parse --verify --quiet --short=12 "$1^{commit}") || {
        say "$1 is not a commit"
        exit 2
    }
    folder=$root/build-release-$hash
    if [[ ! -x $folder/build/hxopt ]]; then
        say "building $1 in $folder"
        mkdir -p "$folder"
        git -C "$root" archive "$hash" | tar -x -C "$folder" || exit 1
        quietly cmake -S "$folder" -B "$folder/build" -G Ninja
        build "$folder/build" hxopt || exit 1
    fi
    printf '%s\n' "$folder"
}
