package dev.jted.app.standby;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.Stamp;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.terminal.ShellJob;
import dev.jted.text.Text;
import dev.jted.ui.Configuration;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * This process while it waits. Its standard output leads to the script that keeps standbys coming:
 * a line there asks for the next one, and an end without a line ends that script too.
 */
public final class Standby {
  private static final Duration IDLE =
      Duration.ofSeconds(Integer.getInteger("jted.standby.idle", 4 * 3600));
  private static final int KEEPER = 1;
  private static final int REHEARSALS = 10;
  private static final String PLAY_LAUNCHER = "exec 5<&0 6>&1 7>&2; echo >&2; kill -s STOP $$";

  /** What a run needs, or a {@link Refusal} that says why it is better started cold. */
  public interface Rules {
    boolean needsTerminal(Launcher launcher) throws IOException;
  }

  private final Path folder;
  private final String jvmSetUp;
  private final boolean wasAskedFor;
  private final KillOnHangUp withKeeper = new KillOnHangUp(KEEPER);
  private final List<Object> installation = installation();
  private final LauncherPipes pipes;
  private boolean isWanted = true;

  /**
   * @param jvmSetUp all that the launcher knows a JVM to read only once, as one text
   * @param wasAskedFor whether by a command, and not by the setting
   */
  public Standby(Path folder, String jvmSetUp, boolean wasAskedFor) throws IOException {
    this.folder = folder;
    this.jvmSetUp = jvmSetUp;
    this.wasAskedFor = wasAskedFor;
    withKeeper.arm();
    pipes = new LauncherPipes(folder);
  }

  /** Has a standby started in the background, unless the job is already the work of one. */
  public static void startFor(ShellJob job, Environment environment) {
    if (job instanceof LauncherJob || !System.getProperty("os.name").equals("Linux")) {
      return;
    }
    Runnable start =
        () -> {
          try {
            Subprocess.feed(environment, List.of(script().toString(), "soon"), Text.EMPTY);
          } catch (IOException _) {
            // Starts stay cold, and "jted --standby start" tells why.
          }
        };
    Thread.ofPlatform().daemon().name("standby").start(start);
  }

  /** The script behind {@code jted --standby}. */
  public static Path script() {
    return jar().resolveSibling("standby");
  }

  /** The work may use up {@link #scratch}. */
  public void prepare(Callable<?> work, boolean givesWay) throws IOException {
    Preparation.run(work, scratch(), givesWay);
  }

  public Path scratch() {
    return folder.resolve("scratch");
  }

  /** Sleeps until it has taken over a run, or there is no more use for it. */
  public Optional<LauncherJob> await(Rules rules) throws IOException {
    rehearse(rules);
    String address = LinuxProcess.SELF.pid() + " " + folder.getFileName() + "\n";
    Files.move(Files.writeString(folder.resolve("address"), address), readyFile(), ATOMIC_MOVE);
    long deadline = System.nanoTime() + IDLE.toNanos();
    while (isWanted) {
      Optional<String> call = pipes.awaitCall(deadline);
      if (call.isEmpty()) {
        log("The standby ended because it was idle.");
        break;
      }
      try {
        return Optional.of(serve(call.get(), rules));
      } catch (IOException | RuntimeException e) {
        String cause = e instanceof Refusal ? e.getMessage() : Failures.cause(e);
        log("The last run started cold: " + cause + ".");
        pipes.answerCall("cold");
      }
    }
    return Optional.empty();
  }

  /** A call is the launcher's process id, its count of arguments, and its set-up for a JVM. */
  private LauncherJob serve(String call, Rules rules) throws IOException {
    String[] words = call.split(" ", 3);
    var process = new LinuxProcess(Long.parseLong(words[0]));
    if (!installation.equals(installation())) {
      isWanted = false;
      throw new Refusal("jted, Java or the time zone had changed");
    }
    if (!pipes.areHeldBy(process)) {
      throw new Refusal("its process could not be found");
    }
    try (var launcher = new Launcher(process, Integer.parseInt(words[1]))) {
      if (!wasAskedFor && !Configuration.readSettings(launcher.environment()).get(Option.STANDBY)) {
        isWanted = false;
        throw new Refusal("the setting is off");
      }
      boolean needsTerminal = rules.needsTerminal(launcher);
      Optional<String> difference =
          words[2].equals(jvmSetUp + "\n")
              ? LinuxProcess.SELF.difference(process)
              : Optional.of("installation, Java options, locale or time zone");
      if (difference.isPresent()) {
        // The setting has that editor start a standby like itself, if this one makes room.
        isWanted = wasAskedFor || !needsTerminal;
        throw new Refusal("it differed from the standby in " + difference.get());
      }
      launcher.adoptSurroundings();
      return takeOver(launcher, needsTerminal);
    }
  }

  private LauncherJob takeOver(Launcher launcher, boolean needsTerminal) throws IOException {
    isWanted = false;
    Files.deleteIfExists(readyFile());
    log("The last run was served.");
    withKeeper.disarm();
    Libc.writeLine(KEEPER, "taken");
    launcher.adoptStreams();
    var job = new LauncherJob(launcher, pipes);
    job.begin();
    pipes.answerCall(needsTerminal ? "editing" : "working");
    return job;
  }

  /** Does what a call needs, short of taking over, with a shell that plays the launcher. */
  private void rehearse(Rules rules) throws IOException {
    Process shell = new ProcessBuilder("/bin/sh", "-c", PLAY_LAUNCHER, "sh", "-e", "line").start();
    try (var errors = shell.getErrorStream()) {
      shell.getOutputStream().close();
      var _ = errors.read();
      var process = new LinuxProcess(shell.pid());
      for (int round = 0; round < REHEARSALS; round++) {
        try (var launcher = new Launcher(process, 2)) {
          var _ =
              List.of(installation(), LinuxProcess.SELF.difference(process), process.terminal());
          rules.needsTerminal(launcher);
          launcher.adoptSurroundings();
          var _ = new LauncherJob(launcher, pipes).environment();
        }
        pipes.rehearse();
        Termios.rehearse();
      }
    } finally {
      shell.destroyForcibly();
    }
  }

  private Path readyFile() {
    return folder.resolveSibling("ready");
  }

  /** For {@code jted --standby status}. */
  private void log(String line) {
    try {
      Files.writeString(folder.resolveSibling("log"), line + "\n", CREATE, APPEND);
    } catch (IOException _) {
      // A full disk must not keep the launcher waiting.
    }
  }

  /** A cold start would notice a change in any of these. Replacing a jar changes its folder. */
  private static List<Object> installation() throws IOException {
    return List.of(
        Stamp.metadataOf(jar()),
        Stamp.metadataOf(jar().resolveSibling(".")),
        Stamp.metadataOf(Path.of(System.getProperty("java.home"), "lib/modules")),
        Stamp.metadataOf(Path.of("/etc/localtime")));
  }

  private static Path jar() {
    return Path.of(System.getProperty("java.class.path"));
  }
}
