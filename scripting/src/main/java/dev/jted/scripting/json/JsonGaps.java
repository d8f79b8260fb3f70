package dev.jted.scripting.json;

import dev.jted.scripting.json.JsonNode.JsonEntry;
import java.util.List;

/**
 * The blanks and comments between the entries of an array or object, shared out among them. An
 * entry owns what comes before it, and a comment after it on its own line.
 */
record JsonGaps(JsonNode container) {
  /** What stands before an entry; past the last one, before the closing bracket. */
  String before(int index) {
    return text().substring(index == 0 ? afterOpening() : endOf(index - 1), startOf(index));
  }

  /** A comment on the line of the opening bracket. */
  String opening() {
    return text().substring(container.start() + 1, afterOpening());
  }

  /** What stands between an entry and its comma. */
  String beforeComma(int index) {
    JsonEntry entry = entries().get(index);
    return entry.comma() < 0 ? "" : text().substring(entry.value().end(), entry.comma());
  }

  /** The rest of an entry's line, after any comma. */
  String after(int index) {
    return text().substring(afterComma(index), endOf(index));
  }

  /** The lines of comment above an entry, each with the line end before it. */
  String commentsAbove(int index) {
    String gap = before(index);
    int lastBreak = gap.lastIndexOf('\n');
    int end = gap.startsWith("\r", lastBreak - 1) ? lastBreak - 1 : lastBreak;
    return end <= 0 || gap.isBlank() || !gap.substring(lastBreak).isBlank()
        ? ""
        : gap.substring(0, end);
  }

  boolean endsInComma() {
    return entries().getLast().comma() >= 0;
  }

  private int afterOpening() {
    return endOfLine(container.start() + 1, startOf(0));
  }

  private int afterComma(int index) {
    JsonEntry entry = entries().get(index);
    return entry.comma() < 0 ? entry.value().end() : entry.comma() + 1;
  }

  private int endOf(int index) {
    return endOfLine(afterComma(index), startOf(index + 1));
  }

  private int startOf(int index) {
    return index < entries().size() ? entries().get(index).start() : container.end() - 1;
  }

  /** The first line end in a gap, outside a block comment; the gap's start if there is none. */
  private int endOfLine(int from, int to) {
    String text = text();
    boolean isLineComment = false;
    for (int at = from; at < to; at++) {
      if (text.charAt(at) == '\n' || text.startsWith("\r\n", at)) {
        return at;
      }
      isLineComment |= text.startsWith("//", at);
      if (!isLineComment && text.startsWith("/*", at)) {
        at = text.indexOf("*/", at + 2) + 1;
      }
    }
    return from;
  }

  private String text() {
    return container.text();
  }

  private List<JsonEntry> entries() {
    return container.entries();
  }
}
