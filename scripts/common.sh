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

# Builds the release at a commit from git history, and leaves the folder of its jars in $release.
build_release() {
  git cat-file -e "$1^{commit}" 2>/dev/null || {
    echo "commit $1 is not in this clone; run git fetch --unshallow" >&2
    exit 1
  }
  mkdir "$scratch/$1"
  git archive "$1" | tar -x -C "$scratch/$1"
  (cd "$scratch/$1" && mvn -B -q -Dmaven.test.skip -Dmaven.javadoc.skip -Dcyclonedx.skip package) >&2
  # shellcheck disable=SC2034 # For the callers.
  release=$scratch/$1/target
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
