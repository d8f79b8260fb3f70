package dev.jted.workspace.settings;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.project.Glob;
import dev.jted.text.Text;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a file's language: the user's choice, else their last matching pattern, else detection. */
public final class FileLanguages {
  private static final int FIRST_LINE_BYTES = 200;

  private record Mapping(Glob files, Language language) {}

  private final List<Mapping> mappings = new ArrayList<>();
  private final Map<String, Language> chosen = new HashMap<>();

  FileLanguages() {}

  /** A pattern with a slash in it may start in any folder, unless it starts with one. */
  void add(String pattern, Language language) {
    boolean floats = pattern.indexOf('/') > 0;
    mappings.add(new Mapping(Glob.of(List.of(floats ? "**/" + pattern : pattern)), language));
  }

  /** A copy with the languages that have been set for some files, by their paths. */
  public FileLanguages with(Map<String, Language> choices) {
    var copy = new FileLanguages();
    copy.mappings.addAll(mappings);
    copy.chosen.putAll(choices);
    return copy;
  }

  /** The path may be only a name, or empty. For any thread. */
  public Language of(String path, Text text) {
    if (chosen.containsKey(path)) {
      return chosen.get(path);
    }
    String slashed = path.replace(File.separatorChar, '/');
    for (Mapping mapping : mappings.reversed()) {
      if (mapping.files.matches(slashed.startsWith("/") ? slashed.substring(1) : slashed)) {
        return mapping.language;
      }
    }
    return Languages.detect(
        path, text.string(0, Math.min(text.lineEnd(0), text.snap(FIRST_LINE_BYTES))));
  }
}
