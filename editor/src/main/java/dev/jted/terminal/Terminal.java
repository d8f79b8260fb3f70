package dev.jted.terminal;

import dev.jted.terminal.input.Input;
import dev.jted.terminal.screen.AnsiWriter;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.ColourDepth;
import dev.jted.terminal.screen.Display;
import dev.jted.terminal.screen.Quirks;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Cells;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A terminal in raw mode, showing the alternate screen. One thread draws and resizes; any thread
 * may close. A terminal that goes away is told as {@link Input.Closed}, and never by an exception.
 */
public final class Terminal implements AutoCloseable {
  private final ShellJob shellJob;
  private final InputReader reader;
  private final Modes modes;
  private final ColourDepth colours;
  private final AnsiWriter writer;
  private volatile @Nullable JobControl job;
  private Rect bounds = new Rect(0, 0, 0, 0);
  private @Nullable Display display;
  private boolean stale;

  private Terminal(ShellJob shellJob, Tty tty, Map<String, String> environment) {
    this.shellJob = shellJob;
    reader = new InputReader(tty);
    modes = new Modes(tty, reader);
    colours = ColourDepth.of(environment);
    writer = new AnsiWriter(modes::show, Quirks.of(environment));
  }

  /**
   * Opens the controlling terminal, wherever standard input and output lead.
   *
   * @throws IOException with a one-line message for the user
   */
  public static Terminal open() throws IOException {
    return open(new OwnJob());
  }

  /** The same for a job that may be another process. */
  public static Terminal open(ShellJob shellJob) throws IOException {
    Display.warmUp();
    Map<String, String> environment = System.getenv();
    boolean jline =
        System.getProperty("os.name", "").startsWith("Windows")
            || "jline".equals(environment.get("JTED_TERMINAL"));
    Tty tty = jline ? JLineTty.open() : UnixTty.open(shellJob);
    var terminal = new Terminal(shellJob, tty, environment);
    JobControl job = terminal.takeOver(tty);
    Input.Resized size = terminal.modes.open();
    terminal.modes.askQuestions();
    job.watchForDeath();
    terminal.resize(size.columns(), size.rows());
    return terminal;
  }

  /** Runs the code of {@link #open} on no device, so that a start-up cache will hold it. */
  public static void rehearse() {
    Display.warmUp();
    ColourDepth.rehearse();
    UnixTty.rehearse();
    var tty =
        new StreamTty(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new Input.Resized(1, 1));
    new Terminal(new OwnJob(), tty, System.getenv()).takeOver(tty).watchForDeath();
    Signals.handle("WINCH", () -> {});
  }

  private JobControl takeOver(Tty tty) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "jted-restore"));
    var control = new JobControl(shellJob, tty, modes, reader);
    job = control;
    return control;
  }

  /** A true-colour terminal on two streams, which leaves the process and its signals alone. */
  public static Terminal over(InputStream in, OutputStream out, int columns, int rows) {
    var tty = new StreamTty(in, out, new Input.Resized(columns, rows));
    var terminal = new Terminal(new OwnJob(), tty, Map.of("COLORTERM", "truecolor"));
    try {
      terminal.modes.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    terminal.resize(columns, rows);
    return terminal;
  }

  /** One that has no keys, and that nobody sees. */
  public static Terminal unseen(int columns, int rows) {
    return over(InputStream.nullInputStream(), OutputStream.nullOutputStream(), columns, rows);
  }

  /**
   * Starts delivering input, in order, beginning with all that has come so far. The listener is
   * called from several threads, one at a time, and must only queue what it gets.
   */
  public void listen(Consumer<Input> listener) {
    reader.listen(listener);
    if (job != null) {
      job.watchSignals(new Input.Resized(columns(), rows()));
    }
  }

  public ShellJob shellJob() {
    return shellJob;
  }

  public int columns() {
    return bounds.width();
  }

  public int rows() {
    return bounds.height();
  }

  public boolean hasColour() {
    return colours != ColourDepth.NONE;
  }

  public ColourDepth colours() {
    return colours;
  }

  /** To be called on {@link Input.Resized}. The next frame is sent whole. */
  public void resize(int columns, int rows) {
    bounds = new Rect(0, 0, columns, rows);
    redraw();
  }

  /** Forgets what is shown, so that the next frame is sent whole. */
  public void redraw() {
    stale = true;
  }

  /** Has the painter paint a blank screen, and sends what differs from the last frame. */
  public void draw(Consumer<Canvas> painter) {
    if (display == null || stale || display.isCrowded()) {
      display = new Display(bounds, colours, writer);
      stale = false;
    }
    display.draw(painter);
  }

  /** The text of a row as last drawn, with its trailing spaces. */
  public String row(int y) {
    return display == null ? "" : display.row(y);
  }

  /** Shows a watcher each piece that is read, on the reading thread, before it is delivered. */
  public void watchBytes(@Nullable Consumer<byte[]> watcher) {
    reader.watchBytes(watcher);
  }

  public void title(String title) {
    modes.title(Cells.printable(title));
  }

  /** Offers text to the clipboard of the machine that shows the terminal (OSC 52). */
  public void copy(byte[] utf8) {
    modes.write("\033]52;c;" + Base64.getEncoder().encodeToString(utf8) + "\007");
  }

  /** Whether the mouse is reported, as it is at first, or left to the terminal. */
  public void mouse(boolean on) {
    modes.mouse(on);
  }

  /** Goes to the shell, returns when that continues us, and delivers {@link Input.Resized}. */
  public void suspend() {
    if (job != null) {
      job.suspend();
    } else {
      reader.deliver(new Input.Resized(columns(), rows()));
    }
    redraw();
  }

  /** Work that uses the terminal as the shell would give it to a program. */
  @FunctionalInterface
  public interface TerminalWork<T> {
    T run() throws IOException;
  }

  /** Hands the terminal over to the work, then delivers {@link Input.Resized}. Any thread. */
  public <T> T handOver(TerminalWork<T> work) throws IOException {
    if (job == null) {
      throw new IOException("there is no terminal to ask for a password on");
    }
    return job.handOver(work);
  }

  /** Gives the terminal back as it was found. Later calls and frames do nothing to it. */
  @Override
  public void close() {
    modes.close();
    if (job != null) {
      job.release();
    }
  }
}
