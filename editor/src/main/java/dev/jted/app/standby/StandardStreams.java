package dev.jted.app.standby;

import dev.jted.failure.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Our own descriptors for a launcher's standard input, output and error. */
final class StandardStreams implements AutoCloseable {
  /** The launcher keeps them from here on, since its shell moves 0, 1 and 2 about as it works. */
  static final int FIRST = 5;

  private static final int PIDFD_OPEN = 434;
  private static final int PIDFD_GETFD = 438;

  private final List<Integer> descriptors = new ArrayList<>();

  private StandardStreams() {}

  /**
   * Asks Linux for copies, which share an offset with the originals. Where that is forbidden, as by
   * Yama or in a container, only what has no offset can be opened anew.
   */
  static StandardStreams of(LinuxProcess launcher) throws IOException {
    var streams = new StandardStreams();
    int process = Libc.call("syscall", PIDFD_OPEN, launcher.pid(), 0);
    try {
      for (int theirs = FIRST; theirs < FIRST + 3; theirs++) {
        int copy = Libc.call("syscall", PIDFD_GETFD, process, theirs, 0);
        streams.descriptors.add(copy >= 0 ? copy : reopen(launcher, theirs));
      }
      return streams;
    } catch (IOException | Refusal e) {
      streams.close();
      throw e;
    } finally {
      Libc.close(process);
    }
  }

  private static int reopen(LinuxProcess launcher, int descriptor) throws IOException {
    Path link = launcher.file("fd/" + descriptor);
    String target = Files.readSymbolicLink(link).toString();
    if (!target.matches("pipe:.*|/dev/(null|pts/\\d+|tty\\d+)")) {
      throw new Refusal("this system does not let a redirection be handed over");
    }
    int flags = Integer.parseInt(launcher.field("fdinfo/" + descriptor, "flags"), 8);
    int ours = Libc.open(link, flags & Libc.ACCESS_MODE);
    Libc.call("fcntl", ours, Libc.SET_FLAGS, flags);
    return ours;
  }

  /** Whether standard input is a pipe that gets all that it ever will within the time. */
  boolean inputEndsWithin(int millis) {
    return (Libc.poll(millis, 0, descriptors.getFirst()) & Libc.HUNG_UP) != 0;
  }

  /** Makes them this process's standard streams. */
  void adopt() throws IOException {
    for (int standard = 0; standard < descriptors.size(); standard++) {
      Libc.require("dup2", descriptors.get(standard), standard);
    }
  }

  @Override
  public void close() {
    descriptors.forEach(Libc::close);
    descriptors.clear();
  }
}
