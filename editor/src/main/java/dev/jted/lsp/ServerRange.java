package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.Optional;

/** A span as a server gave it. It means something only in the text that the server had. */
public final class ServerRange {
  private final PositionEncoding encoding;
  private final long startLine;
  private final long startCharacter;
  private final long endLine;
  private final long endCharacter;

  ServerRange(Json range, PositionEncoding encoding) {
    this.encoding = encoding;
    this.startLine = range.get("start", "line").number(-1);
    this.startCharacter = range.get("start", "character").number(-1);
    this.endLine = range.get("end", "line").number(-1);
    this.endCharacter = range.get("end", "character").number(-1);
  }

  /** The nearest span that a text has: for showing. */
  public Range in(Text text) {
    long from = encoding.offset(text, Math.max(0, startLine), startCharacter);
    return new Range(
        from, Math.max(from, encoding.offset(text, Math.max(0, endLine), endCharacter)));
  }

  /** The very span, if it is one: for editing. */
  Optional<Range> exactlyIn(Text text) {
    boolean isSound =
        Math.min(Math.min(startLine, startCharacter), Math.min(endLine, endCharacter)) >= 0
            && (startLine < endLine || (startLine == endLine && startCharacter <= endCharacter))
            && !encoding.splits(text, startLine, startCharacter)
            && !encoding.splits(text, endLine, endCharacter);
    return isSound ? Optional.of(in(text)) : Optional.empty();
  }

  /** Where it starts, as well as can be said without the text. */
  public Position start() {
    return new Position(Math.clamp(startLine, 0, Integer.MAX_VALUE), Math.max(0, startCharacter));
  }

  boolean touchesLines(int first, int last) {
    return startLine <= last && first <= endLine;
  }
}
