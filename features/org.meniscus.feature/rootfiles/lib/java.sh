# shellcheck shell=bash
# Finds Java installations. Sourced by the launcher and by the build's scripts.

# Prints "VERSION FOLDER" if a folder holds Java 17 or newer with the given program.
describe_java() {
  local folder=$1 program=$2 line
  [ -x "$folder/bin/$program" ] && [ -r "$folder/release" ] || return 0
  while read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 17 ]; then
      printf '%s %s\n' "${BASH_REMATCH[1]}" "$folder"
    fi
  done <"$folder/release"
}

# Describes every installation that has the given program, oldest first.
list_javas() {
  local program=$1 on_path folder
  on_path=$(readlink -f "$(command -v "$program")" 2>/dev/null) || true
  for folder in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* \
    "${HOME:-}"/.sdkman/candidates/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    describe_java "$folder" "$program"
  done | sort -n
}
