package dev.jted.diff;

import java.util.List;

/**
 * Git's indent heuristic: how badly a run of changed lines cuts the text at its two ends. A cut
 * reads best beside blank lines and before shallow code. The weights are git's.
 *
 * @param indent the sum of the indentation of the code after each cut
 */
record IndentScore(int indent, int penalty) {
  private static final int DEEPER_CUTS = 60;
  private static final int START_OF_FILE = 1;
  private static final int END_OF_FILE = 21;
  private static final int BLANK_ABOVE = -30;
  private static final int BLANK_BELOW = -24;
  private static final int INDENT = -4;
  private static final int INDENT_AT_BLANK = 10;
  private static final int OUTDENT = 23;
  private static final int OUTDENT_THAT_OPENS = 24;
  private static final int OUTDENT_AT_BLANK = 17;

  private static final int MOST_BLANKS = 20;
  private static final int DEEPEST = 200;
  private static final int TAB_WIDTH = 8;

  /** The indentation of a blank line, and of what lies outside the text. */
  private static final int NONE = -1;

  /** The nearest line with code in one direction, and the blank lines on the way to it. */
  private record Code(int blanks, int indent) {
    static Code from(List<String> lines, int first, int direction) {
      int blanks = 0;
      for (int at = first; at >= 0 && at < lines.size(); at += direction) {
        int indent = indentOf(lines.get(at));
        if (indent != NONE || ++blanks == MOST_BLANKS) {
          return new Code(blanks, Math.max(0, indent));
        }
      }
      return new Code(blanks, NONE);
    }
  }

  static IndentScore of(List<String> lines, int start, int size) {
    IndentScore top = ofCutBefore(lines, start);
    IndentScore bottom = ofCutBefore(lines, start + size);
    return new IndentScore(top.indent + bottom.indent, top.penalty + bottom.penalty);
  }

  boolean isWorseThan(IndentScore other) {
    return DEEPER_CUTS * Integer.signum(indent - other.indent) + penalty > other.penalty;
  }

  private static IndentScore ofCutBefore(List<String> lines, int line) {
    int own = line < lines.size() ? indentOf(lines.get(line)) : NONE;
    Code above = Code.from(lines, line - 1, -1);
    Code next = Code.from(lines, line + 1, 1);
    Code below = own == NONE ? new Code(next.blanks + 1, next.indent) : new Code(0, own);
    return new IndentScore(
        below.indent,
        (line == 0 ? START_OF_FILE : 0)
            + (line == lines.size() ? END_OF_FILE : 0)
            + BLANK_ABOVE * above.blanks
            + BLANK_BELOW * below.blanks
            + stepPenalty(above, below, next));
  }

  /** The penalty for a change of depth across a cut. */
  private static int stepPenalty(Code above, Code below, Code next) {
    boolean isAtBlank = above.blanks + below.blanks > 0;
    if (above.indent == NONE || below.indent == NONE || below.indent == above.indent) {
      return 0;
    } else if (below.indent > above.indent) {
      return isAtBlank ? INDENT_AT_BLANK : INDENT;
    } else if (isAtBlank) {
      return OUTDENT_AT_BLANK;
    }
    return next.indent > below.indent ? OUTDENT_THAT_OPENS : OUTDENT;
  }

  private static int indentOf(String line) {
    int indent = 0;
    for (int i = 0; i < line.length() && indent < DEEPEST; i++) {
      switch (line.charAt(i)) {
        case ' ' -> indent++;
        case '\t' -> indent += TAB_WIDTH - indent % TAB_WIDTH;
        case '\r', '\n' -> {}
        default -> {
          return indent;
        }
      }
    }
    return indent < DEEPEST ? NONE : DEEPEST;
  }
}
