package dev.jted.app.standby;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The calls of Linux that Java lacks. All take whole numbers and addresses, so one handle serves
 * them, and none has to be linked while a launcher waits.
 */
final class Libc {
  static final int READ_ONLY = 0;
  static final int READ_WRITE = 2;
  static final int ACCESS_MODE = 3;
  static final int NON_BLOCKING = 0x800;
  static final int SET_FLAGS = 4;

  /** What {@link #poll} finds: bytes to read; an error or no process at the other end. */
  static final int READABLE = 0x1;

  static final int HUNG_UP = 0x8 | 0x10;

  private static final int NO_CONTROLLING_TERMINAL = 0x100;
  private static final int CLOSE_ON_EXEC = 0x80000;
  private static final int POLL_ENTRY_BYTES = 8;
  static final int PIPE_BYTES = 1 << 16;

  private static final Map<String, MemorySegment> FUNCTIONS = new ConcurrentHashMap<>();

  @SuppressWarnings("restricted")
  private static final MethodHandle CALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
              Linker.Option.firstVariadicArg(1));

  private Libc() {}

  static boolean has(String function) {
    return Linker.nativeLinker().defaultLookup().find(function).isPresent();
  }

  /** A negative result is a failure. */
  static int call(String function, long... arguments) {
    MemorySegment address =
        FUNCTIONS.computeIfAbsent(function, Linker.nativeLinker().defaultLookup()::findOrThrow);
    long[] all = Arrays.copyOf(arguments, 4);
    try {
      return (int) CALL.invokeExact(address, all[0], all[1], all[2], all[3]);
    } catch (Throwable impossible) {
      throw new IllegalStateException(function, impossible);
    }
  }

  static int require(String function, long... arguments) throws IOException {
    int result = call(function, arguments);
    if (result < 0) {
      throw new IOException(function + " failed");
    }
    return result;
  }

  /** Never waits, as opening a FIFO would. The descriptor is left non-blocking. */
  static int open(Path path, int access) throws IOException {
    try (Arena arena = Arena.ofConfined()) {
      return require(
          "open",
          arena.allocateFrom(path.toString()).address(),
          access | NON_BLOCKING | NO_CONTROLLING_TERMINAL | CLOSE_ON_EXEC);
    }
  }

  static void close(int descriptor) {
    call("close", descriptor);
  }

  /** A line that nobody is left to read is lost. */
  static void writeLine(int descriptor, String line) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment bytes = arena.allocateFrom(line + "\n");
      call("write", descriptor, bytes.address(), bytes.byteSize() - 1);
    }
  }

  /** What a non-blocking pipe holds now. */
  static String drain(int descriptor) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment buffer = arena.allocate(PIPE_BYTES);
      int count = call("read", descriptor, buffer.address(), PIPE_BYTES);
      return new String(buffer.asSlice(0, Math.max(0, count)).toArray(JAVA_BYTE), UTF_8);
    }
  }

  /** Whether anyone has a non-blocking pipe open for writing. Nothing may be written to it. */
  static boolean hasWriter(int descriptor) {
    try (Arena arena = Arena.ofConfined()) {
      return call("read", descriptor, arena.allocate(1).address(), 1) != 0;
    }
  }

  /**
   * Sleeps until a descriptor hangs up or has one of the events, and gives what was found on any of
   * them; 0 when the time is up, which a negative time never is.
   */
  static int poll(int millis, int events, int... descriptors) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment entries = arena.allocate(JAVA_LONG, descriptors.length);
      var fields = entries.asByteBuffer().order(ByteOrder.nativeOrder());
      for (int descriptor : descriptors) {
        fields.putInt(descriptor).putShort((short) events).putShort((short) 0);
      }
      while (call("poll", entries.address(), descriptors.length, millis) < 0) {
        Thread.onSpinWait(); // A signal came.
      }
      int found = 0;
      for (int end = POLL_ENTRY_BYTES; end <= fields.capacity(); end += POLL_ENTRY_BYTES) {
        found |= fields.getShort(end - Short.BYTES);
      }
      return found;
    }
  }
}
