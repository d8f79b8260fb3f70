package dev.jted.ui.files;

import dev.jted.file.Stamp;
import dev.jted.file.save.ElevatedSave.RootOutcome;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.terminal.ShellJob;
import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import dev.jted.text.Utf8;
import dev.jted.workspace.Save;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The program sudo or doas. It gets the terminal, so the editor never sees a password. */
record Sudo(String name, String program, Environment environment, Terminal terminal) {
  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  /** Whichever of sudo and doas are installed. */
  static List<Sudo> find(Environment environment, Terminal terminal) {
    return Stream.of("sudo", "doas")
        .flatMap(
            name ->
                Subprocess.locate(environment, name)
                    .map(program -> new Sudo(name, program, environment, terminal))
                    .stream())
        .toList();
  }

  /** Saves as root. The terminal is handed over first, so no password can land in a buffer. */
  Stamp write(Save save, String file) throws IOException {
    return terminal.handOver(() -> save.writeAs(command -> run(command, file)));
  }

  private RootOutcome run(List<String> command, String file) throws IOException {
    var line = new ArrayList<>(List.of(program));
    line.addAll(command);
    ShellJob job = terminal.shellJob();
    Path device = Path.of(job.device());
    try (OutputStream screen = Files.newOutputStream(device, StandardOpenOption.WRITE)) {
      show(
          screen,
          "jted: saving " + Cells.printable(file) + " with " + name + ". Ctrl+C goes back.\n");
      Subprocess.Result result =
          Subprocess.attend(environment, job.within(line), device, said -> show(screen, said));
      return new RootOutcome(result.status(), cause(result));
    }
  }

  /** Prints a message with control characters made harmless: it may quote the file's name. */
  private static void show(OutputStream screen, String words) {
    try {
      screen.write(Utf8.encode(Cells.printableLines(words)));
    } catch (IOException e) {
      // The terminal has gone, but the program must still be waited for.
    }
  }

  /** The program's last error line, without the command line that a refusal may quote. */
  private String cause(Subprocess.Result result) {
    String last = result.errors().lines().reduce("", (_, line) -> line);
    if (result.status() > SIGNALLED) {
      return name + " was interrupted";
    }
    return last.isEmpty()
        ? name + " ended with status " + result.status()
        : last.replaceFirst("'?/bin/sh .*", "/bin/sh").replaceFirst("[.:]$", "");
  }
}
