package dev.jted.terminal;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.AbstractWindowsTerminal;

/**
 * The input mode of a Windows console. JLine never turns on virtual-terminal input, and its own
 * translation of key events loses modifiers and pastes. It keeps the mode to its subclasses, so
 * that is reached by reflection. On other systems this does nothing.
 */
final class ConsoleMode {
  // The bits of SetConsoleMode.
  private static final int WINDOW_INPUT = 0x8;
  private static final int MOUSE_INPUT = 0x10;
  private static final int QUICK_EDIT = 0x40;
  private static final int EXTENDED_FLAGS = 0x80;
  private static final int VIRTUAL_TERMINAL_INPUT = 0x200;

  private final Terminal console;

  ConsoleMode(Terminal console) {
    this.console = console;
  }

  /** Quick edit is the console's own use of the mouse, so it is off while we have that. */
  void sendEscapeCodes(boolean withMouse) throws IOException {
    if (console instanceof AbstractWindowsTerminal<?>) {
      // Older consoles tell of the focus, and some of clicks, only by events that JLine translates.
      console.trackFocus(true);
      console.trackMouse(withMouse ? Terminal.MouseTracking.Normal : Terminal.MouseTracking.Off);
      int mouse = withMouse ? MOUSE_INPUT : original() & QUICK_EDIT;
      set(VIRTUAL_TERMINAL_INPUT | WINDOW_INPUT | EXTENDED_FLAGS | mouse);
    }
  }

  void restore() throws IOException {
    if (console instanceof AbstractWindowsTerminal<?>) {
      set(original());
    }
  }

  private int original() throws IOException {
    return (Integer) field("originalInConsoleMode");
  }

  private void set(int mode) throws IOException {
    try {
      Method setter =
          AbstractWindowsTerminal.class.getDeclaredMethod(
              "setConsoleMode", Object.class, int.class);
      setter.setAccessible(true);
      setter.invoke(console, field("inConsole"), mode);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private Object field(String name) throws IOException {
    try {
      Field field = AbstractWindowsTerminal.class.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(console);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private static IOException failure(ReflectiveOperationException cause) {
    return new IOException("Cannot set the console's mode: " + cause + ".", cause);
  }
}
