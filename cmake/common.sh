# Shared by cmake/run, cmake/test and .ci/run, which source it after setting $root to the source tree.

build=${POLRAD_BUILD_DIR:-$root/build}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

command_packages="g++ cmake make ninja-build libboost-dev libeigen3-dev libcli11-dev libyaml-cpp-dev"
test_packages="$command_packages doctest-dev libbenchmark-dev git clang gfortran"

have() { command -v "$1" >/dev/null; }

# Installs those of the given Debian packages that are missing.
install_missing() {
  if ! have apt-get || ! have dpkg-query; then
    echo "polrad: this system has no apt-get, so nothing is installed. If the build fails," >&2
    echo "install your system's equivalents of these Debian packages: $*" >&2
    return 0
  fi

  missing=
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  as_root=
  if [ "$(id -u)" -ne 0 ]; then
    if ! have sudo; then
      echo "polrad: packages are missing, and there is no sudo to install them. Run, as root:" >&2
      echo "  apt-get update && apt-get install$missing" >&2
      return 1
    fi
    as_root=sudo
  fi
  echo "polrad: installing$missing" >&2
  # One unreachable package source need not stop the installation.
  $as_root apt-get update -qq >&2 || true
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing >&2
}

# Makes $python a Python with its C headers and the packages that the tests need, or fails.
python=$build/venv/bin/python
python_is_usable() {
  have python3 && python3 -c '
import ensurepip, os, sys, sysconfig
sys.exit(sys.version_info < (3, 10) or not os.path.exists(sysconfig.get_path("include") + "/Python.h"))
' 2>/dev/null
}
prepare_python() {
  python_is_usable || { install_missing python3 python3-dev python3-venv && python_is_usable; } || return 1
  [ -x "$python" ] || python3 -m venv "$build/venv" || return 1
  pip_install -r "$root/tests/python/requirements.txt"
}
pip_install() { "$python" -m pip install --quiet --disable-pip-version-check --retries 1 "$@" >&2; }

# Configures $build with the given options. A folder that is already configured keeps its generator.
configure() {
  if [ ! -f "$build/CMakeCache.txt" ] && [ -z "${CMAKE_GENERATOR:-}" ] && have ninja; then
    set -- -G Ninja "$@"
  fi
  cmake -S "$root" -B "$build" --log-level=WARNING "$@"
}
