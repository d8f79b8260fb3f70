package dev.jted.app;

import dev.jted.file.Codec;
import dev.jted.file.Contents;
import dev.jted.file.Decoded;
import dev.jted.file.Encoding;
import dev.jted.file.Format;
import dev.jted.file.Stamp;
import dev.jted.file.UnencodableException;
import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.Configuration;
import dev.jted.ui.Editor;
import dev.jted.workspace.Buffer;
import dev.jted.workspace.Environment;
import dev.jted.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** An interactive run, from the command line to the exit status. */
record Editing(Environment environment, Streams streams, Callable<Terminal> terminals) {
  static final Callable<Terminal> CONTROLLING_TERMINAL = Terminal::open;

  int run(Invocation.Edit call) throws IOException {
    boolean isPiped = streams.hasInput();
    // All of it is read first: the program that writes it may still need the terminal.
    Optional<Contents> input =
        Opening.readsInput(call.targets(), isPiped, environment)
            ? Optional.of(readInput())
            : Optional.empty();
    ProcessLog.switchOff();
    var opened = new FutureTask<>(terminals);
    Thread.ofPlatform().daemon().name("terminal").start(opened);

    var workspace = new Workspace(environment);
    Thread.setDefaultUncaughtExceptionHandler(
        (_, failure) -> workspace.tasks().execute(() -> workspace.notices().report(failure)));
    var opening = new Opening(workspace);
    Configuration.read(workspace);
    opening.open(call.targets(), input);
    boolean prints =
        call.printsBuffer()
            || (!streams.outIsTerminal()
                && (isPiped || input.isPresent() || call.targets().isEmpty()));
    Optional<Buffer> output = prints ? Optional.of(workspace.buffer()) : Optional.empty();
    output.ifPresent(Buffer::markAsOutput);

    Editor.Exit exit = Editor.Exit.ABORTED;
    try (Terminal terminal = await(opened);
        Assembly assembly = Assembly.of(workspace, terminal)) {
      if (!opening.hasFailedWholly()) {
        exit = new EventLoop(assembly).run(() -> opening.finish(assembly));
      }
    }
    if (opening.hasFailedWholly()) {
      opening.complain(streams);
    }
    boolean isDelivered = false;
    try {
      if (exit == Editor.Exit.QUIT && output.isPresent()) {
        print(output.get());
      }
      isDelivered = true;
    } finally {
      workspace.shutDown(!isDelivered);
    }
    return exit == Editor.Exit.QUIT ? Main.DONE : Main.FAILED;
  }

  private Contents readInput() throws IOException {
    try (Decoded decoded = Codec.open(streams.in())) {
      return new Contents(Text.read(decoded.utf8()), decoded.format(), Stamp.MISSING);
    }
  }

  /** In the encoding that it came in, unless that cannot hold what was typed. */
  private void print(Buffer buffer) throws IOException {
    buffer.finishLoading();
    Text text = buffer.text();
    Format format = buffer.format();
    if (streams.outIsTerminal()) {
      streams.out().write(Utf8.encode(Cells.printableLines(text.toString())));
      return;
    }
    try {
      write(text, format, OutputStream.nullOutputStream());
    } catch (UnencodableException e) {
      streams.complain(
          "jted: "
              + format.encoding().label()
              + " cannot hold "
              + e.character()
              + ", so the output is UTF-8");
      format = format.with(Encoding.UTF_8);
    }
    write(text, format, streams.out());
  }

  private static void write(Text text, Format format, OutputStream out) throws IOException {
    try (OutputStream encoder = Codec.encoder(out, format)) {
      text.writeTo(encoder);
    }
  }

  private static Terminal await(Future<Terminal> opened) throws IOException {
    try {
      return opened.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }
}
