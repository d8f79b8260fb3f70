package dev.jted.text;

/** Rewrites line ends. */
public final class LineEnds {
  private static final int BLOCK = 64 * 1024;

  private LineEnds() {}

  /** The text with each LF and CRLF as {@code newline}. */
  public static Text convert(Text text, String newline) {
    return convert(text, newline, false);
  }

  /** The changes that give every line that ending, and leave the cursors where they are. */
  public static ChangeSet changes(Text text, String newline) {
    var collector = new ChangeCollector(text);
    new LineReader(text, 0)
        .forEachRemaining(
            line -> {
              if (!line.ending().isEmpty() && !line.ending().equals(newline)) {
                collector.replace(line.end(), line.next(), newline);
              }
            });
    return collector.changes();
  }

  /** Converts a paste from a terminal, which sends the ends of lines as CR. */
  public static Text convertPasted(Text text, String newline) {
    return convert(text, newline, true);
  }

  private static Text convert(Text text, String newline, boolean loneCrEndsLine) {
    byte[] ending = Utf8.encode(newline);
    var out = new TextBuilder();
    for (long at = 0; at < text.length(); ) {
      byte[] block = text.bytes(at, text.snap(at + BLOCK));
      int kept = 0;
      for (int i = 0; i < block.length; i++) {
        boolean isCrLf = block[i] == '\r' && i + 1 < block.length && block[i + 1] == '\n';
        if (isCrLf || block[i] == '\n' || (block[i] == '\r' && loneCrEndsLine)) {
          out.append(block, kept, i).append(ending, 0, ending.length);
          i += isCrLf ? 1 : 0;
          kept = i + 1;
        }
      }
      out.append(block, kept, block.length);
      at += block.length;
    }
    return out.build();
  }
}
