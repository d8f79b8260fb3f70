package dev.jted.edit;

import dev.jted.text.Change;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Optional;

/** Reads and changes the blanks that lines start with. */
public final class Indentation {
  private static final int SAMPLE_LINES = 300;
  private static final int WIDEST_LEVEL = 8;

  private Indentation() {}

  /** Where a line's indentation stops. */
  static long end(Text text, int line) {
    long start = text.lineStart(line);
    long at = start;
    while (at - start < Columns.LONG_LINE && (text.byteAt(at) == ' ' || text.byteAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  static String of(Text text, int line) {
    return text.string(text.lineStart(line), end(text, line));
  }

  static boolean isBlank(Text text, int line) {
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

  public static Edit indent(State state) {
    Text text = state.text();
    Text level = Text.of(state.conventions().indent());
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      for (int line = block.first(); line <= block.last(); line++) {
        long start = text.lineStart(line);
        if (block.size() == 1 || start < text.lineEnd(line)) {
          changes.add(new Change(start, start, level));
        }
      }
    }
    return Edit.following(state, changes);
  }

  public static Edit outdent(State state) {
    Text text = state.text();
    var changes = new ArrayList<Change>();
    for (Block block : Block.of(state)) {
      for (int line = block.first(); line <= block.last(); line++) {
        long start = text.lineStart(line);
        long end = start;
        while (end - start < state.conventions().indentWidth() && text.byteAt(end) == ' ') {
          end++;
        }
        changes.add(Change.delete(start, end == start && text.byteAt(end) == '\t' ? end + 1 : end));
      }
    }
    return Edit.following(state, changes);
  }
}
