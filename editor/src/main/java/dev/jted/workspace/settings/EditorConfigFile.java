package dev.jted.workspace.settings;

import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * What one {@code .editorconfig} says of one path, in lower case. It is read as the reference core
 * reads it, except that a malformed line is passed over and does not void the rest.
 *
 * <p>The parser is our own because ec4j's parser and globs disagree with that core, and cannot be
 * swapped out.
 */
record EditorConfigFile(boolean isRoot, Map<String, String> properties) {
  static final String NAME = ".editorconfig";

  private static final long LARGEST = 1024 * 1024;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The path is from the file's folder, with slashes. */
  static EditorConfigFile read(Path file, String path) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new IOException("it is larger than 1 MB");
    }
    String text = Utf8.decode(Files.readAllBytes(file));
    var preamble = new HashMap<String, String>();
    var properties = new HashMap<String, String>();
    Map<String, String> section = preamble;
    boolean isRoot = false;
    for (String whole : text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0).lines().toList()) {
      String line = withoutComment(whole);
      if (line.startsWith("[")) {
        int close = line.lastIndexOf(']');
        boolean applies = close > 0 && SectionGlob.matches(line.substring(1, close), path);
        section = applies ? properties : new HashMap<>();
      } else {
        addPair(line.toLowerCase(Locale.ROOT), section);
        isRoot |= "true".equals(preamble.get("root"));
      }
    }
    return new EditorConfigFile(isRoot, properties);
  }

  private static void addPair(String line, Map<String, String> section) {
    int sign = line.indexOf(line.contains("=") ? '=' : ':');
    if (sign > 0) {
      section.put(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
    }
  }

  private static String withoutComment(String line) {
    for (int i = 0; i < line.length(); i++) {
      boolean startsWord = i == 0 || Character.isWhitespace(line.charAt(i - 1));
      if (startsWord && (line.charAt(i) == '#' || line.charAt(i) == ';')) {
        return line.substring(0, i).strip();
      }
    }
    return line.strip();
  }
}
