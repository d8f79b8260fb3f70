package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import dev.jted.task.ProcessId;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A program on a bare pseudo-terminal, which answers no query and keeps every byte written. */
final class Pty extends Session<Pty> {
  static final String ALTERNATE_SCREEN = "\033[?1049h";

  private final PtyProcess process;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final Thread reader;
  private boolean showedEditor;

  Pty(ProcessBuilder program, int columns, int rows) {
    var builder =
        new PtyProcessBuilder(program.command().toArray(String[]::new))
            .setEnvironment(program.environment())
            .setDirectory(program.directory().toString())
            .setInitialColumns(columns)
            .setInitialRows(rows);
    process = Io.get(builder::start);
    reader = Thread.ofPlatform().daemon().start(this::read);
  }

  /** The bytes written since the start, or since {@link #forgetOutput}. */
  byte[] bytes() {
    return output.toByteArray();
  }

  String output() {
    return output.toString(UTF_8);
  }

  Pty forgetOutput() {
    showedEditor = showsEditor();
    output.reset();
    return this;
  }

  /** Waits until the output holds a text or a control sequence. */
  Pty awaitOutput(String text) {
    Await.until(Await.LIMIT, () -> !reader.isAlive() || output().contains(text), () -> lacks(text));
    if (!output().contains(text)) {
      throw new AssertionError(lacks(text));
    }
    return this;
  }

  @Override
  Pty send(byte[] bytes) {
    Io.run(
        () -> {
          process.getOutputStream().write(bytes);
          process.getOutputStream().flush();
        });
    return this;
  }

  @Override
  boolean showsEditor() {
    String written = output();
    int last = written.lastIndexOf("\033[?1049");
    return last < 0 ? showedEditor : written.startsWith(ALTERNATE_SCREEN, last);
  }

  @Override
  Pty resize(int columns, int rows) {
    process.setWinSize(new WinSize(columns, rows));
    return this;
  }

  @Override
  ProcessHandle process() {
    return ProcessId.of(process.pid()).flatMap(ProcessId::handle).orElseThrow();
  }

  /** By then the output is complete. */
  @Override
  int awaitExit() {
    Await.until(
        Await.LIMIT,
        () -> !process.isAlive() && !reader.isAlive(),
        () -> "The program did not end. It wrote: " + this);
    return process.exitValue();
  }

  @Override
  void close() {
    if (process.isAlive()) {
      ProcessId.of(process.pid()).flatMap(ProcessId::handle).ifPresent(Session::kill);
    }
  }

  @Override
  public String toString() {
    return visible(output());
  }

  private void read() {
    try {
      process.getInputStream().transferTo(output);
    } catch (IOException e) {
      // This is how a pty says that its other side has closed.
    }
  }

  private String lacks(String text) {
    return "No \"" + visible(text) + "\" in: " + this;
  }

  private static String visible(String text) {
    return text.replace("\033", "␛").replace("\r", "␍");
  }
}
