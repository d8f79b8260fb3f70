package dev.jted.scripting.json;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import dev.jted.scripting.json.JsonNode.JsonType;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON as it is found in files: with comments, trailing commas, and Python's {@code NaN} and
 * {@code Infinity}. What is not asked for is checked, but no tree is built for it.
 */
public final class JsonReader {
  public static final int DEEPEST = 1000;

  private static final int END = -1;

  private final String text;
  private final boolean placesUnread;
  private int at;

  private JsonReader(String text, boolean placesUnread) {
    this.text = text;
    this.placesUnread = placesUnread;
  }

  /** The top-level values of a text. Throws {@link BadRecord}. */
  public static List<JsonNode> read(String text) {
    return read(text, null, false);
  }

  /**
   * The same, with only some members of a value that is an object.
   *
   * @param keys null for all
   * @param placesUnread whether the other members get entries too, as an edit needs their places
   */
  public static List<JsonNode> read(
      String text, @Nullable List<String> keys, boolean placesUnread) {
    var reader = new JsonReader(text, placesUnread);
    var values = new ArrayList<JsonNode>(1);
    while (reader.peek() != END) {
      values.add(reader.value(0, keys));
      reader.accept(',');
    }
    return values;
  }

  private JsonNode value(int depth, @Nullable List<String> keys) {
    int first = peek();
    int start = at;
    List<JsonEntry> entries = first == '{' || first == '[' ? new ArrayList<>() : null;
    JsonType type = pass(depth, entries, keys);
    return new JsonNode(type, text, start, at, entries == null ? List.of() : entries);
  }

  /** Moves past a value. Its entries are collected if there is a list for them. */
  private JsonType pass(int depth, @Nullable List<JsonEntry> entries, @Nullable List<String> keys) {
    return switch (peek()) {
      case '{' -> container(JsonType.OBJECT, depth + 1, entries, keys);
      case '[' -> container(JsonType.ARRAY, depth + 1, entries, null);
      case '"' -> string();
      case 't' -> word("true", JsonType.TRUE);
      case 'f' -> word("false", JsonType.FALSE);
      case 'n' -> word("null", JsonType.NULL);
      case 'N' -> word("NaN", JsonType.NUMBER);
      default -> number();
    };
  }

  private JsonType container(
      JsonType type, int depth, @Nullable List<JsonEntry> entries, @Nullable List<String> keys) {
    if (depth > DEEPEST) {
      throw BadRecord.at(text, at, "The JSON is nested more than 1,000 levels deep");
    }
    char closing = type == JsonType.OBJECT ? '}' : ']';
    at++;
    while (!accept(closing)) {
      int start = at;
      int keyEnd = type == JsonType.OBJECT ? key() : start;
      String key = entries == null ? null : keyIn(start, keyEnd, keys);
      JsonNode value =
          key == null ? unread(depth, entries != null && placesUnread) : value(depth, null);
      int comma = accept(',') ? at - 1 : -1;
      if (entries != null && value != null) {
        entries.add(new JsonEntry(key == null ? "" : key, start, keyEnd, value, comma));
      }
      if (comma < 0 && peek() != closing) {
        throw expected("a comma or " + closing);
      }
    }
    return type;
  }

  /** Moves past a value, and gives its place if that is wanted. */
  private @Nullable JsonNode unread(int depth, boolean isPlaced) {
    peek();
    int start = at;
    pass(depth, null, null);
    return isPlaced ? new JsonNode(JsonType.UNREAD, text, start, at, List.of()) : null;
  }

  /** Moves past a key and its colon, and returns where the key ends. */
  private int key() {
    if (peek() != '"') {
      throw expected("a key in double quotes");
    }
    string();
    int end = at;
    if (!accept(':')) {
      throw expected("a colon");
    }
    return end;
  }

  /** The key in a span, or null if it is not among those wanted. */
  private @Nullable String keyIn(int start, int end, @Nullable List<String> wanted) {
    if (start == end) {
      return "";
    }
    if (wanted == null || text.indexOf('\\', start, end) >= 0) {
      String key = JsonStrings.decode(text, start, end);
      return wanted == null || wanted.contains(key) ? key : null;
    }
    for (String key : wanted) {
      if (key.length() == end - start - 2 && text.startsWith(key, start + 1)) {
        return key;
      }
    }
    return null;
  }

  private JsonType string() {
    for (int i = at + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        at = i + 1;
        return JsonType.STRING;
      } else if (c == '\\') {
        at = ++i;
        requireEscape();
      } else if (c == '\n') {
        break;
      }
    }
    throw BadRecord.at(text, at, "Not JSON: a string is not closed on its line");
  }

  private void requireEscape() {
    boolean isValid = JsonStrings.ESCAPES.indexOf(current()) >= 0 || current() == 'u';
    for (int i = at + 1; current() == 'u' && i <= at + 4; i++) {
      isValid &= i < text.length() && HexFormat.isHexDigit(text.charAt(i));
    }
    if (!isValid) {
      throw expected("an escape such as \\n or \\\\");
    }
  }

  private JsonType number() {
    skip('-');
    if (current() == 'I') {
      return word("Infinity", JsonType.NUMBER);
    }
    if (!skip('0')) {
      digits("a value");
    }
    if (skip('.')) {
      digits("a digit");
    }
    if (skip('e') || skip('E')) {
      var _ = skip('+') || skip('-');
      digits("a digit");
    }
    return endOfWord(JsonType.NUMBER);
  }

  private void digits(String otherwise) {
    int start = at;
    while (current() >= '0' && current() <= '9') {
      at++;
    }
    if (at == start) {
      throw expected(otherwise);
    }
  }

  private JsonType word(String word, JsonType type) {
    if (!text.startsWith(word, at)) {
      throw expected("a value");
    }
    at += word.length();
    return endOfWord(type);
  }

  /** Or the date 2024-01-31 would be a row of top-level numbers. */
  private JsonType endOfWord(JsonType type) {
    if (current() > ' ' && ",]}/".indexOf(current()) < 0) {
      throw expected("the end of the value");
    }
    return type;
  }

  private boolean accept(char sign) {
    peek();
    return skip(sign);
  }

  private boolean skip(char sign) {
    boolean isThere = current() == sign;
    at += isThere ? 1 : 0;
    return isThere;
  }

  private int current() {
    return at < text.length() ? text.charAt(at) : END;
  }

  /** Moves past blanks and comments, and returns the character there. */
  private int peek() {
    while (true) {
      int c = current();
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
        at++;
      } else if (c != '/' || !comment()) {
        return c;
      }
    }
  }

  private boolean comment() {
    if (text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      at = end < 0 ? text.length() : end;
      return true;
    }
    int end = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
    at = end < 0 ? at : end + 2;
    return end >= 0;
  }

  private BadRecord expected(String what) {
    if (at >= text.length()) {
      return new BadRecord("Not JSON: the value that starts here is cut short. Expected " + what);
    }
    return BadRecord.at(
        text,
        at,
        "Not JSON: expected %s at column %d, but found %s"
            .formatted(
                what,
                at - text.lastIndexOf('\n', at - 1),
                current() <= ' ' ? "a blank" : Character.toString(text.codePointAt(at))));
  }
}
