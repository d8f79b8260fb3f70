package dev.jted.scripting.json;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.LinesAhead;

/**
 * Finds the line on which a top-level value ends, by its brackets alone. It stops early at a sure
 * mistake, so that one cut line of JSON Lines does not swallow the rest; the reader then names it.
 */
public final class JsonFraming {
  private static final int MOST_CHARS = 64 << 20;

  private int depth;
  private boolean isInComment;
  private boolean isBroken;
  private char lastSign = ',';

  private JsonFraming() {}

  /** How many lines the next value takes. A line that holds none stands alone. */
  public static int linesOfValue(LinesAhead lines) {
    var framing = new JsonFraming();
    long chars = 0;
    for (int count = 0; ; count++) {
      String line = lines.at(count);
      if (line == null || framing.lacksACommaBefore(line)) {
        return count;
      }
      chars += line.length() + 1;
      if (chars > MOST_CHARS) {
        throw new BadRecord("The JSON value that starts here is over 64 MB, or is never closed");
      }
      framing.scan(line);
      if (framing.isBroken || (framing.depth <= 0 && !framing.isInComment)) {
        return count + 1;
      }
    }
  }

  private boolean lacksACommaBefore(String line) {
    return depth > 0 && !isInComment && line.startsWith("{") && ",:[".indexOf(lastSign) < 0;
  }

  private void scan(String line) {
    for (int i = isInComment ? endOfComment(line, 0) + 1 : 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '/' && line.startsWith("//", i)) {
        return;
      } else if (c == '/' && line.startsWith("/*", i)) {
        i = endOfComment(line, i + 2);
      } else if (c > ' ') {
        lastSign = c;
        switch (c) {
          case '"' -> i = endOfString(line, i + 1);
          case '{', '[' -> isBroken |= ++depth > JsonReader.DEEPEST;
          case '}', ']' -> depth--;
          default -> {}
        }
      }
    }
  }

  private int endOfComment(String line, int from) {
    int end = line.indexOf("*/", from);
    isInComment = end < 0;
    return isInComment ? line.length() : end + 1;
  }

  private int endOfString(String line, int from) {
    for (int i = from; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        return i;
      }
      i += c == '\\' ? 1 : 0;
    }
    isBroken = true;
    return line.length();
  }
}
