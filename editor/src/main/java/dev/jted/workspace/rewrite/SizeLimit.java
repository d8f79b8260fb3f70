package dev.jted.workspace.rewrite;

import dev.jted.failure.Refusal;
import java.util.Iterator;
import java.util.function.Consumer;

/** The size limit for text that a script gets in one piece, which is in memory several times. */
final class SizeLimit {
  private static final long MOST_BYTES = 64L << 20;
  private static final long MOST_LINES = 2_000_000;

  private long bytes;
  private long lines;

  /** The same lines, up to the limit. Each is shown to a listener as it is taken. */
  static <L extends LineWithEnding> Iterator<L> on(Iterator<L> lines, Consumer<L> listener) {
    var limit = new SizeLimit();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return lines.hasNext();
      }

      @Override
      public L next() {
        L line = lines.next();
        limit.admit(line.text().length() + line.ending().length(), 1);
        listener.accept(line);
        return line;
      }
    };
  }

  /** Counts more text, and refuses if it is too much. */
  void admit(long moreBytes, long moreLines) {
    bytes += moreBytes;
    lines += moreLines;
    if (bytes > MOST_BYTES || lines > MOST_LINES) {
      throw new Refusal(
          "Too large for a script that uses lines, text, rows or selection: over "
              + (bytes > MOST_BYTES ? (MOST_BYTES >> 20) + " MB" : "2 million lines")
              + ". A script that uses line or row has no limit.");
    }
  }
}
