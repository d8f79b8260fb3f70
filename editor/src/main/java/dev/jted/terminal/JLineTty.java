package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.terminal.input.Input;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jline.utils.ShutdownHooks;

/** The Windows console, through JLine, set to send the bytes of an xterm. */
final class JLineTty implements Tty {
  private static final int LONGEST_CHARACTER = 4;

  /** JLine hands on a character at a time. Those this close together count as one read. */
  private static final int GAP_MILLIS = 1;

  private final Terminal console;
  private final NonBlockingReader in;
  private final Attributes saved;
  private final ConsoleMode mode;
  private boolean mouse = true;
  private char previous;

  JLineTty(Terminal console) {
    this.console = console;
    in = console.reader();
    mode = new ConsoleMode(console);
    saved = console.getAttributes();
  }

  /** Typed as a {@link Tty} so that a caller loads nothing of JLine until it calls. */
  static Tty open() throws IOException {
    // Its hook would close the console before ours has left the alternate screen.
    System.setProperty(ShutdownHooks.PROP_DISABLE_SHUTDOWN_HOOK, "true");
    System.setProperty(TerminalBuilder.PROP_SOFTWARE_SIGNALS, "false");
    try {
      return new JLineTty(
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .encoding(UTF_8)
              .stdinEncoding(UTF_8)
              .stdoutEncoding(UTF_8)
              .stderrEncoding(UTF_8)
              .nativeSignals(false)
              .graphemeCluster(false)
              .build());
    } catch (IllegalStateException | IOError e) {
      throw new IOException(
          "No terminal on standard input. Run jted in a terminal window, without a pipe.", e);
    }
  }

  /**
   * Reads characters, since on Windows JLine's bytes come signed and so look like its own codes.
   * Only a read that has a time limit can be ended.
   */
  @Override
  public int read(byte[] buffer) throws IOException {
    var bytes = ByteBuffer.wrap(buffer);
    do {
      int next = in.read(Integer.MAX_VALUE);
      if (next < 0) {
        return next == NonBlockingReader.EOF && bytes.position() == 0 ? -1 : bytes.position();
      }
      encode((char) next, bytes);
    } while (bytes.remaining() >= LONGEST_CHARACTER && in.peek(GAP_MILLIS) >= 0);
    return bytes.position();
  }

  /** The halves of a pair come as two events. A half by itself is dropped. */
  private void encode(char next, ByteBuffer bytes) {
    if (Character.isSurrogatePair(previous, next)) {
      bytes.put(("" + previous + next).getBytes(UTF_8));
    } else if (!Character.isSurrogate(next)) {
      bytes.put(String.valueOf(next).getBytes(UTF_8));
    }
    previous = next;
  }

  @Override
  public void stopReading() throws IOException {
    console.close();
  }

  @Override
  public boolean await(int millis) throws IOException {
    // To JLine, a limit of 0 is none.
    return millis == 0 ? in.available() > 0 : in.peek(millis) != NonBlockingReader.READ_EXPIRED;
  }

  @Override
  public OutputStream output() {
    return console.output();
  }

  /** JLine's own raw mode leaves Ctrl+C and Ctrl+Z as signals. */
  @Override
  public Input.Resized enterRawMode() throws IOException {
    var raw = new Attributes(saved);
    raw.setLocalFlags(
        EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
    raw.setInputFlags(
        EnumSet.of(
            InputFlag.IXON,
            InputFlag.ICRNL,
            InputFlag.INLCR,
            InputFlag.IGNCR,
            InputFlag.INORMEOL,
            InputFlag.ISTRIP),
        false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    set(raw);
    mode.sendEscapeCodes(mouse);
    return size();
  }

  @Override
  public void restore() throws IOException {
    set(saved);
    mode.restore();
  }

  @Override
  public void mouse(boolean on) throws IOException {
    mouse = on;
    mode.sendEscapeCodes(on);
  }

  @Override
  public Input.Resized size() throws IOException {
    try {
      Size size = console.getSize();
      return Tty.sizeOrDefault(size.getColumns(), size.getRows());
    } catch (IOError | IllegalStateException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void onResize(Runnable action) {
    console.handle(Terminal.Signal.WINCH, _ -> action.run());
  }

  private void set(Attributes attributes) throws IOException {
    try {
      console.setAttributes(attributes);
    } catch (IOError | IllegalStateException e) {
      throw new IOException(e);
    }
  }
}
