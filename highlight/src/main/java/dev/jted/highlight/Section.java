package dev.jted.highlight;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code languages.ini}. The file is read before the first frame, so an entry stays
 * text, and is searched for a key when that is asked for.
 */
final class Section {
  final String id;
  private final String body;
  private final Map<String, Section> siblings;

  private Section(String id, String body, Map<String, Section> siblings) {
    this.id = id;
    this.body = body;
    this.siblings = siblings;
  }

  static List<Section> readAll() {
    String file = resource();
    var all = new LinkedHashMap<String, Section>();
    for (int start = file.indexOf("\n["); start >= 0; ) {
      int close = file.indexOf(']', start);
      String id = file.substring(start + 2, close);
      start = file.indexOf("\n[", close);
      all.put(id, new Section(id, file.substring(close, start < 0 ? file.length() : start), all));
    }
    return List.copyOf(all.values());
  }

  private static String resource() {
    String name = "dev/jted/highlight/languages.ini";
    try (InputStream in = Section.class.getModule().getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What this entry itself says of a key, or null if nothing. */
  @Nullable String own(String key) {
    String start = "\n" + key + " =";
    int at = body.indexOf(start);
    if (at < 0) {
      return null;
    }
    int end = at;
    do {
      end = body.indexOf('\n', end + 1);
    } while (body.startsWith(" ", end + 1));
    return body.substring(at + start.length(), end).trim();
  }

  /** The value of a key here or in what this entry is like, or the empty string. */
  String value(String key) {
    String value = own(key);
    if (value != null) {
      return value;
    }
    String like = own("like");
    return like == null ? "" : sibling(like).value(key);
  }

  Section sibling(String siblingId) {
    return Objects.requireNonNull(siblings.get(siblingId), siblingId);
  }

  /** The items of {@link #value}. */
  List<String> words(String key) {
    var words = new ArrayList<String>();
    for (var tokens = new StringTokenizer(value(key)); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return List.copyOf(words);
  }

  /** Whether a word is among the items of {@link #own}. */
  boolean lists(String key, String word) {
    String items = body.contains(word) ? own(key) : null;
    return items != null && (" " + items + " ").contains(" " + word + " ");
  }
}
