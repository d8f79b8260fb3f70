package dev.jted.workspace.settings;

import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.ResourcePropertiesService;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;

/** The EditorConfig properties that hold for one file. */
public record EditorConfig(Map<String, String> properties) {
  public static final EditorConfig NONE = new EditorConfig(Map.of());

  /** Loads the library only if there is a file for it to read. */
  public static EditorConfig of(Path file) throws IOException {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(".editorconfig"))) {
        return query(file);
      }
    }
    return NONE;
  }

  public boolean asksFor(String property) {
    return get(property).equals("true");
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

  private static EditorConfig query(Path file) throws IOException {
    var loader =
        EditorConfigLoader.of(
            Version.CURRENT, PropertyTypeRegistry.default_(), ErrorHandler.IGNORING);
    var service = ResourcePropertiesService.builder().loader(loader).build();
    var properties = new HashMap<String, String>();
    try {
      service
          .queryProperties(Resource.Resources.ofPath(file, StandardCharsets.UTF_8))
          .getProperties()
          .forEach(
              (name, property) ->
                  properties.put(
                      name, String.valueOf(property.getSourceValue()).toLowerCase(Locale.ROOT)));
    } catch (RuntimeException malformed) {
      throw new IOException(malformed.getMessage(), malformed);
    }
    return new EditorConfig(properties);
  }
}
