package dev.jted.workspace.store;

import dev.jted.edit.Block;
import dev.jted.edit.display.Folds;
import dev.jted.edit.display.Folds.Fold;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The language that the user set for a file, and what they folded in it. An entry reads {@code
 * LANGUAGE LENGTH:HASH FOLDS PATH}, as docs/settings.md describes.
 */
public final class FileChoices {
  private static final int MOST_FILES = 300;
  private static final int MOST_FOLDS = 1000;
  private static final String NONE = "-";

  private final StoredList list;

  public FileChoices(Path file) {
    this.list = new StoredList(file, MOST_FILES);
  }

  public Optional<Language> languageOf(Path file) {
    return find(file).flatMap(words -> Languages.named(words[0]));
  }

  /** The languages that have been set, by the real paths of their files. */
  public Map<String, Language> languages() {
    var languages = new HashMap<String, Language>();
    for (String entry : list.entries()) {
      String[] words = entry.split(" ", 4);
      Languages.named(words[0])
          .ifPresent(language -> languages.put(words[words.length - 1], language));
    }
    return languages;
  }

  /** A file's stored folds; none unless it still has the text in which they were made. */
  public List<Fold> foldsOf(Path file, Text text) {
    Optional<String[]> entry =
        find(file)
            .filter(
                words ->
                    words[1].startsWith(text.length() + ":") && words[1].equals(fingerprint(text)));
    var folds = new ArrayList<Fold>();
    if (entry.isPresent()) {
      for (Matcher fold = Pattern.compile("(\\d{1,9})-(\\d{1,9})(\\+?)").matcher(entry.get()[2]);
          fold.find(); ) {
        var lines = new Block(Integer.parseInt(fold.group(1)), Integer.parseInt(fold.group(2)));
        if (lines.size() > 1 && lines.last() < text.lineCount()) {
          folds.add(Fold.of(text, lines, !fold.group(3).isEmpty()));
        }
      }
    }
    return folds;
  }

  public void remember(Path file, Optional<Language> language, Text text, Folds folds)
      throws IOException {
    var written = new StringJoiner(",").setEmptyValue(NONE);
    for (Fold fold : folds.all().stream().limit(MOST_FOLDS).toList()) {
      Block lines = fold.lines(text);
      written.add(lines.first() + "-" + lines.last() + (fold.isClosedBelow() ? "+" : ""));
    }
    String name = FilePaths.identity(file).toString();
    if (language.isPresent() || !folds.isEmpty() || find(file).isPresent()) {
      list.add(
          String.join(
              " ",
              language.map(Language::id).orElse(NONE),
              folds.isEmpty() ? NONE : fingerprint(text),
              written.toString(),
              name),
          entry -> isFor(entry.split(" ", 4), name));
    }
  }

  private Optional<String[]> find(Path file) {
    List<String> entries = list.entries();
    String name = entries.isEmpty() ? "" : FilePaths.identity(file).toString();
    for (String entry : entries) {
      String[] words = entry.split(" ", 4);
      if (isFor(words, name)) {
        return Optional.of(words);
      }
    }
    return Optional.empty();
  }

  private static boolean isFor(String[] words, String name) {
    return words.length == 4 && words[3].equals(name);
  }

  private static String fingerprint(Text text) {
    return text.length() + ":" + Long.toHexString(Fingerprint.of(text).hash());
  }
}
