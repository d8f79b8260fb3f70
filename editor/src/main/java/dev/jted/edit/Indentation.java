package dev.jted.edit;

import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.Optional;
import java.util.StringTokenizer;

/** Reads the blanks that lines start with. */
public final class Indentation {
  private static final int SAMPLE_LINES = 300;
  private static final int SAMPLE_BYTES = 64 * 1024;
  private static final int REACH = 100;
  private static final int WIDEST_LEVEL = 8;

  private Indentation() {}

  /** Where a line's indentation stops. */
  public static long end(Text text, int line) {
    long start = text.lineStart(line);
    long at = start;
    while (at - start < Columns.LONG_LINE && (text.byteAt(at) == ' ' || text.byteAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  public static String of(Text text, int line) {
    return text.string(text.lineStart(line), end(text, line));
  }

  public static boolean isBlank(Text text, int line) {
    return end(text, line) == text.lineEnd(line);
  }

  /**
   * One level as the text's first lines write it: a tab, or the commonest step in spaces. No lexer
   * has run yet, so only strings in triple quotes are passed over.
   */
  public static Optional<String> detect(Text text) {
    var steps = new int[WIDEST_LEVEL + 1];
    int tabsOverSpaces = 0;
    int previous = 0;
    boolean isInString = false;
    String sample = text.string(0, text.snap(Math.min(SAMPLE_BYTES, text.lineStart(SAMPLE_LINES))));
    for (var lines = new StringTokenizer(sample, "\r\n"); lines.hasMoreTokens(); ) {
      String line = lines.nextToken();
      int depth = line.length() - line.stripLeading().length();
      if (!isInString && line.startsWith("	")) {
        tabsOverSpaces++;
      } else if (!isInString && depth < line.length()) {
        // A step of one is the margin of a block comment.
        if (depth - previous > 1 && depth - previous <= WIDEST_LEVEL) {
          steps[depth - previous]++;
        }
        tabsOverSpaces -= depth > 1 ? 1 : 0;
        previous = depth;
      }
      isInString ^= hasOnce(line, "\"\"\"") || hasOnce(line, "'''");
    }
    int best = 0;
    for (int step = 2; step <= WIDEST_LEVEL; step++) {
      best = steps[step] > steps[best] ? step : best;
    }
    if (tabsOverSpaces > 0) {
      return Optional.of("\t");
    }
    return best == 0 ? Optional.empty() : Optional.of(" ".repeat(best));
  }

  /** A level as the user reads it: "Tabs", or "4 spaces". */
  public static String name(String level) {
    return level.equals("\t")
        ? "Tabs"
        : level.length() + (level.length() == 1 ? " space" : " spaces");
  }

  /** The indentation of the nearest line above that has less than so many blanks, or none. */
  public static String enclosing(Text text, int line, long depth) {
    for (int above = line - 1; above >= Math.max(0, line - REACH); above--) {
      if (end(text, above) - text.lineStart(above) < depth && !isBlank(text, above)) {
        return of(text, above);
      }
    }
    return "";
  }

  private static boolean hasOnce(String line, String quotes) {
    int first = line.indexOf(quotes);
    return first >= 0 && line.indexOf(quotes, first + quotes.length()) < 0;
  }
}
