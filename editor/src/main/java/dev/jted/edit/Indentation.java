package dev.jted.edit;

import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.Optional;

/** Reads the blanks that lines start with. */
public final class Indentation {
  private static final int SAMPLE_LINES = 300;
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

  /** One level as the text's first lines write it: a tab, or the commonest step in spaces. */
  public static Optional<String> detect(Text text) {
    var steps = new int[WIDEST_LEVEL + 1];
    int tabsOverSpaces = 0;
    int previous = 0;
    for (int line = 0; line < Math.min(SAMPLE_LINES, text.lineCount()); line++) {
      long start = text.lineStart(line);
      if (text.byteAt(start) == '\t') {
        tabsOverSpaces++;
      } else if (!isBlank(text, line)) {
        int depth = (int) (end(text, line) - start);
        // A step of one is the margin of a block comment.
        if (depth - previous > 1 && depth - previous <= WIDEST_LEVEL) {
          steps[depth - previous]++;
        }
        tabsOverSpaces -= depth > 1 ? 1 : 0;
        previous = depth;
      }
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
}
