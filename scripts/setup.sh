# shellcheck shell=bash
# Shared by ./run, tests/run and .ci/run: installs missing Debian packages and builds into build/.
# Everything it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

core_packages=(g++ cmake ninja-build ccache libocct-data-exchange-dev libtbb-dev libfontconfig-dev
  libgmsh-dev libeigen3-dev libsuitesparse-dev libopenblas-dev libtomlplusplus-dev libcli11-dev
  nlohmann-json3-dev libfmt-dev libpng-dev)
viewer_packages=(libvtk9-dev libx11-dev libgl1-mesa-dri xvfb fonts-dejavu-core)
# VTK brings 1.3 GB with it. Everything but `view` works without.
[ -n "${TRUNNION_NO_VIEWER:-}" ] || core_packages+=("${viewer_packages[@]}")
packaging_packages=(dpkg-dev file)
test_packages=(libgtest-dev calculix-ccx xdotool parallel python3 python3-meshio python3-pil freecad
  pkgconf man-db locales "${packaging_packages[@]}")
lint_packages=(clang-format clang-tidy python3 flake8 mypy)
fuzz_packages=(clang libclang-rt-14-dev)

install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    if [ ! -f "$build/build.ninja" ]; then
      echo "This system has no apt. Install its equivalents of these Debian 12 packages:"
      printf '  %s\n' "$@"
      echo "Trying to build with what is there."
    fi
    return
  fi
  local installed package missing=() sudo=()
  installed=$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}"
      return 1
    fi
    sudo=(sudo)
  fi
  echo "Installing ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
  rm -f "$build/build.ninja"  # so that CMake looks again
} </dev/null >&2

configure() { cmake -S "$root" -B "$build" -G Ninja "$@"; }

# The lock lets several ./run start at once, as under GNU parallel.
build_targets() (
  mkdir -p "$build"
  exec 9>"$build/lock"
  if command -v flock >/dev/null; then flock 9; fi
  [ -f "$build/build.ninja" ] || configure
  [[ $(ninja -C "$build" -n "$@" 2>&1) == *"no work to do"* ]] ||
    ninja -C "$build" -j "$(getconf _NPROCESSORS_ONLN)" "$@"
) </dev/null >&2

# Turns CMake options on, such as TRUNNION_TESTS, where they are not on yet.
enable_options() {
  local option
  for option in "$@"; do
    grep -qs "^$option:BOOL=ON" "$build/CMakeCache.txt" && [ -f "$build/build.ninja" ] ||
      configure "-D$option=ON"
  done
} >&2
