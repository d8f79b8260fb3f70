package dev.jted.edit.code;

import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Rule;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The items of lists in prose, which Enter carries on and Tab nests. */
final class ListItems {
  private static final int REACH = 200;
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private ListItems() {}

  /**
   * The indentation and the mark that a line starts with, if it is an item.
   *
   * @param start as much of the line as is to be looked at
   */
  static Optional<String> markOf(State state, int line, String start) {
    String content = start.stripLeading();
    int depth = start.length() - content.length();
    Matcher mark =
        BlockRules.at(state, state.text().lineStart(line) + depth).matcher(Rule.LIST_ITEM, content);
    return mark.lookingAt() && !isVerbatim(state, line, depth)
        ? Optional.of(start.substring(0, depth + mark.end()))
        : Optional.empty();
  }

  static boolean isItem(State state, int line) {
    return markOf(state, line).isPresent();
  }

  /** As much of a line as may be its mark. */
  static String startOf(Text text, int line) {
    long start = text.lineStart(line);
    return text.string(start, text.snap(Math.min(text.lineEnd(line), start + REACH)));
  }

  /** The mark of the item after one, with no box ticked. {@link Numbering} then counts it. */
  static String next(String mark) {
    return mark.replaceFirst("\\[[xX]]", "[ ]");
  }

  /**
   * With the cursor straight after an item's mark, moves the item under the text of the one before.
   * It then counts on from the items that are there, or from 1.
   */
  static Optional<Local> nest(State state, long cursor) {
    Text text = state.text();
    int line = text.lineOf(cursor);
    long start = text.lineStart(line);
    return markOf(state, line)
        .filter(mark -> start + mark.length() == cursor && !mark.contains(">"))
        .map(
            mark -> {
              String indent = Indentation.of(text, line);
              String deeper = indent + step(state, markAbove(state, line, indent).orElse(mark));
              String nested =
                  markAbove(state, line, deeper)
                      .map(ListItems::next)
                      .orElse(deeper + NUMBER.matcher(mark.stripLeading()).replaceFirst("1"));
              return Local.replacing(new Range(start, cursor), nested);
            });
  }

  /** The indentation of the item that a line is nested in, if the line is an item. */
  static Optional<String> outerIndent(State state, int line) {
    int depth = Indentation.of(state.text(), line).length();
    return markOf(state, line).map(_ -> Indentation.enclosing(state.text(), line, depth));
  }

  /** A level, but no less than the width of a number, short of which an item does not nest. */
  private static String step(State state, String mark) {
    String level = state.conventions().indent();
    int width = mark.strip().split("\\s", 2)[0].length() + 1;
    return level.equals("\t") || level.length() >= width ? level : " ".repeat(width);
  }

  /** The mark of the item before a line at some indentation, within what encloses that. */
  private static Optional<String> markAbove(State state, int line, String indent) {
    Text text = state.text();
    for (int above = line - 1; above >= Math.max(0, line - REACH); above--) {
      int depth = Indentation.of(text, above).length();
      if (depth <= indent.length() && !Indentation.isBlank(text, above)) {
        return depth == indent.length() ? markOf(state, above) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Optional<String> markOf(State state, int line) {
    return state.syntax().language().rule(Rule.LIST_ITEM).isEmpty()
        ? Optional.empty()
        : markOf(state, line, startOf(state.text(), line));
  }

  /** Whether a line is in a block of code within prose. */
  private static boolean isVerbatim(State state, int line, int depth) {
    return state.syntax().knownSpans(line).orElse(List.of()).stream()
        .anyMatch(span -> span.kind() == Kind.CODE && span.start() <= depth);
  }
}
