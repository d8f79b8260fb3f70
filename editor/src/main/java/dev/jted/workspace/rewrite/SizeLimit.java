package dev.jted.workspace.rewrite;

import dev.jted.failure.Refusal;

/** The size limit for text that a script gets in one piece, which is in memory several times. */
final class SizeLimit {
  private static final long MOST_BYTES = 64L << 20;
  private static final long MOST_LINES = 2_000_000;

  private long bytes;
  private long lines;

  /** Counts more text, and refuses if it is too much. */
  void admit(long moreBytes, long moreLines) {
    bytes += moreBytes;
    lines += moreLines;
    if (bytes > MOST_BYTES || lines > MOST_LINES) {
      throw new Refusal(
          "Too large for a script that uses lines, text or selection: over "
              + (bytes > MOST_BYTES ? (MOST_BYTES >> 20) + " MB" : "2 million lines")
              + ". A script that uses line has no limit.");
    }
  }
}
