package dev.jted.workspace.settings;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The EditorConfig properties that hold for one file. */
public record EditorConfig(Map<String, String> properties) {
  public static final EditorConfig NONE = new EditorConfig(Map.of());

  /** Reads each {@code .editorconfig} above a file, up to a root. The nearest has the last word. */
  public static EditorConfig of(Path file) throws IOException {
    var properties = new HashMap<String, String>();
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Path source = folder.resolve(EditorConfigFile.NAME);
      if (Files.isRegularFile(source)) {
        var read = EditorConfigFile.read(source, FilePaths.slashed(folder.relativize(file)));
        read.properties().forEach(properties::putIfAbsent);
        if (read.isRoot()) {
          break;
        }
      }
    }
    deriveWidths(properties);
    return new EditorConfig(properties);
  }

  Optional<Boolean> flag(String property) {
    String value = get(property);
    return value.equals("true") || value.equals("false")
        ? Optional.of(value.equals("true"))
        : Optional.empty();
  }

  public Format formatOfNewFile() {
    Encoding encoding =
        switch (get("charset")) {
          case "latin1" -> new Encoding(StandardCharsets.ISO_8859_1, false);
          case "utf-8-bom" -> new Encoding(StandardCharsets.UTF_8, true);
          case "utf-16le" -> new Encoding(StandardCharsets.UTF_16LE, true);
          case "utf-16be" -> new Encoding(StandardCharsets.UTF_16BE, true);
          default -> Encoding.UTF_8;
        };
    LineEnd lineEnd =
        switch (get("end_of_line")) {
          case "crlf" -> LineEnd.CRLF;
          case "cr" -> LineEnd.CR;
          default -> LineEnd.LF;
        };
    return new Format(encoding, lineEnd);
  }

  String get(String property) {
    return properties.getOrDefault(property, "");
  }

  Optional<Integer> width(String property) {
    return Optional.ofNullable(properties.get(property))
        .flatMap(Option::wholeNumber)
        .filter(n -> n >= 1 && n <= 16);
  }

  /** {@code indent_size} and {@code tab_width} stand in for each other. */
  private static void deriveWidths(Map<String, String> properties) {
    if ("tab".equals(properties.get("indent_style"))) {
      properties.putIfAbsent("indent_size", "tab");
    }
    String size = properties.get("indent_size");
    if ("tab".equals(size)) {
      properties.put("indent_size", properties.getOrDefault("tab_width", size));
    } else if (size != null) {
      properties.putIfAbsent("tab_width", size);
    }
  }
}
