package dev.jted.app.standby;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Replaces the environment of this process, byte for byte. The JDK reads it once and has no way to
 * read it again, so its copy is changed by reflection. The warm-up does that too, so on a JDK that
 * differs no standby ever becomes ready.
 */
final class ProcessVariables {
  private static final String JDK_COPY = "java.lang.ProcessEnvironment";

  private ProcessVariables() {}

  /** Each entry is {@code NAME=value}. No other thread may be at work. */
  static void replace(List<byte[]> entries) throws IOException {
    Libc.require("clearenv");
    for (byte[] entry : entries) {
      byte[] terminated = Arrays.copyOf(entry, entry.length + 1);
      Libc.call("putenv", Arena.global().allocateFrom(ValueLayout.JAVA_BYTE, terminated).address());
    }
    try {
      reread();
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("this JDK's environment cannot be replaced: " + e, e);
    }
  }

  @SuppressWarnings("unchecked")
  private static void reread() throws ReflectiveOperationException {
    Class<?> owner = Class.forName(JDK_COPY);
    var copy = (Map<Object, Object>) opened(owner.getDeclaredField("theEnvironment")).get(null);
    var namesAndValues = (byte[][]) opened(owner.getDeclaredMethod("environ")).invoke(null);
    Method name = opened(Class.forName(JDK_COPY + "$Variable").getMethod("valueOf", byte[].class));
    Method value = opened(Class.forName(JDK_COPY + "$Value").getMethod("valueOf", byte[].class));
    copy.clear();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      copy.put(
          name.invoke(null, (Object) namesAndValues[i]),
          value.invoke(null, (Object) namesAndValues[i + 1]));
    }
    // This is where the PATH for finding programs is read.
    opened(Class.forName("java.lang.ProcessImpl").getDeclaredMethod("init")).invoke(null);
  }

  private static <T extends AccessibleObject> T opened(T member) {
    member.setAccessible(true);
    return member;
  }
}
