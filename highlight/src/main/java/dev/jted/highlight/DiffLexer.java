package dev.jted.highlight;

/** Unified diffs. Within a hunk, a line that starts with three dashes is no file header. */
final class DiffLexer implements Lexer {
  /** How many more lines of the old file the hunk holds. */
  private record Hunk(int oldLines) implements State {}

  @Override
  public State lex(String line, State before, Spans spans) {
    int oldLines = before instanceof Hunk hunk ? hunk.oldLines() : 0;
    if (line.startsWith("@@ -")) {
      int close = line.indexOf("@@", 2);
      spans.add(0, close < 0 ? line.length() : close + 2, Kind.ANNOTATION);
      return hunk(oldLinesIn(line));
    }
    if (line.startsWith("diff ")
        || (oldLines == 0 && (line.startsWith("---") || line.startsWith("+++ ")))) {
      spans.add(0, line.length(), Kind.HEADING);
      return State.START;
    }
    if (line.startsWith("+")) {
      spans.add(0, line.length(), Kind.ADDED);
      return before;
    }
    if (line.startsWith("\\") || line.startsWith("index ")) {
      spans.add(0, line.length(), Kind.COMMENT);
      return before;
    }
    spans.add(0, line.length(), line.startsWith("-") ? Kind.REMOVED : Kind.PLAIN);
    return hunk(oldLines - 1);
  }

  private static State hunk(int oldLines) {
    return oldLines > 0 ? new Hunk(oldLines) : State.START;
  }

  /** The 7 of {@code @@ -3,7 +3,8 @@}. */
  private static int oldLinesIn(String header) {
    int end = header.indexOf(" +");
    int comma = header.lastIndexOf(',', end);
    try {
      return comma < 0 ? 1 : Integer.parseInt(header, comma + 1, end, 10);
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
