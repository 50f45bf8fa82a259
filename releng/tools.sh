# shellcheck shell=bash
# Finds or installs what the build needs. Sourced by the other scripts, which set $root.

tools=${root:?}/.tools

say() {
  printf 'meniscus: %s\n' "$*" >&2
}

die() {
  say "$@"
  exit 1
}

# Installs Debian packages, or stops with the one command that would.
install_packages() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo -n)
  if command -v apt-get >/dev/null && "${sudo[@]}" true 2>/dev/null; then
    say "installing $*"
    local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    # A failed update is not fatal: the lists at hand may do.
    "${apt[@]}" update >&2 || true
    "${apt[@]}" install -y --no-install-recommends "$@" >&2 </dev/null && return
  fi
  die "missing packages; install them with: sudo apt-get install $*"
}

# Prints the JDK to build with: the oldest from 17 on, since the formatter fails on the newest.
build_jdk() {
  local jdk version
  if [ -n "${MENISCUS_BUILD_JDK:-}" ]; then
    printf '%s\n' "$MENISCUS_BUILD_JDK"
    return
  fi
  for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/* "$(readlink -f "$(command -v javac)" | sed 's,/bin/javac$,,')"; do
    if [ -x "$jdk/bin/javac" ] && [ -r "$jdk/release" ]; then
      version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$jdk/release")
      if [ "${version:-0}" -ge 17 ]; then
        printf '%s %s\n' "$version" "$jdk"
      fi
    fi
  done | sort -n | sed -n '1s/^[0-9]* //p'
}

# Prints the Debian packages that a build needs and this machine lacks, one to a line.
missing_build_packages() {
  [ -n "$(build_jdk)" ] || echo default-jdk
  command -v mvn >/dev/null || echo maven
}
