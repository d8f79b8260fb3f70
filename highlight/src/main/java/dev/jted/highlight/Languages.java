package dev.jted.highlight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Every language of {@code languages.ini}, and how to tell a file's. Asking loads no lexer. */
public final class Languages {
  private static final List<Language> KNOWN = read();

  /** By a key and one of its items, such as "extensions .c". */
  private static final Map<String, Language> LISTED = index("files", "extensions", "interpreters");

  private static final Map<Language, String> FIRST_LINES = firstLines();

  /** No highlighting at all. */
  public static final Language PLAIN = KNOWN.getFirst();

  private Languages() {}

  /** Those that a file can have: plain text, then the rest in order of id. */
  public static List<Language> all() {
    return KNOWN.stream().filter(language -> !language.facts.lists("listed", "no")).toList();
  }

  /** The language with this id, name, extension or alias, in any case. */
  public static Optional<Language> named(String idOrAlias) {
    String word = idOrAlias.toLowerCase(Locale.ROOT);
    for (Language language : KNOWN) {
      if (language.id().equals(word)) {
        return Optional.of(language);
      }
    }
    for (Language language : KNOWN) {
      if (language.name().equalsIgnoreCase(word) || language.facts.lists("aliases", word)) {
        return Optional.of(language);
      }
    }
    Language language = listing("extensions", "." + word);
    return Optional.ofNullable(language == null ? listing("interpreters", word) : language);
  }

  /** A file's language by its name, else its extension, else its first line. A path will do. */
  public static Language detect(String fileName, String firstLine) {
    String path = fileName.replace('\\', '/').toLowerCase(Locale.ROOT);
    int slash = path.lastIndexOf('/');
    Language language =
        slash < 0 ? null : listing("files", path.substring(path.lastIndexOf('/', slash - 1) + 1));
    if (language == null) {
      language = byFileName(path.substring(slash + 1));
    }
    if (language == null) {
      language = byFirstLine(firstLine.toLowerCase(Locale.ROOT));
    }
    return language == null ? PLAIN : language;
  }

  /** Unknown extensions are peeled off, for {@code config.h.in} and {@code Dockerfile.dev}. */
  private static @Nullable Language byFileName(String name) {
    Language language = listing("files", name);
    int dot = name.lastIndexOf('.');
    if (language != null || dot < 0) {
      return language;
    }
    String extension = name.substring(dot);
    int firstDot = name.indexOf('.');
    if (firstDot < dot) {
      language = listing("files", name.substring(0, firstDot) + ".*" + extension);
    }
    if (language == null) {
      language = listing("extensions", extension);
    }
    return language == null ? byFileName(name.substring(0, dot)) : language;
  }

  private static @Nullable Language byFirstLine(String line) {
    if (line.startsWith("#!")) {
      return listing("interpreters", interpreter(line.substring(2)));
    }
    for (Map.Entry<Language, String> signs : FIRST_LINES.entrySet()) {
      if (showsAny(line, signs.getValue())) {
        return signs.getKey();
      }
    }
    return null;
  }

  private static Map<Language, String> firstLines() {
    var all = new LinkedHashMap<Language, String>();
    for (Language language : KNOWN) {
      String signs = language.facts.own("first-line");
      if (signs != null) {
        all.put(language, signs.toLowerCase(Locale.ROOT));
      }
    }
    return all;
  }

  private static boolean showsAny(String line, String signs) {
    for (var choices = new StringTokenizer(signs, "|"); choices.hasMoreTokens(); ) {
      String sign = choices.nextToken().trim();
      if (sign.startsWith("*") ? line.contains(sign.substring(1)) : line.startsWith(sign)) {
        return true;
      }
    }
    return false;
  }

  /** The program of a shebang, past {@code env} and its options, without folder or version. */
  private static String interpreter(String command) {
    for (var words = new StringTokenizer(command); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      String program = word.substring(word.lastIndexOf('/') + 1);
      if (!program.equals("env") && !word.startsWith("-") && !word.contains("=")) {
        int end = program.length();
        while (end > 0 && "0123456789.".indexOf(program.charAt(end - 1)) >= 0) {
          end--;
        }
        return program.substring(0, end);
      }
    }
    return "";
  }

  private static @Nullable Language listing(String key, String word) {
    return LISTED.get(key + " " + word);
  }

  /** A search asks for the language of thousands of files, so it cannot go through all entries. */
  private static Map<String, Language> index(String... keys) {
    var listed = new HashMap<String, Language>();
    for (Language language : KNOWN) {
      for (String key : keys) {
        String words = language.facts.own(key);
        for (var each = new StringTokenizer(words == null ? "" : words); each.hasMoreTokens(); ) {
          listed.putIfAbsent(key + " " + each.nextToken(), language);
        }
      }
    }
    return listed;
  }

  private static List<Language> read() {
    var languages = new ArrayList<Language>();
    for (Section section : Section.readAll()) {
      if (section.own("name") != null) {
        languages.add(new Language(section));
      }
    }
    return List.copyOf(languages);
  }
}
