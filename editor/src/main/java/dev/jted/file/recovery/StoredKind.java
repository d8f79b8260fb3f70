package dev.jted.file.recovery;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.jted.file.disk.FilePaths;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The kinds of stored file. Each starts with one line that names its kind and its version. */
enum StoredKind {
  JOURNAL("jted journal "),
  UNDO("jted undo "),
  REWRITE("jted rewrite ");

  static final int VERSION = 1;

  private static final int LONGEST_LINE = 32;

  private final String name;

  StoredKind(String name) {
    this.name = name;
  }

  byte[] firstLine() {
    return (name + VERSION + "\n").getBytes(US_ASCII);
  }

  /** Whether a later release wrote the file, which must then be left alone. */
  boolean isNewer(Path file) {
    try (InputStream in = FilePaths.openRegular(file)) {
      String start = new String(in.readNBytes(LONGEST_LINE), US_ASCII);
      int end = start.indexOf('\n');
      return start.startsWith(name)
          && end > 0
          && Integer.parseInt(start, name.length(), end, 10) > VERSION;
    } catch (IOException | NumberFormatException e) {
      return false;
    }
  }
}
