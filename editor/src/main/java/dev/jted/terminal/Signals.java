package dev.jted.terminal;

import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Signal handlers. {@code sun.misc.Signal} is the JDK's only way to them, and is reached by
 * reflection because naming it draws a compiler warning that cannot be suppressed.
 */
public final class Signals {
  private Signals() {}

  /**
   * Runs the action on a new thread at each signal; null gives the signal its default effect back.
   * Returns false if the system has no such signal.
   */
  public static boolean handle(String name, @Nullable Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance(name),
              action == null
                  ? handler.getField("SIG_DFL").get(null)
                  : Proxy.newProxyInstance(
                      handler.getClassLoader(),
                      new Class<?>[] {handler},
                      (_, method, arguments) -> {
                        if (method.getDeclaringClass() == Object.class) {
                          return method.invoke(action, arguments);
                        }
                        action.run();
                        return null;
                      }));
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
