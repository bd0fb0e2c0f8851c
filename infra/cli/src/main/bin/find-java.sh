# shellcheck shell=bash
# Sourced by the launchers. find_java TOOL prints the home of the first Java 21 or later that has bin/TOOL.

java_major() {
  sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null
}

find_java() {
  local tool=$1 on_path="" home major
  if command -v "$tool" >/dev/null; then
    on_path=$(dirname "$(dirname "$(readlink -f "$(command -v "$tool")")")")
  fi
  for home in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -x "$home/bin/$tool" ] || continue
    major=$(java_major "$home") || continue
    if [ "${major:-0}" -ge 21 ]; then
      echo "$home"
      return
    fi
  done
  echo "moveover: found no JDK 21 or later. Install one, or point JAVA_HOME at it." >&2
  return 1
}
