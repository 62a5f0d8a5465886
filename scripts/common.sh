# shellcheck shell=bash
# Shared by the scripts beside it, which run from the project's root.
set -eu -o pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Compiles the tests with the Maven options given, and leaves their class path in $classpath.
compile_tests() {
  mvn -B -q "$@" test-compile dependency:build-classpath -Dmdep.outputFile="$scratch/classpath" >&2
  classpath=target/classes:target/test-classes:$(cat "$scratch/classpath")
}

# Runs Java on that class path.
run_java() {
  "$java" -cp "$classpath" "$@"
}

# Checks the vectors and a round trip of several chunks, with the command that the arguments give.
round_trip() (
  cd "$(mktemp -d -p "$scratch")"
  "$@" vectors | tail -n 1 | grep ' passed, 0 failed$'
  "$@" keygen -o key
  head -c 700000 /dev/urandom >plain
  "$@" encrypt -k key <plain >sealed
  "$@" decrypt -k key <sealed | cmp - plain
)

fail() {
  echo "$1" >&2
  exit 1
}

# Prints the README's one command whose comment begins with the words given.
readme_command() {
  local found
  found=$(sed -n "/^\`\`\`sh/,/^\`\`\`\$/s/  *# $1.*//p" README.md)
  [[ -n $found && $found != *$'\n'* ]] || fail "README.md must have one command that '$1'"
  echo "$found"
}

need() {
  for tool in "$@"; do
    command -v "$tool" >/dev/null || fail "$tool is not installed"
  done
}
