# shellcheck shell=sh
# Shared by the launcher, the cache maker and the build scripts. The launcher runs this at every
# start, so the usual path uses only what is built into the shell.

fail() {
  printf 'jted: %s\n' "$1" >&2
  exit 1
}

# Sets $jdk if the folder holds Java 25 or later. Its release file says so without starting it.
try_jdk() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r jted_key _ jted_value; do
    if [ "$jted_key" = JAVA_VERSION ]; then
      [ "${jted_value%%[!0-9]*}" -ge 25 ] 2>/dev/null && jdk=$1
      return
    fi
  done <"$1/release"
  return 1
}

find_jdk() {
  if [ -n "${JTED_JAVA_HOME-}" ]; then
    try_jdk "$JTED_JAVA_HOME" && return
    jted_problem="JTED_JAVA_HOME ($JTED_JAVA_HOME) is not a JDK 25 or later"
  else
    # A package brings a runtime of its own, beside the launcher's lib folder.
    [ -n "${jted_lib-}" ] && try_jdk "${jted_lib%/*}/runtime" && return
    [ -n "${JAVA_HOME-}" ] && try_jdk "$JAVA_HOME" && return
    try_jdk_on_path && return
    for jdk in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
      /Library/Java/JavaVirtualMachines/*/Contents/Home \
      "${HOME-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
      /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
      "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/* \
      "${HOME-}"/.local/share/mise/installs/java/* "${HOME-}"/.asdf/installs/java/*; do
      try_jdk "$jdk" && return
    done
    jted_problem='found no JDK 25 or later'
  fi
  fail "$jted_problem. Install one (openjdk-25-jdk from your package manager, or https://adoptium.net) or set JTED_JAVA_HOME to its folder."
}

try_jdk_on_path() {
  jted_folders=${PATH-}:
  while [ -n "$jted_folders" ]; do
    jted_java=${jted_folders%%:*}/java
    jted_folders=${jted_folders#*:}
    if [ -x "$jted_java" ]; then
      [ ! -L "$jted_java" ] || jted_java=$(readlink -f "$jted_java" 2>/dev/null)
      try_jdk "${jted_java%/bin/java}"
      return
    fi
  done
  return 1
}

# Sets $jted_standby to the folder through which the standby is reached.
find_standby() {
  for jted_standby in "${XDG_RUNTIME_DIR-}" "${XDG_CACHE_HOME-}" "${HOME:+$HOME/.cache}"; do
    case $jted_standby in /*) jted_standby=$jted_standby/jted/standby && return ;; esac
  done
  return 1
}

# Whether a text is the id of one process. To kill, 0 means our own group and -1 every process that
# we may signal. It reads 01 as 1, and a longer number may wrap round to either.
is_process_id() {
  case $1 in '' | 0* | 1 | *[!0-9]* | ??????????*) return 1 ;; esac
}

# Each takes a signal and an id. No script signals an id in any other way.
signal_process() { is_process_id "${2-}" && kill -s "$1" "$2"; }
signal_group() { is_process_id "${2-}" && kill -s "$1" -- "-$2"; }

# Stops the job that this shell is part of, as Ctrl+Z would.
suspend_own_job() { kill -s TSTP 0; }

# Takes a lock, a link to this process's id, unless a living process holds it.
try_lock() {
  ln -s "$$" "$1" 2>/dev/null && return
  jted_holder=$(readlink "$1") && signal_process 0 "$jted_holder" 2>/dev/null && return 1
  rm -f "$1" && ln -s "$$" "$1" 2>/dev/null
}

# shellcheck disable=SC3013 # -nt and -ot are in POSIX since 2024, and in every sh long before.
same_time() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Whether the cache in a folder was made, or tried, for the jar in $2 and for $jdk as they are now,
# and has not been written to since. Each stamp has the time of the file that it stands for.
cache_is_current() {
  same_time "$2/jted.jar" "$1/jar.stamp" && same_time "$jdk/lib/modules" "$1/jdk.stamp" &&
    { [ -e "$1/failed.log" ] || { [ -e "$1/jted.aot" ] && same_time "$1/jted.aot" "$1/aot.stamp"; }; }
}
