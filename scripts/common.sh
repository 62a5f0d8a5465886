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

need() {
  for tool in "$@"; do
    command -v "$tool" >/dev/null || {
      echo "$tool is not installed" >&2
      exit 1
    }
  done
}
