package dev.jted.app.standby;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Raw mode without {@code stty}, whose processes would take a third of a warm start. The old modes
 * are still put back by {@code stty}, so this is used only where it spells them as that does.
 */
final class Termios {
  /** Each opening of this makes a new terminal. */
  private static final Path SPARE_TERMINAL = Path.of("/dev/ptmx");

  private static final int ROOM = 256;
  private static final int FLAG_WORDS = 4;
  private static final int FIRST_CHARACTER = 17;
  private static final int CHARACTERS = 32;
  private static final int GET_SIZE = 0x5413;
  private static final int AFTER_OUTPUT = 1;

  private static final boolean AGREES_WITH_STTY = agreesWithStty();

  private Termios() {}

  /** Gives what {@code stty -g && stty size} would have printed before, or leaves it to them. */
  static Optional<String> enterRawMode(Path device) throws IOException {
    return AGREES_WITH_STTY ? Optional.of(makeRaw(device)) : Optional.empty();
  }

  static void rehearse() throws IOException {
    var _ = enterRawMode(SPARE_TERMINAL);
  }

  private static String makeRaw(Path device) throws IOException {
    int terminal = Libc.open(device, Libc.READ_WRITE);
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment modes = arena.allocate(ROOM, Long.BYTES);
      MemorySegment size = arena.allocate(JAVA_SHORT, 4);
      Libc.require("tcgetattr", terminal, modes.address());
      Libc.require("ioctl", terminal, GET_SIZE, size.address());
      String before = spelled(modes);
      Libc.call("cfmakeraw", modes.address());
      modes.set(JAVA_INT, 0, 0); // No input processing at all, as with stty.
      Libc.require("tcsetattr", terminal, AFTER_OUTPUT, modes.address());
      int rows = Short.toUnsignedInt(size.getAtIndex(JAVA_SHORT, 0));
      int columns = Short.toUnsignedInt(size.getAtIndex(JAVA_SHORT, 1));
      return before + "\n" + rows + " " + columns + "\n";
    } finally {
      Libc.close(terminal);
    }
  }

  private static String spelled(MemorySegment modes) {
    var words = new StringJoiner(":");
    for (int i = 0; i < FLAG_WORDS; i++) {
      words.add(Integer.toHexString(modes.getAtIndex(JAVA_INT, i)));
    }
    for (int i = 0; i < CHARACTERS; i++) {
      words.add(Integer.toHexString(Byte.toUnsignedInt(modes.get(JAVA_BYTE, FIRST_CHARACTER + i))));
    }
    return words.toString();
  }

  private static boolean agreesWithStty() {
    String script = "PATH=/bin:/usr/bin:$PATH; { stty -g && stty size; } <" + SPARE_TERMINAL;
    try (var printed = new ProcessBuilder("/bin/sh", "-c", script).start().getInputStream()) {
      return new String(printed.readAllBytes(), US_ASCII).equals(makeRaw(SPARE_TERMINAL));
    } catch (IOException e) {
      return false;
    }
  }
}
