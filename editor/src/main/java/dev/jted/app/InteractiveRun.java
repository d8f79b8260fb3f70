package dev.jted.app;

import dev.jted.app.standby.Standby;
import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.system.Environment;
import dev.jted.terminal.ShellJob;
import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.Configuration;
import dev.jted.ui.Exit;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** An interactive run, from the command line to the exit status. */
final class InteractiveRun {
  static final Callable<Terminal> CONTROLLING_TERMINAL = Terminal::open;

  private final Environment environment;
  private final Streams streams;
  private final FutureTask<Terminal> terminal;

  InteractiveRun(Environment environment, Streams streams, Callable<Terminal> terminals) {
    this.environment = environment;
    this.streams = streams;
    this.terminal = new FutureTask<>(terminals);
  }

  int run(Invocation.EditFiles call) throws IOException {
    boolean isPiped = streams.hasInput();
    // All of it is read first: the program that writes it may still need the terminal.
    Optional<Contents> input =
        StartFiles.readsInput(call.targets(), isPiped, environment)
            ? Optional.of(readInput())
            : Optional.empty();
    boolean prints =
        call.printsBuffer()
            || (!streams.outIsTerminal()
                && (isPiped || input.isPresent() || call.targets().isEmpty()));

    // The terminal is set up on the second core while the files are read.
    ProcessLog.switchOff();
    Thread.ofPlatform().daemon().name("terminal").start(terminal);
    var workspace = new Workspace(environment);
    var opening = new StartFiles(workspace);
    boolean isSettled = false;
    try {
      Configuration.read(workspace);
      opening.open(call.targets(), input);
      if (input.isEmpty() && !prints) {
        opening.joinSession(call.targets());
      }
      Buffer first = workspace.buffer();
      if (prints) {
        first.markAsOutput();
      }
      boolean hasQuit = !opening.hasFailedWholly() && edit(workspace, opening) == Exit.QUIT;
      closeTerminal();
      if (opening.hasFailedWholly()) {
        opening.complain(streams);
      } else if (hasQuit && prints) {
        print(first);
      }
      isSettled = true;
      return hasQuit ? Main.DONE : Main.FAILED;
    } finally {
      closeTerminal();
      workspace.shutDown(!isSettled);
    }
  }

  private Exit edit(Workspace workspace, StartFiles opening) {
    Thread.setDefaultUncaughtExceptionHandler(
        (_, failure) -> workspace.tasks().execute(() -> workspace.notices().report(failure)));
    try (Wiring wiring = new Wiring(workspace, terminal.get())) {
      return new EventLoop(wiring)
          .run(
              () -> {
                ShellJob job = wiring.editor().terminal().shellJob();
                streams.keepJvmOffScreen(job.device());
                if (workspace.settings().get(Option.STANDBY)) {
                  Standby.startFor(job, environment);
                }
                opening.finish(wiring);
              });
    } catch (InterruptedException | ExecutionException e) {
      // Not an IOException, which would be taken for a failure to write the output.
      throw new Refusal("jted: " + Failures.cause(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  private void closeTerminal() {
    try {
      terminal.get().close();
    } catch (InterruptedException | ExecutionException neverOpened) {
      // There is nothing to restore.
    }
  }

  private Contents readInput() throws IOException {
    try (Decoded decoded = Codec.open(streams.in())) {
      return new Contents(
          Text.read(decoded.utf8()), decoded.format(), Stamp.MISSING, decoded.doubt());
    }
  }

  /** In the encoding that it came in, unless that cannot hold what was typed. */
  private void print(Buffer buffer) throws IOException {
    buffer.load().finish();
    Text text = buffer.text();
    Format format = buffer.format();
    if (streams.outIsTerminal()) {
      streams.out().write(Utf8.encode(Cells.printableLines(text.toString())));
      return;
    }
    try {
      Codec.write(text, format, OutputStream.nullOutputStream());
    } catch (UnencodableException e) {
      streams.complain(
          "jted: "
              + format.encoding().label()
              + " cannot hold "
              + e.character()
              + ", so the output is UTF-8");
      format = format.with(Encoding.UTF_8);
    }
    Codec.write(text, format, streams.out());
  }
}
