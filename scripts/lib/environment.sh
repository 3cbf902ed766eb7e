# Sourced by the scripts: finds a JDK 25 and makes sure that the build's tools are there.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
. "$root/scripts/lib/processors.sh"

fail() { echo "gangway: $*" >&2; exit 1; }

find_jdk() {
  local on_path home
  on_path=$(command -v javac) && on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for home in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* ~/.sdkman/candidates/java/* ~/.jdks/*; do
    if [ -x "$home/bin/javac" ] && grep -qs '^JAVA_VERSION="25[".]' "$home/release"; then
      export JAVA_HOME=$home
      return
    fi
  done
  return 1
}

# install_packages DEBIAN_PACKAGE...
install_packages() {
  local as_root=()
  command -v apt-get >/dev/null || fail "install your system's packages for: $*"
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || fail "some tools are missing. Run: sudo apt-get update && sudo apt-get install -y $*"
    as_root=(sudo -n)
  fi
  echo "gangway: installing $*" >&2
  "${as_root[@]}" apt-get update -qq >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2
}

install_missing_tools() {
  local missing=() need
  for need in mvn:maven cmake:cmake make:make cc:gcc c++:g++ node:nodejs npm:npm "$@"; do
    command -v "${need%:*}" >/dev/null || missing+=("${need#*:}")
  done
  echo '#include <uv.h>' | cc -E - >/dev/null 2>&1 || missing+=(libuv1-dev)
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}" || fail "could not install ${missing[*]}"
}

install_missing_tools
find_jdk || { install_packages openjdk-25-jdk-headless && find_jdk; } ||
  fail "no JDK 25 found. Install one, such as Temurin 25 from adoptium.net, and set JAVA_HOME to it."
[ "$(node -p 'parseInt(process.versions.node)')" -ge 18 ] || fail "the build needs Node 18 or newer on PATH, for npm and its bundler"
export PATH=$JAVA_HOME/bin:$PATH

maven() { (cd "$root" && mvn --batch-mode --no-transfer-progress "$@"); }
