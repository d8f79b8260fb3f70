package dev.jted.app.standby;

import dev.jted.task.ProcessId;
import java.io.IOException;

/**
 * Ends this process group with the other end of a pipe. Linux itself sends SIGKILL when that end
 * closes, so it works at once, and also while we are stopped. Any traffic has the same effect.
 */
record KillOnHangUp(int descriptor) {
  private static final int SET_OWNER = 8;
  private static final int SET_SIGNAL = 10;
  private static final int SIGNAL_DRIVEN = 0x2000;
  private static final int SIGKILL = 9;

  void arm() throws IOException {
    long group =
        ProcessId.of(ProcessHandle.current().pid())
            .orElseThrow(() -> new IOException("the standby is process 1"))
            .group();
    Libc.require("fcntl", descriptor, SET_OWNER, group);
    Libc.require("fcntl", descriptor, SET_SIGNAL, SIGKILL);
    Libc.require("fcntl", descriptor, Libc.SET_FLAGS, SIGNAL_DRIVEN | Libc.NON_BLOCKING);
    if (Libc.poll(0, 0, descriptor) != 0) {
      Libc.require("kill", group, SIGKILL);
    }
  }

  void disarm() {
    Libc.call("fcntl", descriptor, Libc.SET_FLAGS, Libc.NON_BLOCKING);
  }
}
