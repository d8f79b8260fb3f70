package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import org.jline.terminal.Size;
import org.jline.terminal.impl.AbstractWindowsTerminal;

/** JLine's Windows terminal over a console that is only a mode and the events that a test makes. */
final class MockConsole extends AbstractWindowsTerminal<String> {
  /** What cmd.exe leaves: lines, echo, quick edit and so on. */
  static final int USUAL_MODE = 0x1F7;

  static final int VIRTUAL_TERMINAL_INPUT = 0x200;

  int inputMode = USUAL_MODE;

  MockConsole() throws IOException {
    super(
        null,
        null,
        new StringWriter(),
        "mock",
        TYPE_WINDOWS_VTP,
        UTF_8,
        false,
        SignalHandler.SIG_DFL,
        "in",
        USUAL_MODE,
        "out",
        7);
  }

  /** Text comes as an event for each UTF-16 unit, as do escape codes. */
  void type(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      processKeyEvent(true, (short) 0, text.charAt(i), 0);
    }
  }

  /** A key with no character: its escape code if the console is set to that, else the event. */
  void press(int virtualKey, int controlKeys, String code) throws IOException {
    if ((inputMode & VIRTUAL_TERMINAL_INPUT) != 0) {
      type(code);
    } else {
      processKeyEvent(true, (short) virtualKey, '\0', controlKeys);
    }
  }

  @Override
  protected int getConsoleMode(String console) {
    return inputMode;
  }

  @Override
  protected void setConsoleMode(String console, int mode) {
    if (console.equals("in")) {
      inputMode = mode;
    }
  }

  @Override
  protected boolean processConsoleInput() {
    return false;
  }

  @Override
  public Size getSize() {
    return Size.of(80, 24);
  }

  @Override
  public int getDefaultForegroundColor() {
    return -1;
  }

  @Override
  public int getDefaultBackgroundColor() {
    return -1;
  }
}
