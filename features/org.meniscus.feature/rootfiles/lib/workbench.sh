# shellcheck shell=bash disable=SC2154
# Opens the workbench. Sourced by the launcher, which chooses the Java and its options.

# Equinox ends with this status when the user asks for a restart or another workspace.
restart_status=23

wants_workbench() {
  [ $# = 0 ] || [[ $1 == --workspace || $1 == --workspace=* ]]
}

on_macos() {
  [[ $OSTYPE == darwin* ]]
}

has_display() {
  on_macos || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

# Does not return. The shell stays beside the JVM, to start it again after a restart.
open_workbench() {
  local workspace='' restart_file jvm status=0
  case $#:${1:-} in
    0:) ;;
    1:--workspace=?*) workspace=${1#*=} ;;
    2:--workspace) workspace=${2:-} ;;
  esac
  [ $# = 0 ] || [ -n "$workspace" ] || fail "--workspace takes one folder and no command" 2
  has_display || fail "the workbench needs a display; 'meniscus --help' lists the commands that do not" 2

  # Cocoa takes events on the first thread only.
  ! on_macos || options+=(-XstartOnFirstThread -Xdock:name=Meniscus)
  restart_file=$(mktemp)
  "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} --enable-native-access=ALL-UNNAMED \
    -Dorg.eclipse.swt.internal.SessionManagerDBus.disable \
    -Dosgi.instance.area=@noDefault "-Dmeniscus.restart.file=$restart_file" \
    ${workspace:+"-Dmeniscus.workspace=$workspace"} "${equinox[@]}" \
    -product org.meniscus.workbench.product -application org.meniscus.workbench.application \
    2> >(relay_errors >&2 6<&-) &
  jvm=$!
  trap 'kill "$jvm" 2>/dev/null || true' INT TERM HUP
  wait "$jvm" || status=$?
  # A signal ends the first wait early.
  wait "$jvm" 2>/dev/null || true
  workspace=$(<"$restart_file")
  rm -f "$restart_file"
  [ "$status" = "$restart_status" ] || exit "$status"
  exec "$home/meniscus" --workspace "$workspace" 6<&-
}
