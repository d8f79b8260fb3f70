package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.text.Utf8;

/** What a server counts along a line. It counts in its copy, which has the {@link StandIns}. */
enum PositionEncoding {
  UTF_8,
  UTF_16,
  UTF_32;

  static PositionEncoding named(String name) {
    return name.equals("utf-8") ? UTF_8 : name.equals("utf-32") ? UTF_32 : UTF_16;
  }

  Json position(Text text, long offset) {
    int line = text.lineOf(offset);
    return Json.object("line", line, "character", count(text, text.lineStart(line), offset));
  }

  Json range(Text text, Range range) {
    return Json.object("start", position(text, range.from()), "end", position(text, range.to()));
  }

  /** The nearest offset at or before a position. */
  long offset(Text text, long line, long character) {
    if (line >= text.lineCount()) {
      return text.length();
    }
    long start = text.lineStart((int) line);
    long end = text.lineEnd((int) line);
    if (this == UTF_16) {
      return text.fromUtf16(
          text.toUtf16(start) + Math.clamp(character, 0, count(text, start, end)));
    }
    String content =
        text.string(
            start, Math.min(end, text.snap(start + 4 * Math.clamp(character, 0, end - start))));
    String hidden = StandIns.hide(content);
    int index = 0;
    for (long counted = 0; index < hidden.length(); ) {
      int next = hidden.offsetByCodePoints(index, 1);
      counted += this == UTF_8 ? Utf8.length(hidden, index, next) : 1;
      if (counted > character) {
        break;
      }
      index = next;
    }
    return start + Utf8.length(content, 0, index);
  }

  /** Whether a position lies inside a character, which shows that the server has miscounted. */
  boolean splits(Text text, long line, long character) {
    long offset = offset(text, line, character);
    int found = text.lineOf(offset);
    return offset < text.lineEnd(found) && count(text, text.lineStart(found), offset) != character;
  }

  private long count(Text text, long from, long to) {
    return switch (this) {
      case UTF_8 -> Utf8.length(StandIns.hide(text.string(from, to)));
      case UTF_16 -> text.toUtf16(to) - text.toUtf16(from);
      case UTF_32 -> text.string(from, to).codePoints().count();
    };
  }
}
