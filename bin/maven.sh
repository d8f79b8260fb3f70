# shellcheck shell=sh
# How the scripts beside this one build jted. They set $jted_root first.
# shellcheck source=editor/src/dist/lib/common.sh
. "${jted_root:?}/editor/src/dist/lib/common.sh"

jted_dist=$jted_root/editor/target/dist/jted
# Dated when the build began. Every build clears its folder, so an unfinished one leaves none.
jted_built=$jted_root/editor/target/dist/built

is_built() {
  [ -e "$jted_built" ] && [ -z "$(cd "$jted_root" && exec find pom.xml ./*/pom.xml highlight/src/main \
    scripting/src/main editor/src/main editor/src/dist -newer "$jted_built" 2>/dev/null)" ]
}

# Runs a command in the root, ready for Maven on a JDK 25, when no other build is running.
alone() (
  find_jdk
  command -v mvn >/dev/null || fail 'building needs Maven. Install the "maven" package.'
  if ! { cd "$jted_root" && mkdir -p target && [ -w target ]; } 2>/dev/null; then
    fail "cannot build in $jted_root: it is not writable."
  fi
  if ! try_lock target/lock; then
    echo 'jted: waiting for another build...' >&2
    until try_lock target/lock; do sleep 1; done
  fi
  trap 'rm -f target/lock target/started' EXIT
  export JAVA_HOME="$jdk"
  export MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED \
    -XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS-}"
  "$@"
)

maven() {
  touch target/started
  mvn -B "$@" || return
  [ -e "$jted_built" ] || ! [ -d "$jted_dist" ] || mv target/started "$jted_built"
}

# Builds if a source has changed. Standard input and output are the editor's, and stay untouched.
build() {
  is_built || alone rebuild </dev/null >&2
}

rebuild() {
  is_built || rebuild_with
}

# shellcheck disable=SC2120 # Only bin/package has arguments for Maven.
rebuild_with() {
  echo 'jted: building (the first time, this downloads the libraries)...'
  rm -f "$jted_built"
  maven package -Dquick -Dmaven.test.skip -pl editor -am "$@" 2>&1 | tee target/build.log | show_progress
  [ -e "$jted_built" ] || fail "the build failed. Its log is $jted_root/target/build.log"
}

show_progress() {
  while IFS= read -r line; do
    case $line in
      '[INFO] Building jted'*) printf '  %s\n' "${line#*Building }" ;;
      '[INFO] Downloaded'*.jar*) line=${line%% (*} && printf '    %s\n' "${line##*/}" ;;
      '[ERROR] Failed to execute'*) printf '%s\n' "$line" && cat >/dev/null ;;
      '[ERROR]'* | *parts.txt:*) printf '%s\n' "$line" ;;
    esac
  done
}
