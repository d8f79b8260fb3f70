package dev.jted.scripting.json;

import dev.jted.scripting.json.JsonNode.JsonEntry;
import dev.jted.scripting.json.JsonNode.JsonType;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How new JSON is spaced, as learnt from the text around it.
 *
 * @param colon what stands between a key and its value
 * @param afterComma what follows a comma within a line
 * @param padding what stands inside the braces of an object on one line
 * @param step one level of indentation
 * @param breaksLines whether each entry has a line of its own
 */
record JsonStyle(
    String colon,
    String afterComma,
    String padding,
    String step,
    String newline,
    boolean breaksLines,
    boolean asciiOnly) {
  private static final Pattern COLON = Pattern.compile(" ?: ?");
  private static final Pattern ESCAPED_LETTER = Pattern.compile("\\\\u(?!00[0-7])");

  static JsonStyle of(JsonNode root) {
    String text = root.spelling();
    boolean asciiOnly =
        text.contains("\\u")
            && ESCAPED_LETTER.matcher(text).find()
            && text.chars().allMatch(c -> c < 0x80);
    boolean breaks = root.spansLines();
    String newline = breaks && text.contains("\r\n") ? "\r\n" : "\n";
    return new JsonStyle(
        breaks ? ": " : ":", breaks ? " " : "", "", "  ", newline, breaks, asciiOnly);
  }

  /** The style for a new array or object in a container: that of the last of its kind there. */
  JsonStyle besideIts(JsonType kind, JsonNode container) {
    for (JsonEntry entry : container.entries().reversed()) {
      if (entry.value().type() == kind && !entry.value().entries().isEmpty()) {
        return within(entry.value());
      }
    }
    return this;
  }

  /** The style of a container's entries. What they do not show stays as in this one. */
  JsonStyle within(JsonNode container) {
    List<JsonEntry> entries = container.entries();
    String text = container.text();
    JsonEntry last = entries.getLast();
    String between = text.substring(last.keyEnd(), last.value().start());
    String itsColon = COLON.matcher(between).matches() ? between : colon;
    if (text.indexOf('\n', container.start(), entries.getFirst().start()) < 0) {
      boolean isSpaced =
          entries.size() > 1
              ? text.charAt(last.start() - 1) <= ' '
              : container.type() == JsonType.OBJECT
                  ? itsColon.endsWith(" ")
                  : !afterComma.isEmpty();
      String itsPadding =
          container.type() != JsonType.OBJECT
              ? padding
              : text.charAt(container.start() + 1) == ' ' ? " " : "";
      return new JsonStyle(
          itsColon, isSpaced ? " " : "", itsPadding, step, newline, false, asciiOnly);
    }
    String outer = container.indentation();
    String inner = entries.getFirst().value().indentation();
    String itsStep = inner.startsWith(outer) ? inner.substring(outer.length()) : step;
    return new JsonStyle(itsColon, afterComma, padding, itsStep, newline, true, asciiOnly);
  }
}
