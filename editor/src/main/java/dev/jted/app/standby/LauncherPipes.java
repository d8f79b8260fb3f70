package dev.jted.app.standby;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The FIFOs in a standby's own folder. A launcher opens {@code alive}, which carries nothing and
 * tells of its end by closing. It then creates {@code claim}, which only one can, and speaks on
 * {@code calls}. We speak on {@code replies}.
 */
final class LauncherPipes {
  /** The launcher's descriptor for {@code alive}. */
  private static final String THEIR_END = "fd/4";

  private final Path folder;
  private final int calls;
  private final int replies;
  private int alive;

  LauncherPipes(Path folder) throws IOException {
    this.folder = folder;
    calls = Libc.open(folder.resolve("calls"), Libc.READ_WRITE);
    replies = Libc.open(folder.resolve("replies"), Libc.READ_WRITE);
    alive = Libc.open(folder.resolve("alive"), Libc.READ_ONLY);
  }

  /** Sleeps until a launcher calls, at most until a {@code nanoTime}. */
  Optional<String> awaitCall(long deadline) throws IOException {
    while (true) {
      long left = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
      int found = left <= 0 ? 0 : Libc.poll(Math.toIntExact(left), Libc.READABLE, calls, alive);
      if (found == 0) {
        return Optional.empty();
      }
      if ((found & Libc.READABLE) != 0) {
        return Optional.of(Libc.drain(calls));
      }
      releaseClaim();
    }
  }

  /** A process id means another process, or none, in another namespace or once it is reused. */
  boolean areHeldBy(LinuxProcess launcher) throws IOException {
    return Files.isSameFile(launcher.file(THEIR_END), folder.resolve("alive"));
  }

  KillOnHangUp killOnHangUp() {
    return new KillOnHangUp(alive);
  }

  /** Calls ourselves. */
  void rehearse() throws IOException {
    Libc.writeLine(calls, "");
    var _ = awaitCall(System.nanoTime() + Duration.ofMinutes(1).toNanos());
  }

  void answerCall(String word) {
    Libc.writeLine(replies, word);
  }

  /** Asks the launcher to do something. The empty line wakes it. */
  void request(String line) {
    Libc.writeLine(replies, "\n" + line);
  }

  /** Returns when the launcher has done it. */
  synchronized void requestAndWait(String line) {
    request(line);
    Libc.poll(-1, Libc.READABLE, calls);
    Libc.drain(calls);
  }

  /** Names by which a child of ours can take our place in the exchange. */
  Path callsFile() {
    return LinuxProcess.SELF.file("fd/" + calls);
  }

  Path repliesFile() {
    return LinuxProcess.SELF.file("fd/" + replies);
  }

  /** Once the launcher that made the claim has gone, refused or killed, the next may call. */
  private void releaseClaim() throws IOException {
    // A FIFO reports the same hang-up for ever, but not to a new reader.
    int old = alive;
    alive = Libc.open(folder.resolve("alive"), Libc.READ_ONLY);
    Libc.close(old);
    // In this order: a launcher holds the FIFO from before it makes its claim.
    if (Files.exists(folder.resolve("claim")) && !Libc.hasWriter(alive)) {
      Libc.drain(calls);
      Libc.drain(replies);
      Files.delete(folder.resolve("claim"));
    }
  }
}
