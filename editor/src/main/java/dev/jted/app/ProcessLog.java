package dev.jted.app;

import java.lang.invoke.MethodHandles;
import java.util.ResourceBundle;

/**
 * The JDK logs each child process at debug level, and to find out that nobody listens it opens
 * every jar on the class path. That would cost a quarter of the time to the first frame, which
 * waits for {@code stty}. The JDK has no switch for it, so it is handed this logger ready-made.
 */
final class ProcessLog implements System.Logger {
  private ProcessLog() {}

  static void switchOff() {
    try {
      MethodHandles.privateLookupIn(ProcessBuilder.class, MethodHandles.lookup())
          .findStaticVarHandle(ProcessBuilder.class, "LOGGER", System.Logger.class)
          .setVolatile((System.Logger) new ProcessLog());
    } catch (ReflectiveOperationException | RuntimeException otherJdk) {
      // The start is slower, and no more.
    }
  }

  @Override
  public String getName() {
    return ProcessBuilder.class.getName();
  }

  @Override
  public boolean isLoggable(Level level) {
    return false;
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {}

  @Override
  public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {}
}
