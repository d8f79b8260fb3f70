# shellcheck shell=sh
# The launcher's half of a run that a standby serves; dev.jted.app.standby is the other. The standby
# is in another session, so this shell stays as the job. Until the run has begun, it uses only
# what is built in.

# Takes the count of the launcher's arguments. Returns only if the run has to start cold.
# shellcheck disable=SC3067 # -O is in every sh that Linux has.
hand_over() {
  [ -O "${jted_standby:?}" ] && ! [ -L "$jted_standby" ] && [ -O "$jted_standby/ready" ] &&
    read -r jted_pid jted_name 2>/dev/null <"$jted_standby/ready" &&
    is_process_id "$jted_pid" || return
  jted_own=$jted_standby/$jted_name
  [ -O "$jted_own" ] && [ -p "$jted_own/alive" ] || return
  # One that has been stopped would keep us waiting.
  read -r _ _ jted_state _ 2>/dev/null <"/proc/$jted_pid/stat" && [ "$jted_state" != T ] || return
  # No FIFO blocks if it is opened both ways. Without 3, a dead standby's replies end at once.
  # shellcheck disable=SC2094
  call_standby "$1" 7>&2 2>/dev/null 5<&0 6>&1 4<>"$jted_own/alive" 8<>"$jted_own/calls" \
    3<>"$jted_own/replies" 9<"$jted_own/replies" 3>&-
}

call_standby() {
  claim "$jted_own/claim" || return
  printf '%s %s %s\n' "$$" "$1" "${jted_set_up?}" >&8
  read -r jted_kind <&9
  case $jted_kind in editing | working) follow_standby ;; esac
}

# Creates a file, unless another launcher has.
claim() {
  set -C
  true >"$1"
  set -- $?
  set +C
  return "$1"
}

follow_standby() {
  jted_ending=
  trap 'jted_ending=1 && pass_on_to_group HUP' HUP
  trap 'jted_ending=1 && pass_on TERM' TERM
  trap 'pass_on QUIT' QUIT
  trap 'pass_on WINCH' WINCH
  trap go_on CONT
  while :; do
    trap 'pass_on INT' INT
    # Ctrl+Z also stops the subshell that waits for the request to stop.
    trap 'pass_on TSTP; signal_process CONT $!' TSTP
    await_request
    read_request
    case $jted_request in
      exit) end_as "$jted_number" ;;
      stop) stop_job ;;
      run) run_for "$jted_number" "$jted_command" ;;
    esac
  done
}

# An empty line announces each request. Every shell leaves "wait" for a trap, but not "read".
await_request() {
  (exec 4>&- && trap '' HUP TERM && read -r _ <&9) &
  jted_signalled=1
  while [ -n "$jted_signalled" ]; do
    jted_signalled=
    wait $!
  done
}

# A signal may cut the read short, or have ended the subshell before it took the empty line.
read_request() {
  jted_request=
  until [ -n "$jted_request" ]; do
    jted_signalled=
    read -r jted_request jted_number jted_command <&9 || [ -n "$jted_signalled" ] || end_as 137
  done
}

pass_on() {
  jted_signalled=1
  signal_process "$1" "$jted_pid"
}

pass_on_to_group() {
  jted_signalled=1
  signal_group "$1" "$jted_pid"
}

stop_job() {
  trap - TSTP
  signal_group STOP "$jted_pid"
  suspend_own_job
  # Also where no shell could continue the job, and so it has not stopped.
  signal_group CONT "$jted_pid"
  echo >&8
}

# After "bg", setting a mode stops the job again, until "fg".
go_on() {
  [ "$jted_kind" = working ] || [ -n "$jted_ending" ] || command -p stty cread </dev/tty 4>&-
  pass_on_to_group CONT
}

# Runs a command on the terminal for the process that stands in for it. Ctrl+C is for it alone.
run_for() {
  # shellcheck disable=SC2034 # The command comes as one line, with this for each line feed.
  jted_newline='
'
  trap : INT
  trap - TSTP
  eval "(exec $2)" </dev/tty >/dev/tty 2>"/proc/$1/fd/2" 4>&- 5<&- 6>&- 7>&- 8>&- 9<&-
  echo $? >&8
}

# A JVM exits by itself at HUP, INT and TERM. Of any other signal it died, and so must we: a shell
# then says so, and puts its terminal's modes back.
end_as() {
  case $1 in
    129 | 130 | 143) ;;
    1[3-9]?)
      # shellcheck disable=SC3045 # Nor does any sh of Linux lack -c.
      ulimit -c 0
      signal_process $(($1 - 128)) $$
      ;;
  esac
  exit "$1"
}
