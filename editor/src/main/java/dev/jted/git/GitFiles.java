package dev.jted.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.file.disk.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads git's own files. One that is missing, unreadable or not a regular file counts as empty. */
final class GitFiles {
  /** Git, too, passes over an ignore file that is larger. */
  private static final long MAX_TEXT_SIZE = 100 << 20;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private GitFiles() {}

  static byte[] bytes(Path file, long maxSize) {
    try {
      boolean fits = Files.isRegularFile(file) && Files.size(file) <= maxSize;
      return fits ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  static String text(Path file) {
    String text = new String(bytes(file, MAX_TEXT_SIZE), UTF_8);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** A string with one character for each byte of its UTF-8: git matches and sorts by bytes. */
  static String asBytes(String string) {
    byte[] bytes = string.getBytes(UTF_8);
    return bytes.length == string.length() ? string : new String(bytes, ISO_8859_1);
  }

  /** A path that one of git's files names, unless it is empty or this system cannot spell it. */
  static Optional<Path> resolve(Path base, String path) {
    return path.isEmpty() ? Optional.empty() : PathText.resolve(base, path);
  }
}
