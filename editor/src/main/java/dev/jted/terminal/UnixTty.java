package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.task.ProcessId;
import dev.jted.terminal.input.Input;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The controlling terminal on Linux and macOS. Modes are set by {@code stty}: a child process is
 * ready sooner than a first foreign call, and needs no knowledge of each system's structures. It
 * gets the device as its standard input, since GNU and BSD name it by different flags.
 */
final class UnixTty extends StreamTty {
  private static final String NO_DEVICE = "/dev/null";

  /** GNU's "raw" leaves on echo and the extensions that take Ctrl+V and Ctrl+O. */
  private static final String RAW = "stty raw -echo -iexten";

  /**
   * Sets the modes in {@code $1}. Some versions of stty refuse their own {@code -g} output, and the
   * usual modes are then better than raw ones. "sane" alone leaves off two that "raw" took away.
   */
  static final String RESTORE = "stty \"$1\" || stty sane ixon iutf8 || stty sane";

  private static final long FOREGROUND_CHECK_NANOS = 50_000_000;

  private final ShellJob job;
  private final PausableInput keys;
  private @Nullable String savedModes;
  private @Nullable Watchdog watchdog;

  private UnixTty(ShellJob job, FileInputStream in, String device) throws FileNotFoundException {
    super(in, new FileOutputStream(device), Tty.sizeOrDefault(0, 0));
    this.job = job;
    this.keys = new PausableInput(device);
  }

  static UnixTty open(ShellJob job) throws IOException {
    try {
      return new UnixTty(job, new FileInputStream(job.device()), job.device());
    } catch (FileNotFoundException e) {
      throw new IOException(
          "No terminal to draw on. Run jted in a terminal window, or see --help.", e);
    }
  }

  /** Reads from the null device and runs a shell, which loads all that real use does. */
  static void rehearse() {
    try (var nothing = new FileInputStream(NO_DEVICE)) {
      new UnixTty(new OwnJob(), nothing, NO_DEVICE).read(new byte[1]);
      parseSize(shell("echo 24 80", "", NO_DEVICE));
    } catch (IOException _) {
      // Another system: its start is only slower for it.
    }
  }

  /** What was typed for the shell is never taken for keys. */
  @Override
  public int read(byte[] buffer) throws IOException {
    int count;
    while ((count = keys.read(buffer)) > 0 && !isOurs()) {
      do {
        LockSupport.parkNanos(FOREGROUND_CHECK_NANOS);
      } while (!isOurs());
    }
    return count;
  }

  @Override
  public boolean isOurs() {
    return job.mayUseTerminal();
  }

  @Override
  public void pauseReading() throws IOException {
    keys.pause();
  }

  @Override
  public void resumeReading() throws IOException {
    keys.resume();
  }

  @Override
  public void stopReading() throws IOException {
    keys.close();
  }

  @Override
  public Input.Resized enterRawMode() throws IOException {
    Optional<String> entered = job.enterRawMode();
    String before =
        entered.isPresent() ? entered.get() : shell("stty -g && stty size && exec " + RAW, "");
    String[] lines = before.split("\n", -1);
    if (savedModes == null) {
      savedModes = lines[0];
    }
    return parseSize(lines[1]);
  }

  @Override
  public void restore() throws IOException {
    if (watchdog != null) {
      watchdog.dismiss();
      watchdog = null;
    }
    if (savedModes != null) {
      shell(RESTORE, savedModes);
    }
  }

  @Override
  public void restoreAtDeath(String codes) {
    // Process 1, as in a container, has no such id. No watchdog could outlive it.
    Optional<ProcessId> id = ProcessId.of(job.pid());
    if (watchdog == null && savedModes != null && id.isPresent()) {
      watchdog = new Watchdog(id.get(), job.device(), codes, savedModes);
    }
  }

  @Override
  public Input.Resized size() throws IOException {
    return parseSize(shell("exec stty size", ""));
  }

  private static Input.Resized parseSize(String reply) throws IOException {
    int space = reply.indexOf(' ');
    try {
      return Tty.sizeOrDefault(
          Integer.parseInt(reply.substring(space + 1).trim()),
          Integer.parseInt(reply.substring(0, Math.max(0, space))));
    } catch (NumberFormatException e) {
      throw failure("stty gave no size");
    }
  }

  private String shell(String script, String argument) throws IOException {
    return shell(script, argument, job.device());
  }

  static String shell(String script, String argument, String device) throws IOException {
    String whole = "PATH=/bin:/usr/bin:$PATH; exec 2>&1 <" + device + "; " + script;
    Process process = new ProcessBuilder("/bin/sh", "-c", whole, "sh", argument).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (exitStatus(process) != 0) {
      throw failure(output.strip().replace('\n', ' '));
    }
    return output;
  }

  /** The terminal must be restored even by a thread that has been interrupted. */
  private static int exitStatus(Process process) {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      int status = exitStatus(process);
      Thread.currentThread().interrupt();
      return status;
    }
  }

  private static IOException failure(String cause) {
    return new IOException(
        "Cannot set up the terminal: " + cause + ". Try again with JTED_TERMINAL=jline.");
  }
}
