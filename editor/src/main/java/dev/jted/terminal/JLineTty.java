package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.terminal.input.Input;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingInputStream;
import org.jline.utils.ShutdownHooks;

/** The Windows console, through JLine, which turns its events into the bytes of an xterm. */
final class JLineTty implements Tty {
  private final Terminal console;
  private final NonBlockingInputStream in;
  private final Attributes saved;

  private JLineTty(Terminal console) {
    this.console = console;
    in = NonBlocking.nonBlocking("jted-console", console.input());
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

  /** JLine gives a byte at a time, and can end only a read that has a time limit. */
  @Override
  public int read(byte[] buffer) throws IOException {
    int octet = in.read(Integer.MAX_VALUE);
    buffer[0] = (byte) octet;
    return octet >= 0 ? 1 : octet == NonBlockingInputStream.EOF ? -1 : 0;
  }

  @Override
  public void stopReading() throws IOException {
    console.close();
  }

  @Override
  public boolean await(int millis) throws IOException {
    return in.peek(Math.max(1, millis)) != NonBlockingInputStream.READ_EXPIRED;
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
            InputFlag.IXON, InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR, InputFlag.ISTRIP),
        false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    set(raw);
    return size();
  }

  @Override
  public void restore() throws IOException {
    set(saved);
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
