package dev.jted.edit.code;

import dev.jted.edit.Clip;
import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.highlight.Context;
import dev.jted.text.Change;
import dev.jted.text.ChangeCollector;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes indentation in another style, or at another depth. */
public final class Reindenting {
  private Reindenting() {}

  /**
   * The changes that give every line's levels in another style. What is left over a whole level is
   * alignment and stays spaces, and lines that start in a string are left alone.
   */
  public static ChangeSet convert(State state, String level) {
    Text text = state.text();
    var collector = new ChangeCollector(text);
    for (int line = 0; line < text.lineCount() && !Thread.currentThread().isInterrupted(); line++) {
      long start = text.lineStart(line);
      String blanks = Indentation.of(text, line);
      String wanted =
          restyled(state.conventions().widthOf(blanks), state.conventions().indentWidth(), level);
      if (!wanted.equals(blanks) && CodeLine.kindAt(state, start) != Context.Kind.STRING) {
        collector.replace(start, start + blanks.length(), wanted);
      }
    }
    return collector.changes();
  }

  /** Pastes at every cursor, with the lines moved as a whole to the indentation there. */
  public static Edit paste(Clip clip, State state) {
    Text text = state.text();
    boolean goesAbove = clip.isLines() && state.selection().isEmpty();
    return Edit.atEachCursor(
        state,
        range -> {
          int line = text.lineOf(range.from());
          long start = text.lineStart(line);
          long content = Indentation.end(text, line);
          String indent =
              start == text.lineEnd(line)
                  ? AutoIndent.ofEmptyLine(state, line)
                  : Indentation.of(text, line);
          String moved = shifted(clip.text(), indent, state.conventions());
          if (goesAbove) {
            Change above = Change.insert(start, moved);
            return Edit.Local.at(above, above.insert().length() + range.head() - start);
          }
          // The rest of the line keeps its own indentation after pasted whole lines.
          boolean leavesRest =
              moved.endsWith("\n") && range.to() <= content && content < text.lineEnd(line);
          return range.from() > content
              ? Edit.Local.replacing(range, moved.stripLeading())
              : Edit.Local.replacing(
                  new Range(start, Math.max(content, range.to())),
                  leavesRest ? moved + Indentation.of(text, line) : moved);
        });
  }

  private static String shifted(Text lines, String indent, Conventions conventions) {
    int[] depths =
        IntStream.range(0, lines.lineCount())
            .filter(line -> !Indentation.isBlank(lines, line))
            .map(line -> conventions.widthOf(Indentation.of(lines, line)))
            .toArray();
    int step = stepOf(depths).orElse(conventions.indentWidth());
    int margin = marginOf(depths, step, lines.line(0).strip());
    var out = new StringBuilder();
    for (int line = 0; line < lines.lineCount(); line++) {
      int depth = Math.max(0, conventions.widthOf(Indentation.of(lines, line)) - margin);
      out.append(line == 0 ? "" : conventions.newline());
      if (!Indentation.isBlank(lines, line)) {
        out.append(indent)
            .append(restyled(depth, step, conventions.indent()))
            .append(lines.string(Indentation.end(lines, line), lines.lineEnd(line)));
      }
    }
    return out.toString();
  }

  /**
   * The depth of the outermost lines. A first line with no indentation may have been selected from
   * its first letter: it then stood level with the rest, or a level out if it opens their block.
   */
  private static int marginOf(int[] depths, int step, String firstLine) {
    if (depths.length < 2 || depths[0] > 0) {
      return Arrays.stream(depths).min().orElse(0);
    }
    int rest = Arrays.stream(depths).skip(1).min().orElseThrow();
    boolean opens = firstLine.matches(".*[:{(\\[]");
    return opens && depths[1] == rest ? Math.max(0, rest - step) : rest;
  }

  /**
   * The commonest change of depth from line to line. One of a single column is a comment's margin.
   */
  private static Optional<Integer> stepOf(int[] depths) {
    var counts = new TreeMap<Integer, Integer>();
    for (int i = depths.length > 0 && depths[0] == 0 ? 2 : 1; i < depths.length; i++) {
      counts.merge(Math.abs(depths[i] - depths[i - 1]), 1, Integer::sum);
    }
    return counts.tailMap(2).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private static String restyled(int width, int step, String level) {
    return level.repeat(width / step) + " ".repeat(width % step);
  }
}
