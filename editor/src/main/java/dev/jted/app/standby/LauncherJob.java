package dev.jted.app.standby;

import dev.jted.system.Environment;
import dev.jted.terminal.ShellJob;
import dev.jted.terminal.Signals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The launcher whose run this process has taken over. It stays as the shell's job: it passes
 * signals on, stops when asked, runs what needs its session, and ends with our status.
 */
public final class LauncherJob implements ShellJob {
  /** Stands in for a program that the launcher runs, whose errors and status it gets. */
  private static final String STAND_IN =
      "printf '\\nrun %s %s\\n' $$ \"$1\" >\"$2\" && read -r status <\"$3\" && exit \"$status\"";

  private final Launcher launcher;
  private final LauncherPipes pipes;
  private final String device;
  private final Runnable stop = this::stop;

  LauncherJob(Launcher launcher, LauncherPipes pipes) throws IOException {
    this.launcher = launcher;
    this.pipes = pipes;
    device = launcher.process().terminal().map(Path::toString).orElse("/dev/tty");
  }

  void begin() throws IOException {
    pipes.killOnHangUp().arm();
    // Until an editor takes the signal over. Its own effect would stop us, but not the launcher.
    Signals.handle("TSTP", stop);
  }

  public List<String> arguments() {
    return launcher.arguments();
  }

  public Environment environment() {
    return new Environment(launcher.environment().workingFolder(), System.getenv());
  }

  @Override
  public long pid() {
    return launcher.process().pid();
  }

  @Override
  public String device() {
    return device;
  }

  @Override
  public boolean mayUseTerminal() {
    return launcher.process().isInForeground();
  }

  @Override
  public Optional<String> enterRawMode() throws IOException {
    return Termios.enterRawMode(Path.of(device));
  }

  @Override
  public void stop() {
    pipes.requestAndWait("stop");
  }

  @Override
  public List<String> within(List<String> command) {
    String line = command.stream().map(LauncherJob::quoted).collect(Collectors.joining(" "));
    return List.of(
        "/bin/sh",
        "-c",
        STAND_IN,
        "sh",
        line,
        pipes.repliesFile().toString(),
        pipes.callsFile().toString());
  }

  /** Lets the launcher end now, and not when the JVM's memory has been freed. */
  public void end(int status) throws IOException {
    pipes.killOnHangUp().disarm();
    int nothing = Libc.open(Path.of("/dev/null"), Libc.READ_WRITE);
    for (int standard = 0; standard < 3; standard++) {
      Libc.call("dup2", nothing, standard);
    }
    pipes.request("exit " + status);
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''").replace("\n", "'\"$jted_newline\"'") + "'";
  }
}
